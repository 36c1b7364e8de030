#!/usr/bin/env bash
# Every kind of label reads in ZBar, as PNG and as rendered SVG, and so does the manual as Chromium prints it to A4.
# packages: zbar-tools librsvg2-bin chromium poppler-utils fontconfig fonts-dejavu-core libharfbuzz0b
# shellcheck source=system-tests/common.bash
source "$(dirname "$0")/common.bash"

zbar() {
    zbarimg --quiet --nodbus --raw "$@"
}

# reads EXPECTED ARGUMENT...
reads() {
    local expected=$1 file found
    shift
    for file in label.png label.svg; do
        ./scanwedge label "$@" --out "$scratch/$file" 2>"$scratch/log" || fail "$(cat "$scratch/log")"
    done
    rsvg-convert --dpi-x 600 --dpi-y 600 "$scratch/label.svg" --output "$scratch/rendered.png"
    for file in label.png rendered.png; do
        found=$(zbar -Sean2.enable -Sean5.enable "$scratch/$file" | LC_ALL=C sort || true)
        [ "$found" = "$expected" ] || fail "label $*: ZBar read '$found' in $file, not '$expected'"
    done
}

reads '<Hello> & 12345678' '<Hello> & 12345678'
reads $'010950110153000310AB\x1d17271231' --gs1 '(01)09501101530003(10)AB(17)271231'
reads first --append first
reads 'output.suffix={Tab}' --program 'output.suffix={Tab}'
reads '<X`' --cyrillic Мир # ZBar passes over FNC4, so it gives the low seven bits of each byte.
reads 'CODE 39R' --symbology code39 --check 'CODE 39'
reads '+A%V+B' --symbology code39 --full-ascii a@b
reads '--MIR' --symbology code39 --cyrillic МИР --ratio 3
reads 15400141288763 --symbology itf --check 1540014128876 --bearer frame
reads 15400141288763 --symbology itf14 15400141288763
reads 00123456 --symbology itf 00123456 --bearer bars --dpi 203 --x-dimension 0.6 --bar-reduction 0.125
reads 9780306406157 --symbology ean13 978030640615
reads 9780306406157 --symbology ean13 0-306-40615-2
reads 96385074 --symbology ean8 9638507 --dpi 203 --x-dimension 0.375
reads 0036000291452 --symbology upca 036000291452
reads 0042100005264 --symbology upce 04252614
reads $'51299\n9780306406157' --symbology ean13 9780306406157+51299
reads $'0036000291452\n07' --symbology upca 03600029145+07
reads 'A37859+B' --symbology codabar --check A37859B
reads 'Code 93!' --symbology code93 'Code 93!'

echo '<fontconfig/>' >"$scratch/fonts.conf"
FONTCONFIG_FILE=$scratch/fonts.conf JAVA_OPTS=-Duser.home=$scratch \
    ./scanwedge label 'No fonts' --out "$scratch/bare.png" 2>"$scratch/log"
grep -q 'text is left out' "$scratch/log" || fail "no warning where there are no fonts"
[ "$(zbar "$scratch/bare.png")" = 'No fonts' ] || fail "a label made without fonts does not read"

./scanwedge sheet --out "$scratch/manual.html"
# Chromium's sandbox does not start for root, and the page is our own.
chromium --headless --no-sandbox --disable-background-networking --user-data-dir="$scratch/profile" \
    --print-to-pdf="$scratch/manual.pdf" "$scratch/manual.html" 2>"$scratch/log" || fail "$(cat "$scratch/log")"
pdfinfo "$scratch/manual.pdf" | grep 'Page size.*A4' >/dev/null || fail "the manual is not A4"
pdftoppm -gray -r 300 "$scratch/manual.pdf" "$scratch/page"
# ZBar reads dark bars only; the one inverse barcode has a dark twin. Status 4 is for pages without a barcode.
{ zbar -Sdisable -Scode128.enable "$scratch"/page-*.pgm || [ $? = 4 ]; } | sort -u >"$scratch/read"
sed -n 's|.*<figcaption>\(.*\)</figcaption>.*|\1|p' "$scratch/manual.html" |
    sed 's/&lt;/</g; s/&gt;/>/g; s/&quot;/"/g; s/&amp;/\&/g' | sort -u | diff - "$scratch/read" ||
    fail "ZBar does not read the printed manual as its captions say"
echo "ZBar read every label, and $(wc -l <"$scratch/read") different barcodes in the printed manual"
