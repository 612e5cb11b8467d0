import java.util.AbstractList;
import java.util.function.Function;

/** Each method of Marks holds one call or field access, whose marks the tests look at. */
class Marks {
    static int square(int x) { return Math.abs(x) * x; }
    static int even(int n) { return n == 0 ? 1 : odd(n - 1); }
    static int odd(int n) { return n == 0 ? 0 : even(n - 1); }
    static int reads(int n) { return n == 0 ? Plain.variable : viaReads(n - 1); }
    static int viaReads(int n) { return reads(n); }
    static double random() { return Math.random(); }
    static native int nativeCode();

    static int pure() { return square(3); }
    static int recursive() { return even(3); }
    static int recursiveReader() { return viaReads(3); }
    static double randomCaller() { return random(); }
    static int callsNative() { return nativeCode(); }
    static int callsJdk(String s) { return s.length(); }

    static int allPure(Shape s) { return s.sides(); }
    static int oneReads(Shape s) { return s.size(); }
    static String inheritedFromObject(Shape s) { return s.toString(); }
    static String overridden(Square s) { return s.toString(); }
    static int byDefault(Sized s) { return s.twice(); }
    static boolean inheritedFromJdk(Sized s) { return s.isEmpty(); }
    static boolean objectMethodOfInterface(Sized s) { return s.equals(null); }
    static Object defaultOfJdk(Mapper m) { return m.andThen(m); }
    static int onEnum(Level l) { return l.weight(); }
    static int ofEnum(Level l) { return l.ordinal(); }

    static Object newPlain() { return new Plain(); }
    static Object newLoud() { return new Loud(); }
    static Object newLoudHeir() { return new LoudHeir(); }
    static Object newAsserting() { return new Asserting(); }
    static Object newWithQuietInterface() { return new Quiet(); }
    static Object newWithLoudDefault() { return new Defaulted(); }
    static Object newWithOption() { return new Switched(); }
    static int callsLoud() { return Loud.one(); }
    static Object readsLoud() { return Loud.VALUE; }
    static int readsVariable() { return Plain.variable; }
    static int readsSetOnce() { return Asserting.SET_ONCE; }
    static int readsSetAfterLoud() { return LoudHeir.SET_ONCE; }

    static Object newSettings() { return new SettingsHeir(); }
    static Object newEarly() { return new Early(); }
    static Object newEarlyHeir() { return new EarlyHeir(); }
    static Object newLate() { return new Late(); }
}

class Plain { static int variable; }
class Switched { static boolean ON; }

class Settings { boolean on; }
class SettingsHeir extends Settings {}

class Loud {
    static final Object VALUE = new Object();
    static int one() { return 1; }
}

class LoudHeir extends Loud {
    static final int SET_ONCE;
    static { SET_ONCE = 4; }
    static int callsSuperclass() { return one(); }
}

class Asserting {
    static final int SET_ONCE;
    static { SET_ONCE = 4; }
    static void asserts(boolean b) { assert b; }
}

interface LoudConstants { Object VALUE = new Object(); }
interface LoudDefault { Object VALUE = new Object(); default void act() {} }
class Quiet implements LoudConstants {}
class Defaulted implements LoudDefault {}

abstract class Shape {
    abstract int sides();
    int size() { return 0; }
}

class Triangle extends Shape { int sides() { return 3; } }

final class Square extends Shape {
    int side;
    int sides() { return 4; }
    int size() { return side; }
    public String toString() { return "square"; }
}

interface Sized {
    boolean isEmpty();
    boolean equals(Object other);
    default int twice() { return 2; }
}

class Nothing implements Sized {
    public boolean isEmpty() { return true; }
    public boolean equals(Object other) { return true; }
}

class Listed extends AbstractList<String> implements Sized {
    public String get(int i) { return ""; }
    public int size() { return 1; }
    public int twice() { return 2; }
}

interface Mapper extends Function<Object, Object> {}

enum Level { LOW; int weight() { return 1; } }

class Base { Base(int x) {} }
class Early extends Base { Early() { super(Plain.variable); } }
class EarlyHeir extends Early {}
class Late extends Base { int x; Late() { super(0); x = Plain.variable; } }
