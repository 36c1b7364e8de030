"""The service with a camera: the kernel's vivid through ffmpeg, and a stand-in for rpicam-vid with a buzzer."""

import fcntl
import os
import shutil
import struct
from pathlib import Path

from input_host import EV_LED, INPUT_EVENT
from machine import run, set_defaults, stop_service
from scanner import wait_for

UI_SET_EVBIT, UI_SET_LEDBIT, UI_DEV_CREATE = 0x40045564, 0x40045569, 0x5501
LED_MUTE = 7


def start(scanner, ready, **values):
    set_defaults(**values)
    scanner.skip_log()
    run("systemctl start scanwedge")
    scanner.wait_for_log(ready)


def check_vivid(scanner):
    """vivid shows colour bars and no label, so the recording shows what came."""
    clip = Path("/etc/scanwedge/vivid.y4m")
    run("udevadm trigger --settle --action=add --subsystem-match=video4linux")
    start(scanner, "ready: /dev/scanwedge", CAMERA="/dev/video0", OPTIONS=f"--size 300x200 --record {clip}")
    scanner.wait_for_log("ready: camera /dev/video0, 320x180")
    wait_for(lambda: clip.exists() and clip.read_bytes().count(b"FRAME Xms=") >= 3, lambda: "no frames")
    stop_service(scanner)
    assert "lost" not in scanner.log()[scanner.skipped :]
    header, _, pixels = clip.read_bytes().split(b"\n", 2)
    bars = list(pixels[4 * 320 + 20 : 5 * 320 : 40])  # Above the text that vivid overlays.
    assert header.startswith(b"YUV4MPEG2 W320 H180") and bars == sorted(set(bars), reverse=True), (header, bars)
    clip.unlink()
    print("camera: the service films vivid through ffmpeg, at the nearest size, beside a board")


def make_buzzer():
    """This kernel has no GPIO, so an input device's lamp is the LED, and its name replaces that in our rule and unit."""
    device = os.open("/dev/uinput", os.O_RDWR | os.O_NONBLOCK)
    fcntl.ioctl(device, UI_SET_EVBIT, EV_LED)
    fcntl.ioctl(device, UI_SET_LEDBIT, LED_MUTE)
    os.write(device, struct.pack("80s4HI256i", b"buzzer", *[0] * 261))
    fcntl.ioctl(device, UI_DEV_CREATE)
    (led,) = Path("/sys/class/leds").glob("*::mute")
    (rules,) = Path("/lib/udev/rules.d").glob("*scanwedge.rules")
    rules.write_text(rules.read_text().replace('"beeper"', f'"{led.name}"'))
    unit = Path("/lib/systemd/system/scanwedge.service")
    unit.write_text(unit.read_text().replace("leds/beeper", "leds/" + led.name.replace(":", r"\:")))
    for command in ("systemctl daemon-reload", "udevadm control --reload", f"udevadm trigger --settle {led}"):
        run(command)
    return device, led


def check_pi(scanner, host):
    buzzer, led = make_buzzer()
    shutil.copy("/test/rpicam-vid", "/usr/bin")
    scene = Path("/etc/scene")
    scene.write_text("Filmed")
    options = f"--output uinput --set output.aim-id=false --size 400x120 --beeper-device {led}"
    start(scanner, "waiting: /dev/absent", CAMERA="pi", PORT="/dev/absent", SCENE=scene, OPTIONS=options)
    scanner.wait_for_log("ready: camera pi")
    host.expect("Filmed\n")
    stop_service(scanner)
    events = INPUT_EVENT.iter_unpack(os.read(buzzer, 64 * INPUT_EVENT.size))
    levels = [value for _, _, kind, _, value in events if kind == EV_LED]
    # One beep, or two blips if the emulated keyboard was slow to come.
    assert levels in ([1, 0], [1, 0, 1, 0]), levels
    os.close(buzzer)
    print("camera: CAMERA=pi types a label and pulses an LED device, with no board")


def check_cameras(scanner, host):
    check_vivid(scanner)
    check_pi(scanner, host)
    set_defaults(CAMERA="", PORT="/dev/scanwedge")
