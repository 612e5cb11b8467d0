// A static initialiser that some configurations run early reads state that changes before the others run it.
import java.util.ArrayList;
import java.util.List;

public class EarlyReaders {
    @Conditional static boolean LIST = Boolean.getBoolean("LIST");
    @Conditional static boolean ARRAY = Boolean.getBoolean("ARRAY");
    @Conditional static boolean PROPERTY = Boolean.getBoolean("PROPERTY");

    static final List<String> NAMES = new ArrayList<>();
    static final int[] LIMITS = {1};

    static class Counted {
        static final int COUNT = NAMES.size();
    }

    static class Limited {
        static final int LIMIT = LIMITS[0];
    }

    static class Configured {
        static final String MODE = System.getProperty("early.mode", "unset");
    }

    public static void main(String[] args) {
        System.out.println((LIST ? Counted.COUNT : -1) + " " + (ARRAY ? Limited.LIMIT : -1)
                + (PROPERTY ? Configured.MODE : ""));
        NAMES.add("late");
        LIMITS[0] = 2;
        System.setProperty("early.mode", "set");
        System.out.println(Counted.COUNT + " " + Limited.LIMIT + " " + Configured.MODE);
    }
}
