// An enum's constructor counts, so each part of the configurations gets constants of its own.
// runs: 1
import java.util.logging.Level;

public class NumberedConstants {
    @Conditional static boolean EARLY = Boolean.getBoolean("EARLY");
    @Conditional static boolean LATER = Boolean.getBoolean("LATER");

    static int count;

    enum Level {
        LOW, HIGH;

        final int number = ++count;
    }

    public static void main(String[] args) {
        if (EARLY) System.out.println(Level.LOW.number);
        count += 10;
        if (LATER) System.out.println(Level.HIGH.number);
        count += 10;
        for (Level level : Level.values()) {
            switch (level) {
                case LOW -> System.out.println("low " + level.number);
                default -> System.out.println(level + " " + level.number);
            }
        }
    }
}
