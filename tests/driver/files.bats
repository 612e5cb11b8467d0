#!/usr/bin/env bats
# Every run starts from the same files, and its own are results. tests/mock/java.c stands in for the JVM, and
# its child, a shell, changes the files.
load ../helpers

setup() {
    export XDG_CACHE_HOME=$BATS_TEST_TMPDIR/cache
    mkdir "$XDG_CACHE_HOME" "$BATS_TEST_TMPDIR"/{work,tmp}
    export TMPDIR=$BATS_TEST_TMPDIR/tmp
    report=$BATS_TEST_TMPDIR/report signal=$BATS_TEST_TMPDIR/signal
    printf '%s\n' 'vlift-records 1' 'option A field Mock A Z boolean' 'option B field Mock B Z boolean' end \
        >"$BATS_TEST_TMPDIR/options"
    driver=("$BUILD/bin/vdrive" --java "$BUILD/tests/mock-java" --lib lib --lifted lifted.jar
        --options "$BATS_TEST_TMPDIR/options" --report "$report" --mode solo)
    cd "$BATS_TEST_TMPDIR/work" || return
}

# drive STATUS [FLAG...] Mock STEP...
drive() {
    run "-$1" --separate-stderr "${driver[@]}" "${@:2}" </dev/null
}

needs_overlay() {
    "${driver[@]}" --isolate overlay --quiet Mock 2>/dev/null </dev/null || skip "no overlay can be mounted here"
}

# The kind, mode and content of everything in the current folder.
tree='find . -mindepth 1 -printf "%p %y %m %l\n" | sort; find . -type f -exec cksum {} + | sort'

plant() {
    mkdir -p a/b c
    echo one >x
    echo two >a/x
    echo three >a/b/y
    echo four >c/y
    ln -s a/b y
}

# random_script SEED STEPS: shell text that changes the planted files, and never fails.
random_script() {
    local names=(x y z a c a/x a/b a/b/y a/z c/y c/b c/b/y y/x y/y) step from to
    RANDOM=$1
    for ((step = 0; step < $2; step++)); do
        from=${names[RANDOM % ${#names[@]}]} to=${names[RANDOM % ${#names[@]}]}
        case $((RANDOM % 9)) in
        0) printf 'echo %s >%s' "$RANDOM" "$to" ;;
        1 | 2) printf 'echo %s >>%s' "$RANDOM" "$to" ;;
        3) printf 'rm -rf %s' "$to" ;;
        4) printf 'mkdir -p %s' "$to" ;;
        5) printf 'mv -T %s %s' "$from" "$to" ;;
        6) printf 'ln -sT %s %s' "${from##*/}" "$to" ;;
        7) printf 'chmod 7%s0 %s' $((RANDOM % 8)) "$to" ;;
        8) printf 'truncate -s 2 %s' "$to" ;;
        esac
        printf '; '
    done
    echo true
}

# holds_for_random_scripts FLAG...: each configuration sees, and is reported with, what it would alone.
holds_for_random_scripts() {
    local seed configuration change path a b both
    for seed in $(seq "${SEED:-1}" $((${SEED:-1} + ${SEEDS:-5} - 1))); do
        echo "seed $seed"
        both=$(random_script "$seed" 5) a=$(random_script "1$seed" 7) b=$(random_script "2$seed" 7)
        mkdir -p "$BATS_TEST_TMPDIR/$seed/job" && cd "$BATS_TEST_TMPDIR/$seed/job" && plant
        drive 0 "$@" Mock "shell:true:$both" "shell:A:$a" "shell:B:$b" "shell:true:$tree"
        for configuration in A,B A B ''; do
            mkdir "../plain$configuration" "../told$configuration" && cd "../plain$configuration" && plant
            sh -c "$both" 2>/dev/null
            if [[ $configuration == A* ]]; then sh -c "$a" 2>/dev/null; fi
            if [[ $configuration == *B ]]; then sh -c "$b" 2>/dev/null; fi
            assert_equal "$(vshow --config "$configuration" "$report" 2>/dev/null)" "$(sh -c "$tree")"
            assert_equal "$(reported_files "$configuration")" "$(find . -type f -exec cksum {} + | sort -k3)"
        done
        assert_equal "$(cd ../job && sh -c "$tree")" "$(sh -c "$tree")"
    done
}

# The planted files, with a configuration's changes as the report has them.
reported_files() (
    cd "../told$1" && plant
    while read -r change path; do
        if [[ $change == deleted ]]; then rm "$path"; fi
    done < <(vshow --files --config "$1" "$report")
    {
        vshow --files --config "$1" "$report" | while read -r change path; do
            [[ $change == deleted ]] || echo "$(vshow --file "$path" --config "$1" "$report" | cksum) ./$path"
        done
        find . -type f -exec cksum {} +
    } | sort -suk3
)

@test "random changes under the journal are those of each configuration alone" {
    holds_for_random_scripts --isolate journal
}

@test "random changes under overlays, side by side, are those of each configuration alone" {
    needs_overlay
    holds_for_random_scripts --isolate overlay -j 2 --mode single --single single.jar
}

@test "runs side by side do not collide without overlays either" {
    drive 0 --isolate journal -j 4 --mode single --single single.jar Mock 'shell:true:mkdir lock && sleep 0.05 && ls'
    assert_contains "$stderr" 'so runs go one at a time'
    assert_equal "$(summary_of "$report" covered) $(summary_of "$report" failed) $(ls)" '4 0 lock'
}

@test "what an overlay would get wrong is done again under the journal" {
    needs_overlay
    echo old >first
    ln first second
    drive 0 --isolate overlay Mock 'shell:true:echo new >>first; cat second' print:A:a
    assert_equal "$(vshow --config A "$report" | paste -sd' ')" 'old new a'
    assert_equal "$(paste -sd' ' second)" 'old new'
}

@test "a file that is put back is the same file, with its other names, mode and time" {
    echo old >first
    ln first second
    chmod 440 first
    touch -d 2001-02-03 first
    local before
    before=$(stat -c '%i %h %a %Y' first second)
    drive 0 Mock 'shell:A:chmod 600 first; echo new >first; echo newer >>second; rm first second'
    assert_equal "$(stat -c '%i %h %a %Y' first second) $(<second)" "$before old"
}

@test "a link in a folder's place does not lead the undoing elsewhere" {
    mkdir folder elsewhere
    echo mine >elsewhere/file
    drive 0 Mock 'shell:A:echo new >folder/file; rm -r folder; ln -s elsewhere folder'
    assert_equal "$(<elsewhere/file) $(stat -c %F folder) $(ls folder)" 'mine directory '
}

@test "a configuration that exits early has the files of that moment" {
    drive 0 --mode shared Mock 'shell:true:echo early >log' exit:A:0 'shell:true:echo late >>log; echo >more'
    assert_equal "$(vshow --files --config A "$report") $(vshow --file log --config A "$report")" 'written log early'
    assert_equal "$(vshow --file log --config B "$report" | paste -sd' ')" 'early late'
}

@test "the views treat files as output" {
    echo old >input
    drive 0 Mock 'shell:true:echo same >out' 'shell:A:echo more >>out; rm input; printf "\\377" >binary'
    assert_contains "$stderr" 'files that differ: binary, input, out'
    assert_contains "$stderr" "those of --config '' were kept"
    assert_contains "$stderr" '--in-place'
    assert_contains "$stderr" 'no effect on the output: B'
    assert_equal "$(vshow --files --config A "$report" | paste -sd,)" 'written binary,deleted input,written out'
    assert_equal "$(vshow --file binary --config A "$report" | od -An -tx1)" ' ff'
    assert_equal "$(vshow --file ./input --config B "$report")" old
    assert_contains "$(vshow --files "$report")" $'input\n  A   deleted\nout\n'
    assert_contains "$(vshow --depends A "$report")" '(file input: deleted)'
    assert_contains "$(vshow --diff '' A "$report")" $'@@ file out, line 1\n same\n+more'
    assert_equal "$(vshow --json "$report" | jq -r 'select(.kind == "version" and .digest == null).when')" A
    refuses 1 'does not exist at the end' vshow --file input --config A "$report"
    refuses 1 'no configuration changes it' vshow --file other --config A "$report"
    refuses 2 'needs --config' vshow --file out "$report"
}

@test "equal contents are stored once, and a large one as its digest" {
    drive 0 Mock 'shell:true:echo same | tee one >two' 'shell:A:truncate -s 17M large' print:B:b
    assert_equal "$(grep -c '"kind":"content"' "$report")" 2
    refuses 1 "$(head -c 17M /dev/zero | sha256sum | cut -c1-64)" vshow --file large --config A "$report"
}

@test "vmerge joins the files of shards" {
    local steps=(Mock 'shell:true:echo all >out' 'shell:A:echo a >>out')
    drive 0 --discard-files --only A --report ../first "${steps[@]}"
    drive 0 --discard-files --only '!A' --report ../second "${steps[@]}"
    assert_equal "$(ls)" ''
    vmerge -o ../both ../first ../second
    assert_equal "$(vshow --file out --config A ../both | paste -sd' '), $(vshow --file out --config B ../both)" 'all a, all'
}

@test "a comparison finds a file that differs, and its plain runs start from the same files" {
    local compare=(--compare --mode shared --single single.jar Mock)
    drive 0 "${compare[@]}" 'shell:true:echo line >>log; cat log'
    assert_equal "$(<log)" line
    drive 1 "${compare[@]}" 'shell:A:echo leaked >other'
    assert_contains "$output" 'the file other differs'
}

@test "with --in-place runs see each other's files" {
    drive 0 --in-place Mock 'shell:true:echo run >>log' print:A:a
    assert_equal "$(wc -l <log)" 2
    refuses 1 'it holds no files' vshow --files "$report"
}

# start_job STEP...: in the background, as $job.
start_job() {
    "${driver[@]}" "$@" </dev/null >/dev/null 2>"$BATS_TEST_TMPDIR/stderr" 3>&- &
    job=$!
}

# The job's guardian is its child of the same name.
guardian_of_job() {
    local child
    for child in $(<"/proc/$job/task/$job/children"); do
        if [[ $(<"/proc/$child/comm") == vdrive ]]; then echo "$child"; fi
    done 2>/dev/null
}

@test "after SIGTERM the files are as they were" {
    echo old >input
    start_job Mock 'shell:!A:echo first >input' 'shell:A:echo second >input; touch new' hang:A
    wait_for test -e new
    kill -TERM "$job"
    wait "$job" || assert_equal $? 3
    assert_equal "$(ls) $(<input)" 'input old'
}

@test "a job that is killed at a random moment loses nothing" {
    local round script before finished now victims
    for round in $(seq "${KILLS:-16}"); do
        mkdir -p "$BATS_TEST_TMPDIR/$round"/{job,plain} && cd "$BATS_TEST_TMPDIR/$round/plain" && plant
        script=$(random_script "$round" 10) before=$(sh -c "$tree")
        sh -c "$script" 2>/dev/null
        finished=$(sh -c "$tree")
        cd ../job && plant
        start_job Mock "shell:true:$script" print:A:a print:B:b
        RANDOM=$round
        sleep "0.$(printf %03d $((RANDOM % 120)))"
        victims=("$job")
        if ((round % 2)); then mapfile -t -O 1 victims < <(guardian_of_job); fi
        kill -KILL "${victims[@]}" 2>/dev/null || true
        wait "$job" || true
        drive 0 Mock
        now=$(sh -c "$tree")
        [[ $now == "$finished" ]] || assert_equal "$now" "$before" || fail "round $round: $script"
    done
}

@test "the next start restores a killed job's files and says so, but leaves what was written since" {
    echo old | tee input >edited
    start_job Mock 'shell:true:echo run | tee input >edited; touch new' hang:true
    wait_for test -e new
    kill -KILL "$(guardian_of_job)" "$job"
    wait "$job" || true
    sleep 0.2
    echo mine >edited
    drive 0 Mock
    assert_contains "$stderr" 'restored, after a job that was killed'
    assert_equal "$(echo *) $(<input) $(<edited)" 'edited input old mine'
    assert_equal "$(cat "$XDG_CACHE_HOME"/vlift/undo/kept.*)" old
}

@test "a log that another process keeps open is not put back" {
    echo old >log
    exec 8>>log
    drive 0 --isolate journal --discard-files --config '' Mock 'shell:true:echo run >>log; echo daemon >&8'
    assert_equal "$(<log)" $'old\nrun\ndaemon'
    assert_contains "$stderr" 'another process has written it too'
}

@test "what another process writes during a job stays" {
    local mechanism
    mkfifo "$signal"
    for mechanism in journal overlay; do
        if [[ $mechanism == overlay ]]; then needs_overlay; fi
        rm -rf ./*
        echo old >both
        # The descriptor is inherited, and so is the same pipe under an overlay.
        exec 8<>"$signal" 9<>"$BATS_TEST_TMPDIR/$mechanism"
        start_job --isolate "$mechanism" --config '' Mock 'shell:true:echo run >both; mkdir -p out; echo >&9; read -r _ <&8'
        wait_for test -s "$BATS_TEST_TMPDIR/$mechanism"
        echo mine >both
        mkdir -p out && echo mine >out/other
        echo >&8
        wait "$job"
        assert_equal "$(<both) $(<out/other)" 'mine mine'
        assert_contains "$(<"$BATS_TEST_TMPDIR/stderr")" "$PWD/both: "
    done
}

# on_small_disk SCRIPT ARGUMENT...: runs it in a namespace of its own, where ./disk holds 256 kB.
on_small_disk() {
    mkdir disk
    unshare -Urm true || skip "no user namespaces"
    run --separate-stderr unshare -Urm sh -c "mount -t tmpfs -o size=256k none disk && $1" - "${@:2}" </dev/null
}

@test "a run that fills the disk leaves the files whole" {
    on_small_disk 'cd disk && seq 20000 >input && "$@"; echo *; seq 20000 | cmp - input' \
        "${driver[@]}" --quiet Mock 'shell:A:rm input; cat /dev/zero >filler; true'
    assert_equal "$status $output" '0 input'
}

@test "a file that cannot be saved is not changed" {
    seq 100000 >input
    on_small_disk 'XDG_CACHE_HOME=$PWD/disk "$@"' "${driver[@]}" Mock 'shell:true:echo new >input'
    assert_equal "$status $(wc -l <input)" '2 100000'
    assert_contains "$stderr" 'No space left on device'
}

@test "where namespaces are forbidden the journal serves, and an overlay is refused" {
    unshare -Ur true || skip "no user namespaces"
    local confined=(unshare -Ur sh -c
        'echo 0 | tee /proc/sys/user/max_user_namespaces >/proc/sys/user/max_mnt_namespaces && "$@"' - "${driver[@]}")
    "${confined[@]}" -j 2 Mock 'shell:true:mkdir once' print:A:a </dev/null
    refuses 2 'it cannot be mounted here' "${confined[@]}" --isolate overlay Mock
}

@test "where calls cannot be watched, the job says first which places are not protected" {
    needs_overlay
    printf '%q ' "${driver[@]}" --report /dev/null Mock 'shell:true:mkdir once' print:A:a >../inner
    drive 0 --config '' Mock 'shell:true:bash ../inner'
    assert_contains "$stderr" 'warning: files outside '
    assert_contains "$stderr" '4 pass'
}
