// A class's initialiser reads state and runs for some configurations; a subclass's then makes its own instance.
// runs: 1
public class SingletonSubclass {
    @Conditional static boolean EARLY = Boolean.getBoolean("EARLY");
    @Conditional static boolean LATE = Boolean.getBoolean("LATE");

    static int made;

    abstract static class Matcher {
        static final int NUMBER = ++made;
        static final Matcher UPPER = Upper.INSTANCE;

        final String name;

        Matcher(String name) {
            this.name = name;
        }
    }

    static final class Upper extends Matcher {
        static final Upper INSTANCE = new Upper();

        Upper() {
            super("upper");
        }
    }

    public static void main(String[] args) {
        if (EARLY)
            System.out.println(Matcher.UPPER.name + " " + Matcher.NUMBER);
        made += 10;
        if (LATE)
            System.out.println(Upper.INSTANCE.name + " " + (Matcher.UPPER == Upper.INSTANCE) + " " + Matcher.NUMBER);
    }
}
