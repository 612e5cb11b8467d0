#!/usr/bin/env bats
# vshard, here and through an sshd of the test's own on 127.0.0.1.
load ../helpers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    compile classes -cp "$BUILD/lib/vlift/annotation.jar" "$ROOT/tests/programs/driver/Journal.java"
    vrun --quiet --report whole -cp classes Journal <<<input || (($? == 1))
}

setup() {
    common_setup
    export PARALLEL_HOME=$PWD/parallel
    mkdir parallel
    program=(-cp "$BATS_FILE_TMPDIR/classes" Journal)
}

teardown() {
    if [[ -s sshd.pid ]]; then kill "$(<sshd.pid)"; fi
}

equals_whole() {
    local configuration
    assert_equal "$(summary_of report covered)" 32
    for configuration in '' $(vshow --configs report); do
        assert_equal "$(vshow --config "$configuration" report 2>&1 || echo "$?")" \
            "$(vshow --config "$configuration" "$BATS_FILE_TMPDIR/whole" 2>&1 || echo "$?")"
    done
}

# Sets $login, for a server that accepts only a key made here.
start_sshd() {
    local port
    ssh-keygen -q -t ed25519 -N '' -f host-key
    ssh-keygen -q -t ed25519 -N '' -f user-key
    if ((EUID == 0)); then mkdir -p /run/sshd; fi
    for port in $(shuf -n 5 -i 20000-30000); do
        /usr/sbin/sshd -D -e -f /dev/null -h "$PWD/host-key" -o "ListenAddress 127.0.0.1:$port" \
            -o "PidFile $PWD/sshd.pid" -o "AuthorizedKeysFile $PWD/user-key.pub" -o 'StrictModes no' \
            -o 'AuthenticationMethods publickey' 2>sshd.log 3>&- &
        wait_for test -s sshd.log
        if grep -q 'Server listening' sshd.log; then break; fi
    done
    wait_for test -s sshd.pid
    echo "[127.0.0.1]:$port $(<host-key.pub)" >known-hosts
    login="2/ssh -F /dev/null -p $port -i $PWD/user-key -o UserKnownHostsFile=$PWD/known-hosts 127.0.0.1"
}

# worker SHELL-TEXT: a vrun for workers that first does this, with the shard's formula in $4.
worker() {
    printf '#!/bin/bash\nexport XDG_CACHE_HOME=%q\necho "$4" >>tried\n%s\nexec %q "$@"\n' \
        "$XDG_CACHE_HOME" "$1" "$BUILD/bin/vrun" >worker
    chmod +x worker
}

@test "shards over ssh equal the whole, though a worker is killed half-way" {
    start_sshd
    worker "if mkdir killed 2>/dev/null; then ${BUILD@Q}/bin/vrun --max-runs 1 \"\$@\"; kill -KILL \$\$ \$PPID; fi"
    cp -r "$BATS_FILE_TMPDIR/classes" .
    run -1 vshard --shards 2 --sshlogin "$login" --remote-vrun "$PWD/worker" --workdir "$PWD/remote" --copy classes \
        --report report -cp classes Journal <<<input
    assert_equal "$(wc -l <remote/tried)" 3
    equals_whole
    assert_equal "$(summary_of report runs)" 8
}

@test "a job that is left incomplete names its gap, and resumes with only that" {
    worker 'if [[ ! -e mended && $4 != *!* ]]; then exit 9; fi'
    command=(vshard --shards 2 --retries 1 --sshlogin : --remote-vrun "$PWD/worker" --report report "${program[@]}")
    run -3 "${command[@]}" <<<input
    assert_contains "$output" 'not done'
    assert_equal "$(summary_of report covered)" 16
    touch mended
    run -1 "${command[@]}" <<<input
    assert_contains "$output" resuming
    assert_equal "$(wc -l <tried)" 3
    equals_whole
}

@test "a job that its first runs finish needs no shards" {
    run -0 vshard --only '!HEADER & !BODY' --report report "${program[@]}" </dev/null
    assert_equal "$(summary_of report covered) $(summary_of report runs)" '8 2'
}
