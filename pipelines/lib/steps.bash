# --spare-steps: puts classes that count their steps first on the class path, and measures the first configuration.
# shellcheck shell=bash disable=SC2034,SC2154

usage=${usage/@STEPS@/"  --spare-steps N           cut off as endless what takes 8 times the first configuration's calls
                            and iterations, and N more"}

spare_steps=''
step_factor=8

take_steps_flag() {
    [[ ${1%%=*} == --spare-steps ]] || return 1
    take_flag "$@"
    [[ $value =~ ^[1-9][0-9]{0,14}$ ]] || die_usage "$flag $value: not a whole number above 0"
    spare_steps=$value
    repeat_flags+=("$flag" "$value")
}

# keep FILE SUFFIX: moves it into the cache, under a name that follows from its bytes. Sets $kept.
keep() {
    kept=$cache/suites/$(digest <"$1")$2
    if [[ ! $(find "$kept" -mtime -$((unused_days - 1)) 2>/dev/null) ]]; then
        cp -- "$1" "$kept.$$" && mv -f -- "$kept.$$" "$kept"
    fi
}

# Leaves the records of these class path entries in $scratch/records.
read_classes() {
    "$bin/cfparse" --no-resources "$@" </dev/null >"$scratch/records" 2>"$scratch/log0" || check_stages 1
}

# rewrite_classes VMUTATE-FLAG...: from those records to $scratch/rewritten, and to a jar. Sets $kept to that.
rewrite_classes() {
    open_cache
    "$bin/vmutate" "$@" <"$scratch/records" >"$scratch/rewritten" || exit "$failure_status"
    "$bin/jarpack" --bare --store -o "$scratch/rewritten.jar" <"$scratch/rewritten" || exit "$failure_status"
    keep "$scratch/rewritten.jar" .jar
}

# take_census VDRIVE-FLAG...: writes what lib/runtime/lifecycle/Steps.java announces in the configurations that
# the flags leave to $scratch/census. Sets $usual_steps, and the limit that follows from them.
take_census() {
    local words=() i status=0
    for ((i = 0; i < ${#drive[@]}; i++)); do
        if [[ ${drive[i]} =~ ^--(report|junit|trace|only|config|max-runs|mode)$ ]]; then
            ((++i))
        elif [[ ${drive[i]} != --confirm ]]; then
            words+=("${drive[i]}")
        fi
    done
    "${words[@]}" --quiet --discard-files -J-Dvlift.census=true --report "$scratch/unchanged" "$@" \
        "${invocation[@]}" || status=$?
    ((status != 2 && status <= 3)) || exit "$status"
    jq -j 'select(.kind == "output" and .stream == "stderr").text // ""' "$scratch/unchanged" |
        { grep -a '^vlift-census ' || true; } >"$scratch/census"
    usual_steps=$(awk '$2 == "steps" && $3 > most { most = $3 } END { printf "%.0f", most }' "$scratch/census")
    drive+=("-J-Dvlift.steps.most=$((step_factor * usual_steps + spare_steps))")
}

# As prepare_drive, with the jar in $kept first on the class path.
prepare_rewritten() {
    local original=("${given[@]}")
    given=("$kept" "${given[@]}")
    prepare_drive "$@"
    given=("${original[@]}")
}

# As prepare_drive. The folders and the first entry count their steps. The census reads standard input.
prepare_counted() {
    local entry own=() classes=("${@:2}")
    [[ ! $module_path ]] || die_usage "--spare-steps: it does not go with a module path"
    follow_manifests "${given[@]}"
    ((${#present[@]})) || die "${given[0]}: no such file or folder"
    for entry in "${present[@]}"; do
        if [[ -d $entry || ! ${own[*]} ]]; then own+=("$entry"); fi
    done
    read_classes "${own[@]}"
    rewrite_classes --steps-only
    prepare_rewritten "$@"
    take_census --in-order --mode single --max-runs 1 "${classes[@]/#/--class=}"
    drive+=(--after-census)
}
