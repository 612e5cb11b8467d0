// Scoped values, IO.println and a switch with an enum's constants among its patterns.
// runs: 1

public class ScopedPatterns {
    @Conditional
    static boolean ADMIN = Boolean.getBoolean("ADMIN");
    @Conditional
    static boolean NESTED = Boolean.getBoolean("NESTED");
    @Conditional
    static boolean ROUND = Boolean.getBoolean("ROUND");

    static final ScopedValue<String> USER = ScopedValue.newInstance();

    sealed interface Shape permits Corner, Circle {}

    enum Corner implements Shape { SQUARE, TRIANGLE }

    record Circle(int radius) implements Shape {
    }

    static String describe(Shape shape) {
        return switch (shape) {
            case Corner.SQUARE -> "square";
            case Corner.TRIANGLE -> "triangle";
            case Circle circle -> "circle " + circle.radius();
        };
    }

    public static void main(String[] args) {
        ScopedValue.where(USER, ADMIN ? "admin" : "guest").run(() -> {
            if (NESTED)
                ScopedValue.where(USER, "inner").run(() -> IO.println(USER.get()));
            IO.println(USER.get() + " " + describe(ROUND ? new Circle(2) : ADMIN ? Corner.SQUARE : Corner.TRIANGLE));
        });
        IO.println(USER.isBound());
    }
}
