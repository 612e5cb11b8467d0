#!/usr/bin/env bats
# Switches, settings and arguments as options, against the plain JVM; and what vrun says of doubtful input.

load ../helpers

setup_file() {
    compile "$BATS_FILE_TMPDIR/classes" "$ROOT"/tests/option-sources/*.java
}

setup() {
    common_setup
    cp -r "$BATS_FILE_TMPDIR/classes" .
}

SWITCHES=(--switch Shop.Named.isActive --switch Shop.Toggles.isOn --option 'Shop.LIMIT=7,1000' --only '!LATE')

@test "switches answer through default methods, lambdas and inherited methods, in every mode" {
    local mode
    java -DWRAP=true -DLIMIT=7 -cp classes Shop >wrap
    java -DRUSH=true -DLIMIT=1000 -cp classes Shop >rush
    for mode in shared solo single; do
        vrun --quiet --report r --mode "$mode" "${SWITCHES[@]}" --only 'WRAP <-> LIMIT=7' -cp classes Shop
        vshow --config WRAP,LIMIT=7 r | diff wrap -
        vshow --config RUSH,LIMIT=1000 r | diff rush -
        [[ $mode != shared ]] || assert_equal "$(summary_of r runs)" 1
    done
    assert_equal "$(vshow --options r | jq -c 'map(.name)')" '["LIMIT","WRAP","LATE","RUSH"]'
}

@test "a class that merely shares a switch's code keeps its answer, and an unasked flag is never read" {
    run -0 vrun --switch Shop.Toggles.isOn --env COLOUR=red,blue --arg SIZE=1,2 -cp classes Shop
    assert_contains "$output" $'no toggles false\nvrun: 16 configurations in 1 run'
    assert_contains "$output" 'never read: COLOUR, SIZE, LATE'
    refute_contains "$output" 'no effect'
}

@test "a field that the program sets before it reads it is called overwritten, also in the stored report" {
    local field flags=()
    for field in verbose polled wide probed; do flags+=(--option "Resets.$field"); done
    vrun --quiet --report r "${flags[@]}" -cp classes Resets
    assert_equal "$(vshow r | tail -n 2)" \
        $'  no effect on the output: polled, probed\n  overwritten before its first read: verbose, wide'
}

@test "the page marks every line that branches on an option, not just the first" {
    vrun --quiet --report r --option Branches.LOUD -cp classes Branches
    assert_equal "$(vshow --html --sources "$BATS_TEST_DIRNAME" r | grep '"kind":"mark"' | jq .line | sort -nu)" \
        "$(grep -n 'if (.*LOUD' "$BATS_TEST_DIRNAME/Branches.java" | cut -d : -f 1)"
}

@test "a switch in a module answers in every mode, and one in a fat jar is refused with advice" {
    local mode
    mkdir -p shop/till
    echo 'module shop {}' >shop/module-info.java
    echo 'package till; public class Till { static boolean isOn(String name) { return false; }
        public static void main(String[] args) { System.out.println(isOn("SALE")); } }' >shop/till/Till.java
    compile module shop/module-info.java shop/till/Till.java
    for mode in shared solo single; do
        vrun --quiet --report r --mode $mode --switch till.Till.isOn -p module -m shop/till.Till
        assert_equal "$(vshow --config SALE r) $(vshow --config '' r)" 'true false'
    done
    cp -r classes twin
    refuses 2 'hold a class of one name' vrun --switch till.Till.isOn -cp classes:twin -p module -m shop/till.Till
    mkdir -p BOOT-INF/{classes,lib}
    cp -r module/till BOOT-INF/classes
    zip -qr BOOT-INF/lib/library.jar classes
    zip -qr fat.jar BOOT-INF
    refuses 1 'loads itself; unpack the jar' cfparse --switch till.Till.isOn fat.jar
    refuses 1 'within a jar, unpack the jar' cfparse --switch Shop.Named.isActive fat.jar
    run -0 cfparse --switch Shop.Named.isActive classes fat.jar
    assert_contains "$output" 'fat.jar!/BOOT-INF/lib/library.jar: warning: a switch in a jar within a jar'
}

@test "a switch that is none is refused, with what to change" {
    refuses 1 'the nearest that give a boolean: isOn' cfparse --switch Shop.Toggles.isON classes
    refuses 1 'the nearest: Shop$Toggles.isOn' cfparse --switch Shop.Togles.isOn classes
    refuses 1 'this method is none' cfparse --switch Shop.main classes
    refuses 1 'list the flags with --switch' cfparse --switch Shop.Toggles.isOn classes/Shop\$*
    refuses 2 'expected FILE:KEY=' cfparse --setting key=1 classes
}

# app_properties VALUE
app_properties() {
    printf '# size = 0\r\nlong.text = a \\\n  size = 1\n  size : %s\r\nlast' "$1" >app.properties
    echo >>app.properties
}

@test "settings and arguments are what the program reads, by any means and in every mode" {
    local mode
    echo 'hello=a b' >classes/texts.properties
    app_properties 12345
    java -cp classes Readers -s '{N}' '{N}:{N}' >wanted
    echo 'other=1' >classes/texts.properties
    jar --create --file app.jar -C classes .
    app_properties $'2\\\n3'
    cp app.properties before
    for mode in shared solo single; do
        vrun --quiet --report r --mode "$mode" --discard-files --config 'size=12345,hello="a b",S,N="{N}"' \
            --setting app.properties:size=6,12345 --setting 'texts.properties:hello=x,a b' \
            --flag S=-s --flag 'S={N}' --arg 'N=1,{N}' -cp app.jar Readers '{N}:{N}'
        vshow --config 'size=12345,hello="a b",S,N="{N}"' r | diff wanted -
        cmp before app.properties
    done
    refuses 2 'nowhere: there is no such file' vrun --setting nowhere:a=1,2 -cp classes Shop
}

@test "the words of a flag survive the records" {
    run -0 bash -c "cfparse --flag T=-t --flag T=and classes | vblocks | grep '^option'"
    assert_equal "$output" 'option T flag -t and and boolean'
}

@test "a missing class-path entry, a near main class and a rule for nothing are named" {
    refuses 2 'did you mean Shop?' vrun -cp classes Shopp
    printf '%s\n' 'vlift-barrier 1' 'pure Shop$Base: isOn isOff' 'value java.util.UUID Shop$* shop.Money' >rules
    run -0 vrun --barrier rules -ea --add-opens java.base/java.lang=ALL-UNNAMED -cp classes:lost.jar Shop
    assert_contains "$output" 'lost.jar: warning: this entry of the class path does not exist'
    assert_equal "$(grep '^vrun: rules' <<<"$output" | cut -d ' ' -f 7-10 | LC_ALL=C sort)" \
        $'Shop$Base.isOff names no method\nshop.Money names no class'
}

@test "seven single runs of 32 have every pair of values, and say so" {
    local name flags=()
    for name in A B C D E; do flags+=(--flag "$name=-$name"); done
    run -3 vrun --report r "${flags[@]}" --mode single --max-runs 7 -cp classes Shop
    assert_contains "$output" 'the covered ones have every pair of values'
    assert_equal "$(vshow --configs r | awk '{
        for (i = 65; i < 70; i++) for (j = 65; j < i; j++)
            print i, j, !index($0, sprintf("%c", i)), !index($0, sprintf("%c", j)) }' | sort -u | wc -l)" 40
}
