# Options belong to the whole project, but a module may not depend on the one that declares them. It then borrows
# the declaring class, so that the same --option, --only and --model flags suit every module.
# shellcheck shell=bash disable=SC2154

# shellcheck source=pipelines/lib/classpath.bash
. "$lib/classpath.bash"

# The classes that declare the fields of --option and --options, with slashes.
option_classes() {
    {
        given --option
        printf '%s\n' "${given_values[@]}"
        given --options
        # vtest reports a file that cannot be read.
        { sed 's/^\s*#.*//' /dev/null "${given_values[@]}" 2>/dev/null || true; } | tr -s "[:space:]'\"" ' ' |
            grep -oP -- '--option[= ]+\K\S+' || true
    } | sed -nE -e 's/=.*//' -e 's|\.|/|g' -e 's|/[^/]*$||p' | sort -u
}

# read_class FILE MODULE...: prints that class file from the first class path that has it; false if none has.
read_class() {
    local module values entry
    for module in "${@:2}"; do
        get "$module" path
        for entry in "${values[@]}"; do
            if [[ -f $entry/$1 ]]; then
                cat -- "$entry/$1"
                return
            fi
            if [[ -f $entry ]] && jar_read "$entry" "$1"; then return; fi
        done
    done
    return 1
}

# borrow MODULE CLASS FOLDER: copies there a class that the module lacks, and the enums that it mentions.
borrow() {
    local copy=$3/$2.class type
    if [[ -f $copy ]] || read_class "$2.class" "$1" >/dev/null; then return; fi
    if ! read_class "$2.class" "${modules[@]}" >"$scratch/class"; then
        [[ $2 != */* ]] || borrow "$1" "${2%/*}\$${2##*/}" "$3" # a nested class may follow a dot
        return
    fi
    install -D -m 644 -- "$scratch/class" "$copy"
    while IFS= read -r type; do
        if grep -qaF java/lang/Enum <(read_class "$type.class" "${modules[@]}"); then borrow "$1" "$type" "$3"; fi
    done < <(LC_ALL=C grep -aoP 'L(?!java/)\K[\w$/]+(?=;)' "$copy")
}

# borrow_option_classes MODULE: appends their folder to $class_path. It stays, for commands that repeat a failure.
borrow_option_classes() {
    local class folder
    ((${#modules[@]} > 1)) || return 0
    get "$1" output
    folder=${values[0]}/vlift/borrowed
    rm -rf -- "$folder"
    while IFS= read -r class; do borrow "$1" "$class" "$folder"; done < <(option_classes)
    [[ ! -d $folder ]] || class_path+=:$folder
}
