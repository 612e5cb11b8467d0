#!/usr/bin/env bats
# vtrace-align on traces written by hand, and on the recorded form.

load ../helpers

# call METHOD BLOCK:CONTEXT...
call() {
    echo "enter $1"
    shift
    for step; do
        echo "block ${step%%:*} ${step#*:}"
    done
    echo leave
}

# Prints the length, bound and verdict of each call.
verdicts() {
    vtrace-align --json "$@" | jq -r '"\(.length) \(.bound) \(.verdict)"'
}

@test "a branch that joins at once is optimal, and one that joins late is not" {
    call early 0:true 1:A '2:!A' 3:true >trace
    call late 0:true 1:A 3:A '2:!A' '3:!A' >>trace
    assert_equal "$(verdicts trace)" $'4 4 optimal\n5 4 suboptimal'
}

@test "no fixed order of a loop's two arms suits both runs" {
    # Each configuration takes its own arm, and then A takes the other's too.
    call waits 0:true 1:true 2:true 3:A 1:A 2:A 4:true 1:true 5:true >trace
    call hurries 0:true 1:true 2:true '3:!A' 4:A 1:true 2:A 3:A 1:A 5:true >>trace
    assert_equal "$(verdicts trace)" $'9 9 optimal\n10 9 suboptimal'
}

@test "a three-way branch is optimal, though no pair of its traces is that long" {
    call m 0:true 1:LEVEL=low 2:LEVEL=high '3:LEVEL!=low & LEVEL!=high' 4:true >trace
    assert_equal "$(verdicts trace)" '5 5 optimal'
}

@test "it takes all three traces to prove that each block must run twice" {
    call m '0:X=a | X=c' '1:X=a | X=b' '2:X=b | X=c' '0:X=b' '1:X=c' >trace
    assert_equal "$(verdicts trace)" '5 5 optimal'
}

@test "calls nest, and are reported as they end" {
    { echo 'enter outer()V'; echo 'block 0 true'; call 'in "ner"()V' 0:A; echo 'block 1 A'; echo leave; } >trace
    assert_equal "$(vtrace-align --json <trace | jq -r '"\(.method) \(.length)"')" $'in "ner"()V 1\nouter()V 2'
}

@test "135 independent options are judged without listing configurations" {
    {
        echo 'enter loop'
        for i in {1..135}; do
            printf 'block %s\n' '0 true' "1 C$i" "2 !C$i"
        done
        echo leave
        echo 'enter late'
        for i in {1..135}; do
            printf 'block %s\n' "1 C$i" "3 C$i" "2 !C$i" "3 !C$i"
        done
        echo leave
    } >trace
    assert_equal "$(verdicts trace)" $'405 405 optimal\n540 405 suboptimal'
}

@test "a call that is too hard is unproven, never suboptimal" {
    # Two long traces that differ throughout, and are optimal by construction: 0^n 1^n and 1^n 0^n.
    awk 'BEGIN { print "enter m"
                 for (i = 0; i < 24000; i++) print i < 8000 ? "block 0 A" : i < 16000 ? "block 1 true" : "block 0 !A"
                 print "leave" }' >trace
    assert_contains "$(verdicts trace)" unproven
    assert_equal "$(verdicts --effort 8 trace)" '24000 24000 optimal'
}

@test "the table counts calls by method, with the most wasteful first" {
    { call 'a guaranteed' 0:true 1:A; call b 0:true; call c 1:A '1:!A'; call c 1:A '1:!A'; } >trace
    assert_equal "$(vtrace-align trace | tr -s ' ')" 'guaranteed optimal suboptimal unproven blocks excess method
 0 0 2 0 4 2 c
 1 0 0 0 2 0 a
 0 1 0 0 1 0 b
 1 1 2 0 7 2 total'
}

@test "--show prints the shorter alignment beside the trace" {
    call late 0:true 1:A 3:A '2:!A' '3:!A' >trace
    assert_equal "$(vtrace-align --show trace | tr -s ' ' | head -6)" 'late: 5 blocks executed, and an alignment of 4
 block 0 true block 0 true
 block 1 A block 1 A
 block 3 A block 2 !A
 block 2 !A block 3 true
 block 3 !A'
}

# The first run drops A in the middle of a call, and the second, for A alone, ends inside one.
two_runs() {
    cat <<'END'
vtrace 1
option A
option MODE fast very%20slow
node 2 0 0 1
node 3 0 1 0
live @1
enter m
block 0 @1
block 1 @2
live @3
enter n
block 0 @1
leave
block 1 @1
leave
vtrace 1
option A
option MODE fast very%20slow
node 2 0 0 1
live @2
enter m
block 0 @1
enter skipped
leave
block 7 @1
END
}

@test "a recorded call is judged in the configurations that are live at its end" {
    assert_equal "$(two_runs | verdicts)" $'1 1 optimal\n2 2 optimal\n0 0 optimal\n2 2 optimal'
}

@test "--project takes a configuration from the run that finished it" {
    assert_equal "$(two_runs | vtrace-align --project 'MODE=very slow' | xargs)" \
        'enter m block 0 true enter n block 0 true leave block 1 true leave'
    assert_equal "$(two_runs | vtrace-align --project A | xargs)" 'enter m block 0 true block 7 true leave'
}

@test "an empty trace has no calls" {
    assert_equal "$(vtrace-align </dev/null | tail -1 | xargs)" '0 0 0 0 0 0 total'
}

@test "bad traces and flags are refused" {
    refuses 1 'standard input:1: no call is open' vtrace-align <<<'block 0 true'
    refuses 1 ':2: expected a block' vtrace-align <<<$'enter m\nblock x true\nleave'
    refuses 1 ':4: expected an option' vtrace-align <<<$'\n# note\nenter m\nblock 0 A &\nleave'
    refuses 1 'never left' vtrace-align <<<'enter m'
    refuses 1 ':2: expected enter, block or leave' vtrace-align <<<$'enter m\nexit'
    refuses 1 'version 9' vtrace-align <<<'vtrace 9'
    refuses 1 ':3: condition 5 is not defined' vtrace-align <<<$'vtrace 1\nenter m\nblock 0 @5'
    refuses 1 'missing: No such file' vtrace-align missing
    refuses 2 '--effort 0' vtrace-align --effort 0
    refuses 2 'choose one' vtrace-align --json --project A
}
