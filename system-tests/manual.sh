#!/usr/bin/env bash
# The manual's commands run and print what it says, the options and settings that it names exist, and its links lead somewhere.
# packages: ffmpeg fontconfig fonts-dejavu-core libharfbuzz0b libx11-data libxkbcommon0 make python3 socat xkb-data zint
. "$(dirname "$0")/common.bash"

./scanwedge --version >/dev/null
benchmarks/run --help >/dev/null # Builds the campaign too.
python3 -B -u system-tests/manual/check.py "$scratch" "$@"
