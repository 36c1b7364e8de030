"""Runs in the guest of kernel.sh. Through dummy_hcd, that is the Pi, its USB host and its capture board at once."""

import os
import re
import signal
import subprocess
import threading
import tty
from pathlib import Path

from input_host import InputHost
from scanner import Scanner, wait_for

GADGETS = Path("/sys/kernel/config/usb_gadget")
SETTINGS = Path("/etc/scanwedge/scanwedge.properties")
HOST_BUS, BOARD_BUS = 1, 2


def run(command):
    result = subprocess.run(command.split(), text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    assert result.returncode == 0, f"{command}: {result.stdout}"
    return result.stdout.strip()


def plug_in_board():
    """A USB serial device with Arduino's vendor number."""
    board = GADGETS / "board"
    for folder in (board, board / "configs/c.1", board / "functions/acm.0"):
        folder.mkdir()
    (board / "idVendor").write_text("0x2341")
    (board / "configs/c.1/acm.0").symlink_to(board / "functions/acm.0")
    (board / "UDC").write_text("dummy_udc.1")


def open_board():
    """The board's own end of its serial line. An unplug hangs it up."""
    port = os.open("/dev/ttyGS0", os.O_RDWR | os.O_NOCTTY)
    tty.setraw(port)
    return port


def follow_journal():
    log = Path("/tmp/journal")
    subprocess.Popen("journalctl -f -n all -o cat -u scanwedge -u scanwedge-gadget".split(), stdout=log.open("w"))
    return log


def start_service(output):
    defaults = Path("/etc/default/scanwedge")
    with defaults.open("a") as file:
        print(f'OPTIONS="--output {output} {Scanner.OPTIONS}"\nJAVA_OPTS=-XX:TieredStopAtLevel=1', file=file)
    scanner.skip_log()
    run("systemctl start scanwedge")
    scanner.wait_for_log("ready: /dev/scanwedge")


def stop_service():
    run("systemctl stop scanwedge")
    assert run("systemctl show --value -p Result scanwedge") == "success"
    scanner.wait_for_log("stopped: scans")


def service_pid():
    return int(run("systemctl show --value -p MainPID scanwedge"))


def set_cable(bus, plugged):
    Path(f"/sys/bus/usb/devices/{bus}-0:1.0/usb{bus}-port1/disable").write_text("0" if plugged else "1")


def check_typing(output):
    for caps_lock in (False, True):
        label = f"{caps_lock:d} Größe yz 1100 @\\|<ê>\x1d\tÜ"
        scanner.show(label)
        host.expect(label + "\n", caps_lock)
        host.press_caps_lock()
    print(f"{output}: Shift, AltGr, dead keys, repeats and GS, with Caps Lock off and on")


def check_uinput():
    start_service("uinput")
    scanner.program("keyboard.layout=de", "and saved")
    assert "keyboard.layout=de" in SETTINGS.read_text().splitlines()
    print("service: reads /dev/scanwedge and saves a programming label, in its sandbox")
    check_typing("uinput")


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
    stop_service()
    assert re.search("stopped: scans .* reads 3, .* reconnects 1", scanner.log())
    print("service: takes up again after the board is replugged, and logs its counters")


def check_late_gadget():
    start_service("hid")
    scanner.show("early")
    scanner.wait_for_log("no such device")
    run("systemctl enable --now scanwedge-gadget")
    run("/usr/lib/scanwedge/usb-gadget start")
    host.expect("early\n")
    print("hid: a message waits for the gadget to be set up")


def check_absent_host():
    scanner.skip_log()
    set_cable(HOST_BUS, False)
    scanner.show("one")
    scanner.show("two")
    scanner.wait_for_log("no USB host")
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
    stop_service()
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
    check_replugged_board()
    check_late_gadget()
    check_typing("hid")
    check_absent_host()
    check_unplug_in_mid_message()
    check_sleeping_host()
    check_restart()
    check_stop()
    check_purge()
except BaseException:
    print(scanner.log())
    raise
print("kernel test passed")
