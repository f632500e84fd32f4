#!/usr/bin/env bash
# generate.sh PROGRAM VERSION SUMMARY FOLDER: makes a program's man page and completions from its --help.
set -euo pipefail
program=$1 version=$2 summary=$3 folder=$4
here=$(dirname "${BASH_SOURCE[0]}")
name=$(basename "$program")
stem=_${name//-/_}
runtime=$(mktemp -d)
trap 'rm -rf "$runtime"' EXIT
export LC_ALL=C LANGUAGE=en QT_QPA_PLATFORM=offscreen XDG_RUNTIME_DIR=$runtime

# The program's help, and then each command's after a line "@ COMMAND". A command's arguments are not in lower case.
help=$(
    overview=$("$program" --help) || exit
    echo "$overview"
    sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z-]*\( [a-z][a-z-]*\)*\) .*/\1/p' <<<"$overview" | while read -ra words; do
        echo "@ ${words[*]}"
        "$program" "${words[@]}" --help || exit
    done
)
read_help() { awk -v name="$name" -v stem="$stem" "$@" <<<"$help"; }

completion() {
    read_help -f "$here/parse.awk" -f "$here/words.awk"
    sed "/^# shellcheck/d; s/_PROGRAM/$stem/g; s/PROGRAM/$name/g" "$here/offer.sh" "$here/$1"
}

mkdir -p "$folder"
day=$(git -C "$here" log -1 --format=%cs 2>/dev/null || date -u +%Y-%m-%d)
read_help -v version="$version" -v summary="$summary" -v day="$day" -f "$here/parse.awk" -f "$here/man.awk" |
    cat - "$here/$name.roff" >"$folder/$name.1"
completion bash.sh >"$folder/$name"
{
    echo "#compdef $name"
    completion zsh.zsh
} >"$folder/_$name"
