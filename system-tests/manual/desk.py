"""A reader's folder, in which one page's commands run in turn, with stand-ins for the hardware."""

import os
import re
import shutil
import signal
import subprocess
import time
import tty
import wave
import zipfile

from pages import ROOT

PATIENCE_S = 120

# Commands that go on until they are stopped, and what they say once they are under way.
ENDLESS = {
    r"^socat ": "starting data transfer loop",
    r"--camera /dev/video": "waiting:",
    r"scanwedge run .*--(port /|camera pi)": "ready:",
    r"scanwedge demo --view": "http://",
    r"scanwedge simulate .*--loop": ": sent ",
}


def make_users_files(folder):
    """The files that the pages take a reader to have."""

    def run(*command):
        subprocess.run(command, cwd=folder, check=True, stdin=subprocess.DEVNULL)

    shutil.copy(ROOT / "samples/code128.scan", folder / "pass.scan")
    run(ROOT / "scanwedge", "simulate", "HELLO", "--out", "source.y4m")
    run("ffmpeg", "-v", "error", "-i", "source.y4m", "clip.mp4", "-frames:v", "1", "photo.jpg")
    (folder / "source.y4m").unlink()

    widths = [40, *map(int, "1".join(["131131311", "113131131", "113113311", "131131311"])), 40]  # Code 39: *PI*
    bars = [index % 2 for index, width in enumerate(widths) for _ in range(8 * width)]
    with wave.open(str(folder / "swipe.wav"), "wb") as sound:
        sound.setparams((1, 1, 44100, 0, "NONE", ""))
        sound.writeframes(bytes(64 + 128 * bar for bar in bars))
    with zipfile.ZipFile(folder / "capture.sr", "w") as session:
        session.writestr("version", "2")
        session.writestr("metadata", "[device 1]\ncapturefile=logic-1\ntotal probes=1\nsamplerate=1 MHz\nprobe1=D0\nunitsize=1\n")
        session.writestr("logic-1-1", bytes(bars * 4))


class Job:
    def __init__(self, desk, text, prints):
        self.text = text
        self.prints = prints
        self.out, self.err = desk.new_path(), desk.new_path()
        with self.out.open("w") as out, self.err.open("w") as err:
            self.process = subprocess.Popen(["bash", "-o", "pipefail", "-c", text], cwd=desk.folder, env=desk.environment,
                                            stdin=subprocess.DEVNULL, stdout=out, stderr=err, start_new_session=True)

    def said(self):
        return self.out.read_text(errors="replace") + self.err.read_text(errors="replace")

    def require(self, condition, fault):
        if not condition:
            raise AssertionError(f"{self.text}\n{fault}; it said:\n{self.said()[-2000:]}")

    def await_saying(self, text):
        deadline = time.monotonic() + PATIENCE_S
        while text not in self.said():
            self.require(self.process.poll() is None and time.monotonic() < deadline, f"never said '{text}'")
            time.sleep(0.05)

    def finish(self, *statuses):
        try:
            self.process.wait(PATIENCE_S)
        except subprocess.TimeoutExpired:
            self.require(False, "did not end")
        self.require(self.process.returncode in statuses, f"exited with {self.process.returncode}")

    def send(self, number):
        if self.process.poll() is None:
            os.killpg(self.process.pid, number)


class Desk:
    def __init__(self, folder, users_files):
        self.folder = folder
        self.terminals = []
        self.paths = 0
        shutil.copytree(users_files, folder)
        for name in ("samples", "docs"):
            shutil.copytree(ROOT / name, folder / name)
        for name in ("scanwedge", "benchmarks", "system-tests/rpicam-vid"):
            (folder / os.path.basename(name)).symlink_to(ROOT / name)
        (folder / "led").mkdir()
        (folder / "led/brightness").write_text("0")
        (folder / "scene").write_text("HELLO")
        self.environment = os.environ | {"PATH": f"{folder}:{os.environ['PATH']}", "SCENE": str(folder / "scene")}

    def new_path(self):
        self.paths += 1
        return self.folder / f".{self.paths}"

    def new_terminal(self):
        ours, theirs = os.openpty()
        tty.setraw(theirs)
        self.terminals += ours, theirs
        return os.ttyname(theirs)

    def with_stand_ins(self, text):
        """No command may reach a real device, a fixed port or a file outside the folder."""
        for pattern, stand_in in {
            r"(?<=[ =])/tmp/": lambda: f"{self.folder}/",
            r"(?<=--port )/dev/\S+|(?<=serial:)/dev/\w+": self.new_terminal,
            r"(?<=--output )(hid|uinput)\b": lambda: "hid:" + self.new_terminal(),
            r"(?<=--output )pos\b": lambda: "pos:" + self.new_terminal(),
            r"(?<=--camera /dev/video)\d+": lambda: "999",  # Absent, and so waited for. kernel.sh has a V4L2 camera.
            r"/sys/class/leds/\w+": lambda: "led",
            r"(?<=--view )\S+": lambda: "0",
            r"^socat": lambda: "socat -d -d",
            r"^make -C /usr/share/scanwedge": lambda: f"make --dry-run -C '{ROOT}/hal'",
        }.items():
            text = re.sub(pattern, lambda _: stand_in(), text)
        return text

    def run(self, commands):
        """Runs a block. Its endless commands go on to the block's end, and must then stop cleanly."""
        jobs, endless = [], []
        try:
            for command in commands:
                text = self.with_stand_ins(command.text.removesuffix("&"))
                sign = next((sign for pattern, sign in ENDLESS.items() if re.search(pattern, text)), None)
                job = Job(self, text if sign is None else "exec " + text, command.prints)
                jobs.append(job)
                if sign is None:
                    job.finish(command.status)
                    job.require(not job.prints or job.out.read_text().splitlines() == job.prints, f"should print {job.prints}")
                else:
                    endless.append(job)
                    job.await_saying(sign)
            for job in endless:
                for line in job.prints:
                    job.await_saying(line)
            for job in reversed(endless):
                job.require(job.process.poll() is None, "ended by itself")
                job.send(signal.SIGTERM)
                job.finish(0, 128 + signal.SIGTERM)
        finally:
            for job in jobs:
                job.send(signal.SIGKILL)
            while self.terminals:
                os.close(self.terminals.pop())
