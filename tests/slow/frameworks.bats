#!/usr/bin/env bats
# Libraries that reflect, or define classes as they run, share one run and agree with the plain JVM.
load ../helpers
load ../programs/check

# shares NAME [FLAG...] [-- ARGUMENT...]
shares() {
    local source=$PROGRAMS/frameworks/$1.java class_path=$1 library libraries flags=() name=$1
    shift
    while (($#)) && [[ $1 != -- ]]; do flags+=("$1") && shift; done
    read -ra libraries <<<"$(header "$source" jars)"
    for library in "${libraries[@]}"; do class_path+=:/usr/share/java/$library.jar; done
    compile "$name" -cp "$class_path" "$source" "$PROGRAMS/Conditional.java"
    vcheck --sample 3 --report report "${flags[@]}" -J-Dvlift.budget=off -cp "$class_path" "$name" "${@:2}" </dev/null
    assert_equal "$name $(summary_of report runs)" "$name 1"
}

@test "independent flags pass through picocli, JCommander and args4j" {
    local flag name options=()
    for flag in all brief colour dry exact force guess; do options+=(--flag "${flag^^}=--$flag"); done
    for name in PicocliFlags JcommanderFlags Args4jFlags; do
        shares "$name" "${options[@]}" -- notes.txt
    done
}

@test "Spring's beans and proxies" {
    shares SpringBeans
}

@test "scripts in Groovy, JavaScript and BeanShell" {
    shares Scripts
}
