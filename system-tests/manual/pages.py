"""What the manual's pages hold: blocks of commands, code in sentences, and links."""

import re
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$|(?<=\n\n)((?: {4}[^\n]*\n)+)", re.M | re.S)


@dataclass
class Command:
    text: str
    prints: list = field(default_factory=list)
    status: int = 0


class Page:
    def __init__(self, path):
        self.path = path
        self.name = str(path.relative_to(ROOT))
        self.text = path.read_text()
        self.prose = BLOCK.sub("", self.text)

    def blocks(self, language):
        """A block that is indented, or names no language, holds commands."""
        return [fenced or indented for named, fenced, indented in BLOCK.findall(self.text) if (named or "sh") == language]

    def scripts(self):
        """The commands of each block. A comment beside or below one may say `prints LINE`, or `exits with N`."""
        for block in self.blocks("sh"):
            commands = []
            for line in block.replace("\\\n", " ").splitlines():
                text, comment = re.fullmatch(r"\s*(.*?)\s*(?:(?<!\S)# (.*))?", line).groups("")
                if text:
                    commands.append(Command(text))
                if comment.startswith("prints "):
                    commands[-1].prints.append(comment.removeprefix("prints "))
                if status := re.match(r"exits with (\d+)", comment):
                    commands[-1].status = int(status[1])
            yield commands

    def code(self):
        return re.findall(r"`([^`\n]+)`", self.prose)

    def anchors(self):
        return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"^#+ (.*)", self.prose, re.M)}

    def links(self):
        """The file and the anchor of each link within the project."""
        for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]+`", "", self.prose)):
            if "://" not in target:
                file, _, anchor = target.partition("#")
                yield (self.path.parent / file).resolve() if file else self.path, anchor


def all_pages():
    return [Page(path) for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")))]
