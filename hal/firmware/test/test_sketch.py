"""The sketch of docs/serial.md, on Arduino's own core in simavr, with that page's command at the other end of its line."""
import os
import re
import subprocess
import time
import tty
import unittest
from pathlib import Path

from board import MS, US, Waveform

PAGE = (Path(__file__).resolve().parents[3] / 'docs/serial.md').read_text()
ARDUINO = Path('/usr/share/arduino/hardware/arduino/avr')

# Code 39: *PI*
LABEL = [int(width) for width in '1'.join(['131131311', '113131131', '113113311', '131131311'])]


def build():
    folder = Path(os.environ['FIRMWARE_BUILD'])
    core = ARDUINO / 'cores/arduino'
    sketch = folder / 'sketch.cpp'
    sketch.write_text('#include <Arduino.h>\n' + re.search(r'```cpp\n(.*?)```', PAGE, re.S)[1])
    parts = 'main.cpp HardwareSerial.cpp HardwareSerial0.cpp Print.cpp abi.cpp hooks.c wiring.c wiring_digital.c WInterrupts.c'
    subprocess.run(['avr-gcc', '-mmcu=atmega328p', '-DF_CPU=16000000L', '-Os', '-w', '-std=gnu++11', '-fno-exceptions', '-ffunction-sections',
                    '-Wl,--gc-sections', f'-I{core}', f'-I{ARDUINO}/variants/standard', '-o', folder / 'sketch.elf', sketch,
                    *(core / part for part in parts.split()), '-lm'], check=True)


def swipe(narrow, widths):
    """What the board prints. The sketch's signal is on D2, which the capture firmware has for scan sense."""
    wave = Waveform().wait(50 * MS)
    for width in widths:
        wave.sense().wait(width * narrow)
    log = wave.sense().simulate(60 * MS, 'sketch.elf', 'paced')
    return bytes(int(byte) for byte in re.findall(r'^\d+ tx (\d+)$', log, re.M))


class Sketch(unittest.TestCase):
    def test_slow_and_fast_swipes_read_in_both_directions(self):
        build()
        swipes = [swipe(narrow * US, widths) for narrow in (3000, 100) for widths in (LABEL, LABEL[::-1])]
        options = re.search(r'^scanwedge run --port \S+ (.*)', PAGE, re.M)[1].split()
        board, port = os.openpty()
        tty.setraw(port)
        command = [os.environ['SCANWEDGE'], 'run', '--port', os.ttyname(port), *options]
        with subprocess.Popen(['timeout', '120', *command], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as host:
            try:
                self.assertIn('ready', host.stderr.readline())
                for printed in swipes:
                    os.write(board, printed)
                    self.assertEqual(host.stdout.readline(), ']A0PI\n', printed)
                    time.sleep(0.2)
            finally:
                host.terminate()
            self.assertEqual(host.stdout.read(), '')
        os.close(board)
        os.close(port)
