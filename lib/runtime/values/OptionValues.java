package vlift.runtime.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Live;
import vlift.runtime.state.Run;
import vlift.runtime.state.Strand;

/** The options of the plan, and the conditional value of each. */
public final class OptionValues {
    // As OptionKind in lib/base/option.h.
    public static final char FIELD = '0';
    public static final char PROPERTY = '1';
    public static final char ENV = '2';
    public static final char FLAG = '3';
    private static final List<Option> OPTIONS = new ArrayList<>();
    /** The properties and variables that the JVM may still have another value of than the running context. */
    private static final List<Option> UNREAL = new ArrayList<>();
    private static boolean anySettings;
    private static boolean exposed;

    private OptionValues() {
    }

    public static void load(String[][] rows) {
        for (String[] row : rows) {
            String[] values = Arrays.copyOfRange(row, 5, row.length);
            OPTIONS.add(new Option(OPTIONS.size(), row[0].charAt(0), row[2], row[3], row[4], values));
            if (row[0].charAt(0) == PROPERTY || row[0].charAt(0) == ENV) {
                UNREAL.add(OPTIONS.get(OPTIONS.size() - 1));
                anySettings = true;
            }
        }
    }

    public static List<Option> all() {
        return OPTIONS;
    }

    private static Context where(Option option, int value) {
        synchronized (Run.LOCK) {
            return Context.of(Native.optionIs(option.index(), value));
        }
    }

    /** The value that is {@code values[i]} wherever the option has its i-th value. */
    public static Object choice(Option option, Object[] values) {
        Merge merge = new Merge();
        for (int i = 0; i < values.length; i++) {
            merge.add(where(option, i), values[i]);
        }
        return merge.result();
    }

    /** Whether any option is a property or a variable. */
    public static boolean anySettings() {
        return anySettings;
    }

    /** The value of a property or environment option; null if there is none, or the real one now serves. */
    public static Object lookUp(char kind, Object name) {
        Option option = unreal(kind, name);
        return option == null ? null : choice(option, option.values());
    }

    private static Option unreal(char kind, Object name) {
        for (int i = 0; i < UNREAL.size(); i++) {
            if (UNREAL.get(i).kind() == kind && UNREAL.get(i).target().equals(name)) {
                return UNREAL.get(i);
            }
        }
        return null;
    }

    /** Code that no guard precedes can read any property or variable, as soon as the run shares no longer. */
    public static void expose(String cause) {
        exposed = true;
        if (!Run.isSharing()) {
            makeReal(cause);
        }
    }

    public static void makeRealIfExposed(String cause) {
        if (exposed) {
            makeReal(cause);
        }
    }

    /** Narrows until the JVM's real properties and environment are those of the running context. */
    public static void makeReal(String cause) {
        synchronized (Run.LOCK) {
            while (!UNREAL.isEmpty()) {
                makeReal(UNREAL.get(0).kind(), UNREAL.get(0).target(), cause);
            }
        }
    }

    /** Likewise for one of them, if it is an option. */
    public static void makeReal(char kind, Object name, String cause) {
        synchronized (Run.LOCK) {
            Option option = unreal(kind, name);
            if (option == null) {
                return;
            }
            for (int i = UNREAL.size() - 1; i >= 0; i--) {
                // A record's own equals would start up method handles.
                if (UNREAL.get(i) == option) {
                    UNREAL.remove(i);
                }
            }
            if (kind == PROPERTY) {
                Live.keep(Strand.context(), cause);
                System.setProperty(option.target(), (String) Narrowing.decide(choice(option, option.values()), cause));
                return;
            }
            Context started = where(option, Native.startingValue(option.index()));
            if (Strand.context().and(started) == Context.NONE) {
                throw Live.stop(cause);
            }
            Live.keep(started, cause);
        }
    }
}
