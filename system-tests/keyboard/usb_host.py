"""Plays the USB host of `run --output hid`, on a pseudo-terminal."""

import contextlib
import os
import subprocess
import tempfile
import threading
import tty
from pathlib import Path

from scanner import TIMEOUT_S, Scanner

SCANWEDGE = Path(__file__).resolve().parents[2] / "scanwedge"

# Linux key codes by USB usage, from 0x04 up, and by bit of the modifier byte.
KEY_CODES = dict(
    enumerate(
        [30, 48, 46, 32, 18, 33, 34, 35, 23, 36, 37, 38, 50, 49, 24, 25, 16, 19, 31, 20, 22, 47, 17, 45, 21, 44]
        + [*range(2, 12), 28, 1, 14, 15, 57, 12, 13, 26, 27, 43, 43, 39, 40, 41, 51, 52, 53, 58],
        start=0x04,
    )
) | dict(enumerate([79, 80, 81, 75, 76, 77, 71, 72, 73, 82], start=0x59)) | {0x53: 69, 0x64: 86, 0x87: 89, 0x89: 124}
MODIFIER_CODES = [29, 42, 56, 125, 97, 54, 100, 126]


def open_raw_pty():
    """The far end's descriptor and the near end's path. The near end stays open, so the far one never hangs up."""
    far, near = os.openpty()
    tty.setraw(near)
    return far, os.ttyname(near)


@contextlib.contextmanager
def run_scanner(host, *options):
    port, path = open_raw_pty()
    command = [SCANWEDGE, "run", "--port", path, "--output", f"hid:{host.device}", *Scanner.OPTIONS.split(), *options]
    with tempfile.NamedTemporaryFile("a") as log, subprocess.Popen(command, stdout=log, stderr=log) as process:
        scanner = Scanner(port, Path(log.name))
        try:
            yield scanner
        except BaseException:
            print(scanner.log())
            raise
        finally:
            process.terminate()
        assert process.wait(TIMEOUT_S) == 0, "the stop was not clean"


class UsbHost:
    """Gives the keys to one desktop or several. The first has the lamps."""

    def __init__(self, *desktops):
        self.desktops, self.desktop = desktops, desktops[0]
        self.wire, self.device = open_raw_pty()
        self.down = set()
        self.lamps = self.desktop.lamps()
        threading.Thread(target=self._take_reports, daemon=True).start()

    def press(self, *codes):
        """On another keyboard of the host."""
        for down in True, False:
            for code in codes:
                self._key(code, down)

    def _key(self, code, down):
        for desktop in self.desktops:
            desktop.key(code, down)
        if self.lamps != self.desktop.lamps():
            self.lamps = self.desktop.lamps()
            os.write(self.wire, bytes([self.lamps[0] | self.lamps[1] << 1]))

    def _take_reports(self):
        reports = open(self.wire, "rb")
        while report := reports.read(8):
            keys = [code for bit, code in enumerate(MODIFIER_CODES) if report[0] >> bit & 1]
            keys += [KEY_CODES[usage] for usage in report[2:] if usage]
            for code in self.down - set(keys):
                self._key(code, False)
            for code in keys:
                if code not in self.down:
                    self._key(code, True)
            self.down = set(keys)
