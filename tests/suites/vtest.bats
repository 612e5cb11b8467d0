#!/usr/bin/env bats
# vtest, held against each framework on a plain JVM.
load ../helpers

J=/usr/share/java
JUNIT=$J/junit4.jar:$J/junit-jupiter-engine.jar:$J/junit-jupiter-params.jar:$J/junit-platform-launcher.jar
LIBRARIES=$JUNIT:$J/testng.jar:$J/jcommander.jar:$J/mockito-core.jar:$J/byte-buddy.jar:$J/byte-buddy-agent.jar
LIBRARIES+=:$J/objenesis.jar

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    compile shop -cp "$BUILD/lib/vlift/annotation.jar:$LIBRARIES" "$ROOT"/examples/shop/*/shop/*.java \
        "$ROOT"/tests/suites/{kinds,plain}/*.java
    compile classes -cp "$LIBRARIES" "$ROOT"/tests/suites/{support,plain,apart,found,mishaps,choices}/*.java
    sed -n 's/.*getBoolean("\(.*\)").*/--option Flags.\1/p' "$ROOT/tests/suites/support/Flags.java" >options
}

setup() {
    common_setup
    shop=$BATS_FILE_TMPDIR/shop:$JUNIT
    path=$BATS_FILE_TMPDIR/classes:$LIBRARIES
    # Each test starts with no memory of classes, which must not disturb the suites that run beside it.
    XDG_CACHE_HOME=$BATS_FILE_TMPDIR/cache
    rm -rf "$XDG_CACHE_HOME/vlift/suites"
}

# suite ARGUMENT...: vtest with the twelve flags.
suite() {
    vtest --report report --options "$BATS_FILE_TMPDIR/options" -cp "$path" "$@"
}

# same_outcomes CONFIGURATION CLASS-PATH RUNNER:CLASS,...: the report has the outcomes of plain JVMs, one for each
# of the last words. A test's last line in their journal counts.
same_outcomes() {
    local option properties=() group classes
    for option in ${1//,/ }; do properties+=("-D$option=true"); done
    for group in "${@:3}"; do
        IFS=, read -ra classes <<<"${group#*:}"
        java -XX:TieredStopAtLevel=1 "${properties[@]}" -cp "$2" "Plain${group%%:*}" journal "${classes[@]}" >&2 || true
        awk '{ last[$2] = $1 } END { for (test in last) print last[test], test }' journal
    done | sort >wanted
    assert_equal "$(vshow --tests --config "$1" report | sort)" "$(cat wanted)"
}

tests_run() {
    vshow --tests --config '' report | cut -d' ' -f2 | sort | tr '\n' ' '
}

@test "the shop's two bugs are named exactly, in one run" {
    run -1 vtest --report report --junit tests.xml --only '!A & !B' --max-runs 3 -cp "$shop" shop
    assert_equal "$(summary_of report covered) $(summary_of report runs)" '1048576 1'
    assert_contains "$output" 'DISCOUNT & COUPONS & LOYALTY'
    assert_contains "$output" 'EXPRESS & INSURANCE & PICKUP'
    assert_contains "$output" 'DeliveryTest.java:'
    assert_equal "$(summary_of report failed)" $((2 * 2 ** 17 - 2 ** 14))
    assert_equal "$(grep -c '<failure' tests.xml)" 2
    for configuration in DISCOUNT,COUPONS,LOYALTY,BACKORDER EXPRESS,INSURANCE,PICKUP,ROUND_CASH; do
        same_outcomes $configuration "$shop" JUnit5:shop.DeliveryTest JUnit4:shop.OrderTest
    done
}

@test "rules, extensions, parameters, assumptions and class fixtures give their outcomes" {
    run -1 vtest --report report -cp "$shop" kinds.FourTest kinds.FiveTest
    assert_equal "$(vshow --tests --config A report | sort)" 'fail kinds.FiveTest#made[2]
fail kinds.FourTest#failsByRule[1]
pass kinds.FiveTest#failsByExtension
pass kinds.FiveTest#made[1]
pass kinds.FourTest#failsByRule[0]
skip kinds.FiveTest$Inner#disabled
skip kinds.FourTest#ignored[0]
skip kinds.FourTest#ignored[1]'
    assert_contains "$(vshow --tests --config A,B report)" 'fail kinds.FiveTest#(class)'
}

check_classes_apart() {
    local apart=(ThreadPool OwnClassLoader TimeoutJUnit4 ExpectedStackOverflow ExpectedOutOfMemory JoinedThread
        TempFolderWrite "$@") first
    run -1 suite Opening "${apart[@]}" TimeoutJUnit5 Closing
    assert_equal "$(summary_of report covered)" 4096
    first=$(summary_of report runs)
    ((first <= 12)) || fail "$first runs"
    assert_contains "$(vshow --reruns report)" 'ExpectedOutOfMemory: java.lang.OutOfMemoryError, at ExpectedOutOfMemory#'
    refute_contains "$(vshow --reruns report)" Thread
    run -1 suite Opening "${apart[@]}" TimeoutJUnit5 Closing
    (($(summary_of report runs) < first)) || fail "nothing was remembered"
    for configuration in '' COUPON,STRICT,EURO,LEGACY TAX,BULK,EXPRESS,GIFT_WRAP; do
        same_outcomes "$configuration" "$path" "JUnit4:Opening,Closing$(printf ,%s "${apart[@]}")" JUnit5:TimeoutJUnit5
    done
}

@test "threads, loaders and mocks share; a class that cannot is set apart, and remembered" {
    check_classes_apart MockitoMock
}

@test "that holds on the newest JDK too" {
    use_newest_jdk
    check_classes_apart
}

@test "a class that is set apart pays only for the settings and flags that it reads" {
    run -1 suite --property=shop.{open,late,busy,full}=false,true 'Mishaps$ReadsSettings' 'Mishaps$LoadsPlugin'
    assert_equal "$(vshow --tests report | grep ^fail)" 'fail Mishaps$ReadsSettings#readsOneInCallback  [shop.open=false]
fail Mishaps$LoadsPlugin#pluginSaysNo  [EURO]'
    (($(summary_of report runs) <= 6))
    run -1 vtest --report report --option Flags.EURO -cp "$path" 'Mishaps$LoadsPrier'
    assert_equal "$(vshow --tests report | grep ^fail)" 'fail Mishaps$LoadsPrier#pluginSaysNo  [EURO]'
}

@test "an exit, a crash and a hang fail one test under its condition, and the other classes go on" {
    run -1 suite --timeout 3 Opening ExitInTest 'Mishaps$'{Crashes,Hangs,ExitsAfterwards} Closing
    assert_equal "$(summary_of report covered) $(summary_of report timed_out)" '4096 1024'
    output=$(tr -s ' ' <<<"$output")
    assert_contains "$output" 'LEGACY ExitInTest#showsHelp: the JVM exited with status 0'
    assert_contains "$output" 'CACHE Mishaps$Crashes#halts: the JVM exited with status 0'
    assert_contains "$output" 'LEGACY & BULK Mishaps$Hangs#waitsForEver: timed out'
    assert_contains "$output" 'AUDIT the JVM exited with status 0 outside any test, at Mishaps$ExitsAfterwards'
    assert_contains "$(vshow --tests --config LEGACY,BULK,CACHE,AUDIT report)" 'Closing#hasAtMostFiveSteps'
}

@test "a class that needs the one before it makes the suite run in order" {
    run -0 suite 'Mishaps$'{Prepares,Relies}
    assert_contains "$output" 'Mishaps$Relies#findsItPrepared passes in its suite but fails apart from it'
    assert_equal "$(summary_of report covered) $(summary_of report failed)" '4096 0'
    assert_equal "$(vmerge report | vshow --summary - | jq -r '.covered, .failed')" $'4096\n0'
    run -0 suite --in-order 'Mishaps$'{Prepares,Relies}
    assert_equal "$(summary_of report runs)" 4
}

@test "a class that only sharing makes fail is redone by itself" {
    run -0 suite 'Mishaps$'{MindsSharing,ReadsInCallback,Prepares}
    assert_contains "$(vshow --reruns report)" 'Mishaps$MindsSharing#isNotShared passes in its suite but fails apart from it'
    [[ $output != *--in-order* ]]
    assert_equal "$(vmerge report | vshow --summary - | jq -r '.covered, .failed')" $'4096\n0'
}

@test "the tests of a costly class pay one by one" {
    run -1 suite --max-runs 30 Opening 'Mishaps$ReadsMany'
    assert_equal "$(summary_of report covered)" 4096
    for configuration in '' TAX,COUPON,EURO,CACHE,STRICT; do
        same_outcomes "$configuration" "$path" 'JUnit4:Opening,Mishaps$ReadsMany'
    done
}

@test "JUnit 3's suites and TestNG run beside JUnit 4" {
    run -1 suite Opening SuiteMethodOnly TestNgOnly
    for configuration in '' TAX COUPON,TAX,EXPRESS; do
        same_outcomes "$configuration" "$path" JUnit4:Opening,SuiteMethodOnly TestNg:TestNgOnly
    done
    run -1 suite 'Tagged$NgFixture'
    assert_equal "$(summary_of report failed)" 2048
}

@test "JUnit 3 runs by itself" {
    path=$BATS_FILE_TMPDIR/classes:$J/junit.jar
    run -1 suite 'Tagged$Three'
    assert_equal "$(vshow --tests report | grep ^fail)" 'fail Tagged$Three#testSecond  [!COUPON & TAX]'
}

@test "methods, globs and tags choose tests in every framework" {
    local all=('Tagged$'{Three,Four,Five,Ng})
    suite --config '' 'Tagged$Three#testSecond' 'Tagged$'{Four,Five,Ng}'#second'
    assert_equal "$(tests_run)" 'Tagged$Five#second Tagged$Four#second Tagged$Ng#second Tagged$Three#testSecond '
    suite --config '' --exclude '*#*?econd' --exclude '*Five' "${all[@]}"
    assert_equal "$(tests_run)" 'Tagged$Four#first Tagged$Ng#first Tagged$Three#testFirst '
    suite --config '' --tag Slow "${all[@]}"
    assert_equal "$(tests_run)" 'Tagged$Five#second Tagged$Four#second Tagged$Ng#second '
    suite --config '' --exclude-tag Slow --include 'Tagged$F*' "${all[@]}"
    assert_equal "$(tests_run)" 'Tagged$Five#first Tagged$Four#first '
}

@test "nothing passes for lack of tests" {
    refuses 2 'Shop: it holds no test' suite Opening Shop
    refuses 2 'Opening: it has no test named absent' suite 'Opening#absent'
    refuses 2 'it has tests of @other.Test, and no engine' suite --candidates Opening 'Tagged$Stranger'
    refuses 2 'they hold no test' suite --tag absent Opening
    run -4 suite --candidates Shop
    [[ ! -e report ]]
    path=$BATS_FILE_TMPDIR/classes:$J/junit4.jar
    refuses 2 '@org.testng.annotations.Test, which is not on the class path' suite --candidates Opening 'Tagged$Ng'
}

@test "the verdict groups failures by condition, and one short command repeats the first" {
    run -1 suite Opening 'Mishaps$'{AlwaysFails,Inherits}
    assert_contains "${lines[0]}" ' fail, apart from 1 test that fails in all'
    refute_contains "${lines[0]}" '4096 fail'
    assert_contains "${lines[2]}" 'Mishaps$Inherits#namesTheCurrency: ComparisonFailure: expected:<USD> but was:<EUR>, at Mishaps.java:'
    assert_contains "$output" 'expected:<…xxxxxxxxxxxxxxxleft> but was:<…xxxxxxxxxxxxxxxright>'
    again=$(sed -n 's/^ *to repeat: //p' <<<"$output")
    ((${#again} < 100))
    cd /
    run -1 bash -c "$again"
    assert_contains "$output" '2048 configurations in 1 run'
    assert_contains "$output" '1 test: '
}

@test "shards of a suite merge, and several workers agree with one" {
    suite Opening JoinedThread Closing || true
    vshow --tests report | sort >wanted
    run -1 suite -j 2 Opening JoinedThread Closing
    assert_equal "$(vshow --tests report | sort)" "$(cat wanted)"
    run -1 suite --only TAX Opening JoinedThread Closing
    mv report first
    run -1 suite --in-order --only '!TAX & !MEMBER & !EXPRESS & !GIFT_WRAP & !ROUNDING & EURO & AUDIT & CACHE & STRICT' \
        Opening JoinedThread Closing
    run -3 vmerge -o merged first report
    assert_equal "$(summary_of merged covered)" $((2048 + 8))
}

@test "what is missing from the class path is named" {
    folder=$BATS_FILE_TMPDIR/shop
    refuses 2 'neither JUnit nor TestNG' vtest -cp "$folder"
    refuses 2 'need junit-platform-launcher' vtest -cp "$folder:$J/junit-jupiter-engine.jar"
    refuses 2 'shops: no test class, package or folder' vtest -cp "$folder:$J/junit4.jar" shops
}

@test "a suite that is stopped early has every pair of values in all its classes, and says so" {
    run -3 suite --mode solo --max-runs 16 Opening Closing
    assert_contains "$output" 'the covered ones have every pair of values'
}
