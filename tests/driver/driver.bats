#!/usr/bin/env bats
# The driver's policy, with tests/mock/java.c in place of the JVM.
load ../helpers

setup() {
    common_setup
    export TMPDIR=$BATS_TEST_TMPDIR/tmp
    mkdir "$TMPDIR"
    options A B C
}

# options NAME... and whole records: writes the program's options.
options() {
    local option
    {
        echo 'vlift-records 1'
        for option; do
            [[ $option == *' '* ]] || option="$option field Mock $option Z boolean"
            echo "option $option"
        done
        echo end
    } >options
}

driver=("$BUILD/bin/vdrive" --java "$BUILD/tests/mock-java" --lib lib --lifted lifted.jar --options options
    --report report)

# drive STATUS [FLAG...] Mock STEP...
drive() {
    local wanted=$1
    shift
    run "-$wanted" --separate-stderr "${driver[@]}" "$@" </dev/null
}

# shows CONFIGURATION STATUS LINE...
shows() {
    run "-$2" --separate-stderr vshow --config "$1" report
    assert_equal "${lines[*]}" "${*:3}"
}

counts() {
    assert_equal "$(vshow --summary report | jq -r '"\(.covered) covered, \(.failed) failed, \(.runs) runs"')" "$1"
}

modes() {
    jq -r 'objects | .mode // empty' report | paste -sd' '
}

@test "one run covers all, and each configuration gets its own output" {
    drive 0 Mock print:true:all print:A:a warn:B:b 'print:!A:not'
    counts '8 covered, 0 failed, 1 runs'
    shows A,B 0 all a
    assert_equal "$stderr" b
    shows '' 0 all not
    assert_equal "$stderr" ''
    assert_equal "$(ls "$TMPDIR")" ''
}

@test "output after a configuration's exit is not its output" {
    drive 1 Mock print:true:before exit:A:259 print:true:after
    counts '8 covered, 4 failed, 1 runs'
    shows A 3 before
    shows B 0 before after
}

@test "dropped configurations run again, and keep nothing of their first run" {
    drive 0 Mock print:true:start effect:A:x print:A:a 'print:!A:not'
    counts '8 covered, 0 failed, 2 runs'
    shows A 0 start a
    shows C 0 start not
    assert_contains "$(vshow --reruns report)" 'an effect'
}

@test "every run gets the whole of standard input, also side by side" {
    seq 100000 >input
    for workers in 1 3; do
        seq 100000 | "${driver[@]}" --quiet -j $workers Mock effect:A:x effect:B:x cat:true
        counts '8 covered, 0 failed, 4 runs'
        for configuration in '' A B A,B; do vshow --config "$configuration" report | cmp - input; done
    done
}

@test "input that never ends, never comes or is closed holds nothing up" {
    yes | timeout 20 "${driver[@]}" Mock effect:A:x
    mkfifo silent
    timeout 20 "${driver[@]}" Mock effect:A:x <>silent
    timeout 20 "${driver[@]}" Mock cat:true <&-
}

@test "what cannot be shared goes solo, and the rest shares again" {
    drive 0 Mock 'unshareable:A&B' print:C:c
    assert_equal "$(modes)" 'shared shared solo solo'
    shows A,B,C 0 c
    shows A,B 0
}

@test "a run that is too costly finishes its lead and the rest go solo, where an option that is not read costs nothing" {
    drive 0 Mock costly:true print:A:a
    assert_equal "$(modes)" 'shared solo solo'
    counts '8 covered, 0 failed, 3 runs'
}

@test "a shared run that dies is redone solo, but keeps what had exited" {
    drive 1 Mock exit:A:1 crash:true print:true:end
    assert_equal "$(modes)" 'shared solo'
    shows A 1
    shows B 0 end
}

@test "a JVM that crashes by itself is an outcome; one that is killed is not" {
    ulimit -c 0
    drive 1 Mock signal:A:6
    shows A 134
    drive 3 Mock signal:A:9
    assert_equal "$(summary_of report covered)" 4
}

@test "a JVM that does not start gives its message and status 2" {
    drive 2 -J-Drefuse=yes Mock
    assert_contains "$stderr" 'this JVM does not start'
    drive 2 --java ./absent Mock
    assert_contains "$stderr" './absent: No such file'
    assert_equal "$(ls "$TMPDIR")" ''
}

@test "configurations that never end time out, and the others finish" {
    drive 1 --timeout 0.5 Mock print:true:start 'hang:A&B' print:true:end
    assert_equal "$(summary_of report covered) $(summary_of report failed)" '8 2'
    shows A,B 124 start
    shows A 0 start end
}

@test "configurations that are only slow when shared do not time out" {
    drive 0 --timeout 20 Mock slow:true print:A:a
    assert_equal "$(summary_of report covered)" 8
    shows A 0 a
}

@test "--max-runs stops, and reports what is left" {
    drive 3 --max-runs 1 Mock effect:A:x
    counts '4 covered, 0 failed, 1 runs'
    assert_contains "$stderr" '--max-runs 1'
    drive 0 --max-runs 2 Mock effect:A:x
}

@test "--model, --only and --valid leave configurations out" {
    printf 'c 1 A\nc 2 B\np cnf 2 1\n-1 2 0\n' >model
    drive 0 --model model --only 'A | C' --only B Mock
    counts '3 covered, 0 failed, 1 runs'
    drive 0 --valid Mock.valid Mock invalid:A
    assert_equal "$(summary_of report configurations)" 4
    drive 2 --model model --only 'A & !B' Mock
    assert_contains "$stderr" 'no valid configuration'
    drive 2 --valid Mock.valid Mock invalid:true
    assert_contains "$stderr" 'accepts no configuration'
}

@test "settings that the JVM reads itself get a run for each value; others are shared" {
    options 'zone env TZ values UTC CET' 'language property user.language values en de' 'size property size values 1 2'
    drive 0 Mock env:true:TZ property:true:user.language
    counts '8 covered, 0 failed, 4 runs'
    shows zone=CET,language=de,size=2 0 CET de
    drive 0 --mode solo Mock property:true:size
    shows size=2 0 2
}

@test "shared runs that cover little give way to cheaper ones" {
    options A B C D E
    drive 0 --single single.jar Mock effect:{A,B,C,D,E}:x dawdle:true:300 print:E:e
    counts '32 covered, 0 failed, 32 runs'
    [[ $(modes) == 'shared shared shared solo solo single '* ]]
    shows A,E 0 e
}

@test "with many runs ahead they get an archive and the quick compiler, unless the user decides" {
    options O{1..20}
    drive 3 --single single.jar --mode single --max-runs 30 Mock flags:true shell:true:'sleep 0.01'
    assert_contains "$output" -XX:SharedArchiveFile=
    assert_contains "$output" -XX:TieredStopAtLevel=1
    drive 3 --single single.jar --mode single --max-runs 30 -J-Xshare:off -J-XX:-TieredCompilation Mock flags:true
    assert_contains "$output" -Xshare:off
    refute_contains "$output" -XX:SharedArchiveFile=
    refute_contains "$output" -XX:TieredStopAtLevel=1
}

@test "the archive has no class that lacks a class file" {
    options O{1..20}
    mkdir scratch
    TMPDIR=$PWD/scratch drive 3 --single single.jar --mode single --max-runs 30 Mock shell:true:'sleep 0.01
        cd "$TMPDIR"/vlift.*
        test -f single.classes || printf "First\n@invoker [SPECIES_RESOLVE] Made\nLast\n" >single.classes
        xargs <single.classes'
    assert_contains "$output" 'First Last'
}

@test "a JVM that starts up early runs nothing of the program before its turn" {
    (($(nproc --all) > 1)) || skip "no core to spare"
    local step='mkdir busy && sleep 0.1 && ls "$TMPDIR"/* | grep -cx "[0-9]*" >>folders && rmdir busy'
    drive 0 --in-place --single single.jar --mode single Mock "shell:true:$step"
    counts '8 covered, 0 failed, 8 runs'
    assert_equal "$(paste -sd' ' folders)" '2 2 2 2 2 2 2 1'
    rm folders
    drive 0 --in-place --single single.jar --mode single -J-javaagent:spy.jar Mock "shell:true:$step"
    assert_equal "$(sort -u folders)" 1
}

@test "an interrupt leaves a report of what is covered, and no process" {
    for signal in INT TERM; do
        rm -f child
        env --default-signal=INT "${driver[@]}" --in-place Mock effect:A:x 'shell:A:sleep 60 & echo $! >child' hang:A \
            2>log 3>&- &
        wait_for test -s child
        kill -$signal $!
        wait $! && status=0 || status=$?
        assert_equal "$status" 3
        assert_equal "$(summary_of report covered)" 4
        assert_contains "$(<log)" interrupted
        wait_for is_gone "$(<child)"
        assert_equal "$(ls "$TMPDIR")" ''
    done
}

@test "a killed driver takes its JVM along, and its report can be read" {
    # shellcheck disable=SC2016
    "${driver[@]}" Mock effect:A:x 'shell:A:echo $PPID >child' hang:A 3>&- &
    wait_for test -s child
    jvm=$(<child) # the file is put back after the kill
    kill -KILL $!
    wait_for is_gone "$jvm"
    assert_equal "$(summary_of report covered)" 4
}

@test "progress shows on a terminal only" {
    script -qec "${driver[*]@Q} Mock dawdle:true:1400" screen </dev/null >/dev/null
    assert_contains "$(<screen)" '0.0% covered, run 1'
    drive 0 Mock dawdle:true:1400
    refute_contains "$stderr" '% covered'
}

@test "comparing finds a wrong answer, and names its configuration" {
    drive 0 --single single.jar --compare Mock print:A:a exit:B:1
    assert_contains "$output" '8 of 8 configurations compared: 8 agree, 0 differ'
    drive 1 --single single.jar --compare Mock print:true:right 'wrong:A&B&!C:surplus'
    assert_contains "$output" '[A,B] stdout differs in line 2'
    assert_contains "$output" '7 agree, 1 differ'
}

@test "a large space is compared by sample only" {
    options O{1..70}
    drive 2 --single single.jar --compare Mock
    assert_contains "$stderr" 'use --sample'
    drive 0 --single single.jar --compare --sample 5 Mock print:O7:x
    assert_contains "$output" '5 of 1180591620717411303424 configurations compared: 5 agree'
}

@test "bad numbers and files that cannot be written are refused" {
    refuses 2 '-j 0: not a whole number' "${driver[@]}" -j 0 Mock
    refuses 2 '--timeout soon: not a number' "${driver[@]}" --timeout soon Mock
    refuses 2 '--mode fast: neither' "${driver[@]}" --mode fast Mock
    refuses 2 'absent/report: No such file' "${driver[@]}" --report absent/report Mock
}
