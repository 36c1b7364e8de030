"""The gadget as a serial port and a point-of-sale scanner, seen through the host's own drivers."""

import json
import os
import random
import select
import time
import tty
from pathlib import Path

import board
from machine import HOST_BUS, SECOND_HOST_BUS, run, set_cable, set_defaults, start_service, stop_service
from scanner import TIMEOUT_S, Scanner, wait_for

GOOD, HELD, ERROR = 0, 1, 3
USB_DEVICE = Path(f"/sys/bus/usb/devices/{SECOND_HOST_BUS}-1")
EVERY_BYTE = "".join(map(chr, range(256)))


class FramesScanner(Scanner):
    """Has a beeper."""

    OPTIONS = Scanner.OPTIONS.replace("--protocol text", "--set output.no-read=NR --set trigger.timeout-ms=0")
    sequence, heard = 0, b""

    def spell(self, counts):
        coded = [bytes([count] if count < 128 else [count & 127 | 128, count >> 7]) for count in counts]
        starts = range(0, len(coded), 100)
        frames = b"\0"
        for start in starts:
            flags = board.STARTS * (start == 0) | board.ENDS * (start == starts[-1])
            self.sequence = (self.sequence + 1) % 256
            frames += board.encode(board.COUNTS, [flags, *b"".join(coded[start : start + 100])], self.sequence)
        return frames

    def signals(self):
        """Those since the last call."""
        while select.select([self.port], [], [], 0)[0]:
            self.heard += os.read(self.port, 4096)
        *frames, self.heard = self.heard.split(b"\0")
        return [body[0] for kind, _, body in map(board.decode, filter(None, frames)) if kind == board.SIGNAL]

    def expect_signal(self, signal, after=()):
        """Only the signals in `after` may come first."""
        heard = []
        wait_for(lambda: heard.extend(self.signals()) or signal in heard, lambda: f"no signal {signal} in {heard}")
        assert set(heard[: heard.index(signal)]) <= set(after), f"expected signal {signal}, got {heard}"


class Host:
    """A program on the USB host that has opened one of the gadget's functions."""

    def open(self):
        def find():
            return next((node for node in map("/dev/{.name}".format, self.nodes()) if os.path.exists(node)), None)

        wait_for(find, lambda: f"the host has no {self.NAME} device")
        self.device = os.open(find(), os.O_RDWR | os.O_NOCTTY)

    def close(self):
        os.close(self.device)

    def read(self, size):
        assert select.select([self.device], [], [], TIMEOUT_S)[0], "nothing came"
        return os.read(self.device, size)

    def write(self, data):
        os.write(self.device, data)


class SerialHost(Host):
    NAME, OUTPUT = "serial", "serial:/dev/ttyGS1"  # The capture board has the first.
    START, STOP, BEEP = b"\x16T\r", b"\x16U\r", b"\x07"

    def nodes(self):
        return USB_DEVICE.glob("*/tty/ttyACM*")

    def open(self):
        super().open()
        tty.setraw(self.device, tty.TCSANOW)

    def expect(self, data, identifier="]C0"):
        expected, got = (data + "\n").encode(), b""
        while len(got) < len(expected):
            got += self.read(len(expected) - len(got))
        assert got == expected, f"expected {expected}, got {got}"


class PosHost(Host):
    NAME, OUTPUT = "pos", "pos"
    START, STOP, BEEP, ERROR_BEEP = b"\x04\x04", b"\x04\x02", b"\x04\x40", b"\x04\x20"

    def nodes(self):
        for node in USB_DEVICE.glob("*/*/hidraw/hidraw*"):
            descriptor = (node / "device/report_descriptor").read_bytes()
            if descriptor.startswith(bytes.fromhex("058c0902")):
                assert report_bits(descriptor) == {(0x80, 2): 63 * 8, (0x90, 4): 8}
                yield node

    def expect(self, data, identifier="]C0"):
        reports = [self.read(100)]
        while reports[-1][63] & 1:
            reports.append(self.read(100))
        assert all(len(report) == 64 and report[2:5] == identifier.encode() for report in reports), reports
        assert b"".join(report[5 : 5 + report[1]] for report in reports) == data.encode("latin-1"), reports
        print("pos message", json.dumps({"identifier": identifier, "data": data, "reports": [r.hex() for r in reports]}))


def report_bits(descriptor):
    """The size of each report of a HID descriptor, by its main item's tag and its ID."""
    items, bits = {}, {}
    while descriptor:
        tag, size = descriptor[0] & 0xFC, descriptor[0] & 3
        items[tag], descriptor = int.from_bytes(descriptor[1 : 1 + size], "little"), descriptor[1 + size :]
        if tag in (0x80, 0x90):
            bits[tag, items[0x84]] = bits.get((tag, items[0x84]), 0) + items[0x74] * items[0x94]
    return bits


def expect_interfaces(bus, classes):
    def seen():
        return sorted(path.read_text().strip() for path in USB_DEVICE.parent.glob(f"{bus}-1:*/bInterfaceClass"))

    wait_for(lambda: seen() == classes, lambda: f"the host sees {seen()}")


def offer(functions):
    set_defaults(USB_FUNCTIONS=functions, USB_CONTROLLER=f"dummy_udc.{SECOND_HOST_BUS - 1}")
    run("systemctl restart scanwedge-gadget")


def check_data(scanner, host):
    # The second fills one report exactly, and the third needs three.
    labels = ["first", "5" * 56, "7" * 112 + "x"] + [EVERY_BYTE[i : i + 32] + "." for i in range(0, 256, 32)]
    for label in labels:
        scanner.show(label)
        host.expect(label)
    print(f"{host.NAME}: every byte arrives")


def expect_held(scanner, host, label, after=()):
    scanner.signals()
    scanner.show(label)
    scanner.expect_signal(HELD, after)
    scanner.wait_for_log(f'waiting for the host: "{label}')
    set_cable(SECOND_HOST_BUS, True)
    time.sleep(5)  # It is there, but no program has opened it.
    host.open()
    host.expect(label)
    scanner.wait_for_log("the messages that waited have been sent")


def check_late_host(scanner, host):
    scanner.wait_for_log("no USB host")
    expect_held(scanner, host, "waits for the host's first coming")
    print(f"{host.NAME}: a message is held and logged until there is a host, and arrives when a program opens it")


def check_unplug(scanner, host):
    """dummy_hcd still calls an unplugged gadget configured, so a serial message is found to wait only once it is sent."""
    scanner.skip_log()
    set_cable(SECOND_HOST_BUS, False)
    host.close()
    scanner.wait_for_log("still trying")
    expect_held(scanner, host, "waits for the host to come back", after=[GOOD] * (host.NAME == "serial"))
    print(f"{host.NAME}: the same after an unplug")


def check_sleep(scanner, host):
    """The host suspends a device that no program has open, as it does all of them when it sleeps."""
    host.close()
    scanner.skip_log()
    (USB_DEVICE / "power/autosuspend_delay_ms").write_text("0")
    (USB_DEVICE / "power/control").write_text("auto")
    scanner.wait_for_log("the USB host is asleep or unplugged")
    scanner.signals()
    scanner.show("asleep")
    scanner.expect_signal(HELD)
    (USB_DEVICE / "power/control").write_text("on")
    host.open()
    host.expect("asleep")
    print("serial: a message is held, with no good beep, while the host sleeps")


def check_gadget_restart(scanner):
    """With no host, nothing hangs up the port, and the gadget cannot be taken down while it is open."""
    scanner.wait_for_log("no USB host")
    began = time.monotonic()
    run("systemctl restart scanwedge-gadget")
    assert time.monotonic() - began < 60 and "timed out" not in scanner.log(), "the restart hung"
    print("serial: the gadget restarts under a scanner that has no host")


def expect_serial_number():
    number = (USB_DEVICE / "serial").read_text().strip()
    machine_id = Path("/etc/machine-id").read_text().strip()
    assert len(number) == 16 and number.lower() not in machine_id, number
    return number


def check_commands(scanner, host):
    scanner.signals()
    host.write(host.BEEP)
    scanner.expect_signal(GOOD)
    if host.NAME == "pos":
        host.write(host.ERROR_BEEP)
        scanner.expect_signal(ERROR)

    settings = Path("/etc/scanwedge/scanwedge.properties").read_text()
    noise = random.Random(1)
    for _ in range(300):
        host.write(bytes([4]) + noise.randbytes(noise.randrange(1, 64)))
    host.write(b"\x04trigger=level\r")
    time.sleep(3)
    assert Path("/etc/scanwedge/scanwedge.properties").read_text() == settings

    scanner.program("trigger=level")
    for _ in range(2):
        host.write(host.START)
        scanner.show("again")
        host.expect("again")
    host.write(host.START)
    time.sleep(1)
    host.write(host.STOP)
    host.expect("NR", "]Z3")
    scanner.program("trigger=presentation")
    print(f"{host.NAME}: beep, start and stop are obeyed, before and after a flood of noise")


def check_stop(scanner, host):
    host.close()
    label = "nobody has the device open"
    scanner.show(label)
    scanner.wait_for_log(f'waiting for the host: "{label}')
    stop_service(scanner)
    wait_for(lambda: scanner.log()[scanner.skipped :].count(f': "{label}') == 2, lambda: "the stop did not log it")
    print(f"{host.NAME}: a stop logs what no program has read")


def check_usb_functions(port, log_file, keyboard):
    expect_interfaces(HOST_BUS, ["03"])  # Without USB_FUNCTIONS there is only the keyboard.
    scanner, numbers = FramesScanner(port, log_file), set()
    for host, functions, classes in (
        (SerialHost(), "serial", ["02", "0a"]),
        (PosHost(), "pos", ["03"]),
    ):
        set_cable(SECOND_HOST_BUS, False)
        offer(functions)
        start_service(scanner, host.OUTPUT)
        if host.NAME == "serial":
            check_gadget_restart(scanner)
        check_late_host(scanner, host)
        expect_interfaces(SECOND_HOST_BUS, classes)
        numbers.add(expect_serial_number())
        if host.NAME == "serial":
            check_sleep(scanner, host)
        for check in check_data, check_unplug, check_commands, check_stop:
            check(scanner, host)

    assert len(numbers) == 1, f"the serial number changes: {numbers}"

    hosts = SerialHost(), PosHost()
    start_service(scanner, " --output ".join(["hid", *(host.OUTPUT for host in hosts)]))
    offer("pos,serial,keyboard")
    expect_interfaces(SECOND_HOST_BUS, ["02", "03", "03", "0a"])
    for host in hosts:
        host.open()
    scanner.show("all")
    keyboard.expect("all\n", caps_lock=True)
    for host in hosts:
        host.expect("all")
        scanner.signals()
        host.write(host.BEEP)
        scanner.expect_signal(GOOD)
    print("all three functions work at once, on a gadget that was set up anew under the running service")
