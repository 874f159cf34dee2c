"""Holds the model of jointless circuits against the published adjustment tables of ZPW-2000A.

The parts' values are from delonxd/DisturbanceCalculate_YPMC. The cables and transformers between the rails and the
equipment room are not published. So the sending rails are held at their published voltage, and only the shape is
tested: one factor for each frequency is taken out.
"""
import csv
import json
import math
import statistics
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = Path(sys.argv.pop(1)).resolve()
TABLE = Path(__file__).resolve().parents[2] / "shared/zpw-2000a.csv"
ZONE = 29  # m
BEHIND_THE_UNIT = 4.4  # ohm, of the transformer and cable at the receiver; assumed
MISPRINT = "0.646"
# The rail's ohm/km and mH/km; the own unit's and the neighbour's ohms and uF; their leads; the coil's ohms and uH.
PARTS = {
    1700: (1.177, 1.314, (0.00702, 261.48), (0.02354, 2960), 0.00646 + 0.0310j, (0.015, 33.0)),
    2000: (1.306, 1.304, (0.00864, 188.26), (0.02569, 2248.8), 0.00712 + 0.0360j, (0.017, 32.9)),
    2300: (1.435, 1.297, (0.03951, 141.89), (0.01163, 2123), 0.00774 + 0.0408j, (0.020, 32.8)),
    2600: (1.558, 1.291, (0.04882, 112.32), (0.01373, 1362), 0.00834 + 0.0457j, (0.022, 32.7))}


def design_of(row):
    hertz, length, count = int(row["f"]), int(row["lmax"]), int(row["n"])
    resistance, inductance, near, far, leads, coil = PARTS[hertz]
    omega = 2 * math.pi * hertz

    def ohms(value):
        return {"resistance": f"{value.real:.6f} ohm", "reactance": f"{value.imag:.6f} ohm"}

    def place(at, **more):
        return {"track": "main", "at": f"{at:.3f} m", **more}

    tuning = {"frequency": f"{hertz} Hz", "coil": ohms(complex(coil[0], omega * coil[1] * 1e-6))}
    tuning |= {key: ohms(leads + complex(r, -1e6 / (omega * uf))) for key, (r, uf) in (("near", near), ("far", far))}
    ballast = f"{row['ballast']} ohm.km"
    return {
        "format": "trackcheck/1",
        "limits": {"rail_resistance": f"{resistance} ohm/km", "rail_inductance": f"{inductance} mH/km",
                   "ballast_min": ballast, "audio_ballast": ballast},
        "tracks": {"main": {"from": "0 m", "to": f"{length + ZONE} m"}},
        "tuned_zones": {f"Z{at}": place(at + ZONE / 2, length=f"{ZONE} m", tuning=[tuning]) for at in (0, length)},
        "capacitors": {f"C{i}": place(ZONE + (i + 0.5) * (length - ZONE) / count, capacitance=f"{row['uF']} uF")
                       for i in range(count)},
        "sections": {"T": {"type": "audio", "frequency": f"{hertz} Hz",
                           "feed": place(ZONE, voltage=f"{row['txrail_min']} V", resistance="0.0001 ohm"),
                           "receivers": [place(length, resistance=f"{BEHIND_THE_UNIT} ohm")]}}}


def wet_milliamps(row):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "row.yaml").write_text(json.dumps(design_of(row)))
        done = subprocess.run([PROGRAM, "solve", "row.yaml", "--format", "json"], cwd=folder, capture_output=True,
                              check=True)
    return json.loads(done.stdout)["sections"][0]["receivers"][0]["wet_mA"]


@unittest.skipUnless(TABLE.exists(), "the published tables are not part of the project")
class Zpw(unittest.TestCase):
    def test_the_wet_level_has_the_published_shape(self):
        with TABLE.open() as file:
            rows = [row for row in csv.DictReader(file) if row["rxrail_min"] != MISPRINT]
        self.assertEqual(len(rows), 101)
        errors = []
        for hertz in PARTS:
            ratios = [wet_milliamps(row) / float(row["rxrail_min"]) for row in rows if int(row["f"]) == hertz]
            errors += [ratio / statistics.geometric_mean(ratios) - 1 for ratio in ratios]
        rms = math.sqrt(statistics.fmean(error ** 2 for error in errors))
        print(f"{100 * rms:.2f} % rms, and {100 * max(map(abs, errors)):.1f} % at worst")
        self.assertLess(rms, 0.026)


if __name__ == "__main__":
    unittest.main()
