#!/usr/bin/env bats
# Large programs as Debian ships them, held against the plain JVM.
load ../helpers

@test "Checkstyle's checks as options" {
    run -0 "$ROOT/examples/checkstyle/run" --report report --max-runs 8
    assert_equal "$(summary_of report covered)" 1048576
    class_path=$(sed -n 's/^\$ vrun .* -cp \(.*\) Checks .*/\1/p' <<<"$output")
    for configuration in $(vshow --configs --sample 4 report); do
        agrees_with_plain report "$configuration" -cp "$class_path" Checks "$ROOT/examples/checkstyle/input/Untidy.java"
    done
}

@test "H2's script runner, through its own arguments and properties" {
    echo "create table t (Name int); insert into t values (1); select * from t; call 1 / 0; call 'end';" >script.sql
    program=(-cp /usr/share/java/h2.jar org.h2.tools.RunScript)
    arguments=(-url jdbc:h2:mem: -script script.sql)
    run -1 vrun --report report --flag SHOW=-showResults --flag GO_ON=-continueOnError \
        --property user.language=en,de "${program[@]}" "${arguments[@]}"
    for language in en de; do
        for flags in '' SHOW GO_ON SHOW,GO_ON; do
            words=${flags/SHOW/-showResults}
            IFS=, read -ra words <<<"${words/GO_ON/-continueOnError}"
            run java -Duser.language=$language "${program[@]}" "${words[@]}" "${arguments[@]}"
            wanted="$status $(grep -vP '^\t' <<<"$output" | sort)"
            run vshow --config "user.language=$language${flags:+,$flags}" report
            assert_equal "$status $(grep -vP '^\t' <<<"$output" | sort)" "$wanted"
        done
    done
}

@test "under --timeout, an endless option costs two runs" {
    compile classes -cp /usr/share/java/junit4.jar "$ROOT/tests/mutate/Endless.java"
    printf -- '--option Endless.%s\n' ODD SPIN STALL SHORT BONUS COUNT >options
    run -1 vrun --options options --timeout 4 --report report -cp classes Endless </dev/null
    assert_equal "$(summary_of report covered) $(summary_of report timed_out) $(summary_of report runs)" '64 56 7'
}
