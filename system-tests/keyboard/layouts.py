"""Types every layout's alphabet into a USB host that this script plays, with Caps Lock off and on."""

import tempfile
import textwrap
from pathlib import Path

from desktop import CAPS_LOCK, LEFT_SHIFT, Desktop
from scanner import expect_typed, wait_for
from usb_host import UsbHost, run_scanner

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
    "jp": ("iso-8859-1", ASCII + "\x1d", "é"),
    "ru": ("iso-8859-5", '0123456789!";%:?*()_+-=.,/\\№' + RUSSIAN + RUSSIAN.upper(), "Z"),
}


def check(layout, charset, alphabet, refused):
    host = UsbHost(Desktop(layout))
    with run_scanner(host, f"--set=keyboard.layout={layout}", f"--set=charset={charset}") as scanner:
        for caps_lock in (False, True):
            if caps_lock:
                host.press(*[LEFT_SHIFT] * (layout == "jp"), CAPS_LOCK)
            scanner.show(f"{caps_lock:d}{refused}0", charset)
            for part in textwrap.wrap(alphabet, 20, break_on_hyphens=False):
                label = f"{caps_lock:d} \t{part}{part[-1]}"
                scanner.show(label, charset)
                expect_typed(host.desktop, label + "\n")
            wait_for(lambda: host.desktop.caps_lock() == caps_lock, lambda: "Caps Lock was not restored")
        assert scanner.log().count(f"U+{ord(refused):04X} at position 2") == 2
    print(f"{layout}: {len(alphabet)} characters typed, with Caps Lock off and on")


def check_change_by_label():
    host = UsbHost(Desktop("de"))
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
