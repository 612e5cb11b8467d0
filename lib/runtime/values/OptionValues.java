package vlift.runtime.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import vlift.runtime.contexts.Context;
import vlift.runtime.jni.Native;
import vlift.runtime.state.Run;

/** The options of the plan, and the conditional value of each. */
public final class OptionValues {
    // As OptionKind in lib/base/option.h.
    public static final char FIELD = '0';
    public static final char PROPERTY = '1';
    public static final char ENV = '2';
    public static final char FLAG = '3';
    private static final List<Option> OPTIONS = new ArrayList<>();

    private OptionValues() {
    }

    public static void load(String[][] rows) {
        for (String[] row : rows) {
            String[] values = Arrays.copyOfRange(row, 5, row.length);
            OPTIONS.add(new Option(OPTIONS.size(), row[0].charAt(0), row[2], row[3], row[4], values));
        }
    }

    public static List<Option> all() {
        return OPTIONS;
    }

    static Context where(Option option, int value) {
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
}
