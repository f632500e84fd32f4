#!/usr/bin/env bash
# install-test.sh CMAKE BUILD_FOLDER: installs into a temporary folder, and uses what arrives there.
set -euo pipefail
cmake=$1 build=$2
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
prefix="/opt/corner shop"
export LC_ALL=C.UTF-8

fail() { echo "FAIL: $*" >&2; exit 1; }
holds() { grep -qF -- "$2" <<<"$1" || fail "\"$2\" is not in: $1"; }

DESTDIR=$stage "$cmake" --install "$build" --prefix "$prefix" --component evertill-server >/dev/null
[[ $(ls "$stage$prefix/bin") == evertill-server ]] || fail "The server brought other programs."
DESTDIR=$stage "$cmake" --install "$build" --prefix "$prefix" --component evertill >/dev/null
cd "$stage$prefix"

[[ -z $(find "$stage" -type f ! -path "$stage$prefix/*") ]] || fail "Something is outside the prefix."
for file in share/icons/hicolor/{scalable/apps/evertill.svg,256x256/apps/evertill.png} share/metainfo/*.metainfo.xml \
    share/doc/evertill{,-server}/install.md share/zsh/site-functions/_evertill{,-cli,-server} \
    share/evertill-server/default lib/sysusers.d/evertill-server.conf lib/systemd/user/evertill-end-of-day.timer; do
    [[ -s $file ]] || fail "$file is missing."
done
holds "$(bin/evertill-cli --version)" evertill-cli
holds "$(<share/applications/evertill.desktop)" "Exec=\"$prefix/bin/evertill\""
holds "$(<lib/systemd/user/evertill-end-of-day.service)" "ExecStart=\"$prefix/bin/evertill-cli\" \$EVERTILL_OPTIONS"
holds "$(<lib/systemd/system/evertill-server.service)" "ExecStart=\"$prefix/bin/evertill-server\" \$EVERTILL_STORAGE"
holds "$(<lib/systemd/system/evertill-server-backup.timer)" "WantedBy=timers.target"

# The backup unit's own command and settings, with /var/lib moved into the stage.
backup_unit=$(<lib/systemd/system/evertill-server-backup.service)
holds "$backup_unit" "ExecStart=\"$prefix/bin/evertill-server\" \$EVERTILL_STORAGE backup \$EVERTILL_BACKUP"
setting() { sed -n "s|/var/lib|$stage|; s|^Environment=\"$1=\(.*\)\"$|\1|p" <<<"$backup_unit"; }
read -ra storage <<<"$(setting EVERTILL_STORAGE)"
read -ra backup <<<"$(setting EVERTILL_BACKUP)"
backups=$stage/$(sed -n 's/^StateDirectory=//p' <<<"$backup_unit")
mkdir "$backups"
bin/evertill-server "${storage[@]}" tenant create "Corner Shop" >/dev/null
holds "$(bin/evertill-server "${storage[@]}" backup "${backup[@]}")" "Saved to $backups/evertill-000001-"
holds "$(<share/evertill-server/default)" "#$(grep -o 'EVERTILL_BACKUP=[^"]*' <<<"$backup_unit" | sed 's/=/="/')\""

# completes EXPECTED WORD...: what Tab offers for the last word.
completes() {
    COMP_WORDS=("${@:2}")
    COMP_CWORD=$(($# - 2))
    # shellcheck source=/dev/null
    source "share/bash-completion/completions/$2"
    "$(complete -p "$2" | cut -d ' ' -f 3)"
    [[ ${COMPREPLY[*]} == "$1" ]] || fail "\"${*:2}\" offers \"${COMPREPLY[*]}\", not \"$1\"."
}
completes "shift shifts" evertill-cli shif
completes "paid-in paid-out" evertill-cli --data sell --json shift paid
completes "--counted" evertill-cli --data = shop shift close --cou
completes "" evertill-cli shift open --cou
completes "" evertill-cli --user ""
completes "--tls-cert --tls-key" evertill-server serve --tls
completes "create" evertill-server tenant ""
completes "--key-file" evertill --key
[[ $(_evertill_cli_offer "" import) == :files && $(_evertill_offer "" --data) == :folders ]] || fail "No paths are offered."

page() { groff -k -man -Tascii -ww -rLL=400n -P-cbou "share/man/man1/$1.1" 2>>"$stage/warnings"; }
holds "$(page evertill)" "--key-file FILE"
holds "$(page evertill-cli)" "product set SKU FIELD=VALUE..."
holds "$(page evertill-cli)" "--counted AMOUNT"
holds "$(page evertill-server)" "Where to listen (default: 127.0.0.1:8470)."
[[ ! -s $stage/warnings ]] || fail "$(<"$stage/warnings")"
