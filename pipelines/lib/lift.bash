# The flags that name options, and the failures of a pipeline that lifts.
# shellcheck shell=bash disable=SC2034,SC2154

option_flags=()
option_files=()

option_help="  --option pkg.Class.FIELD[=V1,V2,...]
                            a field is an option; values for numbers, String and enum
  --property NAME=V1,V2,... a system property takes each value
  --env NAME=V1,V2,...      an environment variable takes each value
  --flag NAME=ARG           a program argument, put first when NAME is on; repeat it for more words
  --arg NAME=V1,V2,...      {NAME} in the program's arguments takes each value
  --setting FILE:KEY=V1,V2,...
                            a key of a properties file or resource takes each value
  --switch pkg.Class.method[=NAME,...]
                            a method such as isEnabled answers with the option that it is asked for
  --options FILE            more of these flags, one a line"

# take_option_flag ARGUMENT...: as take_flag; false when the first is no option flag.
take_option_flag() {
    case ${1%%=*} in
    --option | --property | --env | --flag | --arg | --setting | --switch | --options) take_flag "$@" ;;
    *) return 1 ;;
    esac
    option_flags+=("$flag" "$value")
    if [[ $flag == --options ]]; then
        [[ -r $value ]] || die "$value: cannot be read"
        [[ $value == /* ]] || value=$PWD/$value
        option_files+=("$value")
    fi
}

# check_stages STATUS...: after a pipeline whose stages wrote their messages to $scratch/log0 and so on. When a
# stage fails, the later ones only complain of a short stream, so their messages are left out.
check_stages() {
    local statuses=("$@") stage
    for stage in "${!statuses[@]}"; do
        cat "$scratch/log$stage" >&2
        if ((statuses[stage] > 128 && statuses[stage] != 128 + 13)); then # SIGPIPE only follows a failure
            die "stage $((stage + 1)) of lifting: killed by signal $((statuses[stage] - 128))"
        fi
        if ((statuses[stage])) && [[ -s $scratch/log$stage ]]; then break; fi
    done
    rm -f -- "$scratch"/log?
    [[ ${statuses[*]} != *[1-9]* ]] || exit "$failure_status"
}
