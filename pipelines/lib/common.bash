# What every script shares: where its neighbours are, messages, --help and --version, and scratch space.
# A script sets $usage, and then sources this. Nothing here changes the environment, which the user's program
# inherits.
# shellcheck shell=bash disable=SC2034,SC2154 # the variables are shared with the scripts

set -euo pipefail

tool=${0##*/}
lib=${BASH_SOURCE[0]%/*}
[[ $lib == /* ]] || lib=$PWD/$lib
bin=${lib%/../lib/vlift}
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
failure_status=2

warn() {
    printf '%s: %s\n' "$tool" "$1" >&2
}

die() {
    warn "$1"
    exit "$failure_status"
}

die_usage() {
    warn "$1"
    echo "Try '$tool --help'." >&2
    exit 2
}

# Answers --help and --version, and refuses any other flag.
last_resort_flag() {
    case $1 in
    --help) printf '%s\n' "$usage" ;;
    --version) echo "$tool (vlift) @VERSION@" ;;
    *) die_usage "$1: unknown flag" ;;
    esac
    exit 0
}

# take_flag ARGUMENT...: for a first argument of the form `--flag VALUE` or `--flag=VALUE`, sets $flag, $value
# and $taken, the number of arguments used.
take_flag() {
    if [[ $1 == --*=* ]]; then
        flag=${1%%=*} value=${1#*=} taken=1
    else
        (($# > 1)) || die_usage "$1: its value is missing"
        flag=$1 value=$2 taken=2
    fi
}

# take_count ARGUMENT...: as take_flag, and sets the variable with the flag's name to the number.
take_count() {
    take_flag "$@"
    [[ $value =~ ^[1-9][0-9]{0,5}$ ]] || die_usage "$flag $value: not a whole number above 0"
    printf -v "${flag#--}" %s "$value"
}

# make_scratch [PARENT]: sets $scratch to a private folder that goes when the script ends.
make_scratch() {
    scratch=$(mktemp -d -- "${1:-${TMPDIR:-/tmp}}/vlift.XXXXXXXX") || exit "$failure_status"
    trap 'rm -rf -- "$scratch"' EXIT
}

# quote WORD...: sets $quoted to the words as shell text, each after a space.
quote() {
    local word
    quoted=
    for word; do
        [[ $word =~ ^[[:alnum:]_./:=,@%+-]+$ ]] || word="'${word//\'/\'\\\'\'}'"
        quoted+=" $word"
    done
}

# The hash of standard input.
digest() {
    local sum
    sum=$(b2sum -l 128)
    echo "${sum%% *}"
}
