#!/usr/bin/env bats
# The runtime's layers on their own, with no lifted program, and its contract with emit. SEED=N varies the
# random cases.

load ../helpers

RUNTIME=$BUILD/lib/vlift/runtime.jar
CLASSES=$BATS_FILE_TMPDIR/classes

setup_file() {
    compile "$CLASSES" -cp "$RUNTIME" "$ROOT"/tests/runtime/*.java
}

# cases CLASS [CASE]: in runs whose contexts are a few words, many words, and BDDs.
cases() {
    local options seed
    for options in 6 10 14; do
        seed=$((${SEED:-0} + options))
        "$BUILD/tests/make-plan" . $options
        run timeout 120 java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xbootclasspath/a:"$RUNTIME" \
            -Dvlift.lib="$BUILD/lib/vlift" -Dvlift.run=. -Dvlift.mode=shared -Dvlift.budget=off \
            -Dvlift.classpath="$CLASSES" -cp "$CLASSES" vlift.runtime.Main Cases "$1" $seed "${@:2}"
        [[ $status == 0 && ${lines[-1]} == 'passed '[1-9]* ]] ||
            fail "$* with $options options and seed $seed:" "$output" "$(tail -n 1 journal)" || return
    done
}

# all_cases CLASS: each case that narrows gets runs of its own.
all_cases() {
    local name
    cases "$1" || return
    while read -r name; do
        cases "$1" "$name" </dev/null || return
    done < <(grep -oP 'public static void \Knarrow\w+' "$ROOT/tests/runtime/$1.java")
}

check_contract() {
    java -cp "$CLASSES:$RUNTIME" ContractCheck "$RUNTIME"
}

@test "contexts behave as interned sets, also once the live set has shrunk" {
    all_cases ContextCases
}

@test "conditional values agree with a value for each configuration" {
    all_cases ChoiceCases
}

@test "shadows and guards agree with a heap for each configuration" {
    all_cases ShadowCases
}

@test "the barrier calls directly, hands over or narrows as the operands require" {
    all_cases BarrierCases
}

@test "the runtime's entry points are just those of emit's contract" {
    "$BUILD/tests/print-contract" | check_contract
}

@test "the check of the contract sees a changed descriptor, a changed number and a missing row" {
    "$BUILD/tests/print-contract" | sed -e '/Sides turn/s/Z$/V/' -e '/ NOWHERE /s/-1/-2/' -e '/Plain uses/d' >changed
    run -1 check_contract <changed
    assert_contains "$output" 'not in the runtime: invokestatic vlift/runtime/Sides turn ()V'
    assert_contains "$output" 'not in the runtime: constant vlift/runtime/state/Transfer NOWHERE -2'
    assert_contains "$output" 'not in the contract: invokestatic vlift/runtime/Plain uses'
}

# internals JAVA JAR: prints what the jar names and that JDK lacks, and then how much it names.
internals() {
    local asm=/usr/share/java/asm.jar:/usr/share/java/asm-tree.jar:/usr/share/java/asm-analysis.jar
    [[ -d $BATS_FILE_TMPDIR/internals ]] ||
        compile "$BATS_FILE_TMPDIR/internals" -cp "$asm:$RUNTIME" "$ROOT"/tests/runtime/internals/*.java
    "$1" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$asm:$BATS_FILE_TMPDIR/internals" InternalsCheck "$2" |
        grep -vxFf "$ROOT/tests/runtime/internals/excused"
}

@test "every JDK that is present has the internals that the runtime uses" {
    local java
    while read -r java; do
        grep -qE '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "${java%/bin/java}/release" || continue
        run -0 internals "$java" "$RUNTIME"
        [[ $output =~ ^[0-9]{3,}$ ]] || fail "$java lacks:" "$output"
    done < <(realpath -qe /usr/lib/jvm/*/bin/java "$(command -v java)" | sort -u)
    [[ $output ]]
}

@test "the check of internals sees a missing field, and a missing method behind a helper" {
    internals java "$RUNTIME" >/dev/null
    jar --create --file stale.jar -C "$BATS_FILE_TMPDIR/internals" Stale.class
    assert_equal "$(internals java stale.jar)" $'java/lang/String letters\njava/lang/ThreadLocal get ()Z\n4'
}
