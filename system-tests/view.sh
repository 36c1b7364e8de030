#!/usr/bin/env bash
# The live view in Chromium, by keyboard, at the sizes of a desktop and a phone. Leaves screenshots in target/view.
# packages: chromium chromium-driver python3 fonts-dejavu-core
# shellcheck source=system-tests/common.bash
source "$(dirname "$0")/common.bash"

mkdir -p target/view
PYTHONDONTWRITEBYTECODE=1 python3 system-tests/view/page.py "$scratch" target/view ./scanwedge
