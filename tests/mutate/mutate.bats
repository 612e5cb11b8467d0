#!/usr/bin/env bats
# vmutate and vtest --mutate, held against ordinary mutants under plain JUnit.
load ../helpers
load ../build-tools/helpers

JUNIT=/usr/share/java/junit4.jar
OTHERS=$(printf :/usr/share/java/%s.jar junit-{jupiter-{engine,params},platform-launcher} testng jcommander)
LEDGER_TESTS=ledger.InterestTest,ledger.LedgerTest

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    compile all -cp "$JUNIT$OTHERS" "$ROOT"/tests/mutate/{.,*}/*.java "$ROOT"/examples/mutants/*/ledger/*.java
    mkdir example idioms oracle stateful frameworks small
    mv all/ledger example && mv all/Idioms* idioms && mv all/Oracle* oracle && mv all/Shelf* stateful
    mv all/Ranges* frameworks && rm all/Endless* && mv all/* small
}

setup() {
    common_setup
    built=$BATS_FILE_TMPDIR
}

# oracle FOLDER PREFIX TEST-CLASSES: writes `outcomes` for the sets of mutants on standard input.
oracle() {
    local names jars=() status=3
    cfparse "$1" >records
    while read -r names; do
        vmutate --classes "$2" --apply "$names" <records | jarpack -o "$names.jar"
        jars+=("$names.jar")
    done
    : >outcomes
    while ((status == 3)); do
        status=0 names=$(wc -l <outcomes)
        java -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$built/oracle:$JUNIT" Oracle "$names" "$3" "${jars[@]}" \
            >>outcomes || status=$?
    done
    return "$status"
}

# agrees FOLDER PREFIX TEST-CLASSES: each mutant of `report` has the status and the killers of the ordinary one.
agrees() {
    cfparse "$1" | vmutate --classes "$2" --list | jq -r .name | oracle "$@"
    sort -o outcomes outcomes
    awk '$3 != "pass" { by[$1] = by[$1] " " $2 } $3 == "hang" { hangs[$1] } { all[$1] }
        END { for (m in all) print m, (m in hangs ? "timed-out" : m in by ? "killed" : "alive") by[m] }' outcomes |
        sort >wanted
    vshow --mutants report |
        jq -r '[.name, (.status | sub("survived|uncovered"; "alive")), (.killed_by | sort)[]] | join(" ")' | sort >got
    diff wanted got
}

fates() {
    vshow --mutants "${1:-report}" | jq -r '[.name, .status, (.killed_by | sort)[]] | join(" ")'
}

with_status() {
    vshow --mutants report | jq -r --arg status "$1" 'select(.status == $status).name' | sort | xargs
}

@test "what the compiler adds has no mutant, and a finally block has each once" {
    wanted=$(awk -F '// ' 'NF == 2 { for (i = split($2, names, " "); i; i--) print NR, names[i] }' \
        "$ROOT/tests/mutate/Idioms.java" | sort)
    assert_equal "$(cfparse "$built/idioms" | vmutate --list | jq -r '"\(.line) \(.operator)"' | sort)" "$wanted"
}

@test "bad input is refused" {
    cfparse "$built/example" >records
    refuses 1 "ledger.LedgerTest: no class's name starts so, tests aside" vmutate --classes ledger.LedgerTest <records
    refuses 1 "no mutant is named 'nothing'" vmutate --apply nothing <records
    refuses 2 "'plus' is none of boundary," vmutate --operators boundary,plus <records
    vmutate <records >mutated
    refuses 1 'has mutants already' vmutate <mutated
    refuses 2 '--order: it goes with --mutate' vtest --order 2 -cp "$built/example:$JUNIT"
    refuses 2 '--min-score 101: not from 0 to 100' vtest --mutate ledger. --min-score 101 -cp "$built/example:$JUNIT"
    refuses 2 "shop.: no class's name starts so" vtest --mutate shop. -cp "$built/example:$JUNIT"
    refuses 1 'it has no mutants' vshow --mutants "$ROOT/tests/reports/version-1.jsonl"
}

@test "the example's mutants have the fates of the ordinary ones, endless ones too" {
    run -0 vtest --mutate ledger. --sources "$ROOT/examples/mutants" --report report -cp "$built/example:$JUNIT"
    assert_contains "$output" 'return percent > 10 ? "usury" : "fair";'
    (($(summary_of report runs) <= 5))
    assert_contains "$(with_status timed-out)" Interest_payments_15_arithmetic
    assert_equal "$(with_status uncovered)" Ledger_entries_46_return_empty
    agrees "$built/example" ledger. "$LEDGER_TESTS"
    vtest --quiet --mutate ledger. --mode shared --report shared -cp "$built/example:$JUNIT"
    assert_equal "$(fates shared)" "$(fates)"
}

@test "so have those of a generated program" {
    "$ROOT/tests/mutate/generate" "${SEED:-1}"
    compile classes -cp "$JUNIT" ./*.java
    vtest --quiet --mutate Subject --report report -cp "classes:$JUNIT"
    agrees classes Subject SubjectTest
    vtest --quiet --mutate Subject --mode shared --report shared -cp "classes:$JUNIT"
    assert_equal "$(fates shared)" "$(fates)"
}

@test "a mutant keeps what it did to static state, and leaves none of it to the next" {
    local classes=(ShelfTests\${Auditing,Filling,Reading})
    vtest --quiet --mutate Shelf --report report -cp "$built/stateful:$JUNIT" "${classes[@]}"
    agrees "$built/stateful" Shelf "$(IFS=, && echo "${classes[*]}")"
    assert_equal "$(summary_of report runs)" 3 # one more for the class that only mutants initialise
}

@test "a mutant that exits, blocks or spoils the JVM has its own killers only" {
    run -0 vtest --mutate Gate --operators condition,arithmetic --report report -cp "$built/small:$JUNIT" GateTest
    assert_equal "$(fates)" "Gate_exits_10_condition killed GateTest#a GateTest#b
Gate_waits_16_condition timed-out GateTest#b
Gate_leaks_22_condition killed GateTest#c GateTest#d
Gate_next_28_arithmetic survived"
}

@test "JUnit 3, JUnit 5 and TestNG find the killers that JUnit 4 does" {
    local path=$built/frameworks:$built/small:$JUNIT$OTHERS mode
    for mode in '' --order=2; do
        vtest --quiet --mutate Range ${mode:+"$mode"} --report report -cp "$path" RangeTest Ranges\${Three,Five,Ng}
        vshow --mutants report | jq -c '.killed_by | map(ascii_downcase | capture("(?<m>rises|falls|other)").m) |
            group_by(.) | map("\(length) \(.[0])")' | xargs >"killers$mode"
    done
    assert_equal "$(<killers)" '[] [4 falls,4 rises] [4 rises] [4 falls] [4 falls,4 rises]'
    diff killers killers--order=2
}

@test "more mutants than a lifted program can have options, on two workers" {
    for class in {1..50}; do
        echo "class Sum$class { static int of(int n) { return n $(printf '+ n %.0s' {1..99}); } }"
        calls+="org.junit.Assert.assertTrue(Sum$class.of($((class % 2))) % 100 == 0);"
    done >Sums.java
    echo "public class AllTest { @org.junit.Test public void all() { $calls } }" >AllTest.java
    compile classes -cp "$JUNIT" ./*.java
    run -0 vtest --mutate Sum --operators arithmetic -j 2 --report report -cp "classes:$JUNIT"
    assert_contains "$output" '4950 mutants in 3 runs'
    assert_contains "$output" '2475 killed, 0 timed out, 2475 survived'
    assert_equal "$(vshow --tests --config Sum3_of_3_arithmetic_7 report)" 'fail AllTest#all'
    run -3 vtest --mutate Sum --operators arithmetic -j 2 --max-runs 1 -cp "classes:$JUNIT"
    assert_contains "$output" '2475 of the uncovered are reached'
}

@test "--since keeps to changed lines, and --min-score gates" {
    cp -r "$ROOT/examples/mutants/src" .
    sed -i 's/percent > 10/percent > 20/' src/ledger/Interest.java
    git init -q . && git add src && git -c user.name=a -c user.email=a@example.org commit -qm first
    cp "$ROOT/examples/mutants/src/ledger/Interest.java" src/ledger
    run -1 vtest --mutate ledger. --since HEAD --min-score 67 --report report -cp "$built/example:$JUNIT"
    assert_contains "$output" 'the score is only 66.6%'
    assert_equal "$(vshow --mutants report | jq -r .line | xargs)" '22 22 22'
    assert_equal "$(vshow --mutation-json report | jq -r '.files["src/ledger/Interest.java"].mutants[].status' | xargs)" \
        'Survived Killed Killed'
    git checkout -q src
    run -0 vtest --mutate ledger. --since HEAD --min-score 67 -cp "$built/example:$JUNIT"
    assert_contains "$output" ' 0 mutants '
}

@test "higher orders give the subsuming sets that brute force finds" {
    vtest --quiet --mutate Range --order all --report report -cp "$built/small:$JUNIT" RangeTest
    # The condition has a boundary mutant too, which would hide its other one.
    vshow --configs report | grep . | grep -v 'boundary.*condition' | oracle "$built/small" Range RangeTest
    awk '$3 != "pass" { kills[$1, $2]; by[$1] = by[$1] " " $2 }
        END { for (set in by) {
            n = split(set, parts, ","); subsumes = n > 1
            for (t = split(by[set], tests, " "); t; t--) for (p = n; p; p--) subsumes *= (parts[p], tests[t]) in kills
            if (subsumes) print set } }' outcomes | sort >wanted
    [[ -s wanted ]]
    vshow --subsuming report | sort | diff wanted -
}

@test "a failing suite gets its smallest repairs" {
    run -1 vtest --mutate Faulty --order 3 --report report -cp "$built/small:$JUNIT" FaultyTest
    assert_contains "$output" 'the unchanged program fails'
    assert_equal "$(vshow --repairs report)" Faulty_area_4_arithmetic,Faulty_area_4_arithmetic_2
    # A shard that lacks the unchanged program must not blame its mutant either.
    vtest --quiet --mutate Faulty --only Faulty_area_4_arithmetic --report report -cp "$built/small:$JUNIT" FaultyTest
    assert_equal "$(with_status survived)" Faulty_area_4_arithmetic
}

@test "a mutant that only a flag exposes says so" {
    run -0 vtest --mutate Flagged --option Flagged.DOUBLE --report report -cp "$built/small:$JUNIT" FlaggedTest
    assert_equal "$(vshow --mutants report | jq -r '"\(.operator) \(.status) \(.killed_when)"')" \
        $'condition killed null\narithmetic killed DOUBLE\nreturn-zero killed null'
}

@test "the reports of shards merge into the whole one" {
    for only in Range_distance_4_condition '!Range_distance_4_condition' true; do
        vtest --quiet --mutate Range --only "$only" --report "$only" -cp "$built/small:$JUNIT" RangeTest
    done
    vmerge -o merged ./*Range_distance*
    assert_equal "$(vshow --mutants merged)" "$(vshow --mutants true)"
}

@test "the filter's mutants are options of a lifted jar" {
    cfparse "$built/small" | vmutate --classes Greeting | vblocks | liftbits | emit | jarpack --main Greeting -o all.jar
    java -Dvlift.report=report -jar all.jar
    assert_equal "$(vshow --config '' report) $(vshow --config Greeting_main_3_arithmetic report)" '2 -2'
}

@test "vmaven mutates a project, and finds its sources" {
    mkdir -p project/target project/src/main
    write_pom project ''
    cp -r "$built/example" project/target/test-classes
    cp -r "$ROOT/examples/mutants/src" project/src/main/java
    run -0 vmaven project --mutate ledger.Interest --operators boundary
    assert_contains "$output" '1 killed, 0 timed out, 1 survived'
    assert_contains "$output" 'return percent > 10'
}
