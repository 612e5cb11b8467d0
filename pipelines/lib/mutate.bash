# vtest --mutate: puts mutated classes first on the class path, and measures the unchanged program.
# shellcheck shell=bash disable=SC2034,SC2154

usage=${usage/@MUTATE@/"  --mutate PREFIXES         mutation testing, of the classes whose names start so
  --operators LIST          only these kinds of mutants; vmutate --help names them
  --since REV               only on the lines that git shows as changed since then
  --order N                 at most N mutants on at once (default 1), or all
  --min-score PERCENT       exit with 1 below this score, and not for killed mutants
  --spare-steps N           how far past the unchanged program a mutant may go (default 100000)
  --sources FOLDER          where source files are looked for (default: the current one)"}

mutated='' since='' order=1 spare_steps=100000 sources=.
mutate_flags=() score_flags=() needs_mutate=''
step_factor=8 # a mutant may take this many times the unchanged program's steps, and the spare ones

take_mutate_flag() {
    [[ ${1%%=*} =~ ^--(mutate|operators|since|order|min-score|spare-steps|sources)$ ]] || return 1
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
    --spare-steps)
        [[ $value =~ ^[1-9][0-9]{0,14}$ ]] || die_usage "$flag $value: not a whole number above 0"
        spare_steps=$value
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

# keep FILE SUFFIX: moves it into the cache, under a name that follows from its bytes. Sets $kept.
keep() {
    kept=$cache/suites/$(digest <"$1")$2
    if [[ ! $(find "$kept" -mtime -$((unused_days - 1)) 2>/dev/null) ]]; then
        cp -- "$1" "$kept.$$" && mv -f -- "$kept.$$" "$kept"
    fi
}

# Sets $kept to the jar of mutated classes, and lists its mutants in $scratch/mutants.
make_mutants() {
    local inputs
    mapfile -d '' inputs < <(entries_to_mutate)
    ((${#inputs[@]})) || die "$mutated: no class's name starts so"
    mutate_flags+=(--classes "$mutated")
    if [[ $since ]]; then
        git -c core.quotePath=false diff --no-color --no-ext-diff --no-relative -U0 --end-of-options "$since" -- \
            >"$scratch/diff" 2>"$scratch/git" || die "--since $since: $(head -n 1 "$scratch/git")"
        mutate_flags+=(--diff "$scratch/diff")
    fi
    "$bin/cfparse" --no-resources "${inputs[@]}" </dev/null >"$scratch/records" 2>"$scratch/log0" || check_stages 1
    "$bin/vmutate" "${mutate_flags[@]}" --list <"$scratch/records" >"$scratch/mutants" || exit "$failure_status"
    "$bin/vmutate" "${mutate_flags[@]}" --for-vtest <"$scratch/records" 2>"$scratch/log0" |
        "$bin/jarpack" --bare --store -o "$scratch/mutants.jar" 2>"$scratch/log1" || check_stages "${PIPESTATUS[@]}"
    keep "$scratch/mutants.jar" .jar
}

# Runs the unchanged program, and writes what lib/runtime/lifecycle/Steps.java announces to $scratch/census.
take_census() {
    local words=() i status=0
    for ((i = 0; i < ${#drive[@]}; i++)); do
        if [[ ${drive[i]} =~ ^--(report|junit|trace|only|config|max-runs|mode)$ ]]; then
            ((++i))
        elif [[ ${drive[i]} != --confirm ]]; then
            words+=("${drive[i]}")
        fi
    done
    "${words[@]}" --quiet --discard-files --order 0 -J-Dvlift.census=true --report "$scratch/unchanged" \
        "${classes[@]/#/--class=}" "${invocation[@]}" </dev/null || status=$?
    ((status <= 1)) || exit "$status"
    jq -j 'select(.kind == "output" and .stream == "stderr").text' "$scratch/unchanged" |
        { grep -a '^vlift-census ' || true; } >"$scratch/census"
}

# A JSON object for each mutated source file that is found. Of namesakes, the one with the shortest path counts.
find_sources() {
    local file path
    find -H "$sources" -xdev -maxdepth 16 -name '.?*' ! -path "$sources" -prune -o -type f \
        \( -name '*.java' -o -name '*.kt' -o -name '*.scala' -o -name '*.groovy' \) -print 2>/dev/null |
        LC_ALL=C sort >"$scratch/sources" || true
    while IFS= read -r file; do
        path=$(END=/$file awk 'substr($0, length - length(ENVIRON["END"]) + 1) == ENVIRON["END"] &&
            (!best || length < length(best)) { best = $0 } END { print best }' "$scratch/sources")
        [[ ! -r $path ]] || jq -Rs --arg file "$file" --arg path "${path#./}" '{($file): {$path, text: .}}' <"$path"
    done < <(jq -r .file "$scratch/mutants" | sort -u)
}

# Takes the place of prepare_drive.
prepare_mutants() {
    local original=("${given[@]}") usual
    [[ -d $sources ]] || die "--sources $sources: no such folder"
    open_cache
    make_mutants
    given=("$kept" "${given[@]}")
    prepare_drive vtest "${classes[@]}"
    given=("${original[@]}")
    take_census
    usual=$(awk '$2 == "steps" && $3 > most { most = $3 } END { printf "%.0f", most }' "$scratch/census")
    jq -cs --argjson runs "$("$bin/vshow" --summary "$scratch/unchanged" | jq .runs)" \
        --slurpfile reached <(awk '$2 == "reached" { print $3 }' "$scratch/census") --slurpfile sources <(find_sources) \
        '{census_runs: $runs, mutants: (reduce $reached[] as $i (map(.reached = false); .[$i].reached = true)),
          sources: ($sources | add // {})}' "$scratch/mutants" >"$scratch/mutation"
    keep "$scratch/mutation" .json
    drive+=(--mutation "$kept" "${score_flags[@]}" "-J-Dvlift.steps.usual=$usual"
        "-J-Dvlift.steps.most=$((step_factor * usual + spare_steps))")
    [[ $order == all ]] || drive+=(--order "$order")
}
