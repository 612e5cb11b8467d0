#!/usr/bin/env bats
# The marks of the liftbits filter. tests/unit/vblocks.c checks @plain on random code.

load ../helpers
load records

setup_file() {
    compile "$BATS_FILE_TMPDIR/classes" "$ROOT"/tests/analysis/*.java
    cfparse --option Switched.ON "$BATS_FILE_TMPDIR/classes" >"$BATS_FILE_TMPDIR/input"
    vblocks <"$BATS_FILE_TMPDIR/input" | liftbits >"$BATS_FILE_TMPDIR/records"
}

setup() {
    common_setup
    cp "$BATS_FILE_TMPDIR"/{input,records} .
}

# has_marks METHOD MNEMONIC MARKS: those of the method's first such instruction, but for @plain.
has_marks() {
    local record
    record=$(method_of "$1" <records | grep -m1 "^op $2") || fail "$1 has no $2" || return
    assert_equal "$1: $(grep -o '@[a-z]*' <<<"$record" | grep -v @plain | xargs)" "$1: $3"
}

# The instructions of a method that keep their lift bit.
lifted_in() {
    method_of "$1" <records | grep '^op ' | grep -v @plain | sed 's/^op //; s/ L[0-9]*$//' | paste -sd,
}

@test "a loop over constants needs no lifting, and becomes one VBlock" {
    assert_equal "$(lifted_in constantLoop)" ''
    assert_equal "$(method_of constantLoop <records | grep -c '^vblock')" 1
}

@test "a counter that all paths step together stays plain; one that only some step does not" {
    assert_equal "$(lifted_in counting)" 'ifeq,iinc 0 1,iload 0,ireturn'
}

@test "a counter in a loop over an iterator is conditional, since some configurations skip elements" {
    assert_contains "$(lifted_in numbering)" 'iinc 1 1'
}

@test "a counter is conditional once paths have left its loop at different times" {
    assert_equal "$(lifted_in leavesEarly)" 'ifne,iload 0,ireturn'
}

@test "a handler sees a conditional value in a local that its range stores" {
    assert_equal "$(lifted_in catching)" 'ifeq,astore 2,iload 0,iadd,ireturn'
}

@test "a call is clean when nothing below it touches the heap" {
    has_marks pure invoke '@clean @own @ready'
    has_marks recursive invoke '@clean @own @ready'
    has_marks allPure invoke '@own' # a class that is defined at run time could override it
    has_marks onEnum invoke '@clean @own'
    has_marks recursiveReader invoke '@own @ready'
    has_marks randomCaller invoke '@own @ready'
    has_marks oneReads invoke '@own'
    has_marks byDefault invoke '@own'
    has_marks callsLoud invoke '@own'
}

@test "a call is not the program's own if any receiver may select other code" {
    has_marks overridden invoke '@clean @own'
    has_marks callsNative invoke '@ready'
    for method in callsJdk inheritedFromObject inheritedFromJdk objectMethodOfInterface defaultOfJdk ofEnum; do
        has_marks $method invoke ''
    done
}

@test "an instruction is ready unless it can start an initialiser that does something" {
    for method in newPlain newAsserting newWithQuietInterface; do
        has_marks $method new '@ready'
    done
    for method in newLoud newLoudHeir newWithLoudDefault newWithOption; do
        has_marks $method new ''
    done
    has_marks callsSuperclass invoke '@clean @own @ready'
}

@test "only a final that is set to a constant before anything can see it is clean" {
    has_marks asserts getstatic '@clean @ready'
    has_marks readsSetOnce getstatic '@clean @ready'
    has_marks readsVariable getstatic '@ready'
    has_marks readsLoud getstatic ''
    has_marks readsSetAfterLoud getstatic ''
}

@test "an option is never clean" {
    cfparse --option Asserting.SET_ONCE=1,2 "$BATS_FILE_TMPDIR/classes" | liftbits >records
    has_marks readsSetOnce getstatic ''
}

@test "a constructor that starts an option field is not clean, though its code never names the field" {
    has_marks newSettings invoke '@clean @own'
    cfparse --option Settings.on "$BATS_FILE_TMPDIR/classes" | liftbits >records
    has_marks newSettings invoke '@own'
}

@test "a constructor is early if it, or one that it chains to, reads a setting before super()" {
    has_marks newEarly invoke '@own @early'
    has_marks newEarlyHeir invoke '@own @early'
    has_marks newLate invoke '@own'
}

@test "nothing is claimed of a class with two versions, or of calls that may reach it" {
    {
        sed '$d' input
        sed -n '/^class Triangle/,/^endclass/p; /^class Plain/,/^endclass/p' input |
            sed 's|^class \([A-Za-z]*\).*|&\nentry META-INF/versions/11/\1.class|'
        echo end
    } | liftbits >records
    has_marks allPure invoke ''
    has_marks newPlain new ''
}

@test "a class is outside the program only if the JDK owns its package" {
    sed 's|\bSquare\b|javax/net/Square|g; s|LSquare;|Ljavax/net/Square;|g' input | liftbits >records
    has_marks overridden invoke ''
    sed 's|\bSquare\b|javax/servlet/Square|g; s|LSquare;|Ljavax/servlet/Square;|g' input | liftbits >records
    has_marks overridden invoke '@clean @own'
}

@test "a missing supertype or a circular hierarchy proves nothing" {
    sed '/^class Nothing/,/^endclass/s|^extends .*|extends Missing|' input | liftbits >records
    has_marks byDefault invoke ''
    sed '/^class Shape /,/^endclass/s|^extends .*|extends Triangle|' input | liftbits >records
    has_marks allPure invoke ''
}

@test "it needs no vblocks before it, and a second pass changes nothing" {
    liftbits <input | diff - records
    assert_equal "$(liftbits <records)" "$(<records)"
    assert_equal "$(vblocks <records)" "$(<records)"
}

@test "--stats counts the marks" {
    run liftbits --stats <input
    assert_equal "$(awk '/@plain/ { print $4 }' <<<"$output")" "$(grep -c '^op .*@plain' records)"
    assert_equal "$(awk '/@ready/ { print $4 }' <<<"$output")" "$(grep -c '^op .*@ready' records)"
}

@test "a stream that is cut short gives no records, and a missing folder is named" {
    refuses 1 'liftbits: ' liftbits < <(sed '$d' input)
    assert_equal "$output" ''
    refuses 1 'nowhere: cannot keep a copy' env TMPDIR=nowhere liftbits <input
}
