"""Uses the live view as a person would. Takes a scratch folder, a folder for screenshots, and the scanwedge command."""

import contextlib
import os
import re
import subprocess
import sys
import threading
import time
from pathlib import Path

from browser import ENTER, SELECT_ALL, TAB, Browser, wait_for

scratch, screenshots, command = Path(sys.argv[1]), Path(sys.argv[2]), sys.argv[3:]
settings = scratch / "scanner.properties"
MARKUP = "<img src=x onerror=alert(1)>\t&amp;"


def scanwedge(*arguments):
    return subprocess.run([*command, *map(str, arguments)], check=True, stdout=subprocess.PIPE, text=True).stdout


class Scanner:
    def __init__(self, *arguments):
        self.log = scratch / "scanner.log"
        self.process = subprocess.Popen(
            [*command, *map(str, arguments)], stdin=subprocess.PIPE, stdout=self.log.open("w"), stderr=subprocess.STDOUT
        )
        self.url, self.port = self.await_log(r"live view: (http://[^:]+:(\d+)\S*)").groups()

    def await_log(self, pattern):
        return wait_for(lambda: re.search(pattern, self.log.read_text()), self.log.read_text)

    def hold(self, scans):
        """Keeps a label in the beam, until the scanner stops."""
        lines = [re.sub(r"^@\d+", "", line).encode() for line in scans.splitlines(keepends=True) if line[0] != "#"]

        def sweep():
            with contextlib.suppress(OSError):
                while True:
                    for line in lines:
                        os.write(self.process.stdin.fileno(), line)
                        time.sleep(0.02)

        threading.Thread(target=sweep, daemon=True).start()

    def __enter__(self):
        return self

    def __exit__(self, *error):
        self.process.terminate()
        assert self.process.wait() == 0 and "has failed" not in self.log.read_text(), self.log.read_text()


def run_laser(address):
    return Scanner("run", "--port=-", "--protocol=text", "--config", settings, "--view", address, "--output=stdout",
                   f"--output=serial:{scratch}/absent")  # fmt: skip


def enabled(id):
    return browser.evaluate("!document.getElementById(arguments[0]).disabled", id)


def change(key, keys, result="Changed"):
    wait_for(lambda: enabled(f"setting-{key}"), lambda: f"{key} is disabled")
    browser.type(f"setting-{key}", keys)
    browser.expect(f"result-{key}", result)


def replay_download():
    browser.type("download", ENTER)
    names = [scratch / f"scanwedge.{ending}" for ending in ("y4m", "pgm", "scan")]
    (file,) = wait_for(lambda: list(filter(Path.exists, names)), lambda: browser.text("action-error"))
    labels = scanwedge("replay", file)
    file.unlink()
    return labels


def has_outline(red, green, blue):
    return browser.evaluate(
        "scene.getContext('2d').getImageData(0, 0, scene.width, scene.height).data"
        ".some((_, i, all) => i % 4 == 0 && all[i] == arguments[0] && all[i + 1] == arguments[1] && all[i + 2] == arguments[2])",
        red, green, blue,
    )  # fmt: skip


def check_demo():
    with Scanner("demo", "--view=0") as demo:
        browser.resize(1280, 900)
        browser.open(demo.url)
        browser.expect("reads", "(17) USE BY or EXPIRY")
        browser.expect("reads", "EAN-13 is switched off. Set ean.enabled=true.")
        wait_for(lambda: has_outline(0x2F, 0xE0, 0x7A), lambda: "no label is outlined as read")
        browser.screenshot(screenshots / "desktop.png")
        blurred = re.compile(r"Turn the lens.*\b(0\.[6-9]|1\.\d)\dX", re.DOTALL)
        wait_for(lambda: blurred.search(browser.text("meters")), lambda: browser.text("meters"))
        assert replay_download(), "the recording holds no label"
        browser.resize(360, 780, mobile=True)
        assert browser.evaluate("document.documentElement.scrollWidth") == 360, "the page is wider than a phone"
        browser.screenshot(screenshots / "phone.png")
        browser.expect("caption", "Line of")
        fetched = browser.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)")
        assert all(url.startswith(demo.url) for url in fetched), fetched
    print("demo: outlines, figures, advice, GS1 fields, a reason and a recording, on a desktop and a phone")


def check_settings():
    browser.type("search", "prefix text" + SELECT_ALL + "reread" + TAB + TAB)
    assert browser.evaluate("document.activeElement.id") == "setting-reread-ms"
    assert "Redundancy" not in browser.text("groups")
    change("reread-ms", SELECT_ALL + "<b>soon" + ENTER, "'<b>soon' is not a whole number")
    change("reread-ms", SELECT_ALL + "600" + ENTER)
    assert settings.read_text() == "reread-ms=600\n"
    browser.type("search", SELECT_ALL + " ")
    print("settings: searched, refused and saved, by keyboard")


def check_trigger(scanner):
    change("trigger", "O")
    change("output.prefix", "Pulled:" + ENTER)
    browser.expect("advice", "waits for its trigger")
    assert "Pulled:]" not in scanner.log.read_text()
    browser.type("trigger", ENTER)
    scanner.await_log(r"Pulled:\]C0")


def check_lock():
    change("lock", "Secret77" + ENTER)
    wait_for(lambda: not enabled("setting-trigger"), lambda: "the settings are not locked")
    browser.type("pin", "1" + ENTER)
    browser.expect("pin-error", "the PIN is wrong")
    browser.type("pin", "Secret77" + ENTER)
    change("trigger", "A")
    assert "Secret77" not in browser.evaluate("document.documentElement.outerHTML")
    print("trigger and lock")


def check_laser():
    scans = scanwedge("simulate", MARKUP)
    settings.touch()
    browser.resize(1280, 900)
    with run_laser(0) as scanner:
        browser.open(scanner.url)
        browser.expect("advice", "No scans")
        browser.expect("devices", "Waiting")
        scanner.hold(scans)
        browser.expect("reads", MARKUP.replace("\t", "TAB"))
        assert not browser.evaluate("reads.querySelector('img')"), "a label became markup"
        browser.expect("advice", "reads well")
        assert set(replay_download().splitlines()) == {f"]C0{MARKUP}"}
        print("laser: a label's text stays text, and the recording replays")
        check_settings()
        check_trigger(scanner)
        check_lock()
    browser.expect("link", "Reconnecting")
    settings.write_text("programming=false\n")
    with run_laser(scanner.port) as scanner:
        browser.expect("settings-note", "read-only")
        assert not enabled("setting-reread-ms") and browser.evaluate("document.getElementById('setting-reread-ms').value") == "500"
        scanner.hold(scans)
        browser.expect("advice", "reads well")
    with run_laser(f"0.0.0.0:{scanner.port}") as scanner:
        browser.expect("token-form", "new token")
        browser.type("token", scanner.url + ENTER)
        browser.expect("link", "Live")
    print("restart: the page recovers, is read-only with programming=false, and asks for a new token")


browser = Browser(scratch)
try:
    check_demo()
    check_laser()
    assert not (errors := browser.script_errors()), errors
finally:
    browser.close()
