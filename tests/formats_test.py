"""Opens each kind of drawing file in a reader that shares no code with its writer."""
import re
import subprocess
import sys
import tempfile
import unittest
import xml.etree.ElementTree as ET
from pathlib import Path

import ezdxf

PROGRAM = sys.argv.pop(1)
TOP = Path(__file__).resolve().parents[1]
AWKWARD = ["a<b&c", "back\\slash", "Zoë", 'say "x"', "\\U+0041 ^ %%d", "&amp;"]
SVG = "{http://www.w3.org/2000/svg}"


def awkward_design():
    lines = ["format: trackcheck/1", "tracks: {t: {from: 0 m, to: 600 m}}", "joints:"]
    lines += [f"  J{i}: {{track: t, at: {100 * i} m}}" for i in range(1, 6)]
    lines += ["sections:"]
    lines += [f"  '{name}': {{type: dc, within: {{track: t, at: {100 * i + 50} m}}}}" for i, name in enumerate(AWKWARD)]
    return "\n".join(lines)


class Formats(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.awkward = self.folder / "awkward.yaml"
        self.awkward.write_text(awkward_design(), encoding="utf-8")

    def draw(self, design, name, *more):
        subprocess.run([PROGRAM, "draw", design, "-o", self.folder / name, *more], check=True, capture_output=True)
        return self.folder / name

    def test_svg_has_ids_as_typed(self):
        for kind in ["bonding", "scheme", "graph"]:
            root = ET.parse(self.draw(self.awkward, "a.svg", "--kind", kind)).getroot()
            self.assertLessEqual(set(AWKWARD), {text.text for text in root.iter(SVG + "text")})
            objects = {group.get("data-object") for group in root.iter(SVG + "g")}
            self.assertLessEqual({"sections/" + name for name in AWKWARD}, objects)

    def test_pdf_is_a3_with_ids_as_typed(self):
        pdf = self.draw(self.awkward, "a.pdf")
        text = subprocess.run(["pdftotext", "-enc", "UTF-8", pdf, "-"], check=True, capture_output=True).stdout.decode()
        for name in AWKWARD:
            self.assertIn(name.replace(" ", ""), text.replace(" ", ""))
        self.assertIn(b"(A3)", subprocess.run(["pdfinfo", pdf], check=True, capture_output=True).stdout)
        self.assertNotRegex(pdf.read_bytes(), rb"CreationDate \(D:")

    def test_png_is_a_sheet(self):
        header = self.draw(self.awkward, "a.png").read_bytes()[:24]
        self.assertEqual((header[1:4], int.from_bytes(header[16:20], "big")), (b"PNG", 2520))

    def test_dxf_is_sound_and_has_what_the_svg_has(self):
        design = TOP / "examples/junction.yaml"
        drawing = ezdxf.readfile(self.draw(design, "j.dxf"))
        audit = drawing.audit()
        self.assertEqual([each.message for each in audit.errors + audit.fixes], [])
        seed, *handles = re.findall(r"^  5\n(\w+)\n(?= *\d+$)", self.draw(design, "j.dxf").read_text(), re.M)
        self.assertEqual(int(seed, 16), max(int(each, 16) for each in handles) + 1)
        self.assertLessEqual({"TRACK", "BONDS", "LABELS"}, {entity.dxf.layer for entity in drawing.modelspace()})
        root = ET.parse(self.draw(design, "j.svg")).getroot()
        self.assertEqual(len(drawing.modelspace().query("TEXT")), len(list(root.iter(SVG + "text"))))
        lines = len(list(root.iter(SVG + "polyline"))) + len(list(root.iter(SVG + "polygon")))
        self.assertEqual(len(drawing.modelspace().query("LWPOLYLINE")), lines - 1)  # less the paper

    def test_dxf_has_ids_as_typed(self):
        texts = ezdxf.readfile(self.draw(self.awkward, "a.dxf")).modelspace().query("TEXT")
        decoded = {re.sub(r"\\U\+(.{4})", lambda found: chr(int(found[1], 16)), text.dxf.text) for text in texts}
        self.assertLessEqual(set(AWKWARD), decoded)

    def test_dot_keeps_ids_as_text(self):
        dot = self.draw(self.awkward, "a.dot", "--kind", "graph").read_text(encoding="utf-8")
        for label in ["a<b&amp;c", "back\\\\slash", 'say \\"x\\"', "&amp;amp;"]:
            self.assertIn(f'label="{label}\\ndc"', dot)
        self.assertEqual(dot.count("->"), 5)


if __name__ == "__main__":
    unittest.main()
