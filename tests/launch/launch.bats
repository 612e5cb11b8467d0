#!/usr/bin/env bats
# Ways to package and start a program; each must give the plain JVM's answers.
# shellcheck disable=SC2154 # bats sets stderr
load ../helpers

# build FOLDER SOURCE...
build() {
    local sources=("${@:2}")
    compile "$1" "${sources[@]/#/$BATS_TEST_DIRNAME/programs/}"
}

# pack JAR FOLDER [MANIFEST-LINE...]
pack() {
    printf '%s\n' 'Manifest-Version: 1.0' "${@:3}" >manifest.txt
    jar --create --no-compress --file "$1" --manifest manifest.txt -C "$2" .
}

# explore VRUN-ARGUMENT...
explore() {
    timeout 60 vrun --report report.jsonl "$@"
}

# explore_lifted JAVA-ARGUMENT...
explore_lifted() {
    timeout 60 java -Dvlift.report=report.jsonl "$@"
}

# agrees CONFIG JAVA-ARGUMENT...: the plain JVM succeeds, and the report has the same stdout and stderr for CONFIG.
agrees() {
    timeout 60 java "${@:2}" >plain.out 2>plain.err
    vshow --config "$1" report.jsonl >report.out 2>report.err
    diff -u plain.out report.out
    diff -u plain.err report.err
}

# agrees_off_and_on JAVA-ARGUMENT...: for a program whose one option is ON.
agrees_off_and_on() {
    agrees '' "$@"
    agrees ON -DON=true "$@"
}

ordinary_jar() {
    build classes Lamp.java
    pack app.jar classes 'Main-Class: Lamp'
}

fat_jar() {
    build classes Boot.java
    build classes/BOOT-INF/classes Lamp.java
    mkdir data classes/BOOT-INF/lib
    seq 999 >data/numbers.txt
    pack classes/BOOT-INF/lib/numbers.jar data
    pack app.jar classes 'Main-Class: Boot'
}

jar_with_launcher_agent() {
    build classes SelfAgent.java
    pack app.jar classes 'Main-Class: SelfAgent' 'Launcher-Agent-Class: SelfAgent'
}

modular_jar() {
    build classes shop/module-info.java shop/Till.java
    pack shop.jar classes
}

@test "an ordinary jar, under vrun and lifted" {
    ordinary_jar
    explore --option Lamp.ON -jar app.jar
    agrees_off_and_on -jar app.jar
    rm report.jsonl
    vlift --option Lamp.ON app.jar -o all.jar
    explore_lifted -jar all.jar
    agrees_off_and_on -jar app.jar
}

@test "a fat jar under vrun" {
    fat_jar
    explore --option Lamp.ON -jar app.jar
    agrees_off_and_on -jar app.jar
}

@test "a fat jar under vcheck: what it approves is right" {
    fat_jar
    timeout 60 vcheck --report report.jsonl --option Lamp.ON -jar app.jar
    agrees_off_and_on -jar app.jar
}

@test "a lifted fat jar" {
    fat_jar
    vlift --option Lamp.ON app.jar -o all.jar
    explore_lifted -jar all.jar
    agrees_off_and_on -jar app.jar
}

@test "a lifted fat jar keeps its nested jars stored, as launchers that read them in place need" {
    fat_jar
    vlift --option Lamp.ON app.jar -o all.jar
    unzip -v all.jar BOOT-INF/lib/numbers.jar | tee listing.txt
    grep -qw Stored listing.txt
}

@test "two static fields with one name and different types" {
    build classes Twins.java
    LC_ALL=C sed -i s/twinB/twinA/ classes/Twins.class
    explore --option Twins.ON -cp classes Twins
    agrees_off_and_on -cp classes Twins
}

@test "a Launcher-Agent-Class under vrun" {
    jar_with_launcher_agent
    explore --option SelfAgent.ON -jar app.jar
    agrees_off_and_on -jar app.jar
}

@test "a Launcher-Agent-Class in a lifted jar" {
    jar_with_launcher_agent
    vlift --option SelfAgent.ON app.jar -o all.jar
    explore_lifted -jar all.jar
    agrees_off_and_on -jar app.jar
}

@test "a lifted jar under a -javaagent that is also one of its libraries" {
    build classes Hook.java Hooked.java
    mkdir agent
    mv classes/Hook.class agent
    pack hook.jar agent 'Premain-Class: Hook'
    pack app.jar classes 'Main-Class: Hooked' 'Class-Path: hook.jar'
    vlift --option Hooked.ON app.jar -o all.jar
    explore_lifted -javaagent:hook.jar -jar all.jar
    agrees_off_and_on -javaagent:hook.jar -jar app.jar
}

@test "a lifted jar has each library of its Class-Path once" {
    build classes Copies.java
    mkdir data
    echo spelling >data/plugin.txt
    pack lib.jar data
    pack app.jar classes 'Main-Class: Copies' 'Class-Path: lib.jar'
    vlift --option Copies.ON app.jar -o all.jar
    explore_lifted -jar all.jar
    agrees_off_and_on -jar app.jar
}

@test "an environment variable that the program overrides by reflection" {
    local opens=('--add-opens=java.base/java.'{lang,util}'=ALL-UNNAMED')
    build classes SetVariable.java
    explore --env STAGE=draft,live "${opens[@]/#/-J}" -cp classes SetVariable
    STAGE=draft agrees STAGE=draft "${opens[@]}" -cp classes SetVariable
    STAGE=live agrees STAGE=live "${opens[@]}" -cp classes SetVariable
}

@test "a module, started with -p and -m" {
    modular_jar
    explore --option shop.Till.ON -p shop.jar -m shop/shop.Till
    agrees_off_and_on -p shop.jar -m shop/shop.Till
}

@test "a module path given with -J is either right or refused" {
    local modules=(--module-path=shop.jar --add-modules=shop)
    modular_jar
    run explore --option shop.Till.ON "${modules[@]/#/-J}" -cp shop.jar shop.Till
    if ((status == 2)); then
        [[ $output == *module* ]]
    else
        agrees_off_and_on "${modules[@]}" -cp shop.jar shop.Till
    fi
}

@test "a private main beside an instance main, on Java 25" {
    local compilers=(/usr/lib/jvm/*-25-*/bin/javac)
    [[ -x ${compilers[0]} ]] || skip "no JDK 25 under /usr/lib/jvm"
    export JAVA_HOME=${compilers[0]%/bin/javac}
    PATH=$JAVA_HOME/bin:$PATH
    build classes TwoMains.java
    explore --option TwoMains.ON -cp classes TwoMains
    agrees_off_and_on -cp classes TwoMains
}

@test "a jar with a trailing slash on the class path" {
    build classes Caller.java Library.java
    mkdir library
    mv classes/Library.class library
    pack lib.jar library
    explore --option Caller.ON --property loud=false,true -cp classes:lib.jar/ Caller
    agrees loud=false -Dloud=false -cp classes:lib.jar/ Caller
    agrees loud=true -Dloud=true -cp classes:lib.jar/ Caller
    agrees ON,loud=false -DON=true -Dloud=false -cp classes:lib.jar/ Caller
    agrees ON,loud=true -DON=true -Dloud=true -cp classes:lib.jar/ Caller
}

@test "properties read beside MethodHandles.lookup()" {
    build classes Logged.java
    explore --property loud=false,true --property size=1,2 -cp classes Logged
    for loud in false true; do
        for size in 1 2; do
            agrees "loud=$loud,size=$size" "-Dloud=$loud" "-Dsize=$size" -cp classes Logged
        done
    done
}

@test "--report refuses to overwrite the program's jar" {
    ordinary_jar
    cp app.jar before.jar
    run --separate-stderr timeout 60 vrun --report ./app.jar --option Lamp.ON -jar app.jar
    cmp before.jar app.jar
    ((status == 2))
    [[ $stderr == *app.jar* ]]
}

@test "a second copy of the program, in a loader of its own" {
    build classes Isolated.java
    explore --option Isolated.ON --option Isolated.LEVEL --option Isolated.Saved.KEEP -cp classes Isolated
    assert_equal "$(vshow --config LEVEL=LOW report.jsonl)" 'LOW false false'
    assert_equal "$(vshow --config LEVEL=HIGH,ON,KEEP report.jsonl)" 'HIGH true true'
    assert_equal "$(vshow --config LEVEL=LOW,KEEP report.jsonl)" 'LOW false true'
}

@test "a class that appears on the class path during the run" {
    build classes Caller.java Library.java Unpacks.java
    mv classes/Library.class Library.bytes
    explore --discard-files --option Caller.ON -cp classes Unpacks
    assert_equal "$(vshow --config '' report.jsonl) $(vshow --config ON report.jsonl)" 'hello, off hello, on'
}

@test "an option's class on the boot class path" {
    ordinary_jar
    explore --option Lamp.ON -J-Xbootclasspath/a:app.jar -cp app.jar Lamp
    agrees_off_and_on -Xbootclasspath/a:app.jar -cp app.jar Lamp
}

@test "modules share, and keep their services and their walls" {
    compile modules --module-source-path "$BATS_TEST_DIRNAME/programs/store" -m api,app
    jar --create --file app.jar --main-class app.Store -C modules/app .
    rm -r modules/app
    explore --option api.inner.Flat.ON -p modules:app.jar -m app
    agrees_off_and_on -p modules:app.jar -m app
    assert_equal "$(vshow --summary report.jsonl | jq .runs)" 1
}

@test "--confirm tells a failure that the plain JVM has from one that it has not" {
    build classes Unsteady.java
    run -1 explore --confirm --option Unsteady.ON -cp classes Unsteady
    assert_contains "$output" 'the plain JVM agrees on 1 of 2 distinct failures'
    assert_contains "$output" "disagrees with --config '': "
}

@test "a stack is walked to its end at any depth, also without sharing" {
    build classes Depths.java
    for mode in shared solo single; do
        explore --mode "$mode" --option Depths.ON -cp classes Depths
        agrees_off_and_on -cp classes Depths
    done
}
