// The JDK keeps an enum's constants, which the configurations have made at different times.
import java.util.logging.Level;

public class ConstantsByName {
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
        System.out.println(Level.HIGH.number);
        if (LATER) System.out.println(java.util.EnumSet.allOf(Level.class).iterator().next() == Level.LOW);
        System.out.println(Level.valueOf("HIGH") == Level.HIGH);
    }
}
