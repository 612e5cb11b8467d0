# The cache of lifted class paths, under $XDG_CACHE_HOME/vlift:
#
#   programs/KEY/   lifted.jar, single.jar and options; KEY hashes the contents of the class path and the tools
#   memos/HASH      for one command line: its KEY, and a stamp of file sizes and times that vouches for it
#
# With a valid memo no jar is opened. Both kinds appear by one rename, so a reader never sees half of either.
# shellcheck shell=bash disable=SC2034,SC2154

tools=("$bin"/{cfparse,vblocks,liftbits,emit,jarpack} "$lib/runtime.jar")
unused_days=30

open_cache() {
    cache=${XDG_CACHE_HOME:-}
    [[ $cache == /* ]] || cache=${HOME:-/nonexistent}/.cache
    cache+=/vlift
    [[ $cache != *:* ]] || die "$cache: a class path cannot hold a colon; set XDG_CACHE_HOME"
    if [[ ! -d $cache/programs || ! -d $cache/memos ]]; then
        (umask 077 && mkdir -p -- "$cache"/{programs,memos}) || die "$cache: no cache there; set XDG_CACHE_HOME"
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

# The jars hold only classes; the program finds everything else on its original class path.
build_program() {
    local parse_flags=(--no-resources)
    if [[ -t 2 ]]; then printf '%s: lifting\r' "$tool" >&2; fi
    "$bin/cfparse" "${parse_flags[@]}" "${option_flags[@]}" "${present[@]}" </dev/null 2>/dev/null |
        "$bin/emit" --options-only 2>/dev/null |
        "$bin/jarpack" --bare --store -o "$scratch/single.jar" 2>/dev/null &
    lift --bare --store -o "$scratch/lifted.jar"
    wait $! || rm -f -- "$scratch/single.jar"
    jar_read "$scratch/lifted.jar" META-INF/vlift/options >"$scratch/options" ||
        die "${given[0]}: no class was found to lift"
    mkdir -- "$scratch/program"
    mv -- "$scratch"/*.jar "$scratch/options" "$scratch/program"
    # Another vrun may have got there first, with the same result.
    mv -T -- "$scratch/program" "$program" 2>/dev/null || [[ -d $program ]] || die "$program: cannot be made"
    if [[ -t 2 ]]; then printf '\033[K' >&2; fi
}

# Removes what nobody has used for a long time, and what killed commands left.
prune_cache() {
    find "$cache"/programs/*/used -mtime +$unused_days -printf '%h\0' 2>/dev/null |
        xargs -0r mv -t "$scratch" -- 2>/dev/null || true
    find "$cache/memos" -type f -mtime +$unused_days -delete 2>/dev/null || true
    find "$cache" -maxdepth 1 -name 'vlift.*' -mtime +0 -exec rm -rf -- {} + 2>/dev/null || true
}

# The fields of a memo, before its entries.
memo_fields=(program_key program_stamp content main_class add_opens add_exports)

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
}

check_main_class() {
    [[ $main_class =~ ^(java|javax|jdk|sun|com\.sun)\. ]] ||
        grep -qxF -- "${main_class//.//}.class" < <(jar_names "$program/lifted.jar") ||
        die "$main_class: no such class on the class path"
}

# Lifts $given unless the cache has it. Sets $program to its folder, and the memo's fields.
find_program() {
    local memo
    open_cache
    memo=$(printf '%s\0' "$PWD" "$bin" "$jar" "$main_class" "${given[@]}" '' "${option_flags[@]}" | digest)
    memo=$cache/memos/$memo
    if ! read_memo "$memo"; then
        chmod 700 -- "$cache"
        add_opens='' add_exports=''
        if [[ $jar ]]; then read_manifest; fi
        follow_manifests "${given[@]}"
        ((${#present[@]})) || die "${given[0]:-the class path}: no such file or folder"
        program_stamp=$(stamp) # before the contents are read, so that a change in between shows next time
        content=$(content_key) || die "the class path: cannot be read"
        program_key=$({ echo "$content" && cat -- "${tools[@]}"; } | digest)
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
}
