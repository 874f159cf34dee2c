"""Holds the JSON Schema against an independent validator, as an editor would use it."""
import json
import unittest
from pathlib import Path

import jsonschema
import yaml

TOP = Path(__file__).resolve().parents[1]
SCHEMA = json.loads((TOP / "schemas/trackcheck.schema.json").read_text())
VALIDATOR = jsonschema.Draft7Validator(SCHEMA)


def errors(text):
    # An editor's keys are always text.
    design = json.loads(json.dumps(yaml.safe_load(text), default=str))
    return [error.message for error in VALIDATOR.iter_errors(design)]


class Schema(unittest.TestCase):
    def test_is_a_schema(self):
        jsonschema.Draft7Validator.check_schema(SCHEMA)

    def test_accepts_the_examples_and_cases(self):
        files = [*TOP.glob("examples/**/*.yaml"), *TOP.glob("tests/cases/*/*.yaml")]
        sound = [file for file in files if file.parent.name != "input"
                 and file.name not in ("device.yaml", "example-railway.yaml", "reviewed-by-null.yaml")]
        self.assertGreater(len(sound), 20)
        for file in sound:
            with self.subTest(file.name):
                self.assertEqual(errors(file.read_text()), [])

    def test_accepts_values_as_people_type_them(self):
        for length in ["12 mi 34 ch", "152+800", "1.5KM", "1 200,5 m", "-3e2 m"]:
            self.assertEqual(errors(f"tracks: {{main: {{from: 0 m, to: '{length}'}}}}"), [], length)
        self.assertEqual(errors("limits: {ballast_min: 2 \u03a9\u00b7km, rail_inductance: 1.3 \u00b5H/m}"), [])
        for date in ["2027-02-28", "31/12/2027", "9 Jul 2027", "Friday 9th July 2027", "July 9, 2027"]:
            waiver = f"{{rule: polarity, objects: J, reason: R, approved_by: A, expires: '{date}'}}"
            self.assertEqual(errors(f"waivers: {{W: {waiver}}}"), [], date)

    def test_refuses_slips(self):
        for text in [
            "jionts: {}",
            "tracks: {main: {from: 0 m, to: 3 s}}",
            "tracks: {main: {from: 0 m, to: 3 m, speed: 80 km}}",
            "limits: {ballast_min: 2 ohm/km}",
            "waivers: {W: {rule: polarity, objects: J, reason: R, approved_by: A, expires: '2027-02-30'}}",
            "waivers: {W: {rule: polarity, objects: J, reason: R, approved_by: A, expires: 12/31/2027}}",
            "waivers: {W: {rule: polarity, objects: J, reason: R, approved_by: A, expires: next year}}",
            "tracks: {main: {from: 0 m}}",
            "tracks: {main: {from: 0 m, to: 152.8}}",
            "joints: {J1: {track: main, at: 1 m, rail: middle}}",
            "limits: {max_overhand: 3 m}",
            (TOP / "tests/cases/records/reviewed-by-null.yaml").read_text(),
        ]:
            with self.subTest(text):
                self.assertNotEqual(errors(text), [])


if __name__ == "__main__":
    unittest.main()
