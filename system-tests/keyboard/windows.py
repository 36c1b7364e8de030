"""Types into a model of Windows, alone and beside an XKB desktop that gets the same keys.

The model's keys are CLDR's, from the table that scanwedge itself uses. So this shows that the keys are well chosen, and
where XKB agrees with the table; it cannot show that Windows does.
"""

import re
import textwrap
import unicodedata
from pathlib import Path

from desktop import Desktop
from scanner import expect_typed, wait_for
from usb_host import UsbHost, run_scanner

TABLE = Path(__file__).resolve().parents[2] / "hal/src/main/resources/org/scanwedge/hal/keyboard/windows-layouts.txt"
ROWS = [[41, *range(2, 14)], range(16, 28), [*range(30, 41), 43], [86, *range(44, 54), 89]]
MODIFIERS = {29: "ctrl", 100: "altgr", 42: "shift"}
ALT, NUM_LOCK = 56, 69
KEYPAD = dict(zip([82, 79, 80, 81, 75, 76, 77, 71, 72, 73], "0123456789"))
MARKS = dict(zip("`´^~¨", "\u0300\u0301\u0302\u0303\u0308"))
GS = "\x1d"
ASCII = "".join(map(chr, range(0x21, 0x7F))) + GS

# Layout: what needs keyboard.host=windows, what Windows lacks, and some of its own letters.
CASES = {
    "us": ("", "", ""),
    "gb": ("", "", "£"),
    "de": (GS, "", "äÖßéÊ"),
    "fr": ("`~" + GS, "", "éçùêÏ"),
    "es": ("~" + GS, "", "ñ¿áü"),
    "it": (GS, "`~", "àéç"),
    "ch": (GS, "", "äéÜç"),
    "be": (GS, "", "éµê"),
    "se": (GS, "", "åÄé"),
    "pt": ("", GS, "çãÊ"),
    "br": (GS, "", "çõÁ"),
}


class Windows:
    def __init__(self, layout, code_page="cp1252"):
        self.code_page, self.keys = code_page, {("none", 57): " ", ("none", 28): "\n"}
        for name, level, *rows in (line.split() for line in TABLE.read_text().splitlines() if line[:1].isalpha()):
            for codes, row in zip(ROWS, rows if name == layout else []):
                self.keys |= {(level, code): key for code, key in zip(codes, re.findall("◌?.", row)) if key != "∅"}
        self.text, self.down, self.dead, self.digits, self.num_lock = "", set(), "", "", 0

    def lamps(self):
        return [self.num_lock, 0]

    def key(self, code, down):
        if down and code == NUM_LOCK:
            self.num_lock ^= 1
        elif down and ALT in self.down:
            self.digits += KEYPAD[code] if self.num_lock else ""
        elif down and code not in MODIFIERS:
            level = "+".join(name for key, name in MODIFIERS.items() if key in self.down) or "none"
            self._enter(self.keys.get((level, code), "").replace("␝", GS))
        elif not down and code == ALT:
            self.text += bytes([int(self.digits)]).decode(self.code_page if self.digits[0] == "0" else "cp437")
            self.digits = ""
        self.down ^= {code}

    def _enter(self, key):
        if key and self.dead:
            composed = unicodedata.normalize("NFC", key[-1] + MARKS[self.dead])
            self.text += self.dead if key == " " else composed if len(composed) == 1 else self.dead + key[-1]
            self.dead = ""
        elif key.startswith("◌"):
            self.dead = key[1]
        else:
            self.text += key


def expect_alphabet(scanner, host, alphabet, charset="iso-8859-1"):
    for part in textwrap.wrap(alphabet, 24, break_on_hyphens=False, drop_whitespace=False):
        label = f"{len(host.desktops)} {part}"
        scanner.show(label, charset)
        for desktop in host.desktops:
            expect_typed(desktop, label + "\n")


def without(unwanted, alphabet):
    return "".join(character for character in alphabet if character not in unwanted)


def check(layout, differing, lacking, letters):
    host = UsbHost(Desktop(layout), Windows(layout))
    with run_scanner(host, f"--set=keyboard.layout={layout}") as scanner:
        expect_alphabet(scanner, host, without(differing + lacking, ASCII + letters))

        host.desktops = host.desktops[:1]
        expect_alphabet(scanner, host, differing + lacking)

        host.desktops = (Windows(layout),)
        scanner.program("keyboard.host=windows")
        for character in lacking:
            scanner.show("lacking " + character)
            scanner.wait_for_log(f"on Windows cannot type U+{ord(character):04X}")
        expect_alphabet(scanner, host, without(lacking, ASCII + letters))
    print(f"{layout}: the same keys serve both systems, but for {differing!r}; Windows lacks {lacking!r}")


def check_keypad_codes(layout, charset, code_page, alphabet):
    host = UsbHost(Windows(layout, code_page))
    settings = f"keyboard.layout={layout}", f"charset={charset}", "keyboard.fallback=alt", "keyboard.controls=safe,x1E"
    with run_scanner(host, *(f"--set={setting}" for setting in settings)) as scanner:
        host.press(NUM_LOCK)
        host.press(NUM_LOCK)
        expect_alphabet(scanner, host, alphabet, charset)
        wait_for(lambda: not host.desktop.num_lock, lambda: "Num Lock was not restored")
    print(f"{layout}: {len(alphabet)} characters typed, with keypad codes for those that it lacks")


for name, case in CASES.items():
    check(name, *case)
check_keypad_codes("it", "cp1252", "cp1252", ASCII + "\x1e€Œ" + bytes(range(0xA1, 0x100)).decode("cp1252"))
check_keypad_codes("pt", "cp1252", "cp1252", "a" + GS + "ø")
