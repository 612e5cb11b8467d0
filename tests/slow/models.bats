#!/usr/bin/env bats
# Feature models that use up the time that they are allowed.
load ../helpers
load ../reports/scripts

# Thirty features that each need one of 29 slots to themselves: no SAT solver refutes that in time.
crowded_model() {
    awk 'BEGIN {
        for (i = 0; i < 20; i++) print "c", 31 * i + 1, "F" i
        print "p cnf", 30 * 29, 30 + 29 * 30 * 29 / 2
        for (i = 0; i < 30; i++) {
            for (slot = 1; slot <= 29; slot++) printf "%d ", 29 * i + slot
            print 0
            for (j = 0; j < i; j++) for (slot = 1; slot <= 29; slot++) print -(29 * i + slot), -(29 * j + slot), 0
        }
    }'
}

@test "a tangled model is refused within the processor time that the manual states" {
    local stated
    stated=$(sed -n 's/^| processor time to project .* | \([0-9]*\) s |$/\1/p' "$ROOT/docs/feature-models.md")
    crowded_model >model
    limited() (
        ulimit -t $((stated + 2))
        report r "options $(echo F{0..19})" 'model-file model' 'run true'
    )
    refuses 1 'vary fewer of its features at once' limited
}
