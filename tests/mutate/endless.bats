#!/usr/bin/env bats
# Options that keep a program or a test from ending.
load ../helpers

JUNIT=/usr/share/java/junit4.jar

setup_file() {
    compile "$BATS_FILE_TMPDIR/classes" -cp "$JUNIT" "$ROOT/tests/mutate/Endless.java"
}

setup() {
    common_setup
    printf -- '--option Endless.%s\n' ODD SPIN STALL SHORT BONUS COUNT >options
    flags=(--options options --report report -cp "$BATS_FILE_TMPDIR/classes:$JUNIT")
}

counts() {
    vshow --summary report | jq -r '"\(.covered) \(.timed_out) \(.passed)"'
}

@test "--spare-steps cuts them off within one run, after the census" {
    run -1 vrun --spare-steps 1000 "${flags[@]}" Endless <<<A
    assert_contains "$output" 'Endless.java:23'
    assert_equal "$(counts) $(summary_of report runs)" '64 56 8 2'
    assert_equal "$(vshow --config SHORT,COUNT,BONUS report)" '65 5'
    run -124 vshow --config STALL report
    refuses 2 '--spare-steps 0: not a whole number' vrun --spare-steps 0 "${flags[@]}" Endless
}

@test "in a suite, only the test is cut off" {
    run -1 vtest --spare-steps 1000 "${flags[@]}" 'Endless$Tests'
    assert_equal "$(counts) $(summary_of report runs)" '64 0 8 2'
    assert_equal "$(vshow --tests --config ODD report | xargs)" 'fail Endless$Tests#ends pass Endless$Tests#other'
}
