"""Holds the solver and the table of failures against ngspice, on seeded random sites.

Each site is written twice: as a design, and as a netlist of short ladder cells and coupled inductors that shares no
arithmetic with the program. The netlist is solved afresh for each failure.
"""
import itertools
import json
import math
import random
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = Path(sys.argv.pop(1)).resolve()
PROJECT = Path(__file__).resolve().parent.parent
SEED = 7715
SITES_OF_EACH_KIND = 2
FAILURES_IN_A_SITE = 14
AGREE_WITHIN = 0.005
CELL = 20  # m
RAIL_R, RAIL_L = 0.6e-3, 1.3e-6  # of the loop, for a metre
WIRE = 1e-6  # ohm
SHUNT = 0.05  # ohm
HALF_ZONE = 10  # m
TRACKS = {"up": (1700, 2300), "down": (2000, 2600)}
RAILS = ("left", "right")


class Site:
    """Two tracks of three circuits each: jointless audio, double-rail AC, or single-rail DC."""

    def __init__(self, kind, rng):
        self.kind, self.rng = kind, rng
        self.wet, self.dry = rng.choice([1, 2, 4]), rng.choice([20, 100])  # ohm.km
        self.sections, self.joints, self.zones, self.capacitors, self.windings, self.cables = {}, {}, {}, {}, {}, {}
        self.ends = [0]
        for _ in range(3):
            self.ends.append(self.ends[-1] + 20 * rng.randint(8, 16))
        for track in TRACKS:
            self.lay(track)
        for number in (0, 2):
            self.tie_tracks(f"X{number}", self.ends[number] + 10 * rng.randint(4, 12))

    def lay(self, track):
        rng, inset = self.rng, HALF_ZONE if self.kind == "audio" else 1
        for i in range(3):
            places = rng.sample([self.ends[i] + inset, self.ends[i + 1] - inset], 2)
            self.sections[f"{track}{i}"] = {
                "track": track, "feed": places[0], "receiver": places[1], "positive": rng.choice(RAILS),
                "hertz": {"audio": TRACKS[track][i % 2], "ac": 50, "dc": 0}[self.kind], "volts": rng.randint(2, 6),
                "source": complex(rng.randint(5, 20) / 10, 0 if self.kind == "dc" else rng.randint(-5, 5) / 10),
                "load": complex(rng.randint(1, 8), 0 if self.kind == "dc" else rng.randint(-10, 10) / 10),
                "dropaway": 1}
            if self.kind == "audio":
                self.capacitors[f"C{track}{i}"] = (track, self.ends[i] + 10 * rng.randint(3, 13) + 5, 22e-6)
        for at in self.ends[1:-1]:
            if self.kind == "audio":
                self.zones[f"Z{track}{at}"] = (track, at, {hertz: self.tuning(hertz) for hertz in TRACKS[track]})
                continue
            self.joints[f"J{track}{at}"] = (track, at, RAILS if self.kind == "ac" else RAILS[:1])
            if self.kind == "ac":
                pair = [self.winding(f"I{track}{at + by}", track, at + by) for by in (-2, 2)]
                self.cables[f"N{track}{at}"] = ("traction", *pair, 0)

    def tuning(self, hertz):
        half, coil = (2 * math.pi * hertz * henries for henries in (HALF_ZONE * RAIL_L, 33e-6))
        near = -(half + half * coil / (half + coil)) * self.rng.uniform(0.95, 1.05)
        return {"coil": complex(0.02, coil), "near": complex(0.015, near), "far": complex(0.02, 0.005)}

    def winding(self, name, track, at):
        self.windings[name] = (track, at, self.rng.choice([0.002, 0.01]), self.rng.choice([1e-3, 2e-3]))
        return name

    def tie_tracks(self, name, at):
        ends = [(track, at, "right") if self.kind == "dc" else self.winding(name + track, track, at)
                for track in TRACKS]
        self.cables[name] = ("cross", *ends, self.rng.choice([0, 0.005]))

    def design(self):
        def place(track, at, **more):
            return {"track": track, "at": f"{at} m", **more}

        def ohms(value):
            return {"resistance": f"{value.real} ohm", "reactance": f"{value.imag:.9f} ohm"}

        def end(where):
            return where if isinstance(where, str) else place(*where[:2], rail=where[2])

        def section(each):
            amps = f"{each['dropaway']:.6f} mA"
            feed = place(each["track"], each["feed"], positive=each["positive"], voltage=f"{each['volts']} V")
            receiver = place(each["track"], each["receiver"], pickup=amps, dropaway=amps)
            return {"type": self.kind, **({"frequency": f"{each['hertz']} Hz"} if each["hertz"] else {}),
                    "feed": feed | ohms(each["source"]), "receivers": [receiver | ohms(each["load"])]}

        def tunings(by_frequency):
            return [{"frequency": f"{hertz} Hz", **{key: ohms(value) for key, value in parts.items()}}
                    for hertz, parts in by_frequency.items()]

        return json.dumps({
            "format": "trackcheck/1",
            "limits": {"rail_resistance": f"{RAIL_R * 1e3} ohm/km", "rail_inductance": "1.3 mH/km",
                       "ballast_min": f"{self.wet} ohm.km", "audio_ballast": f"{self.wet} ohm.km",
                       "ballast_max": f"{self.dry} ohm.km", "shunt": f"{SHUNT} ohm", "broken_rail_detection": False},
            # Too far apart for induction, which the netlist does not have.
            "tracks": {track: {"from": "0 m", "to": f"{self.ends[-1]} m", "offset": f"{40 * i} m"}
                       for i, track in enumerate(TRACKS)},
            "joints": {name: place(track, at, rail="both" if len(rails) == 2 else rails[0])
                       for name, (track, at, rails) in self.joints.items()},
            "tuned_zones": {name: place(track, at, length=f"{2 * HALF_ZONE} m", tuning=tunings(parts))
                            for name, (track, at, parts) in self.zones.items()},
            "capacitors": {name: place(track, at, capacitance=f"{farads * 1e6:g} uF")
                           for name, (track, at, farads) in self.capacitors.items()},
            "impedance_bonds": {name: place(track, at, resistance=f"{r} ohm", inductance=f"{henries * 1e3} mH")
                                for name, (track, at, r, henries) in self.windings.items()},
            "bonds": {name: {"kind": kind, "from": end(a), "to": end(b), "resistance": f"{r} ohm"}
                      for name, (kind, a, b, r) in self.cables.items()},
            "sections": {name: section(each) for name, each in self.sections.items()}}, indent=1)


class Netlist:
    """A site at one section's frequency. `failure` is a row of the table, `broken` a rail and `train` a place."""

    def __init__(self, site, name, ballast, failure=None, broken=None, train=None, shorts_in=()):
        self.site, self.name, self.failure = site, name, failure or {}
        self.hertz = site.sections[name]["hertz"]
        self.lines, self.places, self.cuts = [], {track: set(site.ends) for track in TRACKS}, {}
        self.sources = [other for other, each in site.sections.items() if each["hertz"] == self.hertz]
        if broken:
            self.cuts[broken] = False
        for joint, (track, at, rails) in site.joints.items():
            for rail in rails:
                self.cuts[track, at, rail] = self.fails("joints/" + joint, "short") or self.fails(
                    "joints/" + joint, "short-one-rail", rail + " rail")
        self.add_sections()
        self.add_parts()
        self.add_cables()
        if train:
            self.series(*self.across(train[0], self.inside(name, train[1])), SHUNT)
        for other in shorts_in:
            self.series(*self.across(site.sections[other]["track"], site.sections[other]["receiver"]), 0)
        self.lay_rails(ballast * 1000)

    def inside(self, name, at):
        """A train that stands exactly at a section's joint is on the section's side of it."""
        number, clear_of_a_joint = int(name[-1]), 0.002
        return min(max(at, self.site.ends[number] + clear_of_a_joint), self.site.ends[number + 1] - clear_of_a_joint)

    def fails(self, thing, how, part=None):
        return (self.failure.get("object"), self.failure.get("failure"), self.failure.get("part")) == (thing, how, part)

    def node(self, track, at, rail):
        self.places[track].add(at)
        return f"{track}{rail}{round(at * 1e4)}"

    def across(self, track, at):
        return [self.node(track, at, rail) for rail in RAILS]

    def element(self, kind, *words):
        self.lines.append(" ".join(map(str, [f"{kind}{len(self.lines)}", *words])))
        return self.lines[-1].split()[0]

    def series(self, a, b, impedance):
        reactance, omega = complex(impedance).imag, 2 * math.pi * self.hertz
        if reactance and omega:
            between = f"x{len(self.lines)}"
            self.element(*(["L", a, between, reactance / omega] if reactance > 0
                           else ["C", a, between, -1 / (reactance * omega)]))
            a = between
        self.element("R", a, b, max(complex(impedance).real, WIRE))

    def add_part(self, thing, part, place, impedance):
        if not self.fails(thing, "open", part):
            self.series(*self.across(*place), 0 if self.fails(thing, "short", part) else impedance)

    def add_sections(self):
        for name in self.sources:
            each = self.site.sections[name]
            plus, minus = self.across(each["track"], each["feed"])[::1 if each["positive"] == "left" else -1]
            self.lines.append(f"Vfeed{name} feed{name} {minus} DC 0 AC 0")
            self.series(f"feed{name}", plus, each["source"])
            left, right = self.across(each["track"], each["receiver"])
            self.lines.append(f"Vmeter{name} meter{name} {right} 0")
            self.series(left, f"meter{name}", each["load"])

    def add_parts(self):
        for name, (track, at, farads) in self.site.capacitors.items():
            self.add_part("capacitors/" + name, None, (track, at), -1j / (2 * math.pi * self.hertz * farads))
        for name, (track, at, tunings) in self.site.zones.items():
            if self.hertz not in tunings:
                continue
            self.add_part("tuned_zones/" + name, "coil", (track, at), tunings[self.hertz]["coil"])
            above = self.site.ends.index(at)
            for part, number, by in ("lower unit", above - 1, -HALF_ZONE), ("higher unit", above, HALF_ZONE):
                unit = "near" if f"{track}{number}" in self.sources else "far"
                self.add_part("tuned_zones/" + name, part, (track, at + by), tunings[self.hertz][unit])
        for name, (track, at, resistance, henries) in self.site.windings.items():
            thing = "impedance_bonds/" + name
            for rail, node in zip(RAILS, self.across(track, at)):
                is_off = self.fails(thing, "open") or self.fails(thing, "open-one-lead", rail + " lead")
                self.element("R", node, name + rail, 1e9 if is_off else resistance / 2)
            halves = [self.element("L", name + "left", name, henries / 4),
                      self.element("L", name, name + "right", henries / 4)]
            self.element("K", *halves, 1)
            if self.fails(thing, "short"):
                self.series(*self.across(track, at), 0)

    def add_cables(self):
        for name, (_, a, b, resistance) in self.site.cables.items():
            if not self.fails("bonds/" + name, "open"):
                self.series(*(end if isinstance(end, str) else self.node(*end) for end in (a, b)), resistance)

    def lay_rails(self, ballast):
        for track, at, _ in self.cuts:
            self.places[track].add(at)
        for track in TRACKS:
            places = sorted(self.places[track] | set(range(0, self.site.ends[-1], CELL)))
            for rail in RAILS:
                for start, finish in zip(places, places[1:]):
                    a, b = self.node(track, start, rail), self.node(track, finish, rail)
                    if self.cuts.get((track, start, rail)) is False:
                        a += "beyond"
                    self.series(a, b, complex(RAIL_R, 2 * math.pi * self.hertz * RAIL_L) * (finish - start) / 2)
                    for end in a, b:
                        self.element("R", end, 0, ballast / (finish - start))

    def currents(self):
        """The milliamperes in the section's receiver from each feed alone."""
        commands = []
        for name in self.sources:
            # A steady current is found as one of a millihertz, since the rails were given no reactance.
            commands += [f"alter @Vfeed{name}[acmag] = {self.site.sections[name]['volts']}",
                         f"ac lin 1 {self.hertz or 1e-3} {self.hertz or 1e-3}", f"print i(Vmeter{self.name})",
                         f"alter @Vfeed{name}[acmag] = 0"]
        printed = ngspice("\n".join(["site", *self.lines, ".options noopac", ".control", "set num_threads=1", *commands,
                                     "quit", ".endc", ".end", ""]))
        found = re.findall(r"^i\(vmeter\w+\) = (\S+),(\S+)", printed, re.M)
        assert len(found) == len(self.sources), printed
        return {name: 1000 * complex(float(real), float(imag)) for name, (real, imag) in zip(self.sources, found)}

    def own(self):
        return abs(self.currents()[self.name])

    def total(self, with_a_train=False):
        """Audio transmitters drift in and out of phase. With a train about, no other feed is counted on to cancel."""
        currents = self.currents()
        if self.site.kind == "audio":
            return sum(map(abs, currents.values()))
        return max(abs(sum(currents.values())), abs(currents[self.name]) if with_a_train else 0)


def crosstalk(site, name, ballast, clear):
    """Each other feed counts with its track clear or shorted at its receiver, and a train may take any away."""
    clear = {other: current for other, current in clear.items() if other != name}
    worst = [max(current, Netlist(site, name, ballast, shorts_in=[other]).currents()[other], key=abs)
             for other, current in clear.items()]
    if site.kind == "audio":
        return sum(map(abs, worst))
    return max(abs(sum(some)) for each in (worst, clear.values()) for count in range(len(worst) + 1)
               for some in itertools.combinations(each, count))


def ngspice(text):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "site.cir").write_text(text)
        return subprocess.run(["ngspice", "-b", "site.cir"], cwd=folder, capture_output=True, text=True).stdout


def run(command, site):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "site.yaml").write_text(site.design())
        done = subprocess.run([PROGRAM, command, "site.yaml", "--format", "json"], cwd=folder, capture_output=True,
                              text=True)
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)


def where(place):
    return place["track"], place["at_m"]


def adjusted_sites():
    """Each receiver drops at some share of what it gets when wet, so that all three outcomes come up."""
    rng = random.Random(SEED)
    for kind in ["audio", "ac", "dc"] * SITES_OF_EACH_KIND:
        site = Site(kind, rng)
        for solved in run("solve", site)["sections"]:
            least = max(1.2 * solved["shunted_mA"], rng.uniform(0.3, 0.9) * solved["receivers"][0]["wet_mA"])
            site.sections[solved["id"]]["dropaway"] = least
        yield site


class RandomSites(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.sites = list(adjusted_sites())

    def agree(self, ours, theirs, what):
        least_that_matters = 0.01  # mA
        self.assertAlmostEqual(ours, theirs, delta=AGREE_WITHIN * theirs + least_that_matters, msg=what)

    def test_clear_shunted_broken_and_crosstalk(self):
        for site in self.sites:
            for solved in site.rng.sample(run("solve", site)["sections"], 2):
                name, what = solved["id"], f"{site.kind} {solved}"
                wet, dry = (Netlist(site, name, ballast).currents() for ballast in (site.wet, site.dry))
                self.agree(solved["receivers"][0]["wet_mA"], abs(wet[name]), what)
                self.agree(solved["receivers"][0]["dry_mA"], abs(dry[name]), what)
                together = wet[name] if site.kind == "audio" else sum(wet.values())
                self.agree(solved["receivers"][0]["least_wet_mA"], min(abs(wet[name]), abs(together)), what)
                self.agree(solved["crosstalk_mA"],
                           max(crosstalk(site, name, site.wet, wet), crosstalk(site, name, site.dry, dry)), what)
                self.agree(solved["shunted_mA"], Netlist(site, name, site.dry, train=where(solved["shunted_at"])).own(),
                           what)
                # A break at the end of a stretch may be on either side of what is connected there.
                track, at = where(solved["broken_at"])
                breaks = [(track, at + by, solved["broken_at"]["rail"]) for by in (-0.002, 0.002)]
                self.agree(solved["broken_mA"],
                           max(Netlist(site, name, solved["broken_ballast_ohm_km"], broken=each).own()
                               for each in breaks), what)

    def test_failures(self):
        seen = set()
        for site in self.sites:
            rows = [row for row in run("faults", site)["faults"] if row["basis"] == "figures" and not row["broken_at"]]
            site.rng.shuffle(rows)
            # The rarer kinds first.
            kinds = [(row["object"].split("/")[0], row["failure"], row["outcome"]) for row in rows]
            order = sorted(range(len(rows)), key=lambda i: kinds[:i].count(kinds[i]))
            for i in order[:FAILURES_IN_A_SITE]:
                row, train = rows[i], rows[i]["unseen_at"] and where(rows[i]["unseen_at"])
                theirs = max(Netlist(site, row["section"], ballast, row, train=train,
                                     shorts_in=row["also_occupied"]).total(bool(train))
                             for ballast in (site.wet, site.dry))
                self.agree(row["current_mA"], theirs, f"{site.kind} {row}")
                self.assertEqual(theirs <= row["dropaway_mA"], row["outcome"] == "revealed", row)
                seen.add(kinds[i])
        self.assertEqual({kind for kind, _, _ in seen},
                         {"joints", "bonds", "impedance_bonds", "capacitors", "tuned_zones"})
        self.assertEqual({outcome for _, _, outcome in seen}, {"revealed", "hidden", "unsafe"})

    def test_the_netlist_that_solve_writes(self):
        with tempfile.TemporaryDirectory() as folder:
            for section in "D2T", "22T":
                done = subprocess.run([PROGRAM, "solve", PROJECT / "examples/junction.yaml", "--section", section,
                                       "--spice", Path(folder, "out.cir"), "--format", "json"],
                                      cwd=PROJECT, capture_output=True, check=True)
                solved = json.loads(done.stdout)["sections"][0]
                printed = ngspice(Path(folder, "out.cir").read_text())
                for state, ours in [("wet", [each["wet_mA"] for each in solved["receivers"]]),
                                    ("shunted", [solved["shunted_mA"]]), ("broken", [solved["broken_mA"]])]:
                    theirs = re.findall(rf"{state}_rx\d_ma = (\S+)", printed)
                    self.agree(min(ours), min(map(float, theirs)), f"{section} {state}")


if __name__ == "__main__":
    unittest.main()
