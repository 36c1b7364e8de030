"""The guest of kernel.sh. Through dummy_hcd, it is the Pi, its USB host and its capture board at once."""

import os
import subprocess
import tty
from pathlib import Path

GADGETS = Path("/sys/kernel/config/usb_gadget")
SETTINGS = Path("/etc/scanwedge/scanwedge.properties")
HOST_BUS, BOARD_BUS, SECOND_HOST_BUS = 1, 2, 3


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


def set_defaults(**values):
    with open("/etc/default/scanwedge", "a") as file:
        file.writelines(f'{name}="{value}"\n' for name, value in values.items())


def start_service(scanner, output):
    set_defaults(OPTIONS=f"--output {output} {scanner.OPTIONS}", JAVA_OPTS="-XX:TieredStopAtLevel=1")
    scanner.skip_log()
    run("systemctl start scanwedge")
    scanner.wait_for_log("ready: /dev/scanwedge")


def stop_service(scanner):
    run("systemctl stop scanwedge")
    assert run("systemctl show --value -p Result scanwedge") == "success"
    scanner.wait_for_log("stopped: scans")


def service_pid():
    return int(run("systemctl show --value -p MainPID scanwedge"))


def set_cable(bus, plugged):
    Path(f"/sys/bus/usb/devices/{bus}-0:1.0/usb{bus}-port1/disable").write_text("0" if plugged else "1")
