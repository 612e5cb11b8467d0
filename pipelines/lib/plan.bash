# A plan is what a build tool says of how it runs tests: KEY=VALUE entries, each ended by a zero byte.
#   module                        starts a module and names it; the other keys belong to the last one
#   skipped                       the build would not run it
#   folder, output                its working directory; the folder that the build writes to
#   path, tests, sources          an entry of its class path; a folder of its test classes, or of their sources
#   include-files, exclude-files  a Perl expression for the whole path of a class file in such a folder
#   omit-file                     the path of one that the build leaves out
#   include, exclude, tag, exclude-tag   the value of that flag of vtest
#   jvm, env, unset               a word for the JVM; NAME=VALUE for its environment; a NAME to take out
#   warning                       a setting that is not followed
#   input                         a file that the plan was made from
# shellcheck shell=bash disable=SC2034,SC2154

# read_plan FILE: sets the array $modules. Each module gets a folder in $scratch, with a file for each key.
read_plan() {
    local entry module=
    modules=()
    while IFS= read -r -d '' entry; do
        if [[ $entry == module=* ]]; then
            module=${entry#*=}
            # Maven's modules may differ in their group alone.
            while [[ -d $scratch/modules/$module ]]; do module+=+; done
            mkdir -p -- "$scratch/modules/$module"
            modules+=("$module")
        elif [[ $entry != input=* ]]; then
            printf '%s\0' "${entry#*=}" >>"$scratch/modules/$module/${entry%%=*}"
        fi
    done <"$1"
}

# get MODULE KEY: sets the array $values.
get() {
    values=()
    if [[ -f $scratch/modules/$1/$2 ]]; then mapfile -d '' values <"$scratch/modules/$1/$2"; fi
}

class_path_of() {
    local values IFS=:
    get "$1" path
    echo "${values[*]}"
}

# The paths of a module's test classes in their folders, sorted. Anonymous and local classes are left out.
class_files_of() {
    local values folder
    get "$1" tests
    for folder in "${values[@]}"; do
        if [[ -d $folder ]]; then find -L "$folder" -name '*.class' ! -name '*-*' ! -name '*$[0-9]*' -printf '%P\n'; fi
    done | sed '/^META-INF\//d' | LC_ALL=C sort -u
}

# match_files MODULE KEY [-v]: filters paths by the expressions under that key, if there are any.
match_files() {
    local values IFS='|'
    get "$1" "$2"
    if ((${#values[@]} == 0)); then
        cat
        return
    fi
    grep -Px "${@:3}" -e "${values[*]}" || (($? == 1)) || die "$1: its patterns are not valid: ${values[*]}"
}

class_names() {
    sed -e 's/\.class$//' -e 's|/|.|g'
}

# Of a module's nested classes, those that run as part of the class around them.
enclosed_files_of() {
    local values folder file
    get "$1" tests
    for folder in "${values[@]}"; do
        [[ -d $folder ]] || continue
        (
            cd -- "$folder" || exit
            grep -RlF --include='*$*.class' 'Lorg/junit/jupiter/api/Nested;' || true
            while IFS= read -r file; do
                printf '%s\n' "${file%.class}"\$*.class
            done < <(grep -RlF --include='*.class' 'Lorg/junit/experimental/runners/Enclosed;')
        )
    done
}

# drop_enclosed LIST: filters sorted classes, so that none of the list runs both by itself and in the one around it.
drop_enclosed() {
    awk -v list="$1" 'BEGIN { while ((getline name <list) > 0) enclosed[name] }
        { outer = $0; sub(/\$[^$]*$/, "", outer) }
        !($0 in enclosed && outer in seen) { print }
        { seen[$0] }'
}

# The classes that the build would look for tests in.
candidates_of() {
    local values
    get "$1" omit-file
    LC_ALL=C comm -23 <(class_files_of "$1") <(printf '%s\n' "${values[@]}" | LC_ALL=C sort) |
        match_files "$1" include-files | match_files "$1" exclude-files -v | class_names | LC_ALL=C sort |
        drop_enclosed <(enclosed_files_of "$1" | class_names)
}
