package vlift.runtime;

import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.values.PrimMaker;

/** The class of primitive values, under the name that lifted code knows. It inherits asInt and the like. */
public final class Prim extends vlift.runtime.values.Prim {
    static final class Maker extends PrimMaker {
        @Override
        protected vlift.runtime.values.Prim make(long bits) {
            return new Prim(bits);
        }
    }

    private Prim(long bits) {
        super(bits);
    }

    @ForceInline
    public static Prim of(int value) {
        return (Prim) vlift.runtime.values.Prim.of((long) value);
    }

    @ForceInline
    public static Prim of(long value) {
        return (Prim) vlift.runtime.values.Prim.of(value);
    }

    @ForceInline
    public static Prim of(float value) {
        return (Prim) vlift.runtime.values.Prim.of(value);
    }

    @ForceInline
    public static Prim of(double value) {
        return (Prim) vlift.runtime.values.Prim.of(value);
    }
}
