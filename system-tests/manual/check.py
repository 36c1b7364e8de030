"""Checks the manual. Takes a scratch folder, and then the pages to check, or none for all."""

import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from desk import Desk, make_users_files
from pages import ROOT, Command, Page, all_pages

CAMPAIGN = "org.scanwedge.benchmarks.campaign.Campaign"

# Every other command in a block is run. Of these, only the names of the project's scripts and options are checked.
NOT_RUN = {
    r"(sudo|journalctl) ": "needs root or the service, which package.sh and kernel.sh have",
    r"ssh ": "needs a Pi",
    r"(mvn|\.ci/run|system-tests/)": "builds or tests the project, as .ci/run does",
    r"\.ci/check-": "needs a corpus that is not in the repository",
    r"(\w+=\S+ )*benchmarks/run|java .*(-jar \S*benchmarks.jar|ReadRate)": "measures for minutes",
}

# Options of other programs that a sentence names alone.
FOREIGN_OPTIONS = {"--enable-native-access"}


def output_of(*command):
    return subprocess.run(command, cwd=ROOT, check=True, capture_output=True, text=True).stdout


def dead_links(page):
    for file, anchor in page.links():
        if not file.exists() or (anchor and anchor not in Page(file).anchors()):
            yield f"dead link to {os.path.relpath(file, ROOT)}#{anchor}"
    if page.name == "README.md":
        for unlisted in set(ROOT.glob("docs/*.md")) - {file for file, _ in page.links()}:
            yield f"no link to {unlisted.name}"


class Names:
    """The options, settings and scripts that exist."""

    def __init__(self):
        self.commands = re.findall(r"^  ([a-z]+)  ", output_of("./scanwedge", "--help"), re.M)
        self.benchmarks = set(re.findall(r"[\w-]+", output_of("benchmarks/run", "--help")))
        helps = [output_of("./scanwedge", "help", command) for command in self.commands]
        helps.append(output_of("java", "-cp", "benchmarks/target/benchmarks.jar", CAMPAIGN, "--help"))
        self.options = set(re.findall(r"--[\w-]+", " ".join(helps))) | self.benchmarks | FOREIGN_OPTIONS
        self.keys = set(re.findall(r"^([\w.-]+)=", output_of("./scanwedge", "settings"), re.M))
        self.groups = {key.split(".")[0] for key in self.keys if "." in key}

    def unknown_in(self, code):
        words = code.split()
        if code.startswith(("--", "scanwedge ", "benchmarks/run")) or words[0] in self.commands:
            yield from set(re.findall(r"(?<!\S)--[\w-]+", code)) - self.options
        if words[0] == "benchmarks/run":
            parts = re.sub(r"--(pictures|recordings) \S+|\[.*", "", code).split()[1:]
            yield from {part for part in parts if part.islower()} - self.benchmarks
        if (key := re.match(r"(\w+)\.[\w-]+(?==|$)", code)) and key[1] in self.groups and key[0] not in self.keys:
            yield key[0]
        if re.match(r"(\.ci|system-tests|packaging|benchmarks)/[\w.-]+$", words[0]) and not (ROOT / words[0]).exists():
            yield words[0]


def shortened(command):
    """A campaign gets one pass of each scenario."""
    if CAMPAIGN not in command.text:
        return command
    return Command(re.sub(r"--passes \S+", "", command.text).replace(CAMPAIGN, CAMPAIGN + " --passes 1"))


def check(page, names, desk):
    """Returns the page's report and its faults."""
    faults = list(dead_links(page))
    skipped = []
    scripts = []
    code = page.code()
    for commands in page.scripts():
        scripts.append([])
        for command in commands:
            if why := next((why for pattern, why in NOT_RUN.items() if re.match(pattern, command.text)), None):
                skipped.append(f"\n    not run, since it {why}: {command.text}")
                code.append(command.text)
            else:
                scripts[-1].append(shortened(command))
    for settings in page.blocks("properties"):
        path = desk.new_path()
        path.write_text(settings)
        scripts.append([Command(f"scanwedge settings --config {path.name}")])
    faults += [f"there is no {name}" for text in code if text.strip() for name in names.unknown_in(text)]
    for script in scripts:
        try:
            desk.run(script)
        except AssertionError as fault:
            faults.append(str(fault))
    return f"{page.name}: {sum(map(len, scripts))} run" + "".join(skipped), [f"{page.name}: {fault}" for fault in faults]


def main(scratch, *wanted):
    pages = [page for page in all_pages() if not wanted or page.name in wanted]
    if not pages:
        sys.exit("name a page as README.md or docs/usb.md")
    users_files = Path(scratch, "users-files")
    users_files.mkdir()
    all_faults = []
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        names = pool.submit(Names)
        make_users_files(users_files)
        for report, faults in pool.map(
                lambda page: check(page, names.result(), Desk(Path(scratch, page.path.stem), users_files)), pages):
            print(report)
            all_faults += faults
    sys.exit("\n".join(all_faults) or 0)


if __name__ == "__main__":
    main(*sys.argv[1:])
