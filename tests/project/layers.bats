#!/usr/bin/env bats
# The check of layers that `make lint-layers` runs, on small trees that break each of its rules.

load ../helpers

setup() {
    common_setup
    printf '%s\n' '[folders]' low 'left right' '[packages]' vlift.low vlift.high >layers
    mkdir -p lib/{low,left,right} sources
    echo '#include "low/a.h"' >lib/left/a.c
    class high Top vlift.low.C0
    class low C0 Object
}

# class PACKAGE NAME USED: the use is that of a nested class.
class() {
    echo "package vlift.$1; public class $2 { class Inner { $3 used; } }" >"sources/$2.java"
}

ring() {
    local i
    for ((i = 0; i < $1; i++)); do class low "C$i" "C$(((i + 1) % $1))"; done
}

check() {
    compile classes sources/*.java
    "$ROOT/.ci/check-layers" layers lib classes
}

@test "a cycle may have ten classes, and not eleven" {
    ring 10
    check
    ring 11
    refuses 1 '11 classes depend on each other: vlift.low.C0 ' check
}

@test "a use upwards or sideways, and a folder or a package without a layer, are each named" {
    echo '#include "left/a.h"' | tee lib/low/up.c >lib/right/sideways.h
    mkdir lib/new && echo '#include "low/a.h"' >lib/new/a.c
    class low C0 vlift.high.Top
    class other Stray vlift.low.C0
    refuses 1 'low/up.c: uses left/a.h, which is not below it' check
    assert_contains "$stderr" 'right/sideways.h: uses left/a.h'
    assert_contains "$stderr" 'new: not among the layers'
    assert_contains "$stderr" 'vlift.low.C0: uses vlift.high.Top'
    assert_contains "$stderr" 'vlift.other: not among the layers'
}
