#!/usr/bin/env bats
# Files as conditional values in a shared run. vcheck holds output and files against the plain JVM.
load ../helpers

# agrees RUNS CLASS [ARGUMENT...]: in a folder of its own; with RUNS `any`, in any number.
agrees() {
    local folder=$BATS_TEST_TMPDIR/${*:2}
    compile "$BATS_FILE_TMPDIR/$2" -cp "$BUILD/lib/vlift/annotation.jar" "$ROOT/tests/programs/files/$2.java"
    mkdir "$folder" && cd "$folder" || return
    vcheck --report ../report -cp "$BATS_FILE_TMPDIR/$2" "${@:2}" </dev/null
    [[ $1 == any || $(summary_of ../report runs) == "$1" ]] || fail "not in $1 runs" "$(vshow --reruns ../report)"
}

@test "random operations under random conditions share one run, and agree with the real file system" {
    agrees 1 RandomOperations "${SEED:-1}" "${ROUNDS:-8}"
}

@test "they do on the newest JDK, under an overlay where there is one" {
    use_newest_jdk
    if unshare -Urm true; then export VLIFT_ISOLATE=overlay; fi
    agrees 1 RandomOperations "$((${SEED:-1} + 1))" "${ROUNDS:-4}"
}

@test "calls that need the real files find them" {
    agrees any RandomOperations "${SEED:-1}" 2 unmodelled
}

@test "child processes, threads, hooks and unknown readers find conditional files made real" {
    local reader
    for reader in child thread hook zip resource; do
        agrees any Onlookers "$reader"
    done
}

@test "a locked file stays conditional, and its lock is real" {
    agrees 1 LockedStore
    agrees any LockedStore channel
    agrees any LockedStore child
}

@test "a file from before the run is renamed under a condition" {
    compile classes -cp "$BUILD/lib/vlift/annotation.jar" "$ROOT/tests/programs/files/Backup.java"
    mkdir work && cd work && echo old >notes
    vcheck --isolate journal --report ../report -cp ../classes Backup </dev/null
    assert_equal "$(summary_of ../report runs)" 1
}

@test "a recursion that is too deep for lifted code wastes no run" {
    agrees 2 LockFile
}

@test "vtest puts back what tests write, and keeps the first configuration's with --in-order" {
    local jars=$BUILD/lib/vlift/annotation.jar:/usr/share/java/junit4.jar
    compile classes -cp "$jars" "$ROOT/tests/programs/files/MakesFolderTest.java"
    run -0 vtest -cp "classes:$jars" MakesFolderTest
    assert_contains "$output" 'put back as they were'
    [[ ! -e out ]]
    run -0 vtest --in-order -cp "classes:$jars" MakesFolderTest
    assert_equal "$(<out/word)" hi
}
