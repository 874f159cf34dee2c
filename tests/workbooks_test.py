"""Workbooks are read as their owners see them, and a design survives being one. openpyxl writes and reads them."""
import datetime
import json
import re
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

import openpyxl
import yaml
from openpyxl.styles import Font

TOP = Path(__file__).resolve().parents[1]
PROGRAM = str(Path(sys.argv.pop(1)).resolve())
HEAD = "format: trackcheck/1\ntracks: {main: {from: 0 m, to: 2 km}, siding: {from: 0 m, to: 90 m}}\n"
JOINTS = [["id", "track", "at (m)"], ["J1", "main", 200], ["J2", "main", 1200]]
TIMES = [["id", "type", "within.track", "within.at (m)", "drop_time (s)"], ["1T", "dc", "main", 10, 7]]


class InAFolder(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def run_program(self, *arguments):
        return subprocess.run([PROGRAM, *map(str, arguments)], cwd=self.folder, capture_output=True, text=True)

    def save(self, rows, dress=None):
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append(row)
        if dress:
            dress(book.active)
        book.save(self.folder / "t.xlsx")

    def rewrite(self, change):
        """Passes each member's name and text through `change`."""
        with zipfile.ZipFile(self.folder / "t.xlsx") as old:
            members = [change(name, old.read(name).decode()) for name in old.namelist()]
        with zipfile.ZipFile(self.folder / "t.xlsx", "w") as new:
            for name, text in members:
                new.writestr(name, text)

    def read(self, collection, more=""):
        """The collection's objects, and the warnings."""
        (self.folder / "d.yaml").write_text(f"{HEAD}{collection}: t.xlsx\n{more}")
        done = self.run_program("import", "d.yaml")
        self.assertEqual(done.returncode, 0, done.stderr)
        return yaml.load(done.stdout, yaml.BaseLoader).get(collection, {}), re.findall("warning: (.*)", done.stderr)


def formatted(cell, value, code):
    def dress(sheet):
        sheet[cell] = value
        sheet[cell].number_format = code
    return dress


def struck(*cells):
    def dress(sheet):
        for cell in cells:
            sheet[cell].font = Font(strike=True)
    return dress


def hidden(sheet):
    sheet.row_dimensions[2].hidden = True


class AsItsOwnerSeesIt(InAFolder):
    def drop_time(self):
        sections, warnings = self.read("sections")
        return sections["1T"].get("drop_time"), warnings

    def test_a_formula_that_was_never_calculated(self):
        for formula, saved in [("=(D2-4)/2", "<v></v>"), ("=1.5+1.5", "<v>0</v>")]:
            self.save(TIMES, formatted("E2", formula, "General"))
            self.rewrite(lambda name, text: (name, re.sub("<v ?/>|<v></v>", saved, text)))
            self.assertEqual(self.drop_time(), ("3 s", []))
        self.save(TIMES, formatted("E2", "=MAX(1,3)", "General"))
        self.rewrite(lambda name, text: (name, re.sub("<v ?/>|<v></v>", "<v>0</v>", text)))
        self.assertIn("has no saved result", self.run_program("check", "d.yaml").stderr)

    def test_struck_and_raised_characters(self):
        for runs in ["<r><rPr><strike/></rPr><t>2</t></r><r><t>1</t></r>",
                     '<r><t>1</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>2</t></r>']:
            self.save(TIMES, formatted("E2", "RUNS", "General"))
            self.rewrite(lambda name, text: (name, text.replace("<t>RUNS</t>", runs)))
            value, warnings = self.drop_time()
            self.assertEqual((value, len(warnings)), ("1 s", 1))

    def test_times(self):
        for code in ["[s]", "[ss].0", "mm:ss.0", "[h]:mm:ss", "ss.00"]:
            self.save(TIMES, formatted("E2", 1.5 / 86400, code))
            self.assertEqual(self.drop_time(), ("1.5 s", []), code)

    def test_a_rate_that_became_a_time(self):
        for code in ["h:mm", "h:mm:ss", "h:mm AM/PM"]:
            self.save([["id", "track", "at (m)", "branch", "end", "rate"], [1, "main", 9, "siding", "from"]],
                      formatted("F2", datetime.time(1, 9), code))
            self.assertEqual(self.read("turnouts")[0]["1"]["rate"], "1 in 9")

    def test_the_heading_gives_the_unit(self):
        for code, warned in [("0.000,", 1), ('0 "mm"', 1), ('0.000, "km"', 0), ('0 "m"', 0)]:
            self.save(JOINTS, formatted("C3", 1200, code))
            joints, warnings = self.read("joints")
            self.assertEqual((joints["J2"]["at"], len(warnings)), ("1200 m", warned), code)

    def test_struck_and_hidden_rows_are_left_out(self):
        for dress in [struck("A2", "B2", "C2"), struck("A2"), hidden]:
            self.save(JOINTS, dress)
            joints, warnings = self.read("joints")
            self.assertEqual((list(joints), len(warnings)), (["J2"], 1))

    def test_a_filtered_row_is_read(self):
        def filtered(sheet):
            hidden(sheet)
            sheet.auto_filter.ref = "A1:C3"
            sheet.auto_filter.add_filter_column(0, ["J2"])
        self.save(JOINTS, filtered)
        self.assertEqual(list(self.read("joints")[0]), ["J1", "J2"])

    def test_a_design_that_needs_a_hidden_row_still_opens(self):
        self.save(JOINTS, hidden)
        joints, warnings = self.read(
            "joints", "sections: {1T: {type: dc, within: {track: main, at: 9 m}, bounded_by: {joints: J1}}}")
        self.assertEqual(list(joints), ["J1", "J2"])
        self.assertIn("but is read", warnings[0])

    def test_parts_are_found_by_their_relationships(self):
        def moved(text):
            return text.replace("workbook.xml", "book.xml").replace("sharedStrings.xml", "words.xml")
        self.save(JOINTS)
        self.rewrite(lambda name, text: (moved(name), moved(text)))
        self.assertEqual(list(self.read("joints")[0]), ["J1", "J2"])

    def test_a_warning_counts_in_every_report(self):
        self.save(JOINTS, struck("A2"))
        self.read("joints")
        check = ["check", "d.yaml", "--only", "max-length"]
        self.assertEqual([self.run_program(*check, *more).returncode for more in ([], ["--strict"])], [0, 1])
        self.assertIn("1 warning", self.run_program(*check).stdout)
        for form in ["text", "json", "markdown", "html", "sarif", "junit", "github", "gitlab"]:
            self.assertIn("struck through", self.run_program(*check, "--format", form).stdout, form)

    def test_other_kinds_of_spreadsheet_are_named(self):
        with zipfile.ZipFile(self.folder / "t.ods", "w") as book:
            book.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        (self.folder / "t.xls").write_bytes(b"\xd0\xcf\x11\xe0" + bytes(99))
        for name, kind in [("t.ods", "ODS"), ("t.xls", "XLS")]:
            (self.folder / "d.yaml").write_text(f"{HEAD}joints: {name}#Joints")
            for file in [name, "d.yaml"]:
                self.assertIn(kind, self.run_program("check", file).stderr)


class AnOfficesSchedule(InAFolder):
    ROWS = [["Insulated joint schedule"], [], ["IRJ No.", "Line", "Chainage", "Rail", "Bypass"], [None, None, "km"],
            ["J1", "MAIN", 0.2, "LH", "Y"], ["J2", "Main", 1.2, "-", "n/a"], [], ["Total", None, 2],
            ["Notes: all kilometrages are as surveyed"], ["Name", "Role", "Date"], ["Initials", "Designer", "1/2/2026"]]
    HEADINGS = "headings: {joints: {IRJ No.: id, Line: track, Chainage: at}}\n"
    WANTED = {"J1": {"track": "main", "at": "200 m", "rail": "left", "bypass": "true"},
              "J2": {"track": "main", "at": "1200 m"}}

    def test_loads_with_headings_from_the_design_or_a_pack(self):
        self.save(self.ROWS)
        (self.folder / "office.yaml").write_text(self.HEADINGS)
        for more in [self.HEADINGS, "rules: [as7715, office.yaml]"]:
            self.assertEqual(self.read("joints", more), (self.WANTED, []))

    def test_an_unknown_heading_is_offered_its_line(self):
        self.save([["id", "track", "at (m)", "Side"], ["J1", "main", 200, "left"]])
        offered = self.read("joints")[1][0].split("the line  ")[1]
        self.assertEqual(self.read("joints", offered)[0]["J1"]["rail"], "left")

    def test_a_slip_in_the_last_row_is_no_note(self):
        self.save(JOINTS)
        self.read("joints")
        self.save(JOINTS + [["J3", "main", "13oo"], ["Total", None, 3]])
        self.assertEqual(self.run_program("check", "d.yaml").returncode, 2)

    def test_what_is_set_apart_under_the_table_is_a_note(self):
        for footer in [["Produced by:", "A Name"], ["Originator", "A Name", "01/02/2024"], ["No. of joints", 2],
                       [None, None, 1400], ["Total", 2, 1400], ["Drawing No", "S-1234"], ["Uncontrolled copy"]]:
            self.save(JOINTS + [[], footer])
            joints, warnings = self.read("joints")
            self.assertEqual((list(joints), warnings), (["J1", "J2"], []), footer)

    def test_an_entry_that_starts_like_a_note_is_still_an_entry(self):
        top = [["note", "id", "track", "at (m)"], ["Joint at the home signal", "J1", "main", 200]]
        self.save(top + [["Joint at the starting signal", "J2", "main", "1\u00a0200"]])
        self.assertEqual(self.read("joints")[0]["J2"]["at"], "1200 m")
        for slip in [["Joint at the starting signal", "J2", "main"], ["NB", "J2", "siding"],
                     ["Checked twice", None, "main", 300], ["Moved 1/2/2026", "east", "main", "13oo"]]:
            self.save(top + [[], slip])
            self.assertEqual(self.run_program("check", "d.yaml").returncode, 2, slip)

    def test_a_reading_is_not_lost_for_what_stands_before_it(self):
        (self.folder / "d.yaml").write_text(HEAD + "joints: {J1: {track: main, at: 200 m}}")
        for first in ["Max Keller", "Checked twice", "Found on the panel:"]:
            (self.folder / "site.csv").write_text(f"note,object,key,value,date\n{first},J1,at,250 m,1/2/2026\n")
            self.assertEqual(self.run_program("diff", "d.yaml", "--site", "site.csv").returncode, 1, first)
        (self.folder / "site.csv").write_text("object,key,value\nJ1,at,200 m\n\n,rail,left\n")
        self.assertEqual(self.run_program("diff", "d.yaml", "--site", "site.csv").returncode, 2)

    def test_faulty_entries_under_a_title_are_warned_of(self):
        for entry in [["SJ1", "siding", "20m approx"], ["J3", None, 300]]:
            self.save(JOINTS + [[], ["Siding joints"], entry])
            self.assertIn("lies among the notes", self.read("joints")[1][0])

    def test_an_entry_above_the_header_is_warned_of(self):
        self.save([JOINTS[1], JOINTS[0], JOINTS[2]])
        self.assertEqual(self.read("joints")[1], ["this row lies above the header, and is not read"])

    def test_the_sheets_own_unit_wins_over_that_in_headings(self):
        self.save([["id", "track", "Chainage (m)"], ["J1", "main", 2]])
        self.assertEqual(self.read("joints", "headings: {joints: {Chainage: at (km)}}")[0]["J1"]["at"], "2 m")

    def test_a_unit_in_a_format_may_lead_or_be_padded(self):
        for code in ['0.000" km"_)', '"km "0.000']:
            self.save(JOINTS, formatted("C2", 1.2, code))
            self.assertIn("its format shows 1.200 km", self.read("joints")[1][0])

    def test_an_id_in_another_case_must_fit_only_one(self):
        (self.folder / "d.yaml").write_text(HEAD.replace("siding", "Main") + "joints: {J1: {track: MAIN, at: 1 m}}")
        self.assertIn("there is no track 'MAIN'", self.run_program("check", "d.yaml").stderr)

    def test_a_log_may_have_units_and_blank_samples(self):
        (self.folder / "d.yaml").write_text(HEAD + """crossings: {X: {track: main, at: 1 km}}
predictors:
  P: {crossing: X, model: HXP-3, frequency: 430 Hz, approaches: {decreasing: 800 m}, settings: {warning: 25 s}}
""")

        def replayed(text):
            (self.folder / "log.csv").write_text(text)
            done = self.run_program("replay", "d.yaml", "--predictor", "P", "--log", "log.csv", "--format", "json")
            self.assertNotEqual(done.returncode, 2, done.stderr)
            return done.stdout
        self.assertEqual(replayed("time,rx\ns,\n0,100\n1,\n2,n/a\n3,80\nChecked by\n"),
                         replayed("time,rx\n0,100\n3,80\n"))
        self.assertEqual(replayed("time,rx\n0 s,100\n\n3 s,10\n4 s,0\n\nMax,100\n"),
                         replayed("time,rx\n0,100\n3,10\n4,0\n"))


class ADesignAsAWorkbook(InAFolder):
    def test_every_example_reads_back_the_same(self):
        points = ", ".join(f"[{i / 2}, 0.123456]" for i in range(4001))
        (self.folder / "awkward.yaml").write_text(f"""format: trackcheck/1
name: "=1+1 _x0041_"
tracks:
  "a; b": {{from: 0 m, to: 2 km, line: n/a, note: " two\\nlines ", alignment: [{points}]}}
  007: {{from: 0 m, to: 9 m, x-a.b: "-", limits: {{frequency_pairs: [[1700 Hz, 2300 Hz]]}}}}
crossings: {{Total: {{track: 007, at: 1 m, not_crossed: ["a; b"]}}}}
impedance_bonds: {{I1: {{track: 007, at: 2 m}}}}
substations: {{S: {{connections: [I1, {{track: 007, at: 3 m, rail: left}}]}}}}
""")
        designs = [each for each in TOP.glob("examples/*.yaml") if "format: trackcheck/1" in each.read_text()]
        for design in [*designs, self.folder / "awkward.yaml"]:
            with self.subTest(design.name):
                done = self.run_program("export", design, "-o", "book.xlsx")
                self.assertEqual(done.returncode, 0, done.stderr)
                again = self.run_program("diff", design, "book.xlsx", "--allow", TOP, "--format", "json")
                self.assertEqual((again.returncode, again.stderr), (0, ""), again.stdout)

    def test_it_has_units_and_lists_and_can_be_edited(self):
        self.run_program("export", TOP / "examples/junction.yaml", "-o", "book.xlsx")
        book = openpyxl.load_workbook(self.folder / "book.xlsx")
        sheet = book["joints"]
        self.assertEqual([cell.value for cell in sheet[1]][:4], ["id", "track", "at (m)", "rail"])
        self.assertIn('"left,right,both"', [each.formula1 for each in sheet.data_validations.dataValidation])
        sheet["C2"] = sheet["C2"].value + 0.5
        book.save(self.folder / "book.xlsx")
        done = self.run_program("diff", TOP / "examples/junction.yaml", "book.xlsx", "--allow", TOP)
        self.assertIn(f"to {sheet['C2'].value} m", done.stdout)

    def test_an_empty_one_is_found_in_its_folder(self):
        self.assertEqual(self.run_program("init", "new.xlsx").returncode, 0)
        self.assertEqual(json.loads(self.run_program("check", "--format", "json").stdout)["designs"], ["new.xlsx"])

    def test_one_that_no_longer_opens_is_not_passed_over(self):
        for side in ["old", "new"]:
            (self.folder / side).mkdir()
            (self.folder / side / "d.yaml").write_text(HEAD)
            self.run_program("export", f"{side}/d.yaml", "-o", f"{side}/book.xlsx")
        self.assertNotEqual(self.run_program("check", "new", "--base", "old").returncode, 2)
        (self.folder / "new/book.xlsx").write_text("version of a pointer")
        self.assertIn("book.xlsx is a design in old", self.run_program("check", "new", "--base", "old").stderr)

    def test_an_extension_is_honoured_or_refused(self):
        design = TOP / "examples/junction.yaml"
        self.run_program("import", design, "-o", "book.xlsx")
        self.assertIn("sections", openpyxl.load_workbook(self.folder / "book.xlsx").sheetnames)
        for words in [["import", "-o", "x.json"], ["export", "-o", "x.ods"], ["diff", design, "-o", "x.xlsx"],
                      ["check", "--report", "html=x.pdf"], ["solve", "--spice", "x.png"]]:
            self.assertEqual(self.run_program(words[0], design, *words[1:]).returncode, 2, words)
        self.assertEqual(list(self.folder.glob("x.*")), [])


if __name__ == "__main__":
    unittest.main()
