"""play.py RECORDING EXPECTED COMMAND...

Starts a `scanwedge run` command on a pseudo-terminal and repeats a recording until EXPECTED is printed.
Then prints the native libraries that the JVM has loaded, and checks that SIGTERM stops it cleanly.
"""
import os
import select
import subprocess
import sys
import time
import tty
from pathlib import Path

PATIENCE_SECONDS = 300

recording, expected, *command = sys.argv[1:]
engine, port = os.openpty()
tty.setraw(port)
os.fchmod(port, 0o666)  # The command may run as another user.
os.set_blocking(engine, False)

with subprocess.Popen([*command, '--protocol', 'text', '--port', os.ttyname(port)], stdout=subprocess.PIPE) as run:
    try:
        printed, deadline = b'', time.monotonic() + PATIENCE_SECONDS
        while expected.encode() not in printed.splitlines():
            if run.poll() is not None or time.monotonic() > deadline:
                sys.exit(f'wanted {expected!r}, got {printed!r}')
            try:
                os.write(engine, b'\n' + Path(recording).read_bytes())
            except BlockingIOError:
                pass  # The port is not open yet.
            if select.select([run.stdout], [], [], 1)[0]:
                printed += os.read(run.stdout.fileno(), 4096)
        print(*sorted({word for word in Path(f'/proc/{run.pid}/maps').read_text().split() if '.so' in word}), sep='\n')
    finally:
        run.terminate()
        run.stdout.read()  # Scans that still wait in the port may be printed, and must not meet a closed pipe.
sys.exit(run.returncode)
