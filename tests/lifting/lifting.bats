#!/usr/bin/env bats
# Lifted programs against the plain JVM.

load ../helpers
load ../programs/check

setup_file() {
    local folder
    for folder in language library barrier oddities models threads sockets sharing; do
        compile "$BATS_FILE_TMPDIR/$folder" "$PROGRAMS/$folder"/*.java "$PROGRAMS/Conditional.java"
    done
}

@test "every kind of instruction, exceptions and initialisers, each in one run" {
    check_folder language
}

@test "the JDK's text, numbers, collections, streams and reflection, each in one run" {
    check_folder library
}

@test "traps at the barrier give right answers" {
    check_folder barrier
}

@test "threads share, and none hangs" {
    check_folder threads
}

@test "sockets within the program share, and become real with what was on its way" {
    check_folder sockets
}

@test "loaders, handles, long methods, settings and the JDK's larger libraries share" {
    check_folder sharing
}

@test "stack traces, members, odd shapes, early initialisers and classes defined at run time" {
    check_folder oddities
}

@test "random operations on each model agree with the JDK's classes" {
    vcheck --sample 6 -J-Dvlift.budget=off --report report -cp "$BATS_FILE_TMPDIR/models" RandomOperations 0 2
    assert_equal "$(summary_of report runs)" 1
}

@test "random programs agree with the plain JVM" {
    "$PROGRAMS/generator/campaign" language 0 1 15
}

@test "the pipeline gives the same answers without liftbits" {
    local name stage
    for name in StackTernaries LazyInitialisers CapturingLambdas; do
        for stage in liftbits cat; do
            cfparse "$BATS_FILE_TMPDIR/language/$name"*.class | vblocks | $stage | emit | jarpack --main $name -o all.jar
            java -Dvlift.report=$stage.report -jar all.jar >/dev/null
        done
        vshow --configs cat.report >configurations
        while IFS= read -r configuration; do
            assert_equal "$(vshow --config "$configuration" cat.report)" "$(vshow --config "$configuration" liftbits.report)"
        done <configurations
        assert_equal "$(summary_of cat.report covered)" 16
    done
}

@test "the newest JVM at hand gives its own answers" {
    use_newest_jdk
    for name in StreamPipelines ReflectiveAccess OrderedMaps DiceAndAtomics InMemoryWriters; do
        check_program "$PROGRAMS/library/$name.java" "$BATS_FILE_TMPDIR/library"
    done
}

@test "a user's rule and model take the place of a native method" {
    cat >Engine.java <<'JAVA'
public class Engine {
    @Conditional static boolean BIG;
    static native int score(int x);
    public static void main(String[] args) { System.out.println(score(BIG ? 9 : 2)); }
}
class EngineModel {
    static int score(int x) { return x * x; }
}
JAVA
    mkdir acme && sed -i '1i package acme;' Engine.java && sed '1i package acme;' "$PROGRAMS/Conditional.java" >acme/Conditional.java
    compile classes Engine.java acme/Conditional.java
    printf 'vlift-barrier 1\npure+acme.EngineModel acme.Engine: score\n' >rules
    vrun --barrier rules --report report -cp classes acme.Engine
    assert_equal "$(vshow --config BIG report) $(vshow --config '' report) $(summary_of report runs)" '81 4 1'
    printf 'vlift-barrier 1\nharmless acme.Engine\n' >rules
    refuses 2 "rules:2: 'harmless' is no kind of rule" vrun --barrier rules -cp classes acme.Engine
}

@test "a real library and its companions pass the verifier" {
    run "$ROOT/tests/lifting/linkcheck" /usr/share/java/asm-all.jar /usr/share/java/junit4.jar
    assert_equal "$status" 0
    ((${output%% *} > 700))
}

@test "emit leaves a class its members, and guards only what may be conditional" {
    cfparse "$BATS_FILE_TMPDIR/language/RecursionDepths.class" | vblocks >blocks
    liftbits <blocks | emit >lifted
    members() { sed '/^endclass/q' "$1" | grep -E '^(field|method) '; }
    assert_equal "$(members lifted)" "$(members blocks)"
    assert_contains "$(grep '^class ' lifted)" 'vlift/lifted/RecursionDepths'
    guards_in() { sed '/^endclass/q' | awk '/^method/ { on = $2 == "sumTo" } on && /vlift.runtime.Plain/' | wc -l; }
    assert_equal "$(guards_in <lifted)" 0
    (($(emit <blocks | guards_in) > 0))
}

@test "emit refuses code without VBlocks, and a class that is lifted already" {
    cfparse "$BATS_FILE_TMPDIR/language/Blog.class" >records
    refuses 1 'emit comes after vblocks' emit <records
    vblocks <records | emit | vblocks >again
    refuses 1 'Blog: the class is lifted already' emit <again
}

@test "a run in which sharing does not pay narrows by choice, and still finishes a configuration" {
    cat >Mixer.java <<'JAVA'
public class Mixer {
    @Conditional static boolean A = Boolean.getBoolean("A");
    @Conditional static boolean B = Boolean.getBoolean("B");
    static long stir(long state) {
        for (int i = 0; i < 1000; i++) state = state * 31 + (state >>> 7);
        return state;
    }
    public static void main(String[] args) {
        long state = (A ? 1 : 2) + (B ? 4 : 8);
        for (int round = 0; round < 100_000; round++) state = stir(state);
        System.out.println(state);
    }
}
JAVA
    compile classes Mixer.java "$PROGRAMS/Conditional.java"
    vcheck --report report -cp classes Mixer
    assert_contains "$(vshow --reruns report)" 'sharing costs more than separate runs'
    assert_equal "$(summary_of report runs)" 4
    assert_equal "$(jq -r 'select(.costs) | .costs | max_by(.seconds).method' report)" Mixer.stir
    jq -c 'if .costs then .costs = [{method: "a.Slow.f", seconds: 2}, {method: "a.Quick.g", seconds: 0.2},
        {method: "a.Slower.h", seconds: 30}] else . end' report >timed
    assert_equal "$(vshow --reruns timed | tail -n 3)" "\
seconds  method in which sharing took them
   30.0  a.Slower.h
    2.0  a.Slow.f"
}
