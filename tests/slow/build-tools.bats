#!/usr/bin/env bats
# vmaven and vgradle, held against the tests that Maven and Gradle themselves run.
load ../helpers
load ../build-tools/helpers

# classes_in FOLDER: the classes that its JUnit XML files report, on one line.
classes_in() {
    find "$1" -name 'TEST-*.xml' -printf '%f\n' | sed -e 's/^TEST-//' -e 's/\.xml$//' | sort | paste -sd ' '
}

# write_tests FOLDER: classes whose names differ in the ways that patterns tell apart.
write_tests() {
    local class
    for class in a.OneTest a.TestTwo a.ThreeTests a.FourTestCase a.FiveIT a.b.SixTest a.b.c.SevenTest z.a.OneTest; do
        install -D /dev/stdin "$1/${class//.//}.java" \
            <<<"package ${class%.*}; public class ${class##*.} { @org.junit.Test public void t() {} }"
    done
    echo 'package a; public class OuterTest { @org.junit.Test public void t() {}
        public static class InnerTest { @org.junit.Test public void t() {} } }' >"$1/a/OuterTest.java"
}

@test "vmaven picks the classes that Surefire picks, for each execution" {
    settings=(''
        '<includes><i>**/*IT.java</i><i>a/*Test.java</i></includes>'
        '<includes><i>a/**/S*, Test???</i></includes>'
        '<includes><i>a.b.*Test</i><i>**/Five*.*</i></includes>'
        '<includes><i>%regex[.*(One|Six).*]</i></includes><excludes><e>z/**</e></excludes>'
        '<excludes><e>**/b/**/*.java</e><e>OneTest</e></excludes>'
        '<test>*Test, !S*</test><excludes><e>**/One*</e></excludes>')
    executions='<execution><id>default-test</id><phase>none</phase></execution>'
    for i in "${!settings[@]}"; do
        executions+="<execution><id>e$i</id><goals><goal>test</goal></goals>
            <configuration><reportsDirectory>reports/$i</reportsDirectory>${settings[i]}</configuration></execution>"
    done
    write_pom one "<executions>$executions</executions>" \
        '<properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target>
        </properties>'
    write_tests one/src/test/java
    (cd one && mvn --quiet --batch-mode test)
    run -0 --separate-stderr vmaven --dry-run one
    assert_contains "$stderr" 'one: left out, since the build skips its tests'
    assert_equal "$(selected_classes <<<"$output")" \
        "$(for i in "${!settings[@]}"; do classes_in "one/reports/$i"; done)"
}

@test "a project that Maven has compiled runs, and a tag may match in one module only" {
    copy_project shop
    (cd shop && mvn --quiet --batch-mode test-compile)
    run -0 vmaven shop --option core.Flags.TAX --tag wordy --report report.jsonl
    assert_contains "$output" 'passed: words; no test selected: core, till'
    assert_equal "$(outcomes shop/report.words.jsonl TAX)" 'pass words.WordsTest#repeats'
}

@test "a nested class runs once, with the class around it or without" {
    write_pom one '<configuration><excludes><exclude>Slow*</exclude></excludes></configuration>'
    echo 'class OuterTest { @org.junit.jupiter.api.Nested class InnerTest {} static class StaticTest {} }
        class Other { @org.junit.jupiter.api.Nested class InnerTest {} }' >Nests.java
    compile one/target/test-classes -cp /usr/share/java/junit-jupiter-api.jar Nests.java
    assert_equal "$(vmaven --dry-run one | selected_classes)" 'Other$InnerTest OuterTest OuterTest$StaticTest'
}

@test "a project inside another's folder, but not among its modules, stands alone" {
    copy_project shop
    write_pom shop/example ''
    install -D /dev/null shop/example/target/test-classes/OneTest.class
    run -0 --separate-stderr vmaven --dry-run shop/example
    assert_equal "$(selected_classes <<<"$output")" OneTest
    assert_equal "$stderr" ''
}

@test "vgradle runs every subproject, through the wrapper" {
    copy_project 'my shop'
    printf '#!/bin/sh\necho >>calls\nexec gradle --offline "$@"\n' >'my shop/gradlew'
    chmod +x 'my shop/gradlew'
    run -1 vgradle 'my shop' --option core.Flags.TAX --report report.jsonl
    assert_contains "$output" '3 modules: passed: apps-till, words; failed: core'
    cd 'my shop'
    assert_equal "$(wc -l <calls)" 1
    assert_equal "$(outcomes report.core.jsonl '')" 'pass core.PriceTest#hasTheBuildsJvm pass core.PriceTest#isNet'
    assert_equal "$(outcomes report.apps-till.jsonl TAX)" 'pass till.TillCheck#seesItsSibling'
    assert_contains "$(outcomes report.words.jsonl TAX)" 'pass words.WordsTest#strips'
}

@test "vgradle runs the tests that Gradle's patterns and filters pick" {
    write_tests one/src/test/java
    cat >one/build.gradle <<'END'
apply plugin: 'java'
repositories { maven { url = 'file:///usr/share/maven-repo' } }
dependencies { testImplementation 'junit:junit:4.x' }
test {
    exclude '**/c/**'
    exclude { it.name.startsWith('Three') }
    filter { ['a.*Test', '*Case.t', '*Tests'].each { includeTestsMatching it } }
}
END
    (cd one && gradle --quiet --offline test)
    run -0 vgradle --gradle --offline one --property size=1,2 --report report.jsonl
    assert_equal "$(vshow --tests --config '' one/report.jsonl | sed -E 's/^pass (.*)#t$/\1/' | sort | paste -sd ' ')" \
        "$(classes_in one/build/test-results | sed 's/#24/$/')"
}

@test "vgradle takes another task and Gradle's own flags, and names what is wrong" {
    copy_project shop
    run -0 vgradle --gradle --offline --task integrationTest --dry-run shop
    assert_equal "$(selected_classes <<<"$output")" core.PriceIT
    assert_contains "$(vgradle --gradle --offline --gradle -Porigin=here --dry-run shop/apps/till)" -Dorigin=here
    refuses 2 'it has no test task named jar' vgradle --gradle --offline --task jar shop
    echo 'broken' >>shop/core/src/main/java/core/Price.java
    refuses 2 'Gradle could not build' vgradle --gradle --offline shop
    assert_contains "$stderr" Price.java
}

@test "vgradle mutates a project, and finds its sources" {
    mkdir -p project/src/{main,test}
    cp -r "$ROOT/examples/mutants/src" project/src/main/java
    cp -r "$ROOT/examples/mutants/test" project/src/test/java
    echo "apply plugin: 'java'; dependencies { testImplementation files('/usr/share/java/junit4.jar') }" \
        >project/build.gradle
    run -0 vgradle --gradle --offline project --mutate ledger.Interest --operators boundary
    assert_contains "$output" '1 killed, 0 timed out, 1 survived'
    assert_contains "$output" 'return percent > 10'
}
