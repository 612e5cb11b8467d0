# What the bats suites share. A suite says `load ../helpers`; each test then starts in an empty folder, with the
# built commands on its PATH. A suite that defines its own setup calls common_setup first.
# shellcheck shell=bash disable=SC2154 # bats sets status, output and stderr

bats_require_minimum_version 1.5.0

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=${VLIFT_BUILD:-$ROOT/build}
export ROOT BUILD
export PATH=$BUILD/bin:$PATH
export LC_ALL=C.UTF-8 TZ=UTC
export XDG_CACHE_HOME=$BATS_SUITE_TMPDIR/cache

common_setup() {
    cd "$BATS_TEST_TMPDIR" || return
}

setup() {
    common_setup
}

# fail MESSAGE...
fail() {
    printf '%s\n' "$@" >&2
    return 1
}

# assert_equal GOT WANTED
assert_equal() {
    [[ $1 == "$2" ]] || fail "wanted: $2" "got:    $1"
}

# assert_contains TEXT PART
assert_contains() {
    [[ $1 == *"$2"* ]] || fail "wanted a part: $2" "got: $1"
}

# refute_contains TEXT PART
refute_contains() {
    [[ $1 != *"$2"* ]] || fail "unwanted part: $2" "got: $1"
}

# refuses STATUS MESSAGE-PART COMMAND...: the command ends with just that status, so a crash does not count,
# and says why on stderr.
refuses() {
    local wanted=$1 message=$2
    shift 2
    run --separate-stderr "$@"
    [[ $status == "$wanted" ]] || fail "wanted exit status $wanted, got $status" "$stderr" || return
    assert_contains "$stderr" "$message"
}

# compile FOLDER JAVAC-ARGUMENT...: compiles into FOLDER, with a javac that starts quickly.
compile() {
    local folder=$1
    shift
    mkdir -p "$folder"
    javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -nowarn -proc:none -encoding UTF-8 -d "$folder" "$@"
}

# Skips the test unless a JDK after 20 is installed.
use_newest_jdk() {
    local java
    java=$(printf '%s\n' /usr/lib/jvm/*-2[1-9]-*/bin/java | tail -n 1)
    [[ -x $java ]] || skip "no JDK after 20 is installed"
    export JAVA_HOME=${java%/bin/java}
    PATH=$JAVA_HOME/bin:$PATH
}

# summary_of REPORT FIELD
summary_of() {
    vshow --summary "$1" | jq -r ".$2"
}

# wait_for COMMAND...: tries it for up to half a minute.
wait_for() {
    local _
    for _ in {1..600}; do
        if "$@"; then return; fi
        sleep 0.05
    done
    fail "still not true: $*"
}

# is_gone PID
is_gone() {
    [[ ! -e /proc/$1 ]] || grep -qs '^State:.Z' "/proc/$1/status"
}

# agrees_with_plain REPORT CONFIGURATION JAVA-ARGUMENT...: stdout and the exit status are those of a plain JVM
# that is given each listed option as a system property.
agrees_with_plain() {
    local report=$1 configuration=$2 option properties=() wanted got
    shift 2
    for option in ${configuration//,/ }; do
        [[ $option == *=* ]] || option+='=true'
        properties+=("-D$option")
    done
    wanted=$(java -XX:TieredStopAtLevel=1 "${properties[@]}" "$@" 2>/dev/null </dev/null && echo 0 || echo "$?")
    got=$(vshow --config "$configuration" "$report" 2>/dev/null && echo 0 || echo "$?")
    assert_equal "$got" "$wanted"
}
