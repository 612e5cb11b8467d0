# What vmaven and vgradle share: their command line, and a run of vtest for each module of a plan.
# shellcheck shell=bash disable=SC2034,SC2154

# shellcheck source=pipelines/lib/plan.bash
. "$lib/plan.bash"
# shellcheck source=pipelines/lib/borrow.bash
. "$lib/borrow.bash"

usage=${usage/@FLAGS@/"  --print                   only print the class path; with several modules, NAME, a tab and it for each
  --dry-run                 only print the commands that would run vtest

These flags come before the folder; vtest's come after it, and name files from there. With several modules,
--report, --junit and --trace write a file for each: out.xml becomes out.MODULE.xml.

Exit status: that of vtest. With several modules, the first of 2, 1, 3 and 0 that any of them gave."}

readonly no_test_status=4 # of vtest --candidates
action=run
repeat=("$tool") # the start of a command that repeats a failure

# enter_project ARGUMENT...: reads the command line, and goes to the project's folder. The script defines
# take_own_flag, which works like take_flag and is false for a flag that it does not know.
enter_project() {
    while [[ ${1:-} == -* ]]; do
        taken=1
        case $1 in
        --print | --dry-run) action=${1#--} ;;
        *)
            take_own_flag "$@" || last_resort_flag "$1"
            [[ $1 == --refresh ]] || repeat+=("${@:1:taken}")
            ;;
        esac
        shift "$taken"
    done
    (($#)) || die_usage "arguments: give the project's folder"
    project=$1
    repeat+=("$project")
    [[ -d $project ]] || die "$project: no such folder"
    make_scratch "$(realpath -- "${TMPDIR:-/tmp}")"
    CDPATH='' cd -P -- "$project" || die "$project: cannot be entered"
    project_folder=$PWD
    read_vtest_arguments "${@:2}"
}

# Sets the arrays $selectors, $flags and $flag_values; the last has an element for each flag that takes a value.
# vtest's help says which do. Paths become absolute, since each module runs in its own folder.
read_vtest_arguments() {
    local help
    help=$("$bin/vtest" --help)
    selectors=() flags=() flag_values=()
    while (($#)); do
        taken=1
        if [[ $1 != -* ]]; then
            if [[ $1 == [^/]*/* && $1 != *'#'* ]]; then selectors+=("$PWD/$1"); else selectors+=("$1"); fi
        elif [[ $1 == --help || $1 == --version ]]; then
            last_resort_flag "$1"
        elif [[ $1 =~ ^(-cp|-classpath|--class-path(=.*)?)$ || $help =~ (\ \ |,\ )"${1%%=*}"\ ([^ ,]+) ]]; then
            take_flag "$@"
            if [[ ${BASH_REMATCH[2]} == FILE && $value != /* && $value != - ]]; then value=$PWD/$value; fi
            flag_values[${#flags[@]}]=$value
            flags+=("$flag")
        else
            flags+=("$1")
        fi
        if [[ $1 == -* && ! ${1%%=*} =~ ^--(report|junit|trace|trace-only|only|config|max-runs|quiet)$ ]]; then
            repeat+=("${@:1:taken}")
        fi
        shift "$taken"
    done
}

# given FLAG: sets the array $given_values to the user's values for that flag of vtest.
given() {
    local i
    given_values=()
    for i in "${!flag_values[@]}"; do
        if [[ ${flags[i]} == "$1" ]]; then given_values+=("${flag_values[i]}"); fi
    done
}

# The folders above the project's, innermost first, as far as the top of its repository.
enclosing_folders() {
    local folder=$PWD
    while [[ $folder == /*/* && ! -e $folder/.git ]]; do
        folder=${folder%/*}
        echo "$folder"
    done
}

# find_wrapper WRAPPER COMMAND: the project's wrapper script, or the user's own in a folder above, or else COMMAND.
find_wrapper() {
    local folder
    while IFS= read -r folder; do
        if [[ -f $folder/$1 && -x $folder/$1 && ($folder == "$PWD" || -O $folder/$1) ]]; then
            echo "$folder/$1"
            return
        fi
    done < <(echo "$PWD" && enclosing_folders)
    command -v "$2" || die "$2: not found"
}

# keep_tested_modules ADVICE: leaves in $modules those that have test classes. Those that the build skips stay
# only if there is no other, for then the user has asked for just them.
keep_tested_modules() {
    local module active=() skipped=()
    for module in "${modules[@]}"; do
        if [[ ! $(class_files_of "$module") ]]; then
            get "$module" skipped
            ((${#values[@]})) || ! is_unbuilt "$module" || die "$module: its tests are not compiled; $1"
        elif get "$module" skipped && ((${#values[@]})); then
            skipped+=("$module")
        else
            active+=("$module")
        fi
    done
    if ((${#active[@]})); then
        modules=("${active[@]}")
        for module in "${skipped[@]}"; do warn "$module: left out, since the build skips its tests"; done
    else
        modules=("${skipped[@]}")
    fi
    ((${#modules[@]})) || die "$project: it has no test classes; $1"
}

is_unbuilt() {
    get "$1" sources
    ((${#values[@]})) && [[ $(find "${values[@]}" -name '*.java' ! -name '*-info.java' -print -quit 2>/dev/null) ]]
}

# select_in MODULE SELECTOR: what the selector means there, a line each. A class that is named runs even if the
# build leaves it out.
select_in() {
    local class=${2%%#*} values folder
    if [[ $2 == /* ]]; then
        get "$1" tests
        for folder in "${values[@]}"; do
            if [[ $folder -ef $2 ]]; then candidates_of "$1"; fi
        done
    elif grep -qxF -- "${class//.//}.class" <(class_files_of "$1"); then
        echo "$2"
    else
        candidates_of "$1" | PREFIX=$2. awk 'index($0, ENVIRON["PREFIX"]) == 1'
    fi
}

# Writes each module's share of the selectors to its file `selected`, and sets $scans unless all name classes.
share_selectors() {
    local module selector found is_found
    scans='' named_classes=()
    ((${#selectors[@]})) || scans=yes
    for module in "${modules[@]}"; do
        if [[ $scans ]]; then candidates_of "$module"; fi >"$scratch/modules/$module/selected"
    done
    for selector in "${selectors[@]}"; do
        is_found=
        for module in "${modules[@]}"; do
            found=$(select_in "$module" "$selector")
            [[ $found ]] || continue
            is_found=yes
            if [[ $found == "$selector" ]]; then named_classes+=("--named=$found"); else scans=yes; fi
            echo "$found" >>"$scratch/modules/$module/selected"
        done
        [[ ! $is_found ]] || continue
        ((${#modules[@]} == 1)) || die "$selector: no module has a test class, package or folder of this name"
        # vtest may find it in a library, or take it as a further folder.
        echo "$selector" >>"$scratch/modules/${modules[0]}/selected"
    done
}

# add_jvm_flags MODULE: appends to $command. Coverage agents would count lifted code, and write over the build's data.
add_jvm_flags() {
    local i word
    get "$1" jvm
    for ((i = 0; i < ${#values[@]}; i++)); do
        word=${values[i]}
        case $word in
        -javaagent:*jacoco*) ;;
        -D*) command+=("$word") ;;
        --add-opens | --add-exports | --add-reads | --add-modules | --patch-module | --enable-native-access)
            command+=("-J$word=${values[++i]:-}")
            ;;
        *) command+=("-J$word") ;;
        esac
    done
}

# add_filters MODULE: appends to $command the build's filters, but for those that the user's arguments overrule.
add_filters() {
    local kind filter selector
    for kind in include tag; do
        get "$1" "$kind"
        given "--$kind"
        if ((${#given_values[@]})) || [[ $kind == include && ! $scans ]]; then continue; fi
        for filter in "${values[@]}"; do command+=("--$kind" "$filter"); done
    done
    get "$1" exclude
    for filter in "${values[@]}"; do
        for selector in "${selectors[@]}"; do
            # shellcheck disable=SC2053 # it is a glob
            if [[ $selector == $filter ]]; then continue 2; fi
        done
        command+=(--exclude "$filter")
    done
    get "$1" exclude-tag
    given --tag
    for filter in "${values[@]}"; do
        grep -qxF -- "$filter" <(printf '%s\n' "${given_values[@]}") || command+=(--exclude-tag "$filter")
    done
}

# output_for MODULE FILE: the module's own version of a file that vtest writes.
output_for() {
    if ((${#modules[@]} == 1)) || [[ $2 == - || $2 == /dev/* ]]; then
        echo "$2"
    elif [[ ${2##*/} == ?*.* ]]; then
        echo "${2%.*}.$1.${2##*.}"
    else
        echo "$2.$1"
    fi
}

# add_user_flags MODULE: appends to $command, and sets the array $outputs.
add_user_flags() {
    local i
    outputs=()
    for i in "${!flags[@]}"; do
        command+=("${flags[i]}")
        if [[ ${flags[i]} =~ ^--(report|junit|trace)$ ]]; then
            outputs+=("$(output_for "$1" "${flag_values[i]}")")
            command+=("${outputs[-1]}")
        elif [[ -v "flag_values[i]" ]]; then
            command+=("${flag_values[i]}")
        fi
    done
}

# make_command MODULE: sets the array $command, which runs its tests, and $working_folder.
make_command() {
    local name selected class_path
    get "$1" folder
    working_folder=${values[0]}
    command=(env -C "$working_folder")
    get "$1" unset
    for name in "${values[@]}"; do command+=(-u "$name"); done
    class_path=$(class_path_of "$1")
    borrow_option_classes "$1"
    get "$1" env
    quote "${repeat[@]}"
    command+=("${values[@]}" "$bin/vtest" --repeat-as "${quoted# }" -cp "$class_path")
    [[ ! $scans ]] || command+=(--candidates "${named_classes[@]}")
    add_jvm_flags "$1"
    add_filters "$1"
    add_user_flags "$1"
    mapfile -t selected <"$scratch/modules/$1/selected"
    command+=("${selected[@]}")
}

# Sets the array $chosen to the modules that have something to run.
choose_modules() {
    local module
    chosen=()
    share_selectors
    for module in "${modules[@]}"; do
        if [[ -s $scratch/modules/$module/selected ]]; then chosen+=("$module"); fi
    done
    ((${#chosen[@]})) || die "$project: the build's includes and excludes leave no test class"
    given --report
    [[ ${#chosen[@]} == 1 || ${given_values[*]} != - ]] ||
        die "--report -: several modules have tests; give a file, or name one module"
}

# prepare_module MODULE: sets $command, and makes the folders that it needs.
prepare_module() {
    local text file
    make_command "$1"
    get "$1" warning
    for text in "${values[@]}"; do warn "$1: warning: $text"; done
    [[ $action == run ]] || return 0
    mkdir -p -- "$working_folder" || die "$working_folder: cannot be made"
    ((${#modules[@]} > 1)) || return 0
    # If the module turns out to have no test to run, an earlier run's file must not stand for this one's.
    for file in "${outputs[@]}"; do
        if [[ -f $file && $file == /* && $file != /dev/* ]]; then rm -f -- "$file"; fi
    done
}

# Runs every chosen module, even after one has failed, and exits.
run_modules() {
    local module status verdict
    local -A ended=() verdicts=([0]=passed [1]=failed [2]='could not run' [3]='not all covered' [4]='no test selected')
    for module in "${chosen[@]}"; do
        prepare_module "$module"
        if ((${#modules[@]} > 1)) && [[ " ${flags[*]} " != *' --quiet '* ]]; then warn "module $module"; fi
        status=0
        "${command[@]}" || status=$?
        ((status < 128)) || exit "$status" # interrupted
        ((status <= no_test_status)) || status=2
        ended[$status]+=${ended[$status]:+, }$module
    done
    if ((${#chosen[@]} > 1)) && [[ " ${flags[*]} " != *' --quiet '* ]]; then
        for status in 0 "$no_test_status" 3 1 2; do
            [[ ! ${ended[$status]:-} ]] || verdict+="${verdict:+; }${verdicts[$status]}: ${ended[$status]}"
        done
        warn "${#chosen[@]} modules: $verdict"
    fi
    for status in 2 1 3 0; do
        [[ ! ${ended[$status]:-} ]] || exit "$status"
    done
    die "$project: no test is selected"
}

# test_project PLAN ADVICE: does what the command line asks. The advice is for a project with no test classes.
test_project() {
    local module
    read_plan "$1"
    keep_tested_modules "$2"
    if [[ $action == print ]]; then
        for module in "${modules[@]}"; do
            ((${#modules[@]} == 1)) || printf '%s\t' "$module"
            class_path_of "$module"
        done
        return
    fi
    choose_modules
    [[ $action == dry-run ]] || run_modules
    for module in "${chosen[@]}"; do
        prepare_module "$module"
        quote "${command[@]}"
        echo "${quoted# }"
    done
}
