package vlift.runtime;

import jdk.internal.vm.annotation.DontInline;
import vlift.runtime.frames.ClassUse;
import vlift.runtime.frames.Nulls;
import vlift.runtime.frames.Site;
import vlift.runtime.heap.Casts;
import vlift.runtime.state.Strand;
import vlift.runtime.threads.Monitors;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Prim;
import vlift.runtime.values.Step;

/** The instructions of lifted code on objects as a whole: making, testing, throwing and locking them. */
public final class ObjectOps {
    private static final Step THROW = new Step() {
        @Override
        public Object apply(Object[] operands) {
            return Strand.raise((Throwable) operands[0]);
        }
    };

    private ObjectOps() {
    }

    /** Only readies the class, and gives a placeholder: the constructor's call makes the object. */
    @DontInline
    public static Object announce(Sites sites, int index) {
        Site site = sites.all[index];
        if (site.type() != null) {
            ClassUse.initialise(site.linkedType());
        }
        return site.check(null);
    }

    @DontInline
    public static Object classConstant(Sites sites, int index) {
        Site site = sites.all[index];
        return site.check(site.type());
    }

    public static Object checkcast(Object value, Sites sites, int index) {
        Site site = sites.all[index];
        boolean simple = site.linkedType() != null && !(value instanceof Choice) && site.linkedType().isInstance(value);
        return simple || value == null ? value : castAt(value, site);
    }

    @DontInline
    private static Object castAt(Object value, Site site) {
        return site.check(site.type() == null ? null : Casts.require(value, site.linkedType(), false));
    }

    public static Object instanceOf(Object value, Sites sites, int index) {
        Site site = sites.all[index];
        boolean simple = site.linkedType() != null && !(value instanceof Choice);
        return simple ? Prim.of(site.linkedType().isInstance(value)) : testAt(value, site);
    }

    @DontInline
    private static Object testAt(Object value, Site site) {
        return value == null ? Prim.ZERO
                             : site.check(site.type() == null ? null : Casts.isInstance(value, site.linkedType()));
    }

    @DontInline
    public static void athrow(Object exception, Sites sites, int index) {
        Site site = sites.all[index];
        site.check(Nulls.admit(exception, site) ? THROW.each(exception) : null);
    }

    @DontInline
    public static void monitorenter(Object lock, Sites sites, int index) {
        Nulls.admit(lock, sites.all[index]);
        sites.all[index].check(null);
        Monitors.enterUnlessDropped(lock);
        sites.all[index].check(null);
    }

    @DontInline
    public static void monitorexit(Object lock, Sites sites, int index) {
        Strand.locks().releaseLast(Strand.context());
    }
}
