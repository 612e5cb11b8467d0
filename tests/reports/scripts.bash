# Reports made from scripts, with no JVM; tests/tools/make-report.c describes the scripts.
# shellcheck shell=bash

# report FILE [LINE...]: the script is the lines, or else standard input.
report() {
    local file=$1
    shift
    if (($#)); then printf '%s\n' "$@"; else cat; fi | "$BUILD/tests/make-report" >"$file"
}

# wide_script PIECES [model]: 135 options; a line with 2^135 variants, a counter, PIECES conditional lines
# and a failure. With `model`, each option in a group of five needs the group's first.
wide_script() {
    awk -v pieces="$1" -v model="${2-}" 'function name() { return (rand() < 0.3 ? "!" : "") "F" int(rand() * 135) }
    BEGIN {
        srand(1)
        printf "options"; for (i = 0; i < 135; i++) printf " F%d", i
        if (model) { printf "\nmodel true"; for (i = 0; i < 135; i++) if (i % 5) printf " & (F%d -> F%d)", i, i - i % 5 }
        print "\nrun true\nout true :: on:"
        for (i = 0; i < 135; i++) printf "out F%d :: \\x20F%d\n", i, i
        print "out true :: \\ncount=\ncounter true\nout true :: \\n"
        for (i = 0; i < pieces; i++) printf "out %s :: line %d\\n\n", (i % 3 ? name() " & " name() : "true"), i
        print "failure F7 & F70 & !F134 :: IllegalStateException: no :: App.run(App.java:5)\nexit F7 & F70 & !F134 :: 1"
    }'
}

# many_runs_script OPTIONS LINES: a run for each configuration, which shares all but a few of its lines.
many_runs_script() {
    awk -v options="$1" -v lines="$2" 'BEGIN {
        printf "options"; for (i = 0; i < options; i++) printf " F%d", i
        for (run = 0; run < 2 ^ options; run++) {
            only = "true"
            for (i = 0; i < options; i++) { on[i] = int(run / 2 ^ i) % 2; only = only " & " (on[i] ? "" : "!") "F" i }
            printf "\nrun %s\nnarrowing !(%s) :: native call :: App.main(App.java:3)\nout true :: ", only, only
            for (i = 0; i < lines; i++) printf "line %d\\n%s", i, (i < options && on[i] ? "F" i " is on\\n\\n" : "")
        }
        print ""
    }'
}
