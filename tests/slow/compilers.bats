#!/usr/bin/env bats
# Programs from compilers other than the JDK 17 javac, against the plain JVM in every configuration.

load ../helpers

PROGRAMS=$BATS_TEST_DIRNAME/../programs

# check_orders CLASS-PATH MAIN
check_orders() {
    vcheck --property sale=off,on --property more=off,on --report report -cp "$1" "$2"
    [[ $(vshow --config sale=on,more=on report) != "$(vshow --config sale=off,more=off report)" ]]
}

# check_cases COMPILER...: some of the language's programs, each in one run.
check_cases() {
    local name
    for name in FinallyAndResources ConditionalMonitors StackTernaries LoopsAndJumps CapturingLambdas; do
        "$@" -encoding UTF-8 -nowarn -d "$name" "$PROGRAMS/language/$name.java" "$PROGRAMS/Conditional.java"
        vcheck --check --sample 6 --report report -cp "$name" "$name"
        assert_equal "$(summary_of report runs)" 1
    done
}

@test "ecj" {
    check_cases ecj -8 -proc:none
}

@test "javac for release 8" {
    check_cases javac --release 8
}

@test "the newest javac at hand" {
    local javac
    javac=$(printf '%s\n' /usr/lib/jvm/*-2[1-9]-*/bin/javac | tail -n 1)
    [[ -x $javac ]] || skip "no JDK after 20 is installed"
    JAVA_HOME=${javac%/bin/javac} check_cases "$javac"
}

@test "Kotlin" {
    kotlinc -nowarn -d classes "$PROGRAMS/compilers/Orders.kt"
    check_orders classes:/usr/share/java/kotlin-stdlib.jar OrdersKt
}

@test "Scala" {
    mkdir classes
    scalac -d classes "$PROGRAMS/compilers/Orders.scala"
    check_orders classes:/usr/share/java/scala-library.jar Orders
}

@test "Groovy" {
    JAVA_HOME=$(dirname "$(dirname "$(realpath "$(command -v java)")")") groovyc -d classes "$PROGRAMS/compilers/Orders.groovy"
    check_orders classes:/usr/share/java/groovy-all.jar Orders
}
