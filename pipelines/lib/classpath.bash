# Class paths as the JVM reads them: wildcards, and the Class-Path of each jar's manifest.
# shellcheck shell=bash disable=SC2034

# unzip would take the characters *?[ in a name as a pattern.
jar_read() {
    unzip -p /dev/stdin "$2" <"$1" 2>/dev/null
}

jar_names() {
    unzip -Z1 /dev/stdin <"$1" 2>/dev/null
}

# manifest_value JAR NAME: a main attribute, or nothing.
manifest_value() {
    { jar_read "$1" META-INF/MANIFEST.MF || true; } | LC_ALL=C awk -v name="$2" '
        { sub(/\r$/, "") }
        /^$/ { ended = 1 }
        ended { next }
        /^ / { if (found) value = value substr($0, 2); next }
        { found = tolower($0) ~ "^" tolower(name) ": " }
        found { value = substr($0, length(name) + 3) }
        END { sub(/ +$/, "", value); print value }'
}

# split_class_path PATH: sets the array $given to its entries, with each `folder/*` replaced by the folder's
# jars in the order of the directory, as the java launcher does.
split_class_path() {
    local rest=$1: entry jar
    given=()
    while [[ $rest ]]; do
        entry=${rest%%:*} rest=${rest#*:}
        if [[ /$entry != */\* || -e $entry ]]; then
            given+=("${entry:-.}")
            continue
        fi
        entry=${entry%\*}
        while IFS= read -r -d '' jar; do
            given+=("$entry$jar")
        done < <(cd -- "${entry:-.}" 2>/dev/null &&
            LC_ALL=C find . -maxdepth 1 \( -name '*.jar' -o -name '*.JAR' \) -printf '%f\0')
    done
}

# add_module_path PATH: appends its modules to $given. An entry is a module, or a folder of modules.
add_module_path() {
    local entry module entries
    IFS=: read -ra entries <<<"$1"
    for entry in "${entries[@]}"; do
        if [[ -f $entry || -f $entry/module-info.class ]]; then
            given+=("$entry")
            continue
        fi
        for module in "$entry"/*; do
            if [[ -f $module && $module == *.jar || -f $module/module-info.class ]]; then given+=("$module"); fi
        done
    done
}

# The class files of a jar or folder, a line each.
files_in() {
    if [[ -d $1 ]]; then
        (cd -- "$1" && find -L . -name '*.class' -printf '%P\n')
    else
        jar_names "$1" | grep -a '\.class$' || true
    fi
}

# has_namesakes ENTRY...: whether two of them hold a class of one name.
has_namesakes() {
    local entry
    [[ $(for entry; do if [[ -e $entry ]]; then files_in "$entry"; fi; done |
        grep -av 'module-info\.class$' | LC_ALL=C sort | uniq -d) ]]
}

# Appends an entry to $entries unless it is there, and then those that its manifest names.
add_entry() {
    local entry=$1 real url urls
    [[ $entry == /* ]] || entry=$PWD/$entry
    real=$(realpath -m -- "$entry")
    if [[ ${seen[$real]:-} ]]; then return; fi
    seen[$real]=1
    entries+=("$entry")
    if [[ ! -f $entry ]]; then return; fi
    read -ra urls <<<"$(manifest_value "$entry" Class-Path)"
    for url in "${urls[@]}"; do
        url=${url#file:}
        url=${url//\\/\\\\}
        printf -v url %b "${url//%/\\x}"
        [[ $url == /* ]] || url=${real%/*}/$url
        # Only a closing slash makes the JVM look into a folder.
        if [[ ! -d $url || $url == */ ]]; then add_entry "$url"; fi
    done
}

# follow_manifests ENTRY...: sets the array $entries to the absolute paths of all that the JVM would search, in
# its order, and $present to those that exist.
follow_manifests() {
    local -A seen=()
    local entry
    entries=() present=()
    for entry; do
        # The JVM tidies a path before it looks: lib.jar/ and missing/../lib.jar are lib.jar.
        [[ -e $entry ]] || entry=$(realpath -m -- "$entry")
        add_entry "$entry"
    done
    for entry in "${entries[@]}"; do
        if [[ -e $entry ]]; then present+=("$entry"); fi
    done
}
