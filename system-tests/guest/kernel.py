"""Runs in the guest of kernel.sh: the service with its cameras and keyboards, then its other USB functions."""

import os
import re
import signal
import threading
from pathlib import Path

from cameras import check_cameras
from desktop import Desktop
from input_host import InputHost
from machine import (
    BOARD_BUS,
    GADGETS,
    HOST_BUS,
    SETTINGS,
    follow_journal,
    open_board,
    plug_in_board,
    run,
    service_pid,
    set_cable,
    start_service,
    stop_service,
)
from scanner import Scanner, scan_counts, wait_for
from usb_functions import check_usb_functions
from view import check_view, check_view_is_off


def check_typing(output):
    for caps_lock in (False, True):
        label = f"{caps_lock:d} Größe yz 1100 @\\|<ê>\x1d\tÜ"
        scanner.show(label)
        host.expect(label + "\n", caps_lock)
        host.press_caps_lock()
    print(f"{output}: Shift, AltGr, dead keys, repeats and GS, with Caps Lock off and on")


def check_uinput():
    start_service(scanner, "uinput")
    scanner.program("keyboard.layout=de", "and saved")
    assert "keyboard.layout=de" in SETTINGS.read_text().splitlines()
    print("service: reads /dev/scanwedge and saves a programming label, in its sandbox")
    check_typing("uinput")
    check_japanese_keys("uinput")


def check_replugged_board():
    scanner.skip_log()
    set_cable(BOARD_BUS, False)
    scanner.wait_for_log("lost /dev/scanwedge")
    os.close(scanner.port)
    set_cable(BOARD_BUS, True)
    scanner.wait_for_log("ready: /dev/scanwedge")
    scanner.port = open_board()
    scanner.show("back")
    host.expect("back\n")
    stop_service(scanner)
    assert re.search("stopped: scans .* reads 4, .* reconnects 1", scanner.log())
    print("service: takes up again after the board is replugged, and logs its counters")


class OwnBoard(Scanner):
    """Prints one count a line, as the sketch in docs/serial.md does, and so never the light after a swipe."""

    OPTIONS = Scanner.OPTIONS.replace("--protocol text", "--protocol stream --baud 115200 --set scanner=wand")


def check_own_board():
    board = OwnBoard(scanner.port, scanner.log_file)
    start_service(board, "uinput")
    os.write(board.port, b"".join(b"%d\r\n" % count for count in scan_counts(b"home-made")[:-1]))
    host.expect("home-made\n")
    stop_service(board)
    print("service: types a swipe from a home-made board's stream")


def check_late_gadget():
    start_service(scanner, "hid")
    scanner.show("early")
    scanner.wait_for_log("no such device")
    run("systemctl enable --now scanwedge-gadget")
    run("/usr/lib/scanwedge/usb-gadget start")
    host.expect("early\n")
    print("hid: a message waits for the gadget to be set up")


def check_absent_host():
    scanner.skip_log()
    set_cable(HOST_BUS, False)
    scanner.wait_for_log("no USB host")
    scanner.show("one")
    scanner.show("two")
    scanner.wait_for_log('waiting for the host: "two')
    set_cable(HOST_BUS, True)
    host.expect("one\ntwo\n")
    print("hid: messages wait, in order, for an absent host")


def check_unplug_in_mid_message():
    """Freezes the scanner between two keys: of a key that is on its way, no sender can know whether it arrived."""
    pid, frozen = service_pid(), threading.Event()

    def freeze():
        if host.desktop.text and not frozen.is_set():
            os.kill(pid, signal.SIGSTOP)
            frozen.set()

    scanner.program("keyboard.delay-ms=100")
    scanner.skip_log()
    host.after_release = freeze
    scanner.show("unplug")
    wait_for(frozen.is_set, lambda: "typing did not begin")
    set_cable(HOST_BUS, False)
    os.kill(pid, signal.SIGCONT)
    scanner.wait_for_log("no USB host")
    set_cable(HOST_BUS, True)
    host.expect("unplug\n")
    scanner.program("keyboard.delay-ms=2")
    print("hid: an unplug in mid-message loses nothing and doubles nothing")


def check_sleeping_host():
    scanner.skip_log()
    host.set_polling(False)
    scanner.show("asleep")
    scanner.wait_for_log('waiting for the host: "asleep')
    host.set_polling(True)
    host.expect("asleep\n")
    print("hid: a message waits for a host that has stopped polling")


def check_japanese_keys(output):
    scanner.program("keyboard.layout=jp" + ";" * len(output))  # Each label must differ from those before.
    german, host.desktop = host.desktop, Desktop("jp")
    scanner.show(output + "_\\|")
    host.expect(output + "_\\|\n")
    host.desktop = german
    scanner.program("keyboard.layout=de" + ";" * len(output))
    print(f"{output}: the Japanese keys arrive")


def check_restart():
    host.press_caps_lock()
    scanner.show("Last")
    host.expect("Last\n", caps_lock=True)
    scanner.skip_log()
    os.kill(service_pid(), signal.SIGKILL)
    scanner.wait_for_log("ready: /dev/scanwedge")
    scanner.show("Restart")
    host.expect("Restart\n", caps_lock=True)
    print("service: restarts after a kill, and finds out that Caps Lock is on")


def check_stop():
    host.set_polling(False)
    scanner.show("never")
    stop_service(scanner)
    scanner.wait_for_log('not sent before the stop: "never')
    host.set_polling(True)
    host.expect("", caps_lock=True)
    print("hid: a stop logs what was not typed")


def check_purge():
    run("dpkg --purge scanwedge")
    assert not Path("/dev/hidg0").exists() and os.listdir(GADGETS) == ["board"]
    assert not list(Path("/etc").rglob("scanwedge*"))
    print("purge: the gadget and the units are gone")


run("dpkg --install --force-depends /test/scanwedge.deb")
plug_in_board()
scanner = Scanner(open_board(), follow_journal())
host = InputHost("de")
try:
    check_uinput()
    check_view_is_off()
    check_replugged_board()
    check_own_board()
    check_view(scanner)
    check_cameras(scanner, host)
    check_late_gadget()
    check_typing("hid")
    check_absent_host()
    check_unplug_in_mid_message()
    check_sleeping_host()
    check_japanese_keys("hid")
    check_restart()
    check_stop()
    check_usb_functions(scanner.port, scanner.log_file, host)
    check_purge()
except BaseException:
    print(scanner.log())
    raise
print("kernel test passed")
