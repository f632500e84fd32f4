#!/bin/sh
set -e

if [ "$1" = remove ] && [ -d /run/systemd/system ]; then
    systemctl --system daemon-reload >/dev/null || true
fi
# Even a purge leaves the shop's data, and the user who owns it.
if [ "$1" = purge ]; then
    if command -v deb-systemd-helper >/dev/null; then
        deb-systemd-helper purge evertill-server.service evertill-server-backup.timer >/dev/null || true
    fi
    [ ! -d /var/lib/evertill-server ] || echo "The shop's data is still in /var/lib/evertill-server."
    [ ! -d /var/lib/evertill-server-backups ] || echo "Its backups are still in /var/lib/evertill-server-backups."
fi
