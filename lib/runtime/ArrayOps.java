package vlift.runtime;

import java.lang.reflect.Array;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.frames.Nulls;
import vlift.runtime.frames.Site;
import vlift.runtime.heap.Elements;
import vlift.runtime.heap.Memory;
import vlift.runtime.heap.Traps;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** The array instructions of lifted code. */
public final class ArrayOps {
    private static final Step LOAD = new Step() {
        @Override
        public Object apply(Object[] operands) {
            return Elements.load(operands[0], Prim.asInt(operands[1]));
        }
    };
    private static final Step STORE = new Step() {
        @Override
        public Object apply(Object[] operands) {
            return Elements.store(operands[0], Prim.asInt(operands[1]), operands[2]);
        }
    };
    private static final Step LENGTH = new Step() {
        @Override
        public Object apply(Object[] operands) {
            return Prim.of(Memory.length(operands[0]));
        }
    };
    /** The operands are the lengths, then the array's class. */
    private static final Step CREATE = new Step() {
        @Override
        public Object apply(Object[] operands) {
            int[] lengths = new int[operands.length - 1];
            Class<?> element = (Class<?>) operands[lengths.length];
            for (int i = 0; i < lengths.length; i++) {
                lengths[i] = Prim.asInt(operands[i]);
                element = element.getComponentType();
                if (lengths[i] < 0) {
                    return Strand.raise(new NegativeArraySizeException(Integer.toString(lengths[i])));
                }
            }
            Object array =
                    lengths.length == 1 ? Array.newInstance(element, lengths[0]) : Array.newInstance(element, lengths);
            Plain.born(array, lengths.length);
            return array;
        }
    };

    private ArrayOps() {
    }

    public static Object load(Object array, Object position, Sites sites, int index) {
        if (position instanceof Prim at && isPlainPlace(array, at) && !Traps.mayHaveShadows(array)) {
            return Memory.getElement(array, (int) at.bits);
        }
        return loadAt(array, position, sites.all[index]);
    }

    @ForceInline
    private static boolean isPlainPlace(Object array, Prim at) {
        return array != null && !(array instanceof Choice) && at.bits >= 0 && at.bits < Memory.length(array);
    }

    @DontInline
    private static Object loadAt(Object array, Object position, Site site) {
        if (!Nulls.admit(array, site)) {
            return site.check(null);
        }
        boolean simple = position instanceof Prim && !(array instanceof Choice);
        return site.check(simple ? Elements.load(array, Prim.asInt(position)) : LOAD.each(array, position));
    }

    @DontInline
    public static void store(Object array, Object position, Object value, Sites sites, int index) {
        Site site = sites.all[index];
        if (array != null && position instanceof Prim && !(array instanceof Choice)) {
            Elements.store(array, Prim.asInt(position), value);
        } else if (Nulls.admit(array, site)) {
            STORE.eachOfFirst(2, array, position, value);
        }
        site.check(null);
    }

    public static Object length(Object array, Sites sites, int index) {
        boolean simple = array != null && !(array instanceof Choice);
        return simple ? Prim.of(Memory.length(array)) : lengthAt(array, sites.all[index]);
    }

    @DontInline
    private static Object lengthAt(Object array, Site site) {
        return site.check(Nulls.admit(array, site) ? LENGTH.each(array) : null);
    }

    /** The site names the array's class. */
    @DontInline
    public static Object create(Object[] lengths, Sites sites, int index) {
        Site site = sites.all[index];
        Object[] operands = java.util.Arrays.copyOf(lengths, lengths.length + 1);
        operands[lengths.length] = site.type();
        return site.check(Strand.isOver() ? null : CREATE.each(operands));
    }
}
