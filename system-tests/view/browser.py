"""Chromium, driven through chromedriver's WebDriver protocol."""

import base64
import json
import re
import subprocess
import time
import urllib.request

TIMEOUT_S = 60
TAB, ENTER, SELECT_ALL = "\ue004", "\ue007", "\ue009a\ue000"

# Not through any proxy that the environment names.
open_url = urllib.request.build_opener(urllib.request.ProxyHandler({})).open


def wait_for(condition, describe):
    deadline = time.monotonic() + TIMEOUT_S
    while not (result := condition()):
        assert time.monotonic() < deadline, f"timed out: {describe()}"
        time.sleep(0.1)
    return result


class Browser:
    def __init__(self, folder):
        """Keeps its profile and downloads in a folder."""
        log = folder / "chromedriver.log"
        self.driver = subprocess.Popen(["chromedriver", "--port=0"], stdout=log.open("w"), stderr=subprocess.STDOUT)
        port = wait_for(lambda: re.search(r"successfully on port (\d+)", log.read_text()), log.read_text)[1]
        self.url = f"http://127.0.0.1:{port}/session"
        # Chromium's sandbox does not start for root, and the page is our own.
        flags = ["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking", "--no-proxy-server"]
        options = {
            "args": [*flags, "--hide-scrollbars", f"--user-data-dir={folder}/profile"],
            "prefs": {"download.default_directory": str(folder)},
        }
        wanted = {"goog:chromeOptions": options, "goog:loggingPrefs": {"browser": "SEVERE"}}
        self.url += "/" + self.call("", {"capabilities": {"alwaysMatch": wanted}})["sessionId"]

    def call(self, path, body=None, method=None):
        data = None if body is None else json.dumps(body).encode()
        try:
            return json.load(open_url(urllib.request.Request(self.url + path, data, method=method)))["value"]
        except urllib.error.HTTPError as error:
            raise AssertionError(f"{path}: {json.load(error)['value']['message']}") from None

    def close(self):
        self.call("", method="DELETE")
        self.driver.terminate()
        self.driver.wait()

    def open(self, url):
        self.call("/url", {"url": url})

    def resize(self, width, height, mobile=False):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 2 if mobile else 1, "mobile": mobile}
        self.call("/goog/cdp/execute", {"cmd": "Emulation.setDeviceMetricsOverride", "params": metrics})

    def evaluate(self, expression, *arguments):
        return self.call("/execute/sync", {"script": f"return {expression}", "args": arguments})

    def text(self, id):
        """What is shown of an element."""
        return self.evaluate("(found => found?.checkVisibility() ? found.innerText : '')(document.getElementById(arguments[0]))", id)

    def expect(self, id, part):
        wait_for(lambda: part in self.text(id), lambda: f"no {part!r} in #{id}, but {self.text(id)!r}")

    def type(self, id, keys):
        (reference,) = self.evaluate("document.getElementById(arguments[0])", id).values()
        self.call(f"/element/{reference}/value", {"text": keys})

    def script_errors(self):
        """Refused requests are logged too, and are expected."""
        return [line["message"] for line in self.call("/se/log", {"type": "browser"}) if line["source"] != "network"]

    def screenshot(self, path):
        path.write_bytes(base64.b64decode(self.call("/screenshot")))
