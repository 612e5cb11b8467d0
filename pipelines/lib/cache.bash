# The cache of lifted class paths, under $XDG_CACHE_HOME/vlift:
#
#   programs/KEY/   lifted.jar, single.jar, options, warnings and keys; KEY hashes the class path's contents and the tools
#   memos/HASH      for one command line: its KEY, and a stamp of file sizes and times that vouches for it
#   suites/HASH     for vtest: which classes were set apart, or a command line for --again
#
# With a valid memo no jar is opened. Both kinds appear by one rename, so a reader never sees half of either.
# shellcheck shell=bash disable=SC2034,SC2154

tools=("$bin"/{vchanged,emit,jarpack} "$lib/runtime.jar")
unused_days=30

open_cache() {
    cache=${XDG_CACHE_HOME:-}
    [[ $cache == /* ]] || cache=${HOME:-/nonexistent}/.cache
    cache+=/vlift
    [[ $cache != *:* ]] || die "$cache: a class path cannot hold a colon; set XDG_CACHE_HOME"
    if [[ ! -d $cache/programs || ! -d $cache/memos || ! -d $cache/suites ]]; then
        (umask 077 && mkdir -p -- "$cache"/{programs,memos,suites}) || die "$cache: no cache there; set XDG_CACHE_HOME"
    fi
    [[ -O $cache ]] || die "$cache: it belongs to another user"
}

stamp() {
    { find -L "${entries[@]}" "${option_files[@]}" "${tools[@]}" -type f -printf '%p %s %T@ %C@ %i\0' \
        2>/dev/null || true; } | digest
}

# Hashes what the class path holds, wherever it lies.
content_key() {
    local entry
    {
        printf '%s\0' "${option_flags[@]}"
        for entry in "${present[@]}" "${option_files[@]}"; do
            if [[ -d $entry ]]; then
                (cd -- "$entry" && find -L . -type f -print0 | LC_ALL=C sort -z | xargs -0r b2sum) | b2sum
            else
                b2sum <"$entry"
            fi
        done
    } | digest
}

# Any earlier lift by the same tools can supply classes. Sets $earlier to the command's own last one, or else to
# the latest, or to nothing.
find_earlier() {
    local used
    if [[ -f $earlier/$keys ]]; then
        touch -d "$((unused_days - 1)) days ago" -- "$earlier/used" # an edit has replaced it
        return
    fi
    while IFS= read -r -d '' used; do
        earlier=${used#* }
        if [[ -f $earlier/$keys ]]; then return; fi
    done < <(find "$cache/programs" -name used -printf '%T@ %h\0' 2>/dev/null | LC_ALL=C sort -zrn)
    earlier=
}

# The jars hold only classes; the program finds everything else on its original class path.
build_program() {
    local statuses=(0 0 0) since=() from=()
    if [[ -t 2 ]]; then printf '%s: lifting\r' "$tool" >&2; fi
    find_earlier
    # The link keeps the jar, should another command prune it meanwhile.
    if [[ $earlier ]] && ln -- "$earlier/lifted.jar" "$scratch/earlier" 2>/dev/null &&
        cp -- "$earlier/$keys" "$scratch/since" 2>/dev/null; then
        since=(--since "$scratch/since") from=(--from "$scratch/earlier" --take "$scratch/kept")
    fi
    "$bin/vchanged" "${option_flags[@]}" "${since[@]}" --keys "$scratch/$keys" --kept "$scratch/kept" \
        --owners "$scratch/owners" "${present[@]}" </dev/null 2>"$scratch/log0" |
        "$bin/emit" 2>"$scratch/log1" |
        "$bin/jarpack" --bare --store "${from[@]}" -o "$scratch/lifted.jar" 2>"$scratch/log2" ||
        statuses=("${PIPESTATUS[@]}")
    # Warnings are kept with the program, so that every command shows them.
    grep -F ': warning: ' "$scratch/log0" | cut -d ' ' -f 2- >"$scratch/warnings" || true
    sed -i '/: warning: /d' "$scratch/log0"
    check_stages "${statuses[@]}"
    "$bin/emit" --options-only <"$scratch/owners" 2>/dev/null |
        "$bin/jarpack" --bare --store -o "$scratch/single.jar" 2>/dev/null || rm -f -- "$scratch/single.jar"
    jar_read "$scratch/lifted.jar" META-INF/vlift/options >"$scratch/options" ||
        die "${given[0]}: no class was found to lift"
    mkdir -- "$scratch/program"
    mv -- "$scratch"/*.jar "$scratch"/{options,warnings,"$keys"} "$scratch/program"
    # Another vrun may have got there first, with the same result.
    mv -T -- "$scratch/program" "$program" 2>/dev/null || [[ -d $program ]] || die "$program: cannot be made"
    if [[ -t 2 ]]; then printf '\033[K' >&2; fi
}

# Removes what nobody has used for a long time, and what killed commands left.
prune_cache() {
    find "$cache"/programs/*/used -mtime +$unused_days -printf '%h\0' 2>/dev/null |
        xargs -0r mv -t "$scratch" -- 2>/dev/null || true
    find "$cache"/{memos,suites} -type f -mtime +$unused_days -delete 2>/dev/null || true
    find "$cache" -maxdepth 1 -name 'vlift.*' -mtime +0 -exec rm -rf -- {} + 2>/dev/null || true
}

# The fields of a memo, before its entries.
memo_fields=(program_key program_stamp content main_class add_opens add_exports launcher_agent)

read_memo() {
    local fields i
    [[ -f $1 ]] || return
    mapfile -d '' fields <"$1"
    ((${#fields[@]} > ${#memo_fields[@]})) || return
    for i in "${!memo_fields[@]}"; do printf -v "${memo_fields[i]}" %s "${fields[i]}"; done
    entries=("${fields[@]:${#memo_fields[@]}}")
    program=$cache/programs/$program_key
    [[ -f $program/lifted.jar && $(stamp) == "$program_stamp" ]]
}

write_memo() {
    local field
    {
        for field in "${memo_fields[@]}"; do printf '%s\0' "${!field}"; done
        printf '%s\0' "${entries[@]}"
    } >"$scratch/memo"
    mv -f -- "$scratch/memo" "$1"
}

read_manifest() {
    main_class=$(manifest_value "$jar" Main-Class)
    [[ $main_class ]] || die "$jar: its manifest names no Main-Class; use -cp with a class"
    add_opens=$(manifest_value "$jar" Add-Opens)
    add_exports=$(manifest_value "$jar" Add-Exports)
    launcher_agent=$(manifest_value "$jar" Launcher-Agent-Class)
}

check_main_class() {
    [[ ! $main_class || $main_class =~ ^(java|javax|jdk|sun|com\.sun)\. ]] ||
        grep -qxF -- "${main_class//.//}.class" < <(jar_names "$program/lifted.jar") ||
        die "$main_class: no such class on the class path$(near_classes)"
}

# Those whose simple name is the main class's, but for case, a file's ending, or one letter.
near_classes() {
    local simple=${main_class%.class} patterns=() i near
    simple=${simple%.java} simple=${simple##*.} simple=${simple//[^[:alnum:]_]/.}
    for ((i = 0; i <= ${#simple}; i++)); do
        patterns+=(-e "(^|/)${simple:0:i}[^/]?(${simple:i:1})?${simple:i+1}\\.class$")
    done
    near=$(jar_names "$program/lifted.jar" | grep -v '^vlift/' | grep -iE "${patterns[@]}" | sed 's/\.class$//; 3q')
    near=${near//\//.}
    printf %s "${near:+; did you mean ${near//$'\n'/ or }?}"
}

show_warnings() {
    local line
    for line in "${given[@]}"; do
        [[ -e $line ]] || warn "$line: warning: this entry of the class path does not exist"
    done
    while IFS= read -r line; do warn "$line"; done <"$program/warnings"
}

# Lifts $given unless the cache has it. Sets $program to its folder, and the memo's fields.
find_program() {
    local memo keys earlier
    open_cache
    memo=$(printf '%s\0' "$PWD" "$bin" "$jar" "$main_class" "${given[@]}" '' "${option_flags[@]}" | digest)
    memo=$cache/memos/$memo
    program=
    if ! read_memo "$memo"; then
        earlier=$program
        chmod 700 -- "$cache"
        add_opens='' add_exports='' launcher_agent=''
        if [[ $jar ]]; then read_manifest; fi
        follow_manifests "${given[@]}"
        ((${#present[@]})) || die "${given[0]:-the class path}: no such file or folder"
        program_stamp=$(stamp) # before the contents are read, so that a change in between shows next time
        content=$(content_key) || die "the class path: cannot be read"
        keys=keys-$(cat -- "${tools[@]}" | digest)
        program_key=$(digest <<<"$content $keys")
        program=$cache/programs/$program_key
        (
            umask 077
            make_scratch "$cache"
            if [[ ! -f $program/lifted.jar ]]; then
                rm -rf -- "$program"/used
                prune_cache
                build_program
            fi
            check_main_class
            write_memo "$memo"
        )
    fi
    : >"$program/used"
    show_warnings
}
