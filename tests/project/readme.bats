#!/usr/bin/env bats
# Runs the commands of the README, and looks for the output that it shows.
load ../helpers

# The README's block of this number, without its fences.
block() {
    awk -v wanted="$1" '/^```/ { fences++; next } fences == 2 * wanted - 1' "$ROOT/README.md"
}

@test "make demo prints what the README shows" {
    assert_contains "$(block 1)" 'make demo'
    run make --silent -C "$ROOT" BUILD="$BUILD" demo
    assert_equal "$status" 0
    assert_contains "$(block 2)" '[SMILEY]'
    assert_contains "$output" "$(block 2)"
}

@test "the README's commands work on a project of the names that they use" {
    mkdir lib
    ln -s /usr/share/java/{junit4,hamcrest}.jar lib
    cat >Settings.java <<'JAVA'
package com.acme;
public class Settings {
    @interface Conditional { }
    @Conditional static boolean LOUD;
    static boolean CACHE;
    public static void main(String[] args) {
        System.out.println(System.getProperty("acme.mode") + (CACHE ? " cached" : "") + (LOUD ? "!" : "."));
    }
}
JAVA
    cat >SettingsTest.java <<'JAVA'
package com.acme;
public class SettingsTest {
    @org.junit.Test public void isQuiet() { org.junit.Assert.assertFalse(Settings.LOUD); }
}
JAVA
    compile target/classes Settings.java
    compile target/test-classes -cp 'target/classes:lib/*' SettingsTest.java
    jar --create --file app.jar --main-class com.acme.Settings -C target/classes .
    mapfile -t commands < <(block 3)
    assert_equal "${#commands[@]}" 3
    run -0 bash -c "${commands[0]}"
    assert_contains "$output" 'safe cached!'
    run -1 bash -c "${commands[1]}"
    assert_contains "$output" 'isQuiet'
    run -0 bash -o pipefail -c "${commands[2]}"
    assert_contains "$output" '[LOUD]'
}
