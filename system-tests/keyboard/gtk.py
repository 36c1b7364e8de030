"""keyboard.fallback=unicode against a real GTK program under Xvfb. The reports of `hid` reach it as XTEST key events."""

import contextlib
import os
import subprocess
import sys
import threading
from ctypes import CDLL
from pathlib import Path

from desktop import XKB_OFFSET, new
from scanner import expect_typed
from usb_host import UsbHost, run_scanner

x11, xtest = CDLL("libX11.so.6"), CDLL("libXtst.so.6")

# Layout: the labels' charset, and labels that mix what it has with what it lacks. On fr, digits need Shift.
CASES = {
    "us": ("iso-8859-1", ["café 1ñ2", "ÿÀ£a"]),
    "fr": ("iso-8859-5", ["Жук 42 az", "я№^"]),
    "de": ("iso-8859-7", ["αΩ yz@"]),
}


class Entry:
    """What has been entered in gtk_entry.py, up to each Enter."""

    def __init__(self, program):
        self.display = new(x11.XOpenDisplay, None)
        self.text, self.down = "", set()
        assert program.stdout.readline() == "focused\n"
        threading.Thread(target=self._follow, args=[program], daemon=True).start()

    def lamps(self):
        return [1, 0]

    def key(self, code, down):
        self.down ^= {code}
        xtest.XTestFakeKeyEvent(self.display, code + XKB_OFFSET, int(down), 0)
        x11.XSync(self.display, 0)

    def _follow(self, program):
        for line in program.stdout:
            self.text += line


@contextlib.contextmanager
def started(*command):
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as process:
        try:
            yield process
        finally:
            process.terminate()


def check(layout, charset, labels):
    subprocess.run(["setxkbmap", layout], check=True)
    with started(sys.executable, "-u", "-X", "utf8", Path(__file__).with_name("gtk_entry.py")) as program:
        host = UsbHost(Entry(program))
        settings = f"keyboard.layout={layout}", f"charset={charset}", "keyboard.fallback=unicode"
        with run_scanner(host, *(f"--set={setting}" for setting in settings)) as scanner:
            for label in labels:
                scanner.show(label, charset)
                expect_typed(host.desktop, label + "\n")
    print(f"{layout}: GTK received {labels}")


# GTK's own input method, and no session of anybody's.
os.environ.update(
    GTK_IM_MODULE="gtk-im-context-simple",
    GDK_BACKEND="x11",
    GSETTINGS_BACKEND="memory",
    NO_AT_BRIDGE="1",
    DBUS_SESSION_BUS_ADDRESS="disabled:",
)
with started("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-r") as server:
    os.environ["DISPLAY"] = ":" + server.stdout.readline().strip()
    for name, case in CASES.items():
        check(name, *case)
