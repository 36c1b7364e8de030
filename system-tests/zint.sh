#!/usr/bin/env bash
# GS1 DataBar, Telepen and MSI as zint draws them, which shares no code with the simulator's labels, read either way up.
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

for kind in DBAR_OMN DBAR_STK DBAR_OMNSTK DBAR_LTD; do
    reads ']e00115012345678907' databar.enabled=true --barcode "$kind" --compliantheight --data 1501234567890
done
coupon='[01]98898765432106[15]991231[10]Ab-12[21]123456'
for pairs in 1 2 3 4 11; do
    reads "]e0$(tr '[]' '()' <<<"$coupon")" 'databar.enabled=true output.gs1=brackets' \
        --barcode DBAR_EXPSTK --cols "$pairs" --data "$coupon"
done
reads ']e00115012345678907' databar.enabled=true --barcode DBAR_OMN_CC --primary 1501234567890 --data '[21]A1'
reads '' deblur=true --barcode DBAR_OMN --data 1501234567890
reads ']B0Az! _z~ 0123' telepen.enabled=true --barcode TELEPEN --data 'Az! _z~ 0123'
reads ']B10095686X' 'telepen.enabled=true telepen.numeric=true' --barcode TELEPEN_NUM --data 0095686X
reads ']M080523152' msi.enabled=true --barcode MSI_PLESSEY --vers 1 --data 8052315
reads ']M10123456789' 'msi.enabled=true msi.scheme=mod10-mod10 msi.check=strip' --barcode MSI_PLESSEY --vers 2 --data 0123456789
reads ']M08052315' 'msi.enabled=true msi.check=off' --barcode MSI_PLESSEY --data 8052315
reads '' deblur=true --barcode TELEPEN --data 'Az! _z~ 0123'
reads '' deblur=true --barcode MSI_PLESSEY --vers 1 --data 8052315
echo "Every symbol of zint's read as it should"
