#!/usr/bin/env bats
# The views of a report.

load ../helpers
load scripts

# Written by format version 1, from reports/shop.script. It must stay readable.
SHOP=$ROOT/tests/reports/version-1.jsonl

@test "the default view shows whole lines under their conditions, once for all runs" {
    run -0 vshow "$SHOP"
    assert_equal "$output" "\
                    Order 17
[DISCOUNT]          10% off
[DISCOUNT & EURO]   java.lang.ArithmeticException: Rounding necessary
[LEVEL=3]           logged
[!EURO]             total \$90.00
[!DISCOUNT & EURO]  total 82.50 €
vshow: 48 configurations in 2 runs, 0.5 s: 36 pass, 12 fail
  2 tests: 1 never fails, 1 fails somewhere
  DISCOUNT & EURO  PriceTest#rounds: AssertionError: expected <1>, at PriceTest.java:12
  to repeat: vrun --only 'DISCOUNT & EURO' -jar app.jar
  DISCOUNT & EURO  ArithmeticException: Rounding necessary, at Price.convert(Price.java:41)
                   12 configurations; the smallest: DISCOUNT,EURO,LEVEL=1
                   to repeat: vrun --only 'DISCOUNT & EURO' -jar app.jar
  no effect on the output: AUDIT, CACHE"
}

@test "a report written today says what the stored one does" {
    report today <"$ROOT/tests/reports/shop.script"
    assert_equal "$(vshow --json - <today)" "$(vshow --json "$SHOP")"
}

@test "--config gives a configuration's streams and status as its own" {
    run -0 --separate-stderr vshow --config '' "$SHOP"
    assert_equal "$output|$stderr" $'Order 17\ntotal $90.00|'
    run -1 --separate-stderr vshow --config 'EURO, DISCOUNT=true,LEVEL=3' "$SHOP"
    assert_equal "$output" $'Order 17\n10% off\nlogged'
    assert_equal "$stderr" "java.lang.ArithmeticException: Rounding necessary"
}

@test "any bytes survive, and stay text in JSON and XML" {
    report r 'options A' 'run true' 'out A :: \x00\xff\xc3' 'out true :: \xa9<\x1b\n' \
        $'test A :: T#a<\xff :: fail :: E: ]]>&"\x01\xef\xbf\xbf :: T.java:1'
    cmp <(vshow --config A r) <(printf '\0\xff\xc3\xa9<\033\n')
    assert_equal "$(vshow --json r | jq -r 'select(.kind == "line" and .when == "A").hex')" 00ffc3a93c1b0a
    assert_equal "$(vshow --junit r | xmllint --xpath 'string(//failure/@message)' -)" \
        'when A: E: ]]>&"\x01\xef\xbf\xbf'
}

@test "a configuration that the report lacks is refused, with the reason" {
    report r 'options A B C D' 'model A -> B' 'only !C' 'run !B' 'invalid D'
    refuses 1 "the feature model rules it out" vshow --config A r
    refuses 1 "--only left it out" vshow --config C r
    refuses 1 "--valid ruled it out" vshow --config D r
    refuses 1 "stopped before a run covered it" vshow --config B r
    assert_contains "$(vshow r)" $'3 configurations in 1 run, 0.2 s: 1 pass, 2 not covered\n  not covered: B (--max-runs)'
    assert_equal "$(vshow --junit r | xmllint --xpath 'string(//failure/@message)' -)" "when B: not covered"
}

@test "a wrong list or flag gets a message that helps" {
    refuses 1 "no option is named euros; the nearest: EURO" vshow --config euros "$SHOP"
    refuses 1 "LEVEL has no value '4'; it has 1, 2, 3" vshow --config LEVEL=4 "$SHOP"
    refuses 1 "needs a value, as in LEVEL=1" vshow --config LEVEL "$SHOP"
    refuses 1 "LEVEL is given two values" vshow --config LEVEL=1,LEVEL=2 "$SHOP"
    refuses 2 "does not go with --summary" vshow --summary --html "$SHOP"
    refuses 2 "it goes with --configs" vshow --sample 3 "$SHOP"
    refuses 2 "no number from 1" vshow --shards 0 "$SHOP"
    refuses 2 "expected one report" vshow
}

@test "failures are grouped by cause, largest first, and simplified against the model" {
    report r 'options A B C D' 'model A -> B' 'run true' \
        'failure A & B & C :: Oops: 1 :: X.java:3' 'failure A & !C :: Oops: 2 :: X.java:3' 'exit A :: 1' \
        'failure !B :: Survived :: Y.java:1' 'timeout !B & D' 'exit B & C & D :: 7'
    assert_equal "$(vshow --json r | jq -r 'select(.kind == "cause") | [.when, .cause, .configurations, .smallest] | join("/")')" "\
A/Oops: 2/4/A,B
!B & D/Survived/2/D
!B & D/timed out/2/D
!A & B & C & D/exit status 7/1/B,C,D"
    assert_equal "$(summary_of r failed) $(summary_of r timed_out)" "7 2"
    run -124 vshow --config D r
}

@test "a failure with no short formula says so, and its command repeats one configuration" {
    local odd=F0 i
    for i in {1..11}; do odd="!($odd <-> F$i)"; done
    report r "options $(echo F{0..11})" 'run true' "exit $odd :: 1"
    run -0 vshow --failures r
    assert_contains "$output" "depends on F0, F1, F2 and 9 more  exit status 1"
    local only=${output#*--only \'}
    assert_equal "$(vshow --configs --only "${only%\'*}" r)" F11
}

@test "135 options: exact counts, and a line with 2^135 variants stays in fragments" {
    wide_script 300 | report r
    assert_equal "$(summary_of r covered)" 43556142965880123323311949751266331066368
    assert_equal "$(summary_of r failed)" 5444517870735015415413993718908291383296
    vshow r | tr -s ' ' >view
    assert_contains "$(<view)" $' on:…\n[F0] … F0…\n[F1] … F1…'
    assert_contains "$(<view)" "[depends on F0, F1, F2 and 132 more] …67…"
    assert_equal "$(vshow --config F3,F130 r | head -n 2)" $'on: F3 F130\ncount=2'
    assert_equal "$(vshow --configs r | head -n 2)" $'\nF134'
}

@test "the equal lines of many runs are shown once" {
    many_runs_script 6 50 | report r
    assert_equal "$(vshow r | grep -c .)" $((50 + 2 * 6 + 1))
    assert_equal "$(vshow r | grep 'F4 is on')" "[F4]  F4 is on"
}

@test "--tests, overall and in one configuration" {
    assert_equal "$(vshow --tests --config DISCOUNT,EURO "$SHOP")" $'pass PriceTest#adds\nfail PriceTest#rounds'
    assert_equal "$(vshow --tests --config '' "$SHOP")" $'pass PriceTest#adds\nskip PriceTest#rounds'
    assert_contains "$(vshow --tests "$SHOP")" $'fail PriceTest#rounds  [DISCOUNT & EURO]\nskip PriceTest#rounds  [!EURO]'
}

@test "--junit fails a test that fails anywhere, and a program that fails outside its tests" {
    vshow --junit "$SHOP" >junit.xml
    assert_equal "$(xmllint --xpath 'count(//testsuite[@name="PriceTest"][@tests=2][@failures=1])' junit.xml)" 1
    assert_contains "$(xmllint --xpath 'string(//testcase[@name="rounds"]/failure)' junit.xml)" \
        "the smallest: DISCOUNT,EURO,LEVEL=1"
    assert_equal "$(xmllint --xpath 'string(//testsuite[@name="vlift"]//@type)' junit.xml)" ArithmeticException
}

@test "--diff shows what differs in each stream, the tests and the status" {
    run -0 vshow --diff EURO DISCOUNT,EURO "$SHOP"
    assert_contains "$output" $'@@ stdout, line 1\n Order 17\n-total 82.50 €\n+10% off\n@@ stderr'
    assert_contains "$output" $'+fail PriceTest#rounds\n@@ end\n-exit status 0\n+exit status 1'
    assert_equal "$(vshow --diff AUDIT CACHE "$SHOP")" "no difference"
}

@test "--depends proves a leak with two configurations, and claims no more than it knows" {
    report r 'options SECRET DEBUG SAME TIED TWIN' 'model TIED <-> TWIN' 'run true' \
        'out SAME :: a\nb\n' 'out !SAME :: a' 'out !SAME :: \nb\n' 'out DEBUG & SECRET :: slow path\n'
    assert_equal "$(vshow --depends SECRET r)" "\
the output depends on SECRET: compare --config 'DEBUG' with --config 'SECRET,DEBUG'
[SECRET & DEBUG]  slow path"
    assert_equal "$(vshow --depends SAME r)" "no output depends on SAME"
    assert_contains "$(vshow --depends TIED r)" "cannot tell: no two covered configurations differ in TIED alone"
    assert_equal "$(vshow r | tail -n 1)" "  no effect on the output: SAME"
    report part 'options SECRET DEBUG' 'run !DEBUG'
    assert_contains "$(vshow --depends SECRET part)" "some configurations are not covered"
}

@test "--interactions and --reruns name their places" {
    assert_contains "$(vshow --interactions "$SHOP")" $'DISCOUNT, EURO\n    Price.convert(Price.java:41)'
    report r 'options A B' 'run !A & !B' 'narrowing A & B :: native :: once' 'narrowing !(A <-> B) :: file :: twice' \
        'run A & B' 'run A' 'run true'
    assert_equal "$(vshow --reruns r | grep -v '^ \{17\}')" "\
 runs  narrowed  place: cause
    2         1  twice: file
    1         1  once: native"
    report r 'options A' 'run !A' 'narrowing A :: java.lang.StackOverflowError :: deep' 'run A'
    assert_contains "$(vshow --reruns r | tail -n 1)" 'raise -Xss'
}

@test "--configs lists what --config reads, and samples the same way each time" {
    assert_equal "$(vshow --configs "$SHOP" | sort -u | wc -l)" 48
    vshow --configs --sample 10 "$SHOP" >sample
    assert_equal "$(sort -u sample | wc -l)" 10
    assert_equal "$(head -n 2 sample)" $'LEVEL=1\nDISCOUNT,EURO,AUDIT,CACHE,LEVEL=3'
    cmp sample <(vshow --configs --sample 10 "$SHOP")
    run ! cmp -s sample <(vshow --configs --sample 10 --seed 2 "$SHOP")
    assert_equal "$(vshow --options "$SHOP" | jq -c '.[4] | [.name, .values]')" '["LEVEL",["1","2","3"]]'
}

@test "a report that is cut anywhere is refused, or holds its whole runs" {
    local size covered=0 now
    for ((size = 1; size < $(wc -c <"$SHOP"); size += 97)); do
        head -c "$size" "$SHOP" >part
        if now=$(vshow --summary part 2>error); then
            assert_contains "$now" '"finished":false'
            now=${now#*\"covered\":\"} now=${now%%\"*}
            ((now >= covered && (now == 0 || now == 32 || now == 48)))
            covered=$now
        else
            assert_equal "$? $covered" "1 0"
            assert_contains "$(<error)" "cut"
        fi
    done
    sed '/"kind":"run","run":2/,$d' "$SHOP" >part
    assert_contains "$(vshow part)" "not covered: LEVEL=3 (the report was cut short)"
}

@test "foreign, newer and damaged reports are refused with their line" {
    : >empty
    refuses 1 "empty: the file is empty" vshow empty
    refuses 1 "missing: No such file" vshow missing
    refuses 1 "not a vlift report" vshow "$BUILD/bin/vshow"
    refuses 1 "not a vlift report" vshow /dev/zero
    damaged() {
        sed "$1" "$SHOP" >bad
        refuses 1 "$2" vshow bad
    }
    damaged '1s/"version":1/"version":3/' "format version 3, and this vlift reads up to version 2"
    damaged '1s/"AUDIT"/"EURO"/' "bad:1: two options are named EURO"
    damaged '4s/"when":3/"when":99/' "bad:4: condition 99 is not defined"
    damaged '4s/stdout/stdin/' 'bad:4: the field "stream" is missing or malformed'
    damaged '4s/}$//' "bad:4: not JSON"
    damaged '4s/output/Output/' "bad:4: 'Output' is no kind of record"
    damaged '2s/\[3,4,/[3,5,/' "bad:2: node 3 tests its variables out of order"
    damaged '2s/\[2,5,/[2,6,/' "bad:2: node 2 tests variable 6, which no option has"
    damaged '/"kind":"run","run":1/d' "a record of run 2 comes where run 1 is due"
    cat "$SHOP" "$SHOP" >twice
    refuses 1 "vmerge joins reports" vshow twice
}

@test "unknown fields, a byte-order mark and CRLF are passed over" {
    sed -e '1s/^/\xef\xbb\xbf/' -e 's/}$/,"extra":1}\r/' "$SHOP" >edited
    assert_equal "$(vshow edited)" "$(vshow "$SHOP")"
}

@test "a full disk is an error" {
    refuses 1 "No space left" bash -c 'vshow "$0" >/dev/full' "$SHOP"
    refuses 1 "No space left" bash -c 'vshow --config "" "$0" >/dev/full' "$SHOP"
}

@test "the jq recipes of the manual work" {
    cp "$SHOP" report.jsonl
    sed -n '/^## jq recipes/,$p' "$ROOT/docs/reports.md" | sed -n '/^```sh/,/^```$/{/^```/!p}' >recipes
    run -0 bash -e -o pipefail recipes
    assert_equal "$output" "\
12
DISCOUNT & EURO	Price.convert(Price.java:41)
DISCOUNT & EURO	PriceTest.java:12
!EURO: total \$90.00
!DISCOUNT & EURO: total 82.50 €
Log.open(Log.java:9): writes a file
Order 17
logged
total 82.50 €"
}

@test "pieces whose conditions cannot be joined in bounded space stay in fragments" {
    local i pieces=()
    for i in {0..59}; do pieces+=("out F$i & F$((i + 60)) :: x"); done
    report r "options $(echo F{0..119})" 'run true' "${pieces[@]}" 'out true :: \nend\n'
    assert_contains "$(vshow r | tr -s ' ')" $'[F59 & F119] …x…\n …\n end\n'
}

@test "--sources adds the files that places name, and no others" {
    mkdir -p project/src/main/java/shop
    echo 'class Price {}' >project/src/main/java/shop/Price.java
    echo private >secret
    report r 'options A B' 'run true' 'failure A & B :: Boom :: shop.Price.convert(Price.java:1)' 'exit A :: 1' \
        'failure A & !B :: Bang :: X.y(../secret:1)'
    run -0 vshow --html --sources nowhere:project r
    assert_contains "$output" '{"kind":"source","file":"shop/Price.java","text":"class Price {}\n"}'
    assert_contains "$output" '{"kind":"mark","file":"shop/Price.java","line":1,"when":"A & B","cause":"Boom"}'
    assert_equal "$(grep -c '"kind":"source"' <<<"$output")" 1
    refuses 2 'it goes with --html' vshow --sources project r
}
