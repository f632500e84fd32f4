# shellcheck shell=bash
_PROGRAM() {
    local typing=${COMP_WORDS[COMP_CWORD]#=} offer line
    offer=$(_PROGRAM_offer "$typing" "${COMP_WORDS[@]:1:COMP_CWORD-1}")
    COMPREPLY=()
    case $offer in
    :files) compopt -o default 2>/dev/null ;;
    :folders) compopt -o dirnames 2>/dev/null ;;
    *) while read -r line; do COMPREPLY+=("$line"); done < <(compgen -W "$offer" -- "$typing") ;;
    esac
    return 0
}

complete -F _PROGRAM PROGRAM
