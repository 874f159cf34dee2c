"""Runs every command in the manual, and follows every link.

A line of an `sh` block must exit 0, or 1 if it ends in "# exits 1". A `console` block must print what it shows.
A block whose first line is "# NAME.yaml" is written to that file, or added to it after "# NAME.yaml, continued".
"""
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

TOP = Path(__file__).resolve().parents[1]
PROGRAM = Path(sys.argv.pop(1)).resolve()
PAGES = [TOP / "README.md", *sorted(TOP.glob("docs/*.md"))]
SETTINGS = os.environ | {"PATH": f"{PROGRAM.parent}:{os.environ['PATH']}", "GIT_CONFIG_GLOBAL": os.devnull}
for role in ["AUTHOR", "COMMITTER"]:
    SETTINGS |= {f"GIT_{role}_NAME": "Test", f"GIT_{role}_EMAIL": "test@example.invalid"}


class Manual(unittest.TestCase):
    def run_line(self, line, folder):
        line = line.replace("./dev run", "trackcheck")
        done = subprocess.run(line, shell=True, cwd=folder, env=SETTINGS, capture_output=True, text=True, check=False)
        return done.returncode, done.stdout + done.stderr

    def follow(self, page, folder):
        for language, block in re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.M | re.S):
            if named := re.match(r"# (\S+\.yaml)(, continued)?\n", block):
                with open(folder / named[1], "a" if named[2] else "w", encoding="utf-8") as file:
                    file.write(block)
            elif language == "console":
                command, shown = block.split("\n", 1)
                self.assertEqual(self.run_line(command.removeprefix("$ "), folder)[1], shown)
            for line in block.splitlines() if language == "sh" else []:
                # Building and installing have tests of their own.
                if not re.match(r"\./dev (?!run)|sudo |cmake ", line):
                    status, said = self.run_line(line, folder)
                    self.assertEqual(status, int(line.endswith("# exits 1")), f"{line}\n{said}")

    def test_commands(self):
        for page in PAGES:
            with self.subTest(page.name), tempfile.TemporaryDirectory() as name:
                if page.name != "tutorial.md":
                    shutil.copytree(TOP / "examples", Path(name) / "examples")
                    shutil.copy(TOP / "tests/fuzz/inputs/importers/railml2.xml", Path(name) / "station.railml")
                self.follow(page, Path(name))

    def test_links(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page.name}: {path}")
                if anchor:
                    headings = re.findall(r"^#+ (.*)", target.read_text().lower(), re.M)
                    self.assertIn(anchor, [each.replace(" ", "-") for each in headings], page.name)


if __name__ == "__main__":
    unittest.main()
