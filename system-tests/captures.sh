#!/usr/bin/env bash
# Simulated sweeps read from every kind of file that sigrok-cli and SoX write, and from 100 million samples in a 64 MB heap.
# packages: sigrok-cli sox python3
# shellcheck source=system-tests/common.bash
source "$(dirname "$0")/common.bash"
cd "$scratch"
scanwedge=$root/scanwedge

# One byte a sample: bit 2 is low on a bar, bit 5 is scan sense, and bit 0 a clock with the given half period.
# logic SAMPLES CLOCK
logic() {
    python3 - "$@" <<'PYTHON'
import itertools, sys
left, clock = map(int, sys.argv[1:])
scans = [[int(word) for word in line.split()[1:]] for line in open('label.scan') if line.startswith('@')]
narrow = sorted(scans[0])[len(scans[0]) // 4]
sweeps = []
for number, counts in enumerate(scans[:len(scans) // 2 * 2]):
    levels = b''.join(bytes([(1 - i % 2) << 2 | number % 2 << 5]) * round(8 * count / narrow) for i, count in enumerate(counts))
    sweeps.append(bytes(level | i // clock % 2 for i, level in enumerate(levels)))
for sweep in itertools.cycle(sweeps):
    sys.stdout.buffer.write(sweep[:left])
    left -= len(sweep)
    if left <= 0:
        break
PYTHON
}

# reads FILE OPTION...
reads() {
    local found
    found=$(JAVA_OPTS=-Xmx64m "$scanwedge" replay "$@" 2>&1) || true
    [ "$found" = ']A0PART-39' ] || fail "replay $*: $found"
}

"$scanwedge" simulate --symbology code39 PART-39 --out label.scan
logic 20000 3 >short.bin
sigrok-cli -I binary:samplerate=1000000 -i short.bin -o logic.sr
reads logic.sr
reads logic.sr --channel 2 --sense 5
reads - <logic.sr
for format in vcd csv csv:time=true csv:time=true:dedup=true:label=channel csv:header=false csv:label=off 'csv:value=;'; do
    sigrok-cli -i logic.sr -O "$format" >"logic.$format"
    reads "logic.$format"
done
reads logic.sr --sense none
sigrok-cli -I binary:samplerate=1000000 -i short.bin -O vcd | reads -

# A sound card blocks DC and cuts the treble.
logic 20000 1000000 | tr '\040\044' '\000\004' | tr '\000\004' '\140\240' >bars.u8
for encoding in '-b 8' '-b 16 -c 2' '-b 24' '-b 32 -e floating-point'; do
    # shellcheck disable=SC2086 # The encoding is a list of words.
    sox -R -r 48000 -c 1 bars.u8 $encoding sound.wav highpass -1 20 lowpass 10000
    reads sound.wav
done
sox -R sound.wav -b 16 plain.wav
sox -R plain.wav sound.aiff
reads sound.aiff
sox -R -r 48000 -c 1 bars.u8 -b 16 ringing.wav rate -v -s 22050 rate 96000
reads ringing.wav
# SoX cannot go back in a pipe to write the length.
sox -R plain.wav -t s16 - | sox -V1 -t s16 -r 48000 -c 1 - -t wav - | reads -
sigrok-cli -I wav -i plain.wav -o analogue.sr
reads analogue.sr
for format in wav csv; do
    sigrok-cli -i analogue.sr -O "$format" -o "analogue.$format"
    reads "analogue.$format"
done

logic 100000000 1000 >long.bin
sigrok-cli -I binary:samplerate=1000000 -i long.bin -o long.sr
reads long.sr
sigrok-cli -i long.sr -O vcd -o long.vcd
reads long.vcd
sox -t u8 -r 1000000 -c 1 <(tr '\000\001\040\041\004\005\044\045' '\140\141\142\143\240\241\242\243' <long.bin) -t wav long.wav
reads long.wav
echo "every capture was read"
