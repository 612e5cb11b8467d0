# Bash completion for every vlift command: flags come from its --help, and anything else is a file name.
# shellcheck shell=bash

_vlift_complete() {
    local flags
    COMPREPLY=()
    [[ $2 == -* ]] || return 0
    flags=$("$1" --help 2>/dev/null | grep -oE '(^|[[ (])--?[a-z][a-z-]*' | tr -d '[ (')
    mapfile -t COMPREPLY < <(compgen -W "$flags --help --version" -- "$2" | sort -u)
}

# The file is installed under each command's name.
complete -o default -F _vlift_complete "${BASH_SOURCE[0]##*/}"
