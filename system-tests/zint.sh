#!/usr/bin/env bash
# Telepen and MSI as zint draws them, which shares no code with the simulator's labels, read either way up.
# packages: zint
# shellcheck source=system-tests/common.bash
source "$(dirname "$0")/common.bash"

# reads EXPECTED SETTINGS ZINT-ARGUMENT...
reads() {
    local expected=$1 options=() setting turn found
    for setting in $2; do
        options+=(--set "$setting")
    done
    shift 2
    for turn in 0 90 180; do
        zint --quietzones --scale 1.5 --rotate "$turn" --output "$scratch/$turn.png" "$@"
    done
    found=$(./scanwedge replay "${options[@]}" "$scratch"/{0,90,180}.png 2>/dev/null || true)
    [ "$found" = "$(printf '%s\n' "$expected" "$expected" "$expected")" ] || fail "zint $*: read '$found', not '$expected'"
}

reads ']B0Az! _z~ 0123' telepen.enabled=true --barcode TELEPEN --data 'Az! _z~ 0123'
reads ']B10095686X' 'telepen.enabled=true telepen.numeric=true' --barcode TELEPEN_NUM --data 0095686X
reads ']M080523152' msi.enabled=true --barcode MSI_PLESSEY --vers 1 --data 8052315
reads ']M10123456789' 'msi.enabled=true msi.scheme=mod10-mod10 msi.check=strip' --barcode MSI_PLESSEY --vers 2 --data 0123456789
reads ']M08052315' 'msi.enabled=true msi.check=off' --barcode MSI_PLESSEY --data 8052315
reads '' deblur=true --barcode TELEPEN --data 'Az! _z~ 0123'
reads '' deblur=true --barcode MSI_PLESSEY --vers 1 --data 8052315
echo "Every symbol of zint's read as it should"
