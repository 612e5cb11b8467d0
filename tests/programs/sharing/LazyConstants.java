// An early initialiser reads one field of a constant, whose other field is filled in later.
// runs: 1

public class LazyConstants {
    @Conditional
    static boolean FIRST = Boolean.getBoolean("FIRST");
    @Conditional
    static boolean SECOND = Boolean.getBoolean("SECOND");
    @Conditional
    static boolean THIRD = Boolean.getBoolean("THIRD");

    static class Unit {
        static final Unit METRE = new Unit();
        int scale = 100;
        String cached;

        String name() {
            if (cached == null)
                cached = "metre";
            return cached;
        }
    }

    static class Sizes { static final int LONG = Unit.METRE.scale * 3; }

    public static void main(String[] args) {
        Unit unit = Unit.METRE;
        if (FIRST)
            System.out.println(Sizes.LONG);
        if (SECOND)
            System.out.println(unit.name());
        if (THIRD)
            System.out.println(Sizes.LONG + unit.name());
    }
}
