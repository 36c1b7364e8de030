"""Waveforms into the firmware under simavr, and its frames back out. Times are CPU cycles."""
import binascii
import os
import subprocess
from dataclasses import dataclass, field

US = 16
MS = 1000 * US
CYCLES_PER_COUNT = 2
COUNTS, HELLO, TRIGGER, SIGNAL, BEAM = 0x01, 0x03, 0x04, 0x10, 0x11
STARTS, ENDS, LOST = 1, 2, 4


def encode(kind, body, sequence=0):
    data = bytes([kind, sequence, *body])
    data += binascii.crc_hqx(data, 0xFFFF).to_bytes(2, 'big')
    return b''.join(bytes([len(run) + 1]) + run for run in data.split(b'\0')) + b'\0'


def decode(frame):
    runs = []
    while frame:
        runs.append(frame[1:frame[0]])
        frame = frame[frame[0]:]
    data = b'\0'.join(runs)
    assert len(data) <= 250 and binascii.crc_hqx(data, 0xFFFF) == 0, f'bad frame {data.hex()}'
    return data[0], data[1], data[2:-2]


def leb128(data):
    count = shift = 0
    for byte in data:
        count |= (byte & 0x7F) << shift
        shift += 7
        if byte < 0x80:
            yield count
            count = shift = 0
    assert shift == 0, 'a count spans frames'


@dataclass
class Scan:
    widths: list = field(default_factory=list)
    flags: int = 0


class Output:
    """What the board did. Every frame's CRC and sequence number are checked on the way."""

    def __init__(self, log):
        self.pins = {'tx': [], 'led': [], 'beeper': [], 'enable': [], 'disable': []}
        for words in map(str.split, log.splitlines()):
            if len(words) == 3 and words[1] in self.pins:  # simavr chatters on the same stream.
                self.pins[words[1]].append((int(words[0]), int(words[2])))
        self.bytes = bytes(byte for _, byte in self.pins['tx'])
        self.scans, self.hellos, self.triggers = [], [], []
        for number, frame in enumerate(filter(None, self.bytes.split(b'\0')[:-1])):
            kind, sequence, body = decode(frame)
            assert sequence == number % 256, 'sequence gap'
            if kind == HELLO:
                self.hellos.append(body)
                continue
            if kind == TRIGGER:
                self.triggers += body
                continue
            if body[0] & STARTS:
                self.scans.append(Scan())
            scan = self.scans[-1]
            assert not scan.flags & (ENDS | LOST), 'counts outside a scan'
            scan.flags |= body[0]
            scan.widths += [count * CYCLES_PER_COUNT for count in leb128(body[1:])]

    def pulses(self, pin):
        """The lengths of the pin's high pulses."""
        lengths, rose = [], None
        for time, level in self.pins[pin]:
            if level and rose is None:
                rose = time
            elif not level and rose is not None:
                lengths.append(time - rose)
                rose = None
        return lengths

    def beam(self):
        """The times in milliseconds at which the beam went on, off, on and so forth. Both of its pins must agree."""
        def changes(pin, level):
            times = []
            for time, new in self.pins[pin]:
                if new != level:
                    times.append(round(time / MS))
                    level = new
            return times
        times = changes('enable', 0)
        assert all(abs(a - b) <= 1 for a, b in zip(times[1:], changes('disable', 0), strict=True)), 'the pins disagree'
        return times


class Waveform:
    """Starts on light ground, with the board booted."""

    def __init__(self, bars_high=True):
        self.level, self.sense_level, self.now = int(not bars_high), 1, 3 * MS
        self.events = [(0, 'jumper', int(bars_high)), (0, 'bar', self.level), (0, 'sense', 1)]

    def wait(self, cycles):
        self.now += round(cycles)
        return self

    def edge(self):
        self.level ^= 1
        self.events.append((self.now, 'bar', self.level))
        return self

    def elements(self, widths):
        """An edge before each width, and one after the last."""
        for width in widths:
            self.edge().wait(width)
        return self.edge()

    def sense(self):
        self.sense_level ^= 1
        self.events.append((self.now, 'sense', self.sense_level))
        return self

    def trigger(self, pulled):
        self.events.append((self.now, 'trigger', int(not pulled)))
        return self

    def sweep(self, widths, margin=MS):
        return self.wait(margin).elements(widths).wait(margin).sense()

    def receive(self, data):
        """Bytes from the host, while the waveform goes on."""
        self.events += [(self.now + i * 10 * US, 'rx', byte) for i, byte in enumerate(data)]
        return self

    def run(self, linger=15 * MS):
        return Output(self.simulate(linger, 'capture.elf'))

    def simulate(self, linger, image, *options):
        events = sorted(self.events, key=lambda event: event[0]) + [(self.now + linger, 'end', 0)]
        script = ''.join('%d %s %d\n' % event for event in events)
        build = os.environ['FIRMWARE_BUILD']
        command = [f'{build}/board', f'{build}/{image}', *options]
        return subprocess.run(command, input=script, stdout=subprocess.PIPE, text=True, check=True).stdout


def same(measured, widths):
    """simavr moves an input only between instructions, which shifts an edge by a few cycles."""
    return len(measured) == len(widths) and all(abs(a - b) <= 8 for a, b in zip(measured, widths))
