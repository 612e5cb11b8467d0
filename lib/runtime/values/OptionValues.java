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
    public static final char ARGUMENT = '4';
    public static final char SETTING = '5';
    private static final List<Option> OPTIONS = new ArrayList<>();
    private static boolean[] wasRead;

    private OptionValues() {
    }

    public static void load(String[][] rows) {
        for (String[] row : rows) {
            String[] values = Arrays.copyOfRange(row, 5, row.length);
            OPTIONS.add(new Option(OPTIONS.size(), row[0].charAt(0), row[1], row[2], row[3], row[4], values));
        }
        wasRead = new boolean[rows.length];
    }

    public static List<Option> all() {
        return OPTIONS;
    }

    /** The report calls an option "never read" unless some run has said this of it. */
    public static void noteRead(Option option) {
        if (!wasRead[option.index()]) {
            synchronized (Run.LOCK) {
                wasRead[option.index()] = true;
                Native.read(option.index());
            }
        }
    }

    static Context where(Option option, int value) {
        synchronized (Run.LOCK) {
            return Context.of(Native.optionIs(option.index(), value));
        }
    }

    /** The value that is {@code values[i]} wherever the option has its i-th value. */
    public static Object choice(Option option, Object[] values) {
        noteRead(option);
        Merge merge = new Merge();
        for (int i = 0; i < values.length; i++) {
            merge.add(where(option, i), values[i]);
        }
        return merge.result();
    }
}
