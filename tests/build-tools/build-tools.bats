#!/usr/bin/env bats
# vmaven with Debian's Maven, and what it shares with vgradle. slow/build-tools.bats holds both against the tools' own
# test runs.
load ../helpers
load helpers

# javac does the work of `mvn test-compile` in less time.
setup_file() {
    export SHOP="$BATS_FILE_TMPDIR/my shop"
    copy_project "$SHOP"
    cd "$SHOP" || return
    compile all -cp /usr/share/java/junit4.jar:/usr/share/java/junit-jupiter-api.jar \
        core/src/*/java/core/*.java core/src/test/java/core/old/*.java {apps/till,words}/src/test/java/*/*.java
    mkdir -p core/target/classes/core {core,apps/till,words}/target/test-classes
    mv all/core/{Flags*,Price.class} core/target/classes/core
    mv all/core core/target/test-classes
    mv all/till apps/till/target/test-classes
    mv all/words words/target/test-classes
}

# empty_classes FOLDER PATH...: enough for --dry-run.
empty_classes() {
    local path
    for path in "${@:2}"; do install -D /dev/null "$1/target/test-classes/$path.class"; done
}

# Makes tree/bin/vmaven, whose vtest ends with the status in the variable named after its working folder.
mock_vtest() {
    mkdir -p tree/bin
    cp "$BUILD/bin/vmaven" tree/bin
    ln -s "$BUILD/lib" tree/lib
    printf '#!/bin/bash\n[[ $1 != --help ]] || exec vtest --help\nname=${PWD##*/}\nexit "${!name}"\n' >tree/bin/vtest
    chmod +x tree/bin/vtest
}

@test "every module runs as Surefire would run it, with the project's options and a report of its own" {
    run -1 vmaven "$SHOP" --option core.Flags.TAX --only 'TAX | !TAX' --report report.jsonl --junit junit.xml
    assert_contains "$output" '3 modules: passed: till, words; failed: core'
    assert_contains "$output" "vmaven '$SHOP' --option core.Flags.TAX --only "
    cd "$SHOP"
    assert_equal "$(outcomes report.core.jsonl '')" 'pass core.PriceTest#hasTheBuildsJvm pass core.PriceTest#isNet'
    assert_equal "$(outcomes report.core.jsonl TAX)" 'fail core.PriceTest#isNet pass core.PriceTest#hasTheBuildsJvm'
    assert_equal "$(outcomes report.till.jsonl TAX)" 'pass till.TillCheck#seesItsSibling'
    assert_equal "$(outcomes report.words.jsonl TAX)" 'pass words.WordsTest#strips'
    grep -q '<failure' junit.core.xml
    grep -q strips junit.words.xml
}

@test "a module that is named finds its siblings without their being installed" {
    assert_contains "$(vmaven --print "$SHOP/apps/till")" "till/target/classes:$SHOP/core/target/classes:"
    assert_contains "$(vmaven --dry-run "$SHOP/apps/till" --junit out.xml)" "$SHOP/apps/till/out.xml"
    assert_equal "$(vmaven --print "$SHOP" | cut -f1 | paste -sd ' ')" 'core till words'
}

@test "classes, methods and packages go to the modules that have them" {
    run -0 vmaven --dry-run "$SHOP" --timeout 9 --quiet 'core.PriceIT#isLeftOut' words
    assert_equal "$(selected_classes <<<"$output")" $'core.PriceIT#isLeftOut\nwords.WordsTest'
    assert_equal "$(vmaven --dry-run "$SHOP" --quiet core | selected_classes)" 'core.PriceTest core.TestPrices'
    assert_equal "$(vmaven --dry-run "$SHOP" --quiet words/target/test-classes | selected_classes)" words.WordsTest
    refute_contains "$(vmaven --dry-run "$SHOP" core.TestPrices)" --candidates
    refute_contains "$(vmaven --dry-run "$SHOP" --tag wordy words)" --exclude-tag
    refuses 2 'shed: no module has a test class' vmaven "$SHOP" shed
    refuses 2 '--report -: several modules' vmaven "$SHOP" --report -
}

@test "a module borrows the classes of options that it does not depend on" {
    echo "--property a=1,2 --option 'core.Flags.ROUNDING'" >options
    assert_contains "$(vmaven --dry-run "$SHOP" --options "$PWD/options" words)" words/target/vlift/borrowed
    assert_equal "$(LC_ALL=C ls "$SHOP/words/target/vlift/borrowed/core")" $'Flags$Rounding.class\nFlags.class'
    refute_contains "$(vmaven --dry-run "$SHOP" --options "$PWD/options" till)" borrowed
}

@test "the exit status is the gravest of the modules', and some test must run" {
    mock_vtest
    src=0 till=4 words=0 run -0 tree/bin/vmaven "$SHOP"
    assert_contains "$output" 'passed: core, words; no test selected: till'
    src=3 till=0 words=4 run -3 tree/bin/vmaven "$SHOP"
    src=1 till=3 words=0 run -1 tree/bin/vmaven "$SHOP"
    src=1 till=2 words=3 run -2 tree/bin/vmaven "$SHOP"
    src=4 till=4 words=4 refuses 2 'no test is selected' tree/bin/vmaven "$SHOP"
}

@test "Maven is asked once, through the wrapper, until a parent or a variable that it mentions changes" {
    cp -R "$SHOP" shop
    printf '#!/bin/sh\necho >>calls\nexec mvn "$@"\n' >shop/mvnw
    chmod +x shop/mvnw
    assert_contains "$(vmaven --dry-run shop/core)" '-Dorigin=from the parent'
    empty_classes shop/core core/NewTest
    assert_contains "$(vmaven --dry-run shop/core)" core.NewTest
    assert_equal "$(wc -l <shop/calls)" 1
    export SHOP_NIGHT=yes
    assert_contains "$(vmaven --dry-run shop/core)" '-Dorigin=from the profile'
    sed -i 's/from the profile/edited/' shop/pom.xml
    assert_contains "$(vmaven --dry-run shop/core)" -Dorigin=edited
}

@test "Surefire's other settings are read, and an undefined reference or a coverage agent is dropped" {
    empty_classes one a/OneTest a/TwoTest a/Three
    echo 'size = large' >one/test.properties
    printf '# flaky\na.OneTest#x+y\n' >one/flaky
    write_pom one '<configuration>
        <excludesFile>flaky</excludesFile><enableAssertions>false</enableAssertions>
        <systemPropertiesFile>test.properties</systemPropertiesFile>
        <systemProperties><property><name>fork</name><value>${surefire.forkNumber}</value></property></systemProperties>
        <additionalClasspathElements><element>extra</element></additionalClasspathElements>
        <classpathDependencyExcludes><exclude>org.hamcrest:*</exclude></classpathDependencyExcludes>
        <suiteXmlFiles><file>testng.xml</file></suiteXmlFiles>
        </configuration>' '<properties><argLine>${coverage} -Xss2m -javaagent:/lib/jacoco.jar</argLine></properties>'
    run -0 vmaven --maven -Dgroups=fast,db --dry-run one
    for part in "junit-4.x.jar:$PWD/one/extra" '--candidates -J-Xss2m -Dbasedir' -Dsize=large -Dfork=1 \
        '--tag fast --tag db' "--exclude 'a.OneTest#y'" 'a.OneTest a.TwoTest' 'warning: suiteXmlFiles'; do
        assert_contains "$output" "$part"
    done
    refute_contains "$output" hamcrest
    refute_contains "$output" Three
}

@test "what is wrong with a project is named" {
    refuses 2 'nowhere: no such folder' vmaven nowhere
    refuses 2 'it has no pom.xml' vmaven .
    refuses 2 'it has no build.gradle' vgradle .
    refuses 2 "give the project's folder" vgradle --task check
    copy_project unbuilt
    refuses 2 'core: its tests are not compiled; run mvn test-compile' vmaven unbuilt
    echo '<project>' >unbuilt/pom.xml
    refuses 2 'Maven could not describe its tests' vmaven unbuilt
    assert_contains "$stderr" 'Non-readable POM'
}

@test "vgradle builds a subproject's tests and runs them as its test task would" {
    copy_project 'my shop'
    run -1 vgradle --gradle --offline 'my shop/core' --option core.Flags.TAX --report report.jsonl
    assert_equal "$(outcomes 'my shop/core/report.jsonl' TAX)" \
        'fail core.PriceTest#isNet pass core.PriceTest#hasTheBuildsJvm'
}
