"""Feeds the real `run` command with simulated scans of labels that zint encodes."""

import contextlib
import itertools
import os
import subprocess
import time

TIMEOUT_S = 120


def wait_for(condition, describe, meanwhile=lambda: None):
    deadline = time.monotonic() + TIMEOUT_S
    while not condition():
        assert time.monotonic() < deadline, f"timed out: {describe()}"
        meanwhile()
        time.sleep(0.1)


def scan_counts(data, programming=False):
    command = ["zint", "--barcode=CODE128", "--binary", "--dump", "--input=-"] + ["--init"] * programming
    digits = subprocess.run(command, input=data, capture_output=True, check=True).stdout.decode()
    modules = "".join(f"{int(digit, 16):04b}" for digit in "".join(digits.split())).rstrip("0")
    widths = [15] + [len(list(run)) for _, run in itertools.groupby(modules)] + [15]
    return [20 * width for width in widths]


class Scanner:
    """A running scanner, known by its port and by one file with all that it prints."""

    OPTIONS = "--protocol text --format json --output stdout --set reread-ms=3600000 --set output.aim-id=false"

    def __init__(self, port, log_file):
        self.port, self.log_file, self.skipped = port, log_file, 0

    def log(self):
        return self.log_file.read_text(errors="replace")

    def skip_log(self):
        self.skipped = len(self.log())

    def wait_for_log(self, text):
        wait_for(lambda: text in self.log()[self.skipped :], lambda: f"no {text!r} in the log")

    def show(self, text, charset="iso-8859-1"):
        """Holds a label in view until it is decoded. It must differ from those before, which count as still in view."""
        self._hold(scan_counts(text.encode(charset)), '"wedge":')

    def program(self, commands, answer="programmed by a label"):
        self._hold(scan_counts(commands.encode(), programming=True), answer)

    def spell(self, counts):
        """The bytes of one scan."""
        return (" ".join(map(str, counts)) + "\n").encode()

    def _hold(self, counts, answer):
        def sweep():
            # Not reading yet. A line cut short is one more missed scan.
            with contextlib.suppress(BlockingIOError):
                os.write(self.port, self.spell(counts))

        before = self.log().count(answer)
        os.set_blocking(self.port, False)
        wait_for(lambda: self.log().count(answer) > before, lambda: "the label was not read", sweep)


def expect_typed(desktop, text):
    """Waits for a text, then checks that nothing else came and that no key is left down."""
    wait_for(
        lambda: not text.startswith(desktop.text) or (desktop.text == text and not desktop.down),
        lambda: f"expected {text!r}, got {desktop.text!r} with {desktop.down} down",
    )
    assert desktop.text == text, f"expected {text!r}, got {desktop.text!r}"
    desktop.text = ""
