#!/bin/sh
set -e

if [ "$1" = remove ] && [ -d /run/systemd/system ]; then
    deb-systemd-invoke stop evertill-server-backup.timer evertill-server-backup.service >/dev/null || true
    deb-systemd-invoke stop evertill-server.service >/dev/null || true
fi
