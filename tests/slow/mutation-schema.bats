#!/usr/bin/env bats
# vshow --mutation-json, held against the published schema, which npm fetches.
load ../helpers

@test "the example's report fits mutation-testing-report-schema" {
    command -v npm || skip "npm is not installed"
    python3 -c 'import jsonschema' || skip "python3-jsonschema is not installed"
    tar xf "$(npm pack --silent mutation-testing-report-schema@3.8.4)"
    schema=$(find package -name mutation-testing-report-schema.json -print -quit)
    "$ROOT/examples/mutants/run" --quiet --report report
    vshow --mutation-json report >mutants.json
    python3 -m jsonschema -i mutants.json "$schema"
    sed -i 's/"Killed"/"killed"/' mutants.json
    run -1 python3 -m jsonschema -i mutants.json "$schema"
}
