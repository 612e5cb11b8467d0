#!/usr/bin/env bats
# The vblocks filter.

load ../helpers
load records

setup_file() {
    compile "$BATS_FILE_TMPDIR/classes" "$ROOT/tests/analysis/Shapes.java"
    cfparse "$BATS_FILE_TMPDIR/classes" | vblocks >"$BATS_FILE_TMPDIR/records"
}

setup() {
    common_setup
    cp "$BATS_FILE_TMPDIR/records" .
}

# The records that vblocks adds, on one line.
outline() {
    grep -E '^(sharing|vblock|within) ' | paste -sd,
}

@test "a branch has a VBlock for each arm and one for the join, with the stack's depth" {
    assert_equal "$(method_of branch <records | outline)" \
        'sharing guaranteed,vblock 0 depth 0,vblock 1 depth 1,vblock 2 depth 1,vblock 3 depth 2'
}

@test "a simple loop is guaranteed; a second exit or an inner loop is not" {
    assert_equal "$(method_of simpleLoop <records | outline)" \
        'sharing guaranteed,vblock 0 depth 0,vblock 1 depth 0 loop 2,vblock 2 depth 0,vblock 3 depth 0'
    assert_contains "$(method_of search <records)" 'sharing unproven'
    assert_contains "$(method_of nested <records)" 'sharing unproven'
}

@test "a return inside a loop's text is numbered after the loop" {
    assert_equal "$(method_of search <records | awk '$1 == "vblock" { print $2 }' | xargs)" '0 1 2 4 3 5'
}

@test "a VBlock's blocks need not be adjacent, and dead code belongs to none" {
    stream_of 'op iload 0' 'op ifeq L0' 'op goto L1' 'op nop' 'label L0' 'op return' 'label L1' 'op return' >input
    assert_equal "$(vblocks <input | grep -E '^(vblock|within|op) ' | cut -d' ' -f1,2 | paste -sd,)" \
        'vblock 0,op iload,op ifeq,vblock 1,op goto,op nop,vblock 2,op return,within 1,op return'
}

@test "a loop may start at the entry, or have two entries" {
    assert_equal "$(stream_of 'label L0' 'op iload 0' 'op ifeq L0' 'op return' | vblocks | outline)" \
        'sharing guaranteed,vblock 0 depth 0 loop 0,vblock 1 depth 0'
    stream_of 'op iload 0' 'op ifeq L1' 'label L0' 'op nop' 'label L1' 'op iload 0' 'op ifeq L0' 'op return' >input
    assert_equal "$(vblocks <input | outline)" \
        'sharing unproven,vblock 0 depth 0,vblock 1 depth 0 loop 2,vblock 2 depth 0,vblock 3 depth 0'
}

@test "code after a jsr has the stack that the subroutine leaves" {
    stream_of 'op jsr L0' 'op iload 0' 'op ifeq L1' 'label L1' 'op return' \
        'label L0' 'op astore 1' 'op iconst_0' 'op ret 1' >input
    assert_contains "$(vblocks <input | outline)" 'vblock 1 depth 1'
}

@test "it changes nothing else, and a second pass changes nothing" {
    cfparse "$BATS_FILE_TMPDIR/classes" | diff - <(grep -Ev '^(sharing|vblock|within) ' records)
    assert_equal "$(vblocks <records)" "$(<records)"
}

@test "--stats counts the verdicts" {
    run vblocks --stats <records
    assert_equal "$(awk '/guaranteed/ { print $3 }' <<<"$output")" "$(grep -c '^sharing guaranteed' records)"
    assert_equal "$(awk '/no guarantee/ { print $3 }' <<<"$output")" "$(grep -c '^sharing unproven' records)"
}

@test "--dot draws the VBlocks, and the lift bits after liftbits" {
    liftbits <records | vblocks --dot 'Shapes.counting()I' >graph
    assert_contains "$(<graph)" '* iinc 0'
    assert_contains "$(<graph)" '  iinc 1'
    assert_equal "$(dot -Tplain graph | grep -c '^node')" "$(liftbits <records | method_of counting | grep -c '^vblock')"
    refuses 1 'hapes.counting: the input has no method' vblocks --dot hapes.counting <records
}

@test "code that makes no sense is refused, with its line" {
    refuses 1 'line 7: T.m(I)V: iadd takes 2 values' vblocks < <(stream_of 'op iadd' 'op return')
    refuses 1 'needs an int, but the stack holds a float' vblocks < <(stream_of 'op fconst_0' 'op ineg' 'op return')
    refuses 1 'iload needs an int in local 1' vblocks < <(stream_of 'op iload 1' 'op return')
    refuses 1 'pop does not fit' vblocks < <(stream_of 'op lconst_0' 'op pop' 'op return')
    refuses 1 'grows to 3 words' vblocks < <(stream_of 'op lconst_0' 'op iconst_0' 'op return')
    refuses 1 'runs off the end' vblocks < <(stream_of 'op nop')
    refuses 1 'paths meet here' vblocks < <(stream_of 'label L0' 'op iconst_0' 'op goto L0')
    refuses 2 'choose one' vblocks --stats --dot m
}
