#!/bin/sh
# Labels go through `run --output hid`, and the reports are turned back into text: by XKB, a model of Windows, and GTK.
# packages: python3 zint libxkbcommon0 xkb-data libx11-data
# packages: xvfb x11-xkb-utils libxtst6 python3-gi gir1.2-gtk-3.0
set -eu
for host in layouts windows gtk; do
    /usr/bin/python3 -B -u "$(dirname "$0")/keyboard/$host.py"
done
