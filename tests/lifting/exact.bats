#!/usr/bin/env bats
# Programs that a short cut past the JDK would get wrong, and the random and borrowed tests that look for more.

load ../helpers
load ../programs/check

@test "caches, state of the JDK, early initialisers and optional elements give right answers" {
    compile "$BATS_FILE_TMPDIR/exact" "$PROGRAMS"/exact/*.java "$PROGRAMS/Conditional.java" 2>/dev/null
    SAMPLE=2 check_folder exact
}

@test "so do the collections and threads of the newest JDK" {
    use_newest_jdk
    compile "$BATS_FILE_TMPDIR/newest" "$PROGRAMS"/newest/*.java "$PROGRAMS/Conditional.java"
    SAMPLE=2 check_folder newest
}

@test "random calls on the table's classes agree with the plain JVM" {
    run -0 "$PROGRAMS/generator/call-campaign" 0 1 45
    assert_contains "$output" ' 0 differ'
}

@test "so do random programs on the state of the JDK and of early initialisers" {
    "$PROGRAMS/generator/campaign" state 0 2 4
}

@test "so do random classes whose initialisers use each other" {
    "$PROGRAMS/generator/campaign" initialisers 0 1 20
}

@test "so do random programs with threads, and none hangs" {
    "$PROGRAMS/generator/campaign" threads 0 1 6
}

@test "Guava's tests of the interfaces pass on a list and a set of optional elements" {
    "$PROGRAMS/testlib/run" ArrayList TreeSet
}

@test "optional elements still share among more than a thousand options" {
    {
        echo 'public class Wide {'
        printf '@Conditional static boolean O%d;\n' {1..1100}
        echo 'public static void main(String[] args) { java.util.Set<Integer> set = new java.util.HashSet<>();'
        for number in {1..40}; do echo "if (O$number) set.add($number);"; done
        echo 'System.out.println(set); } }'
    } >Wide.java
    compile classes Wide.java "$PROGRAMS/Conditional.java"
    timeout 60 vrun --quiet --max-runs 1 --report report -cp classes Wide
    assert_equal "$(vshow --config O3,O17,O40 report)" '[17, 3, 40]'
}

@test "a JDK that nobody audited gets the cautious rules" {
    printf 'vlift-barrier 1\nunknown vlift/audited/17 vlift/audited/25\n' >unaudited
    # The model of a set gives up on this change, which the JDK's own code simply follows.
    cat >Changing.java <<'END'
public class Changing {
    @Conditional static boolean A, S0, S1, S2, S3, S4, S5, S6, S7, S8, S9, S10, S11;
    public static void main(String[] args) {
        java.util.Map<String, String> names = new java.util.HashMap<>();
        if (A) names.put("a", "b");
        names.forEach((key, value) -> names.remove(key));
    }
}
END
    compile classes Changing.java "$PROGRAMS/Conditional.java"
    vcheck --sample 2 --report audited -cp classes Changing
    vcheck --sample 2 --report cautious --barrier unaudited -cp classes Changing
    assert_contains "$(vshow --reruns audited)" 'optional elements'
    assert_equal "$(summary_of cautious runs)" 1
}

@test "the JVM's own checks of JNI calls are silent" {
    compile classes "$PROGRAMS/exact/HiddenState.java" "$PROGRAMS/Conditional.java" 2>/dev/null
    run -0 vrun -J-Xcheck:jni -cp classes HiddenState
    refute_contains "$output" WARNING
}
