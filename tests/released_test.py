"""Holds this build to the interface of each release, and to the files that its users saved. See released/README.md."""
import functools
import json
import re
import sys
import unittest
from pathlib import Path

import yaml

from released.record import call, json_keys, output_of

PROGRAM = Path(sys.argv.pop(1)).resolve()
RELEASES = sorted(path.parent for path in (Path(__file__).resolve().parent / "released").glob("*/calls.txt"))


@functools.cache
def interface_of(folder):
    return json.loads((folder / "interface.json").read_text())


@functools.cache
def outcomes_of(folder):
    interface = interface_of(folder)
    return {line: call(PROGRAM, folder, line, interface["rules"]) for line in interface["calls"]}


def each_call():
    """The release's folder, the call, what the release did, and what this build does."""
    for folder in RELEASES:
        for line, now in outcomes_of(folder).items():
            yield folder, line, interface_of(folder)["calls"][line], now


def released_tests(folder, design):
    return {item.removeprefix("tests: ")
            for item in interface_of(folder)["calls"][f"testplan {design} --format json"]["items"]}


def has_gained_a_failure(folder, then, now):
    """Whether the report has an error or a missing test that the release did not know of."""
    report = now.report or {}
    if now.words[0] == "check":
        return any(each["severity"] == "error" and each["fingerprint"] not in "".join(then["items"])
                   for each in report.get("findings", []))
    return any(each["id"] not in released_tests(folder, now.words[1]) for each in report.get("missing", []))


def values_in(node, path=""):
    if isinstance(node, str):
        return {f"{path} = {node}"}
    children = node.items() if isinstance(node, dict) else enumerate(node)
    return {value for key, child in children for value in values_in(child, f"{path}/{key}")}


class Released(unittest.TestCase):
    def assert_kept(self, then, now):
        lost = sorted(set(then) - set(now))
        if lost:
            self.fail("no longer there:\n  " + "\n  ".join(lost))

    def test_there_is_a_release(self):
        self.assertTrue(RELEASES)

    def test_commands_flags_and_choices(self):
        help_of = functools.cache(lambda command: output_of(PROGRAM, command, "--help"))
        for folder in RELEASES:
            for command, flags in interface_of(folder)["commands"].items():
                with self.subTest(release=folder.name, command=command):
                    words = [name for name in flags if name.startswith("-")]
                    words += [choice for choices in flags.values() for choice in choices]
                    self.assert_kept(words, re.findall(r"[\w-]+", help_of(command)))

    def test_exit_codes(self):
        for folder, line, then, now in each_call():
            with self.subTest(release=folder.name, call=line):
                gained = then["exit"] == 0 and has_gained_a_failure(folder, then, now)
                self.assertEqual(now.exit_code, 1 if gained else then["exit"], now.stderr)

    def test_saved_files_open_without_complaint(self):
        for folder, line, then, now in each_call():
            if then["quiet"]:
                with self.subTest(release=folder.name, call=line):
                    self.assertEqual(now.stderr, "")

    def test_files_are_written(self):
        for folder, line, then, now in each_call():
            with self.subTest(release=folder.name, call=line):
                self.assert_kept(then["writes"], now.written)

    def test_ids_fingerprints_waivers_and_baselines(self):
        for folder, line, then, now in each_call():
            with self.subTest(release=folder.name, call=line):
                self.assert_kept(then["items"], now.items())

    def test_json_keys_and_types(self):
        for folder in RELEASES:
            then, now = interface_of(folder)["json"], json_keys(outcomes_of(folder).values())
            with self.subTest(release=folder.name):
                self.assert_kept(then, now)
            for path in then.keys() & now.keys():
                if kinds := set(then[path].split()) - {"null"}:
                    with self.subTest(release=folder.name, key=path):
                        self.assertEqual(now[path] - {"null"}, kinds)

    def test_designs_open_whole(self):
        for folder in RELEASES:
            for file in sorted(folder.glob("imported/*.yaml")):
                with self.subTest(release=folder.name, design=file.name):
                    now = outcomes_of(folder)[f"import {file.name} --format json"].report["design"]
                    then, now = (values_in(yaml.load(text, yaml.BaseLoader)) for text in [file.read_text(), now])
                    # The keys that held anchors are no part of a design. Their values are, wherever they are used.
                    self.assert_kept({value for value in then if not value.startswith("/x-")}, now)

    def test_records_still_pass(self):
        for folder, line, then, now in each_call():
            if "--records" in now.words and then["exit"] == 0:
                with self.subTest(release=folder.name, call=line):
                    tests = released_tests(folder, now.words[1])
                    faults = [each for name in ["missing", "failed", "unsigned"] for each in now.report[name]]
                    self.assertEqual([each for each in faults if each["id"] in tests], [])
                    self.assertEqual(now.report["passed"], len(tests))


if __name__ == "__main__":
    unittest.main()
