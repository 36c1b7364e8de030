"""The service's live view: off as installed, and on with the package's drop-in."""

import http.client
from pathlib import Path

from machine import SETTINGS, run, start_service, stop_service
from scanner import wait_for

DROP_IN = Path("/etc/systemd/system/scanwedge.service.d/view.conf")


def ask(path, form=None):
    connection = http.client.HTTPConnection("127.0.0.1", 8080)
    connection.request("GET" if form is None else "POST", path, form)
    answer = connection.getresponse()
    assert answer.status in (200, 204), (path, answer.status, answer.read())
    return answer.read()


def check_view_is_off():
    """For a service that is running."""
    try:
        ask("/")
    except ConnectionRefusedError:
        assert run("systemctl show --value -p PrivateNetwork scanwedge") == "yes"
    else:
        raise AssertionError("the view is on by default")


def check_view(scanner):
    DROP_IN.parent.mkdir()
    DROP_IN.symlink_to("/usr/share/scanwedge/view.conf")
    run("systemctl daemon-reload")
    start_service(scanner, "stdout")
    scanner.wait_for_log("live view: http://127.0.0.1:8080/")
    assert b"<title>scanwedge live view</title>" in ask("/")
    labels = (f"Viewed {number}" for number in range(100))
    # The emulator may be so slow that the view takes this browser for gone, and lists nothing meanwhile.
    wait_for(lambda: b"Viewed" in ask("/state"), lambda: "no read is listed", lambda: scanner.show(next(labels)))
    ask("/settings", "key=code93.enabled&value=true")
    assert "code93.enabled=true" in SETTINGS.read_text().splitlines()
    stop_service(scanner)
    DROP_IN.unlink()
    run("systemctl daemon-reload")
    DROP_IN.parent.rmdir()
    print("view: off by default; with the drop-in, the page lists a read and saves a setting")
