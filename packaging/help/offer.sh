# shellcheck shell=bash
# Given the word being typed and then those before it, prints the choices, or :files, or :folders. For bash and zsh.
_PROGRAM_offer() {
    local typing=$1 command='' value='' typed word
    shift
    for typed in "$@"; do
        if [[ -n $value ]]; then
            # To bash, --data=DIR is three words.
            [[ $typed == '=' ]] || value=''
            continue
        fi
        for word in $(_PROGRAM_words "$command"); do
            case $word in
            "$typed="*) value=${word#*=} ;;
            -* | :*) ;;
            "$typed") command="$command $typed" ;;
            esac
        done
    done
    case $value in
    '')
        for word in $(_PROGRAM_words "$command"); do
            if [[ $typing == -* && $word == -* || $typing != -* && $word != -* ]]; then
                printf '%s\n' "${word%%=*}"
            fi
        done
        ;;
    DIR) echo :folders ;;
    FILE) echo :files ;;
    esac
}

