# Holds the programs of this folder against the plain JVM. A `// runs:` line is the most runs that one may take.
# shellcheck shell=bash

PROGRAMS=$ROOT/tests/programs

header() {
    sed -n "s|^// $2: ||p" "$1"
}

# check_program SOURCE CLASSES [FLAG...]: compares some configurations, with the invariants of contexts checked.
check_program() {
    local source=$1 classes=$2 name flags=() allowed
    shift 2
    name=$(basename "$source" .java)
    if header "$source" valid | sed 's/ / | /g' | grep . >"$name.model"; then
        flags=(--model "$name.model")
    fi
    # Alone, or the other programs' options would be its options too.
    mkdir "$name"
    find "$classes" \( -name "$name.class" -o -name "$name\$*" -o -name Conditional.class \) -exec cp -t "$name" {} +
    printf '%b' "$(header "$source" stdin)" |
        timeout 120 vcheck --check --sample "${SAMPLE:-3}" -J-XX:TieredStopAtLevel=1 -J-Dvlift.budget=off --report "$name.report" "${flags[@]}" "$@" \
            -cp "$name" "$name" >"$name.log" 2>&1 || fail "$name:" "$(tail -n 20 "$name.log")" || return
    ! grep -q 'JVM died' "$name.report" || fail "$name:" "$(vshow --reruns "$name.report")" || return
    allowed=$(header "$source" runs)
    [[ -z $allowed ]] || (($(summary_of "$name.report" runs) <= allowed)) || fail "$name:" "$(vshow --reruns "$name.report")"
}

check_folder() {
    local source
    for source in "$PROGRAMS/$1"/*.java; do
        check_program "$source" "$BATS_FILE_TMPDIR/$1" || return
    done
}
