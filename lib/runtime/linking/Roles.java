package vlift.runtime.linking;

import jdk.internal.vm.annotation.Stable;

/** The models that the barrier table gives to conditional values which have no class of their own. */
public final class Roles {
    @Stable
    private static Model text;
    @Stable
    private static CollectionModel collections;

    private Roles() {
    }

    /** For calls on a {@code Text}. */
    public static Model text() {
        if (text == null) {
            text = Rule.ofRole("Text").model();
        }
        return text;
    }

    public static CollectionModel collections() {
        if (collections == null) {
            collections = (CollectionModel) Rule.ofRole("Collections").model();
        }
        return collections;
    }
}
