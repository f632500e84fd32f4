#!/bin/sh
set -e
units="evertill-server.service evertill-server-backup.timer"
state=/var/lib/evertill-server

case $1 in
configure | abort-upgrade | abort-deconfigure | abort-remove) ;;
*) exit 0 ;;
esac

getent passwd evertill-server >/dev/null ||
    adduser --quiet --system --group --home "$state" --no-create-home --gecos "Evertill server" evertill-server
# PostgreSQL runs as the owner of its folder, even if root is the first to use it.
[ -e "$state" ] || install -d -m 700 -o evertill-server -g evertill-server "$state" "$state/postgres"

for unit in $units; do
    # True on a unit's first installation too.
    if deb-systemd-helper --quiet was-enabled "$unit"; then
        deb-systemd-helper enable "$unit" >/dev/null || true
    else
        deb-systemd-helper update-state "$unit" >/dev/null || true
    fi
done
if [ -d /run/systemd/system ]; then
    systemctl --system daemon-reload >/dev/null || true
    for unit in $units; do
        deb-systemd-invoke restart "$unit" >/dev/null || true
    done
fi
