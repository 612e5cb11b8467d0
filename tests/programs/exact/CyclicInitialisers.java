// Initialisers that use each other, so that the result depends on which class a configuration uses first.
// runs: 1
public class CyclicInitialisers {
    @Conditional static boolean BASE = Boolean.getBoolean("BASE");
    @Conditional static boolean SUB = Boolean.getBoolean("SUB");
    @Conditional static boolean AGAIN = Boolean.getBoolean("AGAIN");

    static class Shape {
        static final String USUAL = Circle.NAME;
    }

    static class Circle extends Shape {
        static final String NAME = "circle".toString();
    }

    static class Unit {
        static final String USUAL = Metre.NAME;
    }

    static class Metre extends Unit {
        static final String NAME = "metre".toString();
    }

    static boolean isReady;

    static class Tax {
        static final String USUAL = isReady ? Sales.NAME : "none";
    }

    static class Sales extends Tax {
        static final String NAME = "sales".toString();
    }

    static class Engine {
        static final String PART = Wheel.NAME;

        static {
            System.out.println("engine");
        }

        static String maker() {
            return "us";
        }
    }

    /** It reads nothing of the class that it initialises. */
    static class Wheel {
        static final String NAME = Engine.maker();
    }

    public static void main(String[] args) {
        if (BASE)
            System.out.println(Shape.USUAL + Tax.USUAL + Engine.PART);
        isReady = true;
        if (SUB)
            System.out.println(Circle.NAME + Metre.NAME + Sales.NAME);
        if (AGAIN)
            System.out.println(Metre.NAME + Wheel.NAME);
        System.out.println(Shape.USUAL + " " + Unit.USUAL + " " + Tax.USUAL);
    }
}
