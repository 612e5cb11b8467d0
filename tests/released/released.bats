#!/usr/bin/env bats
# Files that the first release wrote or read, in tests/released, must keep working.

load ../helpers

RELEASED=$ROOT/tests/released

# gives_released_answers REPORT
gives_released_answers() {
    assert_equal "$(for configuration in '' DISCOUNT LOG DISCOUNT,LOG; do vshow --config "$configuration" "$1"; done)" \
        "$(printf '%s\n' '[share 10] 124750 0' '[/ by zero] 124750 0' '[share 5] 124750 500' '[share 10] 124750 500')" &&
        assert_equal "$(summary_of "$1" runs)" 1
}

@test "every entry point that the release's emit could name is still in the contract" {
    "$BUILD/tests/print-contract" >contract
    run -1 grep -vxFf contract "$RELEASED/entry-points"
}

@test "a stream that the release lifted packs and shares" {
    jarpack --main Till -o till.jar <"$RELEASED/Till.lifted"
    java -Dvlift.report=report -jar till.jar >/dev/null
    gives_released_answers report
}

@test "a table that names built-in models as the release did still finds them" {
    compile classes "$RELEASED/Till.java" "$ROOT/tests/programs/Conditional.java"
    vrun --quiet --barrier "$RELEASED/models.table" --report report -cp classes Till
    gives_released_answers report
}

@test "the release's report and trace still open" {
    gives_released_answers "$RELEASED/Till.report"
    assert_equal "$(vtrace-align --json "$RELEASED/Till.trace" | jq -r '"\(.method) \(.length) \(.verdict)"')" \
        'Till.price(I)I 4 optimal'
}
