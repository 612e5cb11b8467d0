# What the examples share. Each `run` script compiles its example, shows a command, and runs it; its own
# arguments are passed on as further flags.
# shellcheck shell=bash disable=SC2034
set -euo pipefail

example=$(cd -- "$(dirname -- "$0")" && pwd)
if [[ -z ${VLIFT_BUILD:-} && -x $example/../../build/bin/vrun ]]; then PATH=$example/../../build/bin:$PATH; fi
if ! vrun=$(command -v vrun); then
    echo "vrun: not found; run make first" >&2
    exit 2
fi
annotation=$(dirname -- "$(realpath -- "$vrun")")/../lib/vlift/annotation.jar

# The examples may lie in a read-only place, so their classes go to a folder that stays for the commands that
# a report suggests.
classes=${XDG_CACHE_HOME:-$HOME/.cache}/vlift/examples/${example##*/}

# compile [LIBRARIES]: compiles the example's sources into $classes, unless they are there.
compile() {
    local sources
    if [[ -e $classes.done && -z $(find "$example" -newer "$classes.done" -name '*.java') ]]; then return; fi
    mapfile -d '' sources < <(find "$example" -name '*.java' -not -path "$example/input/*" -print0)
    (umask 077 && rm -rf -- "$classes" && mkdir -p -- "$classes")
    "${JAVA_HOME:+$JAVA_HOME/bin/}javac" -J-XX:TieredStopAtLevel=1 -proc:none -encoding UTF-8 \
        -cp "$annotation${1:+:$1}" -d "$classes" "${sources[@]}"
    : >"$classes.done"
}

# show COMMAND...: prints the command, then runs it.
show() {
    echo "\$ $*" >&2
    "$@"
}

# debian_jars NAME...: a class path of these libraries.
debian_jars() {
    local name path=
    for name; do
        if [[ ! -f /usr/share/java/$name.jar ]]; then
            echo "/usr/share/java/$name.jar: not installed; see examples/README.md" >&2
            exit 2
        fi
        path+=:/usr/share/java/$name.jar
    done
    echo "${path#:}"
}
