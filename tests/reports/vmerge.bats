#!/usr/bin/env bats
# Splitting a job with `vshow --shards`, and joining it with vmerge.

load ../helpers
load scripts

# job FILE ONLY: one program's report on some configurations. C and D cost runs.
job() {
    local cell
    {
        printf '%s\n' 'options A B C D' 'model A -> B' "only $2"
        for cell in '!C & !D' '!C & D' 'C & !D' 'C & D'; do
            printf '%s\n' "run $cell" "narrowing !($cell) :: file :: X.java:1" 'out true :: start\n' \
                'out A & C :: both\n' 'failure B & D :: Oops :: X.java:2' 'exit B & D :: 1'
        done
    } | report "$1"
}

findings() {
    vshow --json "$1" | jq -c 'del(.runs, .seconds)'
}

@test "merged shards say what the unsharded job says" {
    job whole true
    local only shards=()
    while read -r only; do
        shards+=("shard${#shards[@]}")
        job "${shards[-1]}" "$only"
    done < <(vshow --shards 3 whole)
    assert_equal "${#shards[@]}" 3
    run -0 --separate-stderr vmerge -o merged "${shards[@]}"
    assert_equal "$stderr" ""
    assert_equal "$(findings merged)" "$(findings whole)"
}

@test "shards split by the options that cost runs, also from a partial report" {
    report r 'options A B C D' 'run !C & !D' 'narrowing C :: file :: here' 'narrowing !C & D :: file :: there'
    assert_equal "$(vshow --shards 4 r)" $'!C & !D\n!C & D\nC & !D\nC & D'
}

@test "any number of shards is disjoint, whole and even, and keeps to --only" {
    many_runs_script 6 0 | sed '1a model F0 | F1\nonly !(F4 & F5)' | report r
    report all "options $(echo F{0..5})" 'model F0 | F1' 'run true'
    local count only
    for count in 1 3 7; do
        vshow --shards "$count" r >shards
        assert_equal "$(wc -l <shards)" "$count"
        : >members
        while read -r only; do
            size=$(vshow --configs --only "$only" all | tee -a members | wc -l)
            ((size >= 36 / count - 1 && size <= 36 / count + 2))
        done <shards
        assert_equal "$(sort members)" "$(vshow --configs r | sort)"
    done
}

@test "there are no more shards than configurations" {
    report r 'options A' 'run true'
    run -0 --separate-stderr vshow --shards 5 r
    assert_equal "$output" $'!A\nA'
    assert_contains "$stderr" "only 2 configurations"
}

@test "a gap is named, unless --only leaves it out" {
    job one '!C'
    job two 'C & D'
    refuses 3 "no report covers 3 of the 12 configurations: C & !D" vmerge -o merged one two
    assert_equal "$(summary_of merged covered)" 9
    vmerge --only '!C | D' one two >merged
    assert_equal "$(summary_of merged status) $(summary_of merged configurations)" "1 9"
}

@test "a shard that was cut short and run again counts once" {
    job whole true
    sed '/"kind":"run","run":3/,$d' whole >killed
    run -0 --separate-stderr vmerge -o merged killed whole
    assert_contains "$stderr" "whole: earlier reports cover 6 of its configurations"
    assert_equal "$(findings merged) $(summary_of merged runs)" "$(findings whole) 4"
}

@test "what a shard found invalid is no gap" {
    report one 'options A B' 'only A' 'run true' 'invalid A & B'
    report two 'options A B' 'only !A' 'run true'
    vmerge one two >merged
    assert_equal "$(summary_of merged configurations)" 3
}

@test "reports of other programs, options or models are refused, and the output stays" {
    report first 'options A B' 'run true'
    report program 'options A B' 'program other' 'run true'
    report options 'options A C' 'run true'
    report model 'options A B' 'model A' 'run true'
    echo kept >merged
    refuses 1 "program: it is a report of another program" vmerge -o merged first program
    refuses 1 "options: its options differ from the other reports', first at C" vmerge -o merged first options
    refuses 1 "model: it has another feature model than first" vmerge -o merged first model
    refuses 1 "File too large" bash -c 'trap "" XFSZ; (ulimit -f 0; vmerge -o merged first) 2>&1 | cat >&2; exit "${PIPESTATUS[0]}"'
    assert_equal "$(cat merged*)" kept
}
