"""The checks of camera.sh, which runs this in an empty folder."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import time
from pathlib import Path

TESTS = Path(__file__).resolve().parent
SCANWEDGE = str(TESTS.parent / "scanwedge")
SCENE, LOG, TYPED = Path("scene").absolute(), Path("log"), Path("typed")


def wait_for(condition, what):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, f"timed out: {what}\n{LOG.read_text()}{TYPED.read_text()}"
        time.sleep(0.05)


def logged(text, times=1):
    wait_for(lambda: LOG.read_text().count(text) >= times, text)


def show(text):
    Path("next").write_text(text)
    os.replace("next", SCENE)


def read(text):
    show(text)
    wait_for(lambda: text in TYPED.read_text(), text)


def child_of(scanner):
    tasks = Path(f"/proc/{scanner.pid}/task").iterdir()
    (pid,) = (pid for task in tasks for pid in (task / "children").read_text().split())
    return Path("/proc", pid)


def has_ended(process):
    with contextlib.suppress(FileNotFoundError, ProcessLookupError):
        return "zombie" in (process / "status").read_text()
    return True


@contextlib.contextmanager
def running(*options, **variables):
    environment = os.environ | {"PATH": f"{TESTS}:{os.environ['PATH']}", "SCENE": str(SCENE)} | variables
    with LOG.open("w") as log, TYPED.open("w") as typed:
        scanner = subprocess.Popen([SCANWEDGE, "run", *options], stdout=typed, stderr=log, env=environment)
    try:
        yield scanner
    finally:
        scanner.kill()
        scanner.wait()


def stop(scanner):
    child = child_of(scanner)
    scanner.terminate()
    assert scanner.wait() == 0 and has_ended(child), LOG.read_text()


def check_life():
    show("!absent")
    with running("--camera", "pi", "--camera-option", "--lens-position=6") as scanner:
        logged("waiting: rpicam-vid ended with status 255 (ERROR: *** no cameras available ***); 'rpicam-vid --list")
        read("First")
        logged("ready: camera pi, 1280x960, through rpicam-vid")
        assert b"--lens-position=6" in (child_of(scanner) / "cmdline").read_bytes()
        show("!die")
        logged("lost camera pi: rpicam-vid ended with status 255 (ERROR: *** the cable came loose ***)")
        read("Second")
        hung = child_of(scanner)
        show("!hang")
        logged("lost camera pi: rpicam-vid gave no frame for 5 s")
        assert has_ended(hung)
        show("Second")
        logged("ready: ", 3)
        read("Third")
        stop(scanner)
    assert TYPED.read_text() == "]C0First\n]C0Second\n]C0Third\n", TYPED.read_text()
    assert "reconnects 2" in LOG.read_text().splitlines()[-1]
    print("pi: waits for the camera, and starts a program again that died or hung")


def check_padding():
    for align in ("64", "128"):
        show("")
        options = "--camera", "pi:0", "--size", "800x601", "--format", "json", "--record", "clip.y4m"
        with running(*options, ALIGN=align) as scanner:
            logged("ready: ")
            read("Padded")
            stop(scanner)
        message = json.loads(TYPED.read_text())
        assert abs(message["corners"][1] - 200) < 30, message
        assert subprocess.check_output([SCANWEDGE, "replay", "clip.y4m"]) == b"]C0Padded\n"
    print("pi: reads at a size whose rows either model would pad, and records what it saw")


def check_kill():
    show("")
    with running("--camera", "pi") as scanner:
        logged("ready: ")
        child = child_of(scanner)
        scanner.send_signal(signal.SIGKILL)
        wait_for(lambda: has_ended(child), "the program's end")
    print("pi: the program ends even when scanwedge is killed")


def check_missing_programs():
    Path("bin").mkdir()
    for program in "java dirname readlink find head ls cksum tr".split():
        Path("bin", program).symlink_to(shutil.which(program))
    for camera, package in (("pi", "rpicam-apps-lite"), ("/dev/video63", "ffmpeg")):
        with running("--camera", camera, PATH=str(Path("bin").absolute())) as scanner:
            assert scanner.wait() == 2 and f"sudo apt install {package}" in LOG.read_text(), LOG.read_text()
    print("a missing program is named, with its package")


def check_ffmpeg():
    subprocess.run("zint --barcode=CODE128 --scale=1.5 --data=Filmed --output=label.png".split(), check=True)
    os.mkfifo("pipe")
    # Odd sides, whose colour planes are rounded up. The label comes, goes and comes again.
    film = "ffmpeg -nostdin -loglevel error -y -loop 1 -i label.png -t 2.6 -f yuv4mpegpipe -vf".split()
    film.append("format=gray,pad=641:481:150:150:white,drawbox=c=white:t=fill:enable='between(t,0.5,1.3)+gt(t,1.8)'")
    with running("--camera", "pipe") as scanner:
        logged("ready: pipe")
        for times, pixels in enumerate(("gray", "yuv420p", "yuv422p", "yuv444p"), 1):
            subprocess.run([*film, "-pix_fmt", pixels, "pipe"], check=True)
            wait_for(lambda: TYPED.read_text() == "]C0Filmed\n" * 2 * times, pixels)
        scanner.terminate()
        assert scanner.wait() == 0
    print("ffmpeg: its Y4M reads in each pixel format, from one writer of a pipe after another")


check_life()
check_padding()
check_kill()
check_missing_programs()
check_ffmpeg()
