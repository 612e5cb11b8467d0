#!/usr/bin/env bats
# vchanged and jarpack --take: lifting again only what an edit has changed.
load ../helpers

# Edited.size is clean for its callers until it reads a field.
setup() {
    common_setup
    echo 'class Base {}' >Base.java
    echo 'class Caller { static int twice(Edited edited) { return 2 * edited.size(); } }' >Caller.java
    echo 'class Other { static boolean on; static int get() { return on ? 1 : 0; } }' >Other.java
    echo 'class Edited extends Base { class Gone {} final int size() { return 1; } }' >Edited.java
    compile classes ./*.java
    vchanged --keys keys classes | emit | jarpack --bare -o first.jar
}

changed() {
    vchanged --since keys --kept kept "$@" | tee records | awk '$1 == "class" { printf "%s ", $2 }'
}

same_as_whole_lift() {
    emit <records | jarpack --bare --from first.jar --take kept -o second.jar
    cfparse --no-resources "$@" | vblocks | liftbits | emit | jarpack --bare -o whole.jar
    unzip -qd second second.jar
    unzip -qd whole whole.jar
    diff -r second whole
}

@test "without earlier keys it gives the records of the first three stages" {
    cmp <(vchanged /usr/share/java/asm.jar) <(cfparse --no-resources /usr/share/java/asm.jar | vblocks | liftbits)
}

@test "an edit relifts its class and the callers whose marks it changes, and drops what is gone" {
    assert_equal "$(changed classes)" ''
    echo 'class Edited extends Base { int count; final int size() { return count; } }' >Edited.java
    rm classes/Edited*
    compile classes -cp classes Edited.java
    assert_equal "$(changed classes)" 'Caller Edited '
    same_as_whole_lift classes
}

@test "a new option relifts the class that declares it" {
    assert_equal "$(changed --option Other.on classes)" 'Other '
    same_as_whole_lift --option Other.on classes
}

@test "foreign keys and half a pair of flags are refused" {
    refuses 1 'these are no keys' vchanged --since Base.java classes
    refuses 2 'each needs the other' jarpack --from first.jar -o second.jar
}
