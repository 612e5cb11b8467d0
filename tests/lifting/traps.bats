#!/usr/bin/env bats
# Kinds of class that have broken other rewriters, and the limits of a run.

load ../helpers

PROGRAMS=$ROOT/tests/programs

# check_source NAME [VCHECK-FLAG...]: compiles NAME.java, and compares every configuration with the plain JVM's.
check_source() {
    compile classes "$1.java" "$PROGRAMS/Conditional.java"
    vcheck --report report "${@:2}" -cp classes "$1"
}

# check_records NAME: likewise for the class of that name in tests/lifting/NAME.records, whose option is ON.
check_records() {
    jarpack -o original.jar <"$ROOT/tests/lifting/$1.records"
    vcheck --report report --option "$1.ON" -cp original.jar "$1"
}

@test "a class of Java 1.1 with a subroutine, an irreducible loop, a long over a parameter and an odd name" {
    vblocks <"$ROOT/tests/lifting/oddities.records" | liftbits | emit | jarpack --main Old -o old.jar
    java -Dvlift.report=report -jar old.jar
    assert_equal "$(vshow --config FAST report | xargs)" '32 true 32 true'
    assert_equal "$(vshow --config '' report | xargs)" '33 false 33 false'
}

# huge_method STATEMENTS
huge_method() {
    {
        echo 'public class Huge { @Conditional static boolean A = Boolean.getBoolean("A"); static int sum;'
        echo 'public static void main(String[] args) { int[] cells = {1, 2}; if (A) sum = 7;'
        echo 'for (int round = 0; round < 2; round++) {'
        yes 'sum += cells[round];' | head -n "$1"
        echo '} System.out.println(sum); } }'
    } >Huge.java
    compile "classes$1" Huge.java "$PROGRAMS/Conditional.java"
    vcheck --report report -cp "classes$1" Huge
}

@test "a method that outgrows a jump is lifted, and one that outgrows the JVM's limit narrows" {
    huge_method 450
    assert_equal "$(summary_of report runs)" 1
    huge_method 1200
    assert_contains "$(vshow --reruns report)" 'cannot be lifted'
    huge_method 6000
    assert_contains "$(vshow --reruns report)" 'too large to be guarded'
}

@test "a constant pool that would pass its limit once lifted narrows" {
    # Each field's name takes an entry. The lifted copy of count() has room, and must not count on the plain one.
    {
        echo 'class Flag { @Conditional static boolean A = Boolean.getBoolean("A"); }'
        echo 'class Start { public static void main(String[] args) {'
        echo 'System.out.println(Full.count(Flag.A ? 1 : 2)); System.out.println(Full.read()); } }'
        echo 'public class Full { static int read() { return Flag.A ? f1 : ++f2; }'
        echo 'static int count(int start) { for (int i = 0; i < 900; i++) f3++; return start + f3; }'
        seq -f 'static int f%g;' 65490
        echo '}'
    } >Full.java
    compile classes Full.java "$PROGRAMS/Conditional.java"
    vcheck --report report -cp classes Start
    assert_equal "$(summary_of report runs) $(vshow --config '' report | xargs)" '2 902 1'
}

@test "a NullPointerException names the local that the debug table names" {
    compile classes -g "$PROGRAMS"/{Conditional,language/NullMessages}.java
    vcheck --report report -J-Dvlift.budget=off -cp classes NullMessages
    assert_contains "$(vshow --config B report)" 'because "absent" is null'
}

@test "a main class that needs a missing class fails in the JVM's words" {
    {
        echo 'class Gone extends Exception { private static final long serialVersionUID = 1; }'
        echo 'class Child extends Gone { public static void main(String[] args) { } }'
        echo 'public class Needs { static void fail() throws Exception { throw new Gone(); }'
        echo 'public static void main(String[] args) { } }'
    } >Needs.java
    compile classes Needs.java
    rm classes/Gone.class
    vcheck --report report --property unused=a,b -cp classes Needs
    assert_contains "$(vshow --config unused=a report 2>&1)" 'NoClassDefFoundError: Gone'
    vcheck --property unused=a,b -cp classes Child
}

@test "a class keeps its code source, signers, manifest and class file, in every mode" {
    cat >Home.java <<'END'
public class Home {
    @Conditional static boolean A = Boolean.getBoolean("A");

    public static void main(String[] args) throws Exception {
        Class<?> type = A ? Home.class : Conditional.class;
        System.out.println(type.getProtectionDomain().getCodeSource().getLocation() + " " + type.getSigners().length);
        System.out.println(Home.class.getResourceAsStream("Home.class").readAllBytes().length);
        System.out.println(java.util.Collections.list(ClassLoader.getSystemResources("META-INF/MANIFEST.MF")));
        System.out.println(System.getProperty("sun.java.command"));
    }
}
END
    compile classes Home.java "$PROGRAMS/Conditional.java"
    jar -cf home.jar -C classes .
    keytool -genkeypair -keystore keys -storepass secret -alias test -keyalg EC -dname CN=test
    jarsigner -keystore keys -storepass secret home.jar test
    local mode
    for mode in shared single; do
        vrun --mode $mode --report report -cp home.jar Home word
        assert_equal "$(vshow --config A report)" "$(java -DA=true -cp home.jar Home word)"
        assert_equal "$(vshow --config '' report)" "$(java -cp home.jar Home word)"
    done
}

@test "a method with 255 parameters" {
    {
        echo 'public class Wide { @Conditional static boolean A = Boolean.getBoolean("A");'
        echo "static int sum($(seq -s, -f 'int p%g' 255)) { return $(seq -s+ -f 'p%g' 255) + (A ? 1 : 0); }"
        echo "public static void main(String[] args) { System.out.println(sum($(seq -s, 254), A ? 7 : 9));"
        echo "System.out.println(sum($(seq -s, 255))); } }"
    } >Wide.java
    check_source Wide
    assert_equal "$(summary_of report runs)" 1
}

@test "frames may name a type that is missing from the class path" {
    cat >Partial.java <<'JAVA'
class Absent { }
public class Partial {
    @Conditional static boolean A = Boolean.getBoolean("A");
    static int count;
    public static void main(String[] args) {
        Absent never = args.length > 0 ? new Absent() : null;
        int step = A ? 1 : 2;
        for (int i = 0; i < 1000; i++) {
            count += never == null ? 1 : 100;
            if (A) count++;
        }
        for (int i = 0; i < 1000; i++) count += never == null ? 1 : 100;
        System.out.println(count + step);
    }
}
JAVA
    compile classes Partial.java "$PROGRAMS/Conditional.java"
    rm classes/Absent.class
    vcheck --report report -cp classes Partial
    assert_equal "$(summary_of report runs) $(vshow --config A report)" '1 3001'
}

@test "the JIT compiles both copies of a lock inside finally" {
    cp "$PROGRAMS/oddities/OddShapes.java" .
    compile classes OddShapes.java "$PROGRAMS/Conditional.java"
    vrun --quiet --max-runs 1 -J-Xcomp -J-XX:-TieredCompilation -J-XX:CompileCommand=quiet \
        '-J-XX:CompileCommand=compileonly,*OddShapes::locked*' -J-XX:+PrintCompilation -J-Xlog:monitormismatch=info \
        --report report -cp classes OddShapes || (($? == 3))
    grep -ao 'OddShapes::locked[^"]*' report >compiled
    assert_contains "$(<compiled)" 'OddShapes::locked ('
    assert_contains "$(<compiled)" 'OddShapes::locked$'
    refute_contains "$(<report)" 'COMPILE SKIPPED'
    refute_contains "$(<report)" 'Monitor mismatch'
}

@test "final fields may be written outside initialisers" {
    check_records Finals
    assert_equal "$(summary_of report runs) $(vshow --config ON report | xargs)" '1 7 8'
}

@test "a dynamic constant is made once, and sees the option" {
    check_records Constant
    assert_equal "$(vshow --config ON report | xargs)" 'made 1 1'
}

@test "pattern switches share, on a JDK that has them" {
    use_newest_jdk
    cat >Shapes.java <<'JAVA'
public class Shapes {
    @Conditional static boolean ROUND = Boolean.getBoolean("ROUND");
    @Conditional static boolean BIG = Boolean.getBoolean("BIG");
    @Conditional static boolean NONE = Boolean.getBoolean("NONE");
    sealed interface Shape { }
    record Circle(int radius) implements Shape { }
    record Box(int width, Shape inside) implements Shape { }
    static String describe(Object shape) {
        return switch (shape) {
            case null -> "nothing";
            case Circle circle when circle.radius() > 5 -> "big " + circle;
            case Box(int width, Circle(int radius)) -> "boxed " + (width - radius);
            case Shape other -> other.toString();
            default -> "no shape";
        };
    }
    public static void main(String[] args) {
        Shape circle = new Circle(BIG ? 9 : 2);
        System.out.println(describe(NONE ? null : ROUND ? circle : new Box(10, BIG ? circle : null)));
    }
}
JAVA
    check_source Shapes
    assert_equal "$(summary_of report runs)" 1
}

@test "data saved by the original loads in the lifted program and back, though an option has no initialiser" {
    cat >Saver.java <<'JAVA'
import java.io.*;
public class Saver implements Serializable {
    static boolean loud;
    int uses;
    public static void main(String[] args) throws Exception {
        Saver saved = args.length < 2 ? new Saver() : (Saver) new ObjectInputStream(new FileInputStream(args[1])).readObject();
        System.out.println(++saved.uses + (loud ? "!" : "."));
        try (ObjectOutputStream out = new ObjectOutputStream(new FileOutputStream(args[0]))) { out.writeObject(saved); }
    }
}
JAVA
    compile classes Saver.java
    java -cp classes Saver first
    vrun --report report --option Saver.loud -cp classes Saver second first
    assert_equal "$(vshow --config loud report) $(vshow --config '' report)" '2! 2.'
    assert_equal "$(java -cp classes Saver third second)" '3.'
    vcheck --option Saver.loud -cp classes Saver second first
}

@test "a run that reaches the limit on BDD nodes narrows, and goes on" {
    {
        echo 'public class Pairs {'
        for i in {0..25}; do echo "@Conditional static boolean O$i = Boolean.getBoolean(\"O$i\");"; done
        echo 'public static void main(String[] args) { int same = 0;'
        for i in {0..12}; do echo "if (O$i == O$((i + 13))) same++;"; done
        echo 'System.out.println(same); } }'
    } >Pairs.java
    compile classes Pairs.java "$PROGRAMS/Conditional.java"
    run vrun --report report --max-runs 1 -J-Dvlift.nodes=2000 -cp classes Pairs
    assert_equal "$status $(summary_of report covered)" '3 1'
    assert_contains "$(vshow --reruns report)" 'more than 2000 BDD nodes'
    agrees_with_plain report '' -cp classes Pairs
}

@test "an entry's name is never used as a path" {
    cp "$PROGRAMS/language/Blog.java" .
    compile classes Blog.java "$PROGRAMS/Conditional.java"
    mkdir -p deep/down
    cfparse classes | grep -v '^option ' |
        sed "\$i resource ../escaped\nhex 00\nendresource\nresource $PWD/absolute\nhex 00\nendresource" |
        jarpack --main Blog -o deep/down/app.jar
    (cd deep/down && vrun --quiet -jar app.jar && vlift app.jar -o all.jar && java -jar all.jar)
    assert_contains "$(unzip -Z1 deep/down/all.jar)" ../escaped
    assert_equal "$(find "$BATS_SUITE_TMPDIR" . -name escaped -o -name absolute)" ''
}
