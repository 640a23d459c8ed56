"""The importer, on small models of our own."""

import math
import re
from pathlib import Path

import pytest
from swmm.toolkit import solver

from tests.helpers import FOOT, GALLON, checked, data_of, facts, finding, write

MODEL = {
    "OPTIONS": "FLOW_UNITS LPS\nFLOW_ROUTING DYNWAVE\nSTART_DATE 01/06/2020\nEND_DATE 01/07/2020\nROUTING_STEP 0.5",
    "JUNCTIONS": "J1 11 1 0 100\nJ2 13 1 0 100\nUp 14 2",
    "OUTFALLS": "Out 16 FREE",
    "STORAGE": "Well 10 4 0.5 FUNCTIONAL 0 0 6",
    "CONDUITS": "M1 J1 J2 100 0.01 0 0\nM2 J2 Out 100 0.01 0 0\nIn Up Well 20 0.013 0 3",
    "PUMPS": "P1 Well J1 C OFF 1.5 0.5",
    "XSECTIONS": "M1 FORCE_MAIN 0.2 130 0 0\nM2 FORCE_MAIN 0.2 130 0 0\nIn CIRCULAR 0.4 0 0 0",
    "DWF": "Up FLOW 12",
    "CURVES": "C PUMP3 2 50\nC 8 30\nC 12 0",
}


@pytest.fixture
def imported(cli):
    def run(code=0, encoding="utf-8", **sections):
        text = "".join(f"[{name}]\n;; cárcamo\n{rows}\n" for name, rows in (MODEL | sections).items())
        done = cli("import", write("m.inp", text.replace("\n", "\r\n").encode(encoding)), "--output", "out")
        assert done.code == code, done.err
        return Path("out/Well.pump.yaml")

    return run


def swmm_report():
    write("m.inp", Path("m.inp").read_bytes().replace(b"\r", b""))
    solver.swmm_run("m.inp", "m.rpt", "m.out")
    return Path("m.rpt").read_text(errors="replace")


def test_our_starts_agree_with_swmms(imported):
    ours = facts(imported(encoding="cp1252"))["cycle.starts_at_min"] * 24
    assert ours == pytest.approx(
        int(re.search(r"P1 +\S+ +(\d+)", swmm_report().partition("Pumping Summary")[2])[1]), rel=0.05
    )


def test_what_a_model_does_not_say_neither_passes_nor_fails(imported):
    result = checked(imported())
    rules = ("pump-count", "firm-capacity", "installed-capacity", "paired-pumps", "motor-power", "npsh")
    assert {finding(result, f"siapa/{rule}").outcome for rule in rules} == {"undetermined"}


@pytest.mark.parametrize(
    ("units", "flow", "length"),
    [
        ("CFS", FOOT**3, FOOT),
        ("GPM", GALLON / 60, FOOT),
        ("MGD", GALLON / 0.0864, FOOT),
        ("CMS", 1, 1),
        ("LPS", 0.001, 1),
        ("MLD", 1 / 86.4, 1),
    ],
)
def test_flow_units_set_the_length_units(imported, units, flow, length):
    found = facts(imported(OPTIONS=f"FLOW_UNITS {units}"))
    assert (found["inflow.average"], found["wet_well.useful_volume"]) == pytest.approx((12 * flow, 6 * length**3))


SHAPES = {
    "FUNCTIONAL 6 0 0": 6,
    "FUNCTIONAL 3 2 1": 1 + 1.5**3 - 0.5**3,
    "TABULAR T": 4,
    "CYLINDRICAL 2 2 0": math.pi,
    "CYLINDRICAL 4 2 0": 2 * math.pi,
    "CONICAL 2 2 1": math.pi * (2.5**3 - 1.5**3) / 3,
    "PARABOLIC 4 2 4": math.pi / 2,
    "PYRAMIDAL 2 2 1": (5**3 - 3**3) / 6,
}


@pytest.mark.parametrize("shape", SHAPES)
def test_storage_shapes(imported, shape):
    spec = imported(STORAGE=f"Well 10 4 0 {shape}", CURVES=MODEL["CURVES"] + "\nT STORAGE 0 2 2 6")
    assert facts(spec)["wet_well.useful_volume"] == pytest.approx(SHAPES[shape], rel=1e-3)


@pytest.mark.parametrize(
    ("curve", "flow"),
    [
        ("PUMP1 2 20 30 40", 0.040),
        ("PUMP2 0.2 5 4 40", 0.040),
        ("PUMP3 0 30 100 30", 0.030),
        ("PUMP1 6 20 30 40", None),
        ("PUMP2 2.5 30 4 60", None),
        ("PUMP4 0 10 2 50", None),
    ],
)
def test_a_flow_is_taken_only_if_it_is_the_same_from_the_stop_to_the_top(imported, curve, flow):
    assert facts(imported(CURVES=f"C {curve}")).get("pumps.P1.duty_flow") == flow


def test_a_curve_with_repeated_flows(imported):
    found = facts(imported(CURVES="C PUMP3 0 20 15 20 18 10 20 0 30 0"))
    assert (found["pumps.P1.duty_flow"], found["pumps.P1.shutoff_head"]) == pytest.approx((0.020, 20), rel=1e-3)


def test_the_last_row_of_a_node_wins_and_a_street_has_a_name(imported):
    spec = imported(
        DWF="Up FLOW 30\nUp FLOW 20",
        OUTFALLS=MODEL["OUTFALLS"] + "\nRoad 15 FREE",
        CONDUITS=MODEL["CONDUITS"] + "\nR Up Road 50 0.016 1.9 0",
        XSECTIONS=MODEL["XSECTIONS"] + "\nR STREET Calle",
    )
    assert facts(spec)["inflow.average"] == 0.020


def test_another_code_page(imported):
    assert facts(imported(encoding="cp1250", TITLE="Stoková síť"))["inflow.average"] == 0.012


@pytest.mark.parametrize(
    ("change", "note"),
    [
        ({"OUTFALLS": "", "JUNCTIONS": MODEL["JUNCTIONS"] + "\nOut 16 1"}, "no way out"),
        ({"JUNCTIONS": "J1 11 1 0 100\nJ2 13 1\nUp 14 2"}, "not sealed"),
        ({"CONDUITS": MODEL["CONDUITS"].replace("J2 Out", "Out J2"), "LOSSES": "M2 0 0 0 YES"}, "no way out"),
        ({"CONTROLS": "RULE a\nIF SIMULATION TIME > 1\nTHEN CONDUIT M2 STATUS = CLOSED"}, "valve"),
        ({"CONTROLS": "RULE a\nIF NODE Well DEPTH > 1\nTHEN PUMP P1 SETTING = 0.5"}, "sets the speed"),
    ],
)
def test_what_the_model_does_not_settle_gives_no_duty_point(imported, change, note):
    spec = imported(**change)
    assert "capacity.duty" not in facts(spec)
    assert note in " ".join(spec.read_text().replace("#", "").split())


def test_stations_in_series_add_their_averages(imported):
    spec = imported(
        STORAGE=MODEL["STORAGE"] + "\nA 20 4 0 FUNCTIONAL 0 0 6\nB 30 4 0 FUNCTIONAL 0 0 6",
        PUMPS=MODEL["PUMPS"] + "\nPA A Up C OFF 2 1\nPB B A C OFF 2 1",
        DWF="Up FLOW 12\nA FLOW 3\nB FLOW 4",
    )
    assert (facts(spec)["inflow.average"], "inflow.max" in facts(spec)) == (0.019, False)


def test_an_ideal_pump_and_one_of_variable_speed(imported):
    spec = data_of(imported(PUMPS="P1 Well J1 * ON 1.5 0.5\n007 Well J1 C ON 2 0.5", CURVES="C PUMP5 2 50 12 0"))
    assert (spec["pumps"][0]["flow"], spec["pumps"][1]["id"], spec["control"]["variable_speed"]) == (None, "007", "yes")


RULES = """RULE a
IF NODE well DEPTH >= 2
AND PUMP P1 STATUS = OFF
THEN PUMP P1 STATUS = ON
Rule b
If node Well head < 10.8
then pump p1 status = OFF
PRIORITY 2"""


@pytest.mark.parametrize(
    ("depths", "levels"),
    [
        ("0 0", ("12 m", "10.8 m")),
        ("1.2 1", ("11.2 m", "11 m")),
        ("3 0.5", ("12 m", "10.8 m")),
        ("0.1 0.01", (None, None)),
    ],
)
def test_rules_and_depths_both_act(imported, depths, levels):
    control = data_of(imported(PUMPS=f"P1 Well J1 C OFF {depths}", CONTROLS=RULES))["control"]
    assert (control["start"], control["stop"]) == levels


def test_a_rule_with_other_conditions_leaves_the_levels_out(imported):
    spec = imported(CONTROLS=RULES.replace("PUMP P1 STATUS = OFF", "SIMULATION CLOCKTIME > 6:00"))
    assert "cycle.shortest" not in facts(spec)
    assert "more than one depth" in spec.read_text()


def test_level_offsets_darcy_and_a_high_point(imported):
    spec = imported(
        OPTIONS="FLOW_UNITS LPS\nLINK_OFFSETS ELEVATION\nFORCE_MAIN_EQUATION D-W",
        CONDUITS="M1 J1 J2 100 0.01 * 18\nM2 J2 Out 100 0.01 18 16.5\nIn Up Well 20 0.013 * 13",
        XSECTIONS=MODEL["XSECTIONS"].replace("130", "0.1"),
        LOSSES="M2 0 1 0.5",
    )
    segment = {"diameter": "0.2 m", "length": "200 m", "roughness": "0.1 mm", "loss_coefficient": "1.5"}
    assert data_of(spec)["force_main"] == {
        "outlet": "16.5 m",
        "high_point": "18 m",
        "high_point_distance": "100 m",
        "segments": [segment],
    }


def test_patterns_and_a_baseline(imported):
    patterns = f"H HOURLY {'0.5 ' * 12}\nH {'1.5 ' * 12}\nE WEEKEND {'2 ' * 24}\nM MONTHLY {'1 ' * 11} 4"
    found = facts(imported(DWF='Up FLOW 10 "" "H" E', INFLOWS='Well FLOW "" FLOW 1 1 4 M', PATTERNS=patterns))
    assert [1000 * found[f"inflow.{name}"] for name in ("min", "average", "max")] == pytest.approx(
        [9, 90 / 7 + 5, 36], rel=1e-5
    )


def test_rain_leaves_the_peak_out(imported):
    spec = data_of(imported(SUBCATCHMENTS="S G Up 1 50 100 1 0"))
    assert (spec["service"], spec["inflow"]["max"], spec["inflow"]["min"]) == ("combined", None, "12 L/s")


def test_an_odd_well_stops_nothing(imported):
    imported(
        2,
        STORAGE=MODEL["STORAGE"] + "\n../x 9 4 0 BALL 1 1",
        PUMPS=MODEL["PUMPS"] + "\nP2 ../x J2 C ON 1 oops\nP3 Nowhere J2 C",
    )
    assert sorted(path.name for path in Path("out").iterdir()) == ["Well.pump.yaml", "_x.pump.yaml"]


@pytest.mark.parametrize(("inflow", "outcome"), [(12, "undetermined"), (45, "fail")])
def test_on_a_shared_main_it_can_fail_and_cannot_pass(imported, inflow, outcome):
    spec = imported(
        STORAGE=MODEL["STORAGE"] + "\nOther 9 4 0 FUNCTIONAL 0 0 6",
        PUMPS=MODEL["PUMPS"] + "\nP2 Other J2 C OFF 2 1",
        DWF=f"Up FLOW {inflow}",
    )
    assert [each.get("shared") for each in data_of(spec)["force_main"]["segments"]] == [None, "yes"]
    assert finding(checked(spec), "core/keeps-up").outcome == outcome
    assert "shared_flow:" in spec.read_text()


def test_no_file_is_overwritten(imported):
    write("out/Well.pump.yaml", "mine")
    assert imported(2).read_text() == "mine"


@pytest.mark.parametrize(
    ("text", "cause"),
    [("hello", "not a SWMM"), ("[JUNCTIONS]\nA 1", "no pumps"), ("[OPTIONS]\nFLOW_UNITS X\n[PUMPS]\nP", "m.inp:2")],
)
def test_what_cannot_be_imported(cli, text, cause):
    code, _, err = cli("import", write("m.inp", text), "--output", "out")
    assert (code, cause in err, Path("out").exists()) == (2, True, False)


def into_a_sewer(first="CIRCULAR 0.4 0 0 0", second="CIRCULAR 0.4 0 0 0", flow=0):
    return {
        "JUNCTIONS": MODEL["JUNCTIONS"] + "\nOut 16 9\nNext 15.5 9",
        "OUTFALLS": "Sea 15 FREE",
        "CONDUITS": MODEL["CONDUITS"] + "\nS1 Out Next 100 0.013 0 0\nS2 Next Sea 100 0.013 0 0",
        "XSECTIONS": MODEL["XSECTIONS"] + f"\nS1 {first}\nS2 {second}",
        "DWF": f"Up FLOW 12\nOut FLOW {flow}",
    }


OVERFLOW = {
    "JUNCTIONS": MODEL["JUNCTIONS"].replace("Up 14 2", "Up 10.2 5"),
    "OUTFALLS": "Out 16 FREE\nRiver 10 FREE",
    "CONDUITS": MODEL["CONDUITS"].replace("0 3", "0 0") + "\nSpill Up River 20 0.013 1 0",
    "XSECTIONS": MODEL["XSECTIONS"] + "\nSpill CIRCULAR 0.4 0 0 0",
}
TWIN = {
    "STORAGE": MODEL["STORAGE"] + "\nTwin 10 4 0 FUNCTIONAL 0 0 24",
    "CONDUITS": MODEL["CONDUITS"] + "\nJoin Twin Well 2 0.013 0 0",
    "XSECTIONS": MODEL["XSECTIONS"] + "\nJoin CIRCULAR 1 0 0 0",
}


@pytest.mark.parametrize(
    ("change", "fact", "is_known"),
    [
        (into_a_sewer(), "head.static", True),
        (into_a_sewer(second="CIRCULAR 0.15 0 0 0"), "head.static", False),
        (into_a_sewer(first="RECT_CLOSED 0.15 0.15 0 0"), "head.static", False),
        (into_a_sewer(first="CIRCULAR 0 0 0 0"), "head.static", False),
        (into_a_sewer(flow=200), "head.static", False),
        ({"PUMPS": "P1 Well J1 C OFF 4.5 0.5"}, "control.highest_start", False),
        ({"CONDUITS": MODEL["CONDUITS"] + " 0 4"}, "inflow.average", False),
        (OVERFLOW, "inflow.average", False),
        (TWIN, "wet_well.useful_volume", False),
    ],
)
def test_what_only_a_simulation_could_say_is_left_out(imported, change, fact, is_known):
    assert (fact in facts(imported(**change))) == is_known
