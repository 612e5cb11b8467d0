# What the commands that run a program share: their flags, and the call of vdrive.
# shellcheck shell=bash disable=SC2034,SC2154

# shellcheck source=pipelines/lib/classpath.bash
. "$lib/classpath.bash"
# shellcheck source=pipelines/lib/lift.bash
. "$lib/lift.bash"
# shellcheck source=pipelines/lib/cache.bash
. "$lib/cache.bash"

usage=${usage/@FLAGS@/"$option_help
  --model FILE              valid configurations: DIMACS, UVL, FeatureIDE XML, or a formula a line
  --only FORMULA            only these configurations
  --config A,B,LEVEL=3      only this one
  --valid pkg.Class.method  only those where this static method returns true
  --report FILE             write the report, JSON Lines; - for standard output, in place of the view
  --timeout SECONDS         report configurations that take longer as timed out
  --max-runs N              stop there, and report what is covered and what is not
  --confirm                 repeat the smallest configuration of each distinct failure on the plain JVM
  -j N                      runs side by side (default 1: they may share ports)
  --in-place                let runs see and change each other's files
  --discard-files           leave the files as they were, not as the first configuration leaves them
  --isolate MECHANISM       protect files with the journal or an overlay (default: \$VLIFT_ISOLATE, or what suits)
  -DNAME=VALUE, -JFLAG      for the JVM, which is \$JAVA_HOME's or the one on PATH;
                            -X..., -ea, --add-opens and java's other usual flags need no -J
  --barrier FILE            more entries for the barrier's table
  --trace FILE              write the VBlock trace
  --trace-only PREFIXES     trace only the methods whose names start so
  --check                   assert the invariants of sharing while running
  --mode MODE               keep to shared, solo or single runs
  --quiet                   show only errors"}

drive_flags=()  # for vdrive
repeat_flags=() # those that a command which repeats some configurations needs too
only_flags=()   # those that pick configurations
jvm_flags=() input_files=()
jar='' class_path='' main_class='' module_path='' module=''

# A script with flags of its own redefines this; it works like take_option_flag.
take_own_flag() {
    return 1
}

# The flags of java that need no -J.
take_java_flag() {
    taken=1
    case ${1%%[=:]*} in
    -X?* | -[ed]a | -[ed]sa | -enable*assertions | -disable*assertions | -server | -verbose | \
        -javaagent | -agentlib | -agentpath | --enable-preview)
        jvm_flags+=("$1")
        ;;
    --add-opens | --add-exports | --add-reads | --add-modules | --enable-native-access)
        take_flag "$@"
        jvm_flags+=("$flag=$value")
        ;;
    *) return 1 ;;
    esac
    repeat_flags+=("${@:1:taken}")
}

take_run_flag() {
    taken=1
    case ${1%%=*} in
    -D?*) jvm_flags+=("$1") ;;
    -J?*) jvm_flags+=("${1#-J}") ;;
    -j[0-9]* | --check | --confirm | --quiet | --in-place | --discard-files) drive_flags+=("$1") ;;
    -j | --model | --only | --config | --valid | --report | --timeout | --max-runs | --barrier | \
        --trace | --trace-only | --mode | --isolate)
        take_flag "$@"
        drive_flags+=("$flag" "$value")
        ;;
    *) return 1 ;;
    esac
    case ${1%%=*} in
    -[DJ]* | --model | --valid | --timeout | --barrier | --in-place) repeat_flags+=("${@:1:taken}") ;;
    --only | --config) only_flags+=("${@:1:taken}") ;;
    esac
    if [[ ${1%%=*} =~ ^--(model|barrier)$ ]]; then input_files+=("$value"); fi
}

# Reads flags up to -jar FILE, -m MODULE or the first other word, and leaves what follows in the array $rest.
read_flags() {
    while [[ ${1:-} == -* && ! $jar$module ]]; do
        if [[ $1 == -jar ]]; then
            take_flag "$@"
            jar=$value
        elif [[ $1 =~ ^(-cp|-classpath|--class-path(=.*)?)$ ]]; then
            take_flag "$@"
            class_path=${value:-.}
        elif [[ $1 =~ ^(-p|--module-path(=.*)?)$ ]]; then
            take_flag "$@"
            module_path=$value
        elif [[ $1 =~ ^(-m|--module(=.*)?)$ ]]; then
            take_flag "$@"
            module=$value
        else
            take_own_flag "$@" || take_option_flag "$@" || take_run_flag "$@" || take_java_flag "$@" ||
                last_resort_flag "$1"
        fi
        shift "$taken"
    done
    rest=("$@")
}

# Reads the arguments of vrun. Sets $given, $arguments, and $target: the words that name the program.
read_command_line() {
    read_flags "$@"
    if [[ $jar ]]; then
        [[ -f $jar ]] || die "$jar: no such file"
        given=("$jar") arguments=("${rest[@]}") target=(-jar "$jar" "${rest[@]}")
    elif [[ $module ]]; then
        given=() arguments=("${rest[@]}") target=(${class_path:+-cp "$class_path"} -m "$module" "${rest[@]}")
        if [[ $class_path ]]; then split_class_path "$class_path"; fi
        [[ $module != */* ]] || main_class=${module#*/}
        [[ $module_path ]] || die_usage "-m $module: give the module path with -p"
    else
        [[ $class_path && ${#rest[@]} -gt 0 ]] ||
            die_usage "arguments: give -jar FILE, -cp PATH and a class, or -p PATH and -m MODULE"
        split_class_path "$class_path"
        main_class=${rest[0]//\//.} arguments=("${rest[@]:1}") target=(-cp "$class_path" "${rest[@]}")
    fi
}

add_module_flags() {
    local package packages
    read -ra packages <<<"$2"
    for package in "${packages[@]}"; do jvm_flags+=("$1=$package=ALL-UNNAMED"); done
}

# The lifted jar has one class of each name, so it can only stand in for modules that have no other.
add_launch_flags() {
    if [[ $add_opens ]]; then add_module_flags --add-opens "$add_opens"; fi
    if [[ $add_exports ]]; then add_module_flags --add-exports "$add_exports"; fi
    if [[ $launcher_agent ]]; then jvm_flags+=("-Dvlift.agent=$jar"); fi
    if [[ $module ]]; then jvm_flags+=("-Djdk.module.main=${module%%/*}"); fi
    [[ $module_path ]] || return 0
    jvm_flags+=("--module-path=$module_path") repeat_flags+=(-p "$module_path")
    if ! has_namesakes "${entries[@]}"; then
        jvm_flags+=(-Dvlift.modules=lifted)
    elif grep -q vlift/switches/ "$program/options"; then
        die "$module_path: a switch cannot be varied where two jars or folders hold a class of one name; leave one out"
    fi
}

refuse_to_overwrite_inputs() {
    local i input
    for i in "${!drive_flags[@]}"; do
        [[ ${drive_flags[i]} =~ ^--(report|trace|junit)$ && -f ${drive_flags[i + 1]:-} ]] || continue
        for input in "${entries[@]}" "${option_files[@]}" "${input_files[@]}"; do
            [[ ! $input -ef ${drive_flags[i + 1]} ]] || die_usage "${drive_flags[*]:i:2}: it is an input too"
        done
    done
}

# A file that is malformed is left for vdrive to refuse.
check_barrier_files() {
    local i
    for i in "${!drive_flags[@]}"; do
        [[ ${drive_flags[i]} == --barrier && -f ${drive_flags[i + 1]} ]] || continue
        follow_manifests "${given[@]}"
        "$bin/cfparse" --no-resources --check-rules "${drive_flags[i + 1]}" "${present[@]}" 2>&1 </dev/null |
            sed -n "/: warning: /s/^cfparse/$tool/p" >&2 || true
    done
}

need_java() {
    command -v -- "$java" >/dev/null || die "$java: not found; install a JDK, or set JAVA_HOME"
}

# prepare_drive REPEATING-TOOL [TEST-CLASS...]: lifts the program, and sets the arrays $drive and $invocation.
# Together they are the command that runs it; further flags for vdrive may go between them.
prepare_drive() {
    need_java
    local original=''
    if ((${#given[@]})); then printf -v original %s: "${given[@]}"; fi
    if [[ $module_path ]]; then add_module_path "$module_path"; fi
    ((${#given[@]})) || die "$module_path: no module is there"
    find_program
    check_barrier_files
    add_launch_flags
    assemble_drive "$1" "$program/lifted.jar" "$program/options" "${original%:}" "${@:2}"
    if [[ -f $program/single.jar ]]; then drive+=(--single "$program/single.jar"); fi
}

# assemble_drive REPEATING-TOOL JAR OPTIONS-FILE CLASS-PATH [TEST-CLASS...]: sets those arrays, for this $content.
assemble_drive() {
    local fingerprint
    refuse_to_overwrite_inputs
    fingerprint=$(printf '%s\0' "$content" "${module:-$main_class}" "${arguments[@]}" "${@:5}" | digest)
    drive=("$bin/vdrive" --name "$tool" --java "$java" --lib "$lib" --lifted "$2" --options "$3" --class-path "$4"
        --fingerprint "$fingerprint")
    quote "${option_flags[@]}" "${repeat_flags[@]}"
    drive+=(--repeat-before "$1$quoted --only ")
    quote "${target[@]}"
    drive+=(--repeat-after "$quoted" "${jvm_flags[@]/#/-J}" "${drive_flags[@]}")
    invocation=(-- "${module:-$main_class}" "${arguments[@]}")
}

# Puts standard input in $scratch/input, for a script that calls vdrive more than once.
save_input() {
    if [[ -t 0 ]]; then :; else cat; fi >"$scratch/input"
}
