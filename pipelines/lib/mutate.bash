# vtest --mutate: puts mutated classes first on the class path, and measures the unchanged program.
# shellcheck shell=bash disable=SC2034,SC2154

usage=${usage/@MUTATE@/"  --mutate PREFIXES         mutation testing, of the classes whose names start so
  --operators LIST          only these kinds of mutants; vmutate --help names them
  --since REV               only on the lines that git shows as changed since then
  --order N                 at most N mutants on at once (default 1), or all
  --min-score PERCENT       exit with 1 below this score, and not for killed mutants
  --sources FOLDER          where source files are looked for (default: the current one)"}

mutated='' since='' order=1 sources=.
mutate_flags=() score_flags=() needs_mutate=''

take_mutate_flag() {
    [[ ${1%%=*} =~ ^--(mutate|operators|since|order|min-score|sources)$ ]] || return 1
    take_flag "$@"
    [[ $value ]] || die_usage "$flag: its value is empty"
    case $flag in
    --mutate) mutated+=${mutated:+,}$value ;;
    --operators) mutate_flags+=("$flag" "$value") ;;
    --since) since=$value ;;
    --sources) sources=$value ;;
    --order)
        [[ $value =~ ^([1-9][0-9]{0,3}|all)$ ]] || die_usage "$flag $value: neither a whole number above 0 nor all"
        order=$value
        ;;
    --min-score)
        [[ $value =~ ^(100(\.0+)?|[0-9]{1,2}(\.[0-9]+)?)%?$ ]] || die_usage "$flag $value: not from 0 to 100"
        score_flags=("$flag" "${value%\%}")
        ;;
    esac
    needs_mutate=$flag
    [[ $flag == --min-score ]] || repeat_flags+=("$flag" "$value")
}

# Folders may hold tests' superclasses; a jar matters only if it has a class to mutate.
entries_to_mutate() {
    local entry
    for entry in "${present[@]}"; do
        if [[ -d $entry ]] || grep -qFf <(tr ,. '\n/' <<<"$mutated") < <(files_in "$entry"); then
            printf '%s\0' "$entry"
        fi
    done
}

# make_mutants FLAG: sets $kept to the jar of mutated classes, and lists its mutants in $scratch/mutants.
make_mutants() {
    mapfile -d '' mutated_entries < <(entries_to_mutate)
    ((${#mutated_entries[@]})) || die "$mutated: no class's name starts so"
    mutate_flags+=(--classes "$mutated")
    if [[ $since ]]; then
        git -c core.quotePath=false diff --no-color --no-ext-diff --no-relative -U0 --end-of-options "$since" -- \
            >"$scratch/diff" 2>"$scratch/git" || die "--since $since: $(head -n 1 "$scratch/git")"
        mutate_flags+=(--diff "$scratch/diff")
    fi
    read_classes "${mutated_entries[@]}"
    "$bin/vmutate" "${mutate_flags[@]}" --list <"$scratch/records" >"$scratch/mutants" || exit "$failure_status"
    rewrite_classes "${mutate_flags[@]}" "$1"
}

# One JSON object with each mutated source file that is found. Of namesakes, the one with the shortest path counts.
find_sources() {
    local file path files=()
    jq -r .file "$scratch/mutants" >"$scratch/wanted"
    { find -H "$sources" -xdev -maxdepth 16 -name '.?*' ! -path "$sources" -prune -o -type f -readable \
        \( -name '*.java' -o -name '*.kt' -o -name '*.scala' -o -name '*.groovy' \) -print 2>/dev/null || true; } |
        LC_ALL=C sort | awk 'FILENAME != "-" { wanted[$0]; next }
            { for (file = $0; sub(/^[^\/]*\//, "", file);)
                  if (file in wanted && (!(file in best) || length < length(best[file]))) best[file] = $0 }
            END { for (file in best) print file "\n" best[file] }' "$scratch/wanted" - >"$scratch/sources"
    while IFS= read -r file && IFS= read -r path; do
        files+=(--rawfile "$file"$'\n'"${path#./}" "$path")
    done <"$scratch/sources"
    jq -nS "${files[@]}" \
        '$ARGS.named | with_entries((.key / "\n") as [$key, $path] | {$key, value: {$path, text: .value}})'
}

# describe_mutants CENSUS-RUNS: tells vdrive of them. Standard input has the numbers of those that are reached.
describe_mutants() {
    find_sources >"$scratch/texts"
    jq -cs --argjson runs "$1" --slurpfile mutants "$scratch/mutants" --slurpfile sources "$scratch/texts" \
        '(map({(tostring): true}) | add // {}) as $reached | {census_runs: $runs, sources: $sources[0],
          mutants: [$mutants | to_entries[] | .value + {reached: ($reached[.key | tostring] // false)}]}' \
        >"$scratch/mutation"
    keep "$scratch/mutation" .json
    drive+=(--mutation "$kept" "${score_flags[@]}")
    [[ $order == all ]] || drive+=(--order "$order")
}

prepare_lifted() {
    make_mutants --for-vtest
    prepare_rewritten vtest "${classes[@]}"
    take_census --order 0 "${classes[@]/#/--class=}" </dev/null
    describe_mutants "$("$bin/vshow" --summary "$scratch/unchanged" | jq .runs)" \
        < <(awk '$2 == "reached" { print $3 }' "$scratch/census")
    drive+=("-J-Dvlift.steps.usual=$usual_steps")
}

prepare_replay() {
    local own lifted original
    make_mutants --for-replay
    lifted=$kept
    sed '/^class /{s/.*/end/;q}' "$scratch/rewritten" >"$scratch/options"
    keep "$scratch/options" .options
    printf -v own :%s "${mutated_entries[@]}"
    need_java
    content=$(content_key) || die "the class path: cannot be read"
    content+=${lifted##*/} main_class=vlift.junit.Replayed
    printf -v original %s: "${given[@]}"
    assemble_drive vtest "$lifted" "$kept" "${original%:}" "${classes[@]}"
    describe_mutants 0 </dev/null
    drive+=(--replay "-J-Dvlift.own=$lifted$own" "-J-Dvlift.steps.spare=$spare_steps")
}

# Mutants are replayed unless there are other options, several may be on, or a flag asks for lifted code.
can_replay() {
    [[ $order == 1 && ! ${option_flags[*]}$module_path ]] &&
        [[ ! " ${drive_flags[*]} " =~ \ --(mode|trace|check|confirm|valid)\  ]] &&
        ! grep -q '^option ' < <("$bin/cfparse" --no-resources "${present[@]}" </dev/null 2>/dev/null | head -n 2)
}

# Takes the place of prepare_drive.
prepare_mutants() {
    [[ -d $sources ]] || die "--sources $sources: no such folder"
    spare_steps=${spare_steps:-100000}
    if can_replay; then prepare_replay; else prepare_lifted; fi
}
