# Finds the test classes on a class path, and the frameworks that can run them.
# shellcheck shell=bash disable=SC2034,SC2154

includes=() excludes=()

# files_mentioning FOLDER: its class files that hold one of the lines of standard input.
files_mentioning() {
    (cd -- "$1" && LC_ALL=C grep -RlF --include='*.class' -f - . | cut -c3-) || true
}

# The files that may hold tests. Loading a class is slow, so those in a folder must mention a framework, have a
# test's name, or mention such a class, as its subclasses do.
candidates_in() {
    local found known
    if [[ ! -d $1 ]]; then
        files_in "$1"
        return
    fi
    found=$(printf '%s\n' junit/ testng/ '/Test;' | files_mentioning "$1")
    while [[ $found && $found != "${known:-}" ]]; do
        known=$found
        found=$({ echo "$known" && files_mentioning "$1" <<<"${known//.class/}"; } | LC_ALL=C sort -u)
    done
    echo "$found"
    files_in "$1" | grep -aE '(^|/)Test[^/]*$|(Tests?|TestCase|Spec|Suite|IT)\.class$' || true
}

# Turns file names into those of top-level classes, in a stable order.
class_names() {
    LC_ALL=C sed -e '/^META-INF\//d' -e '/-info\.class$/d' -e 's/\$.*//' -e 's/\.class$//' -e 's|/|.|g' -e '/^$/d' |
        LC_ALL=C sort -u
}

# Needs the class path's files in $scratch/files.
has_class() {
    grep -qxF -- "${1//.//}.class" "$scratch/files"
}

# A word with a slash is a folder; any other is a class, perhaps with a method, or a package.
select_tests() {
    local entry
    if [[ ${1%%#*} == */* ]]; then
        if [[ -d $1 ]]; then candidates_in "$1" | class_names; fi
    elif has_class "${1%%#*}"; then
        echo "${1%%#*}"
    else
        for entry in "${present[@]}"; do candidates_in "$entry"; done | class_names |
            PREFIX=$1. LC_ALL=C awk 'index($0, ENVIRON["PREFIX"]) == 1'
    fi
}

# Prints the test classes that the arguments select.
find_tests() {
    local entry selector found
    for selector; do
        found=$(select_tests "$selector")
        [[ $found ]] || die "$selector: no test class, package or folder of this name is on the class path"
        echo "$found"
    done
    if (($#)); then return; fi
    found=$(for entry in "${present[@]}"; do
        if [[ -d $entry ]]; then candidates_in "$entry"; fi
    done | class_names)
    [[ $found ]] || found=$(candidates_in "${present[0]}" | class_names)
    [[ $found ]] || die "$class_path: no test class was found"
    echo "$found"
}

# is_wanted CLASS: whether some of its tests may pass $includes and $excludes. The runner looks at the methods.
# shellcheck disable=SC2053 # they are globs
is_wanted() {
    local glob
    for glob in "${excludes[@]}"; do
        [[ $1 != $glob ]] || return 1
    done
    for glob in "${includes[@]}"; do
        glob=${glob%%#*}
        [[ $1 != $glob && $1 != ${glob%%\$*} ]] || return 0
    done
    ((${#includes[@]} == 0))
}

# Sets $frameworks, as the runner takes them.
find_frameworks() {
    frameworks=
    if has_class org.junit.runner.Request; then
        frameworks+=,4
    elif has_class junit.framework.TestCase; then
        frameworks+=,3
    fi
    if has_class org.junit.jupiter.api.Test; then
        has_class org.junit.jupiter.engine.JupiterTestEngine ||
            die "the class path: JUnit 5 tests need junit-jupiter-engine on it"
        has_class org.junit.platform.launcher.Launcher ||
            die "the class path: JUnit 5 tests need junit-platform-launcher on it"
    fi
    # The platform refuses to start without an engine. Vintage's tests go to JUnit 4.
    if has_class org.junit.platform.launcher.Launcher &&
        grep -qP '^(?!org/junit/(platform/engine|vintage)/).*(Test|Spock)Engine\.class$' "$scratch/files"; then
        frameworks+=,5
    fi
    if has_class org.testng.TestNG; then frameworks+=,testng; fi
    [[ $frameworks ]] || die "the class path: it holds neither JUnit nor TestNG"
    frameworks=${frameworks#,}
}
