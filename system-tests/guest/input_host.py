"""Reads a keyboard's events back from the kernel."""

import fcntl
import os
import struct
import threading
import time
from pathlib import Path

from desktop import CAPS_LOCK, Desktop
from scanner import expect_typed, wait_for

INPUT_EVENT = struct.Struct("llHHi")
EV_SYN, EV_KEY, EV_LED = 0x00, 0x01, 0x11
KEY_REPEAT = 2
EVIOCGRAB = 0x40044590


class InputHost:
    """Follows the keyboard named scanwedge as it comes and goes, as a compositor would."""

    def __init__(self, layout):
        self.desktop = Desktop(layout)
        self.node = None
        self.events = None
        self.after_release = lambda: None
        threading.Thread(target=self._follow, daemon=True).start()

    def expect(self, text, caps_lock=False):
        expect_typed(self.desktop, text)
        wait_for(
            lambda: self.desktop.caps_lock() == caps_lock and not self.desktop.down,
            lambda: "Caps Lock was not restored",
        )

    def press_caps_lock(self):
        self.desktop.tap(CAPS_LOCK)
        self._set_lamps()
        time.sleep(1)

    def set_polling(self, polling):
        (self.node / "device/inhibited").write_text("0" if polling else "1")

    def _set_lamps(self):
        lamps = [INPUT_EVENT.pack(0, 0, EV_LED, lamp, lit) for lamp, lit in enumerate(self.desktop.lamps())]
        os.write(self.events, b"".join(lamps) + INPUT_EVENT.pack(0, 0, EV_SYN, 0, 0))

    def _follow(self):
        # Ahead of the JVM: events that are unread when their device goes are lost.
        os.sched_setscheduler(0, os.SCHED_FIFO, os.sched_param(1))
        while True:
            time.sleep(0.1)
            try:
                for node in Path("/sys/class/input").glob("event*"):
                    if "scanwedge" in (node / "device/name").read_text():
                        self._read(node)
            except OSError:
                for code in list(self.desktop.down):
                    self.desktop.key(code, False)

    def _read(self, node):
        with open(f"/dev/input/{node.name}", "r+b", buffering=0) as device:
            self.node, self.events = node, device.fileno()
            fcntl.ioctl(device, EVIOCGRAB, 1)
            self._set_lamps()
            while True:
                for _, _, kind, code, value in INPUT_EVENT.iter_unpack(device.read(64 * INPUT_EVENT.size)):
                    # Repeats measure how long the emulator was off the processor. A stuck key shows as down.
                    if kind == EV_KEY and value != KEY_REPEAT:
                        lamps = self.desktop.lamps()
                        self.desktop.key(code, value == 1)
                        if lamps != self.desktop.lamps():
                            self._set_lamps()
                        if not self.desktop.down:
                            self.after_release()
