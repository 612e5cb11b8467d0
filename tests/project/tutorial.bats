#!/usr/bin/env bats
# Runs the commands of docs/tutorial.md, and looks for the output that it shows.
load ../helpers
load ../build-tools/helpers

@test "the tutorial's commands give the output that it shows" {
    # Each block of commands writes printed.N, and the block of text after it becomes shown.N.
    awk '/^```sh$/ { print "exec >printed." ++n " 2>&1"; into = "/dev/stdout"; next }
        /^```text$/ { into = "shown." n; next }
        /^```$/ { into = "" }
        into { print >into }' "$ROOT/docs/tutorial.md" >commands
    use_debian_repository .
    bash commands </dev/null
    for shown in shown.*; do
        while IFS= read -r line; do
            assert_contains "$(tr -s ' ' <"printed.${shown#*.}")" "$line"
        done < <(tr -s ' ' <"$shown")
    done
    [[ -s shown.8 ]]
}
