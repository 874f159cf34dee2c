"""Reads each report with an independent parser, and the review report with a real browser."""
import csv
import hashlib
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path
from urllib.parse import unquote

import cmarkgfm
import openpyxl
import yaml

TOP = Path(__file__).resolve().parents[1]
PROGRAM = str(Path(sys.argv.pop(1)).resolve())
NASTY = "=1+1<script>|x"
DESIGN = f"""format: trackcheck/1
name: "{NASTY}"
limits: {{min_section_length: 26 m}}
tracks:
  "{NASTY}": {{from: 0 m, to: 400 m, use: infrequent}}
joints:
  J1: {{track: "{NASTY}", at: 100 m}}
  J2: {{track: "{NASTY}", at: 120 m}}
sections:
  "{NASTY}": {{type: dc, within: {{track: "{NASTY}", at: 105 m}}}}
"""
FORMATS = ["text", "json", "sarif", "junit", "gitlab", "github", "markdown", "html"]

# Runs in the page, and leaves what it saw in the title.
PROBE = """<script>addEventListener("load", () => {
  const shown = () => document.querySelectorAll(".finding:not([hidden])").length;
  const form = document.getElementById("filter"), seen = {all: shown(), scripts: document.scripts.length};
  form.elements.error.click();
  seen.warnings = shown();
  document.querySelector("svg a[href='#d0-f1']").dispatchEvent(new MouseEvent("click", {bubbles: true}));
  seen.followed = location.hash;
  seen.revealed = shown();
  seen.broken = [...document.querySelectorAll("[href]")]
    .filter(a => !document.querySelector(a.getAttribute("href"))).length;
  seen.back = document.querySelectorAll(".to-plan").length;
  seen.text = document.querySelector(".finding").textContent;
  document.title = encodeURIComponent(JSON.stringify(seen));
})</script>"""


class WrittenReports(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.top = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        (cls.top / ".git").mkdir()
        cls.folder = cls.top / "my site"
        cls.folder.mkdir()
        for name in ["a.yaml", "b.yaml"]:
            (cls.folder / name).write_text(DESIGN)
        cls.run_program("check", *[f"--report={each}=out.{each}" for each in FORMATS])

    @classmethod
    def run_program(cls, *arguments):
        done = subprocess.run([PROGRAM, *arguments], cwd=cls.folder, capture_output=True, text=True, check=False)
        assert done.returncode < 2, done.stderr

    def report(self, name):
        return (self.folder / f"out.{name}").read_text()


class Reports(WrittenReports):
    def test_sarif_has_what_github_needs(self):
        run = json.loads(self.report("sarif"))["runs"][0]
        self.assertEqual(len(run["results"]), 4)
        result = run["results"][0]
        self.assertIn(NASTY, result["message"]["text"])
        self.assertEqual(run["tool"]["driver"]["rules"][result["ruleIndex"]]["id"], "min-length")
        place = result["locations"][0]["physicalLocation"]
        self.assertEqual(place["artifactLocation"]["uri"], "my%20site/a.yaml")
        self.assertEqual((place["region"]["startLine"], place["region"]["startColumn"]), (10, 3))

    def test_junit(self):
        suites = ET.fromstring(self.report("junit"))
        names = [(case.get("classname"), case.get("name")) for case in suites.iter("testcase")]
        self.assertEqual(len(names), len(set(names)))
        self.assertEqual(int(suites.get("tests")), len(names))
        self.assertEqual([NASTY in each.get("message") for each in suites.iter("failure")], [True, True])

    def test_gitlab(self):
        issues = json.loads(self.report("gitlab"))
        self.assertEqual(len({each["fingerprint"] for each in issues}), 4)
        self.assertEqual(issues[0]["location"], {"path": "my site/a.yaml", "lines": {"begin": 10}})

    def test_github(self):
        lines = self.report("github").splitlines()
        self.assertTrue(lines[0].startswith("::error file=my site/a.yaml,line=10,col=3,"))
        self.assertTrue(all(line.startswith("::") for line in lines))

    def test_markdown(self):
        page = ET.fromstring(f"<div>{cmarkgfm.github_flavored_markdown_to_html(self.report('markdown'))}</div>")
        cells = page.find("table/tbody/tr")
        self.assertEqual(len(cells), 5)
        self.assertTrue(cells[3].text.startswith(f"section {NASTY} has a path"))

    def test_html_in_a_browser(self):
        self.assertIn(hashlib.sha256(DESIGN.encode()).hexdigest(), self.report("html"))
        self.assertNotRegex(self.report("html"), "https?:")
        page = self.top / "probe.html"
        page.write_text(self.report("html") + PROBE)
        flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                 "--disable-component-update", "--disable-sync", f"--user-data-dir={self.top / 'browser'}"]
        flags += ["--no-sandbox"] if os.geteuid() == 0 else []
        dom = subprocess.run(["chromium", *flags, "--dump-dom", page.as_uri()], capture_output=True, text=True,
                             check=True, timeout=120).stdout
        seen = json.loads(unquote(re.search("<title>(.*?)</title>", dom)[1]))
        self.assertIn(NASTY, seen.pop("text"))
        self.assertEqual(seen, {"all": 4, "scripts": 2, "warnings": 2, "followed": "#d0-f1", "revealed": 3, "broken": 0,
                                "back": 4})

    def test_no_cell_is_a_formula(self):
        for name in ["plan.csv", "plan.xlsx"]:
            self.run_program("testplan", "a.yaml", "-o", name)
        cells = [cell for row in openpyxl.load_workbook(self.folder / "plan.xlsx").active for cell in row]
        self.assertIn(NASTY, [cell.value for cell in cells])
        self.assertNotIn("f", [cell.data_type for cell in cells])
        with open(self.folder / "plan.csv", encoding="utf-8-sig", newline="") as sheet:
            texts = [cell for row in csv.reader(sheet) for cell in row]
        self.assertIn("'" + NASTY, texts)
        self.assertEqual([text for text in texts if text.startswith(("=", "+", "-", "@"))], [])

    def test_the_pipelines_check_steps_run(self):
        repository = self.top / "started"
        subprocess.run(["git", "init", "-q", repository], check=True)
        self.run_program("init", str(repository / "designs"))
        git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
        for words in [["add", "-A"], ["commit", "-qm", "Start"]]:
            subprocess.run(git + words, cwd=repository, check=True)
        github = yaml.safe_load((repository / ".github/workflows/trackcheck.yml").read_text())["jobs"]["check"]["steps"]
        gitlab = yaml.safe_load((repository / ".gitlab-ci.yml").read_text())["trackcheck"]["script"]
        settings = {"PATH": f"{Path(PROGRAM).parent}:{os.environ['PATH']}", "HOME": str(self.top), "BASE": "HEAD",
                    "CI_MERGE_REQUEST_DIFF_BASE_SHA": "HEAD", "GITHUB_STEP_SUMMARY": str(self.top / "summary")}
        design = repository / "designs/design.yaml"
        for status in [0, 1]:
            for script in [next(step["run"] for step in github if step.get("name") == "Check"), gitlab[0]]:
                done = subprocess.run(["sh", "-ec", script], cwd=repository, env=os.environ | settings,
                                      capture_output=True, text=True, check=False)
                self.assertEqual(done.returncode, status, done.stderr)
            design.write_text(design.read_text().replace("1.5 s", "2 s"))


if __name__ == "__main__":
    unittest.main()
