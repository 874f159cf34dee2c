"""Input past a limit is refused under a cap on memory and processor time, and no output is lost or half written."""
import os
import resource
import signal
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

PROGRAM = str(Path(sys.argv.pop(1)).resolve())
SANITIZED = b"__asan_init" in Path(PROGRAM).read_bytes()  # such a program reserves terabytes, and is slow
DESIGN = "format: trackcheck/1\ntracks: {main: {from: 0 m, to: 90 m}}\n"


def cap():
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120) if SANITIZED else (10, 10))
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))


class Limits(unittest.TestCase):
    def setUp(self):
        self.outside = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.folder = self.outside / "site"
        self.folder.mkdir()
        self.design = self.folder / "design.yaml"

    def run_program(self, *arguments, **more):
        settings = {"stdout": subprocess.PIPE, "preexec_fn": cap, **more}
        return subprocess.run([PROGRAM, *arguments], cwd=self.folder, stderr=subprocess.PIPE, text=True, check=False,
                              **settings)

    def refused(self, text, why):
        if text is not None:
            self.design.write_text(text)
        done = self.run_program("check", "design.yaml")
        self.assertEqual(done.returncode, 2, done.stderr[:500])
        self.assertIn(why, done.stderr)
        self.assertNotIn("hunter2", done.stdout + done.stderr)

    def test_file_size(self):
        with open(self.design, "wb") as file:
            file.truncate(10 << 30)
        self.refused(None, "over the limit of 256 MB")

    def test_nesting(self):
        self.refused(DESIGN + "x-a: " + "[" * 100_000, "deeper than the limit")
        self.refused('{"track_sections": ' + "[" * 1_000_000, "deeper than the limit")
        self.refused("<a>" * 200_000 + "</a>" * 200_000, "deeper than the limit")

    def test_aliases(self):
        lines = [f"x-{i + 1}: &a{i + 1} [{', '.join([f'*a{i}'] * 10)}]" for i in range(12)]
        self.refused(DESIGN + "x-0: &a0 x\n" + "\n".join(lines), "aliases expand past the limit")
        self.refused(DESIGN + f"x-0: &a0 {'x' * 100_000}\n" + "\n".join(lines[:5]), "aliases expand past the limit")

    def test_include_depth(self):
        for i in range(40):
            (self.folder / f"{i}.yaml").write_text(f"include: {i + 1}.yaml")
        self.refused(DESIGN + "include: 0.yaml", "deeper than the limit of 32")

    def test_quantities(self):
        self.refused(DESIGN.replace("90 m", "1e300 km"), "too large")

    def test_tables(self):
        with zipfile.ZipFile(self.folder / "t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
            with book.open("xl/workbook.xml", "w") as part:
                for _ in range(200):
                    part.write(b" " * (1 << 20))
        self.refused(DESIGN + "joints: t.xlsx", "unzipped, it is over the limit")
        (self.folder / "t.csv").write_text("id" + "," * 5000 + "x\n")
        self.refused(DESIGN + "joints: t.csv", "over the limit")

    def test_containers_and_layouts(self):
        with zipfile.ZipFile(self.design, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as container:
            with container.open("IMSpoor-SignalingDesign.xml", "w") as part:
                for _ in range(200):
                    part.write(b" " * (1 << 20))
        self.refused(None, "unzipped, it is over the limit")
        self.refused("<ImSpoor>" * 200_000 + "</ImSpoor>" * 200_000, "deeper than the limit")
        limit = '{"speed_limit": 9, "track_ranges": [{"track": "t", "begin": 0, "end": 9}]}'
        self.refused('{"track_sections": [{"id": "t", "length": 9}], "speed_sections": [%s]}' % ",".join([limit] * 300),
                     "over the limit of 256")
        heads = "".join(f"  H{i}: {{track: main, at: {i * 100} mm}}\n" for i in range(300))
        section = "{A: {type: axle_counter, within: {track: main, at: 80 m}, bounded_by: {heads: H0}}}"
        self.refused(f"{DESIGN}heads:\n{heads}sections: {section}", "runs past over 200 other boundaries")

    def test_entities_are_not_fetched(self):
        (self.folder / "secret").write_text("hunter2")
        self.design.write_text(f'<!DOCTYPE r [<!ENTITY e SYSTEM "file://{self.folder}/secret">]>'
                               "<infrastructure><tracks>"
                               '<track id="&e;"><trackTopology><trackEnd pos="9"/></trackTopology></track></tracks>'
                               "</infrastructure>")
        self.assertIn("&e;", self.run_program("import", "design.yaml").stdout)

    def test_files_elsewhere_are_not_read(self):
        (self.folder / ".git").mkdir()
        for secret in [self.outside / "secret.yaml", self.folder / ".git/config"]:
            secret.write_text("hunter2: [")
        (self.folder / "link.yaml").symlink_to(self.outside / "secret.yaml")
        for path in ["../secret.yaml", self.outside / "secret.yaml", "link.yaml", ".git/config"]:
            for key in ["include", "joints", "rules"]:
                self.refused(f"{DESIGN}{key}: {path}", "--allow")
        self.assertNotIn("hunter2", self.run_program("check", "link.yaml").stderr)
        (self.outside / "secret.yaml").write_text("limits: {gauge: 1067 mm}")
        self.design.write_text(DESIGN + "include: link.yaml")
        self.assertEqual(self.run_program("check", "design.yaml", "--allow", "..").returncode, 0)

    def test_a_full_disk_and_a_closed_pipe(self):
        def no_room():
            signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
            resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

        self.design.write_text(DESIGN)
        (self.folder / "plan.svg").write_text("old")
        self.assertEqual(self.run_program("draw", "design.yaml", "-o", "plan.svg", preexec_fn=no_room).returncode, 2)
        self.assertEqual((self.folder / "plan.svg").read_text(), "old")
        self.assertEqual(sorted(os.listdir(self.folder)), ["design.yaml", "plan.svg"])
        with open("/dev/full", "w", encoding="ascii") as full:
            self.assertEqual(self.run_program("rules", stdout=full).returncode, 2)
        reader, writer = os.pipe()
        os.close(reader)
        self.assertEqual(self.run_program("rules", stdout=writer).returncode, 2)
        os.close(writer)


if __name__ == "__main__":
    unittest.main()
