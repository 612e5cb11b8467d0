package vlift.runtime.heap;

import java.util.ArrayList;
import java.util.List;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import vlift.runtime.contexts.Context;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;
import vlift.runtime.values.Choice;
import vlift.runtime.values.Narrowing;

/**
 * JVM-wide settings that the JDK keeps in static fields, such as the default locale, while they differ between
 * configurations. The JDK reads them unguarded, so real code runs only under a context in which each has one value,
 * and the fields then hold that value. Elsewhere the program stays in lifted code.
 */
public final class Globals {
    private static final String CAUSE = "a default locale or time zone that differs between configurations";
    /** Lifted code is slow, so a setting that stays different for this many calls is settled. */
    private static final int MOST_CALLS = 1_000_000;

    private static final List<Setting> OPEN = new ArrayList<>();
    private static boolean anyOpen;
    private static int calls;

    /** Some static fields that change together. A state is an array of their values. */
    public static class Setting {
        private final Class<?> owner;
        private final String[] fields;
        /** A state, conditional or not, while the setting is open. */
        private Object states;
        private Object installed;

        protected Setting(Class<?> owner, String... fields) {
            this.owner = owner;
            this.fields = fields;
        }

        /** Whether the program cannot tell these values of a field apart. */
        protected boolean areAlike(Object one, Object other) {
            return one == other;
        }

        private Object[] capture() {
            Object[] state = new Object[fields.length];
            for (int i = 0; i < state.length; i++) {
                state[i] = Memory.field(owner, owner, fields[i]);
            }
            return state;
        }

        private void install(Object state) {
            for (int i = 0; state != installed && i < fields.length; i++) {
                Memory.put(owner, Memory.UNSAFE.objectFieldOffset(owner, fields[i]), 'L', ((Object[]) state)[i]);
            }
            installed = state;
        }

        /** One of the states so far, if it is like this one. */
        private Object[] known(Object[] state) {
            for (Object each : states instanceof Choice choice ? choice.values : new Object[] {states}) {
                boolean isAlike = true;
                for (int i = 0; i < state.length; i++) {
                    isAlike &= areAlike(state[i], ((Object[]) each)[i]);
                }
                if (isAlike) {
                    return (Object[]) each;
                }
            }
            return state;
        }

        /** Before the JDK's own method changes the fields. */
        public final void beforeChange() {
            if (states == null) {
                states = capture();
                installed = states;
                OPEN.add(this);
                anyOpen = true;
            }
        }

        /** What the fields hold now is their state in the running context. */
        public final void afterChange() {
            installed = known(capture());
            Context context = Strand.context();
            states = Choice.either(context, installed, context.not(), states);
            closeIfAgreed();
        }

        private void closeIfAgreed() {
            Object seen = states instanceof Choice choice ? choice.within(Context.ALL) : states;
            if (!(seen instanceof Choice)) {
                install(seen);
                states = null;
                OPEN.remove(this);
                anyOpen = !OPEN.isEmpty();
                calls = anyOpen ? calls : 0;
            }
        }
    }

    private Globals() {
    }

    @ForceInline
    public static boolean anyOpen() {
        return anyOpen;
    }

    /** The states of a setting that has several in this context; null if none has. */
    @DontInline
    public static Choice variantsIn(Context context) {
        for (int i = 0; i < OPEN.size(); i++) {
            if (OPEN.get(i).states instanceof Choice states && states.within(context) instanceof Choice variants) {
                return ++calls < MOST_CALLS ? variants : null;
            }
        }
        return null;
    }

    /** Whether plain code must not run now. */
    @ForceInline
    public static boolean differ() {
        return anyOpen && Run.canHandOver() && variantsIn(Strand.context()) != null;
    }

    /** Before real code runs: gives the fields their values in the running context, narrowing if there are several. */
    @ForceInline
    public static void install() {
        if (anyOpen) {
            installOpen();
        }
    }

    @DontInline
    private static void installOpen() {
        if (!Strand.isCurrent() || Strand.isOver()) {
            return;
        }
        // A speculation runs for configurations that have other settings.
        Initialisation.demote();
        for (int i = OPEN.size() - 1; i >= 0; i--) {
            Setting setting = OPEN.get(i);
            if (setting.states instanceof Choice) {
                setting.install(Narrowing.decide(setting.states, CAUSE));
                setting.closeIfAgreed();
            }
        }
    }
}
