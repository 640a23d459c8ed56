"""Seeded small networks: each imported value is the engine's within 5 %, or is left out with a note."""

import random
from collections import Counter, defaultdict
from itertools import pairwise

import pytest
from swmm.toolkit import solver
from swmm.toolkit.shared_enum import LinkResult, NodeResult, ObjectType

from pumpcheck.checking import Checker
from pumpcheck.importers import swmm
from pumpcheck.language.voice import Voice
from tests.helpers import facts, write

OPTIONS = "FLOW_UNITS LPS\nFLOW_ROUTING DYNWAVE\nEND_TIME 03:00\nROUTING_STEP 1\nVARIABLE_STEP 0"


class Network:
    """A well at level 100, its sewers, and a main that climbs to 112."""

    def __init__(self, seed):
        self.chance, self.rows = random.Random(seed), defaultdict(list)
        self.add(OPTIONS=OPTIONS, STORAGE="W 100 6 0 FUNCTIONAL 0 0 8", CURVES="C PUMP3 2 75 10 60 18 40 24 20 28 0")
        self.sewers()
        self.main()
        self.control()

    def add(self, **rows):
        for section, row in rows.items():
            self.rows[section].append(row)

    def pipe(self, source, target, length, section, offsets=(0, 0)):
        """Drawn backwards one time in three."""
        name, way = f"{source}_{target}", -1 if self.chance.random() < 1 / 3 else 1
        cells = (name, *(source, target)[::way], length, 0.012, *offsets[::way])
        self.add(CONDUITS=" ".join(map(str, cells)), XSECTIONS=f"{name} {section} 0 0 1")

    def sewers(self):
        pick = self.chance.choice
        self.add(JUNCTIONS="A 104 3\nB 105 3", DWF=f"A FLOW {pick((3, 6))}\nB FLOW {pick((4, 9))}")
        self.pipe("A", "W", 60, "CIRCULAR 0.3 0", (0, 3.5))
        self.pipe("B", "A", 60, "CIRCULAR 0.3 0")
        if (relief := pick((None, None, 0, 1.5))) is not None:
            self.add(OUTFALLS="River 103 FREE")
            self.pipe("B", "River", 60, "CIRCULAR 0.3 0", (relief, 0))
        elif pick((True, False, False)):
            self.add(DIVIDERS="D 106 D_A CUTOFF 2 3", DWF="D FLOW 5", OUTFALLS="River 103 FREE")
            self.pipe("D", "A", 60, "CIRCULAR 0.3 0")
            self.pipe("D", "River", 60, "CIRCULAR 0.3 0")

    def main(self):
        pick, bore = self.chance.choice, "FORCE_MAIN 0.2 120"
        self.add(JUNCTIONS=f"J0 101 2 12 100\nJ1 {pick((103, 107, 116))} 2 0 100\nJ2 {pick((99, 105, 113))} 2 0 100")
        for source, target in pairwise(("J0", "J1", "J2")):
            if target == "J2" and pick((True, *[False] * 5)):
                self.add(ORIFICES="V J1 J2 SIDE 0 0.6 NO", XSECTIONS="V CIRCULAR 0.1 0 0 0")
            else:
                self.pipe(source, target, pick((100, 200)), bore)
        if (end := pick(("free", "fixed", "manhole", "dip"))) in ("free", "fixed"):
            self.add(OUTFALLS="End 112 " + {"free": "FREE", "fixed": "FIXED 114"}[end])
        else:
            self.add(JUNCTIONS=f"End 112 9\nNext {111 if end == 'manhole' else 108} 14", OUTFALLS="Out 107 FREE")
            self.pipe("End", "Next", 80, "CIRCULAR 0.4 0", (pick((0, 3)), 0))
            self.pipe("Next", "Out", 80, "CIRCULAR 0.4 0", (0 if end == "manhole" else 9, 0))
        self.pipe("J2", "End", 150, bore)

    def control(self):
        pick = self.chance.choice
        self.add(PUMPS=f"P W J0 C OFF {pick(('2 1', '2.6 0.6'))}")
        if pick((True, False)):
            on, off = pick((("STATUS = ON", "STATUS = OFF"), ("SETTING = 1.00", "SETTING = 0")))
            self.add(CONTROLS=f"RULE a\nIF NODE W DEPTH > {pick((1.8, 3))}\nTHEN PUMP P {on}")
            self.add(CONTROLS=f"RULE b\nIF NODE W DEPTH < {pick((0.4, 1.2))}\nTHEN PUMP P {off}")

    def text(self):
        order = "OPTIONS JUNCTIONS OUTFALLS DIVIDERS STORAGE CONDUITS PUMPS ORIFICES XSECTIONS CURVES DWF CONTROLS"
        return "".join(f"[{name}]\n" + "\n".join(self.rows[name]) + "\n" for name in order.split())


def engine(text):
    """The last inflow, and the depths and flow of the pump's last switches."""
    solver.swmm_open(str(write("m.inp", text)), "m.rpt", "m.out")
    solver.swmm_start(False)
    well, pump = solver.project_get_index(ObjectType.NODE, "W"), solver.project_get_index(ObjectType.LINK, "P")
    found, was_on, flow = {}, False, 0.0
    while solver.swmm_step():
        is_on = solver.link_get_result(pump, LinkResult.SETTING) > 0
        if is_on != was_on:
            found["start" if is_on else "stop"] = solver.node_get_result(well, NodeResult.DEPTH)
            found |= {} if is_on else {"flow": flow}
        was_on, flow = is_on, solver.link_get_result(pump, LinkResult.FLOW)
        found["inflow"] = solver.node_get_result(well, NodeResult.TOTAL_INFLOW)
    solver.swmm_end()
    solver.swmm_close()
    return found


def test_each_value_is_the_engines_or_is_left_out():
    compared = Counter()
    for seed in range(60):
        text = Network(seed).text()
        (station,) = swmm.stations(text, "m.inp", Checker(Voice("en")))
        found, theirs = facts(write("w.pump.yaml", station.text)), engine(text)
        names = {"inflow": "inflow.average", "flow": "capacity.duty"}
        ours = {key: 1000 * found[name] for key, name in names.items() if name in found}
        ours |= {"start": found["control.highest_start"] - 100, "stop": found["control.lowest_stop"] - 100}
        assert ours == pytest.approx({key: theirs[key] for key in ours}, rel=0.05), seed
        assert len(ours) == 4 or any("left out" in note for note in station.notes), seed
        compared.update(ours.keys())
    print(f"\nimported values compared with SWMM: {dict(compared)}")
    assert min(compared.values()) >= 30
