"""Types every layout's alphabet into a USB host that this script plays, with Caps Lock off and on."""

import contextlib
import os
import subprocess
import tempfile
import textwrap
import threading
import tty
from pathlib import Path

from desktop import CAPS_LOCK, Desktop
from scanner import TIMEOUT_S, Scanner, expect_typed, wait_for

SCANWEDGE = Path(__file__).resolve().parents[2] / "scanwedge"
ASCII = "".join(map(chr, range(0x21, 0x7F)))
RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"

# Layout: the labels' charset, what must be typed, and something that must be refused.
CASES = {
    "us": ("iso-8859-1", ASCII + "\x1d", "é"),
    "gb": ("iso-8859-1", ASCII + "\x1d£¬éÉ", "\x03"),
    "de": ("iso-8859-1", ASCII + "\x1däöüÄÖÜß§°µ²éèêÉÊ", "\x1b"),
    "de(nodeadkeys)": ("iso-8859-1", ASCII + "\x1däÄß´", "\x7f"),
    "fr": ("iso-8859-1", ASCII + "\x1déèçàùµ£§âêîôûëïÂËÉ", "\x08"),
    "es": ("iso-8859-1", ASCII + "\x1dñÑ¿¡áéíóúü", "\x01"),
    "us(intl)": ("iso-8859-1", ASCII + "\x1dáçñü", "\x85"),
    "ru": ("iso-8859-5", '0123456789!";%:?*()_+-=.,/\\№' + RUSSIAN + RUSSIAN.upper(), "Z"),
}

# Linux key codes by USB usage, from 0x04 up, and by bit of the modifier byte.
KEY_CODES = dict(
    enumerate(
        [30, 48, 46, 32, 18, 33, 34, 35, 23, 36, 37, 38, 50, 49, 24, 25, 16, 19, 31, 20, 22, 47, 17, 45, 21, 44]
        + [*range(2, 12), 28, 1, 14, 15, 57, 12, 13, 26, 27, 43, 43, 39, 40, 41, 51, 52, 53, CAPS_LOCK],
        start=0x04,
    )
) | {0x64: 86}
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
    def __init__(self, layout):
        self.desktop = Desktop(layout)
        self.wire, self.device = open_raw_pty()
        threading.Thread(target=self._take_reports, daemon=True).start()

    def press_caps_lock(self):
        self.desktop.tap(CAPS_LOCK)
        self._send_lamps()

    def _send_lamps(self):
        os.write(self.wire, bytes([2 * self.desktop.caps_lock()]))

    def _take_reports(self):
        reports = open(self.wire, "rb")
        while report := reports.read(8):
            caps_lock = self.desktop.caps_lock()
            keys = [code for bit, code in enumerate(MODIFIER_CODES) if report[0] >> bit & 1]
            keys += [KEY_CODES[usage] for usage in report[2:] if usage]
            for code in self.desktop.down - set(keys):
                self.desktop.key(code, False)
            for code in keys:
                self.desktop.key(code, True)
            if caps_lock != self.desktop.caps_lock():
                self._send_lamps()


def check(layout, charset, alphabet, refused):
    host = UsbHost(layout)
    with run_scanner(host, f"--set=keyboard.layout={layout}", f"--set=charset={charset}") as scanner:
        for caps_lock in (False, True):
            if caps_lock:
                host.press_caps_lock()
            scanner.show(f"{caps_lock:d}{refused}0", charset)
            for part in textwrap.wrap(alphabet, 20, break_on_hyphens=False):
                label = f"{caps_lock:d} \t{part}{part[-1]}"
                scanner.show(label, charset)
                expect_typed(host.desktop, label + "\n")
            wait_for(lambda: host.desktop.caps_lock() == caps_lock, lambda: "Caps Lock was not restored")
        assert scanner.log().count(f"U+{ord(refused):04X} at position 2") == 2
    print(f"{layout}: {len(alphabet)} characters typed, with Caps Lock off and on")


def check_change_by_label():
    host = UsbHost("de")
    with tempfile.NamedTemporaryFile() as config, run_scanner(host, "--config", config.name) as scanner:
        scanner.program("keyboard.layout=de")
        scanner.program("output.prefix=A;keyboard.layout=atlantis", "refused: keyboard.layout atlantis is not an XKB")
        scanner.show("yz@")
        expect_typed(host.desktop, "yz@\n")
        assert Path(config.name).read_text().split() == ["keyboard.layout=de"]
        scanner.program("keyboard.layout=ru;output.aim-id=true", "set output.aim-id=false")
    print("a label changes the layout; one with an unknown layout changes nothing")


for name, case in CASES.items():
    check(name, *case)
check_change_by_label()
