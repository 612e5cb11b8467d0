#!/usr/bin/env bats
# vtest and vmaven, held against JUnit on a plain JVM.
load helpers

J=/usr/share/java
JUNIT=$J/junit4.jar:$J/junit-jupiter-engine.jar:$J/junit-jupiter-params.jar:$J/junit-platform-launcher.jar

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    compile classes -cp "$BUILD/lib/vlift/annotation.jar:$JUNIT" "$ROOT"/examples/shop/*/shop/*.java \
        "$ROOT"/tests/programs/driver/{FourTest,FiveTest,Events}.java
    mkdir printer
    mv classes/vlift printer
}

setup() {
    common_setup
    classes=$BATS_FILE_TMPDIR/classes
}

# same_outcomes CONFIGURATION CLASS...: the report has the outcomes that the tests have on a plain JVM.
same_outcomes() {
    local option properties=()
    for option in ${1//,/ }; do properties+=("-D$option=true"); done
    assert_equal "$(vshow --tests --config "$1" report | sort)" "$(java -XX:TieredStopAtLevel=1 "${properties[@]}" \
        -cp "$classes:$JUNIT:$BUILD/lib/vlift/vtest.jar:$BATS_FILE_TMPDIR/printer" vlift.junit.Tests 45 "${@:2}" | sort)"
}

@test "the shop's two bugs are named exactly, in one run" {
    run -1 vtest --report report --junit tests.xml --only '!A & !B' --max-runs 3 -cp "$classes:$JUNIT" shop
    assert_equal "$(summary_of report covered) $(summary_of report runs)" '1048576 1'
    assert_contains "$output" 'DISCOUNT & COUPONS & LOYALTY'
    assert_contains "$output" 'EXPRESS & INSURANCE & PICKUP'
    assert_contains "$output" 'DeliveryTest.java:'
    assert_equal "$(summary_of report failed)" $((2 * 2 ** 17 - 2 ** 14))
    assert_equal "$(grep -c '<failure' tests.xml)" 2
    for configuration in DISCOUNT,COUPONS,LOYALTY,BACKORDER EXPRESS,INSURANCE,PICKUP,ROUND_CASH; do
        same_outcomes $configuration shop.DeliveryTest shop.OrderTest
    done
}

@test "rules, extensions, parameters, assumptions and class fixtures give their outcomes" {
    run -1 vtest --report report -cp "$classes:$JUNIT" kinds.FourTest kinds.FiveTest
    same_outcomes A,B kinds.FourTest kinds.FiveTest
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

@test "what is missing from the class path is named" {
    refuses 2 'neither JUnit 4 nor JUnit 5' vtest -cp "$classes"
    refuses 2 'need junit-platform-launcher' vtest -cp "$classes:$J/junit-jupiter-engine.jar"
    refuses 2 'shops: no test class, package or folder' vtest -cp "$classes:$J/junit4.jar" shops
}

@test "vmaven asks Maven for the class path once, and runs the project's tests" {
    mkdir -p 'my project'/target/{classes,test-classes}/shop bin
    cp "$classes"/shop/{Flags,Order}.class 'my project/target/classes/shop'
    cp "$classes"/shop/OrderTest.class 'my project/target/test-classes/shop'
    touch -d yesterday 'my project/pom.xml'
    printf '#!/bin/bash\necho >>calls; printf %s >"${5#*=}"\n' $J/junit4.jar >bin/mvn
    chmod +x bin/mvn
    PATH=$PWD/bin:$PATH
    run -1 vmaven 'my project'
    assert_contains "$output" 'DISCOUNT & COUPONS & LOYALTY'
    assert_contains "$(vmaven --print 'my project')" "/my project/target/classes:$J/junit4.jar"
    assert_equal "$(wc -l <'my project/calls')" 1
    refuses 2 'it has no pom.xml' vmaven bin
}
