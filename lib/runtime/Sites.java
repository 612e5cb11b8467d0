package vlift.runtime;

import jdk.internal.vm.annotation.Stable;
import vlift.runtime.frames.Site;

/**
 * The sites of one companion's methods. The companion keeps this in a static final field, so the JIT takes each
 * site, and whatever is stable in it, for a constant: a linked field access or call compiles much as the original.
 */
public final class Sites {
    @Stable
    final Site[] all;

    public Sites(int count) {
        all = new Site[count];
    }
}
