#!/usr/bin/env bash
# `run --camera` with a stand-in for rpicam-vid, and with video from the real ffmpeg. kernel.sh has a V4L2 camera.
# packages: ffmpeg python3 zint
. "$(dirname "$0")/common.bash"

cd "$scratch"
python3 -B -u "$root/system-tests/camera.py"
