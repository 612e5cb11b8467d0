#!/usr/bin/env bats
# The commands of docs/debugging.md, and the scripts vstages and vsharing.

load ../helpers

# The contents of the page's fenced blocks of one language.
blocks() {
    sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$ROOT/docs/debugging.md"
}

setup_file() {
    compile "$BATS_FILE_TMPDIR/classes" "$ROOT"/tests/programs/{Conditional,language/LoopsAndJumps}.java
}

@test "the page's commands print just what it shows" {
    blocks sh >commands
    bash -e commands </dev/null >printed
    blocks text | diff - printed
    grep -q 'VBlock 2' fare.svg
}

@test "vstages keeps what it had when a stage fails, and refuses bad usage" {
    vstages "$BATS_FILE_TMPDIR/classes" -o stages
    cp stages/3-liftbits.txt before
    sed -i '$d' stages/2-vblocks.txt
    refuses 1 'vstages: liftbits: it failed' vstages --from liftbits -o stages
    cmp before stages/3-liftbits.txt
    assert_equal "$(find stages -mindepth 1 | wc -l)" 5
    refuses 1 'elsewhere/3-liftbits.txt: no such file' vstages --from emit -o elsewhere
    refuses 2 'the stages are' vstages --from lift -o stages
    refuses 2 'only cfparse takes' vstages --from emit --option A.B -o stages
    refuses 2 'give -o' vstages a.jar
}

@test "vsharing counts the methods of the class path and the calls of the trace" {
    run -0 vsharing --check --trace trace -cp "$BATS_FILE_TMPDIR/classes" LoopsAndJumps </dev/null
    read -r guaranteed others _ by_guarantee optimal suboptimal unproven subject <<<"${lines[-1]}"
    assert_equal "$guaranteed $others $subject" '2 2 LoopsAndJumps'
    assert_equal $((by_guarantee + optimal + suboptimal + unproven)) "$(grep -c '^enter' trace)"
    # Its loops branch differently in each configuration, so no fixed order is best.
    ((suboptimal > 0 && unproven == 0))
    refuses 2 'no such class' vsharing -cp "$BATS_FILE_TMPDIR/classes" Missing
}
