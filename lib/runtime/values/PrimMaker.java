package vlift.runtime.values;

import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;

/** Makes the instances of {@link Prim}. Lifted code names their class, so that class is in the top package. */
public abstract class PrimMaker {
    @Stable
    private static PrimMaker installed;

    /** Must precede any use of {@link Prim}. */
    public final void install() {
        installed = this;
    }

    protected abstract Prim make(long bits);

    @ForceInline
    static Prim newPrim(long bits) {
        return installed.make(bits);
    }
}
