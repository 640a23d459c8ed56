"""What calculation sheets do, on public designs and by hand."""

import json
import random

import pytest

import pumpcheck
from pumpcheck.hydraulics import curves
from pumpcheck.hydraulics.solve import interpolate
from tests.engines import curve_of, epanet_flows, within, written
from tests.helpers import ROOT, SMALL, changed, checked, facts, finding, printed, write


def station(name):
    return checked(ROOT / "tests" / "stations" / f"{name}.pump.yaml")


@pytest.mark.parametrize(
    ("name", "wrong"),
    [
        ("brazil-sheet", []),
        ("mexico-line", []),
        ("peru-rising-main", ["pumps.B.shaft_power"]),  # a figure in CV, labelled Hp
        ("uk-appendix", ["force_main.velocity_max", "force_main.residence"]),
    ],
)
def test_only_wrong_figures_are_flagged(name, wrong):
    assert [each.subject for each in station(name).contradicted] == wrong


@pytest.mark.parametrize(
    ("name", "fact", "figure", "unit"),
    [
        ("brazil-sheet", "force_main.check_flows[0].total_head", 12.75, 1),
        ("mexico-line", "head.total", 102.48, 1),
        ("peru-rising-main", "head.pipe_friction", 7.80, 1),
        ("chile-large-well", "inflow.max", 25.40, 1e-3),
        ("chile-large-well", "cycle.at_average", 15.24, 60),
        ("chile-large-well", "head.total", 26.30, 1),
        ("chile-small-well", "head.geometric", 2.43, 1),
        ("chile-small-well", "force_main.check_flows[1].total_head", 7.36, 1),
        ("maker-drive-sheet", "pumps.B.flow_at_min_speed", 11.9, 1e-3),
        ("maker-drive-sheet", "pumps.B.head_at_min_speed", 2.3, 1),
        ("maker-drive-sheet", "energy.per_cubic_metre", 0.0315, 1),
        ("downhill-main", "head.total", 9.21, 0.3048),
        ("three-point-curves", "capacity.duty", 2266, 1e-3),
    ],
)
def test_printed_figures(name, fact, figure, unit):
    assert station(name).facts[fact].value / unit == pytest.approx(figure, rel=0.008)


def test_a_difference_of_definition_names_the_other_fact():
    found = finding(station("chile-small-well"), "core/claim", "head.static")
    assert found.outcome == "pass"
    assert "head.geometric" in found.message


def test_one_cause_is_named_once():
    result = station("chile-small-well")
    (notice,) = (each for each in result.notices if "1,70 m³" in each)
    assert "These 9 figures" in notice
    assert "2,56 m³" in notice
    assert f"contradicted: {len(result.contradicted)}" in result.verdict_text


def test_additions_to_the_peak():
    # (40 + 5) × 1.1 × 24 / 18 = 66 L/s
    inflow = {"max": "40 L/s", "infiltration": "5 L/s", "allowance": "10 %", "pumping_time": "18 h"}
    assert facts(changed(SMALL, inflow=inflow))["inflow.max"] == printed("0.0660")


def test_an_allowance_on_head_never_lightens_the_motor():
    # H = 40 − 0.2 Q against 20 m gives 100 L/s; against 25 m, 75 L/s.
    pump = {"id": "A", "curve": [["0 L/s", "40 m"], ["200 L/s", "0 m"]]}
    main = {"outlet": "20 m", "head_allowance": "25 %", "segments": []}
    found = facts(changed(SMALL, pumps=[pump], control={"stop": "0 m", "start": "1 m"}, force_main=main))
    assert found["capacity.duty"] == printed("0.0750")
    assert found["pumps.A.greatest_flow"] == printed("0.1050")


def test_pumps_in_series_against_epanet():
    pairs = []
    for seed in range(10):
        uniform, count = random.Random(seed).uniform, 2 + seed % 2
        curve, outlet = curve_of(uniform(30, 60), uniform(15, 30)), 14 * count
        pipe = {"length": "10 m", "diameter": "200 mm", "hazen_williams": 120}
        pump = {"id": "A", "in_series": count, "curve": written(curve), "discharge": pipe, "efficiency": "50 %"}
        main = {"outlet": f"{outlet} m", "segments": [pipe | {"length": "3000 m"}]}
        ours = facts(changed(SMALL, control={"stop": "0 m"}, pumps=[pump], force_main=main))
        stacked = [(flow, head * count) for flow, head in curve]
        (flow,) = epanet_flows("H-W", outlet, [(stacked, (10, 200, 120, 0))], [(3000, 200, 120, 0)])
        pairs.append((ours["capacity.duty"], flow))
        pairs.append((ours["pumps.A.shaft_power"], 9806.65 * flow * interpolate(curve, 1000 * flow) / 0.5))
    within("pumps in series", pairs, 0.002)


def test_a_smooth_curve_keeps_the_shape_of_its_points():
    points = [(0, 40), (30, 39.5), (60, 39.4), (70, 25), (100, 24)]
    smooth = curves.smoothed(points)
    assert curves.is_pump_curve(smooth)
    assert [interpolate(smooth, flow) for flow, _ in points] == pytest.approx([head for _, head in points])


PHASED = changed(
    SMALL,
    phases=[
        {"name": "First", "inflow": {"max": "30 L/s"}},
        {"name": "Last", "inflow": {"max": "90 L/s"}, "pumps": {"id": "A", "standby": 2}},
    ],
)


def test_each_phase_is_an_entry_of_its_own(cli):
    path = write("a.pump.yaml", PHASED)
    first, last = json.loads(cli("check", path, "-f", "json").out)["specs"]
    assert (first["phase"], first["verdict"], last["phase"], last["verdict"]) == ("First", "incomplete", "Last", "fail")
    assert last["facts"]["capacity.installed"]["value"] == printed("0.225")
    assert first["facts"]["inflow.min"] == last["facts"]["inflow.min"]
    assert "inflow.max" in first["notices"][-1]
    assert "Last" in cli("check", path).out
    assert "Last" in cli("diff", path, path).out
    assert (checked(path).phase, checked(path).verdict) == ("Last", "fail")


def test_a_lone_phase_does_not_hide_the_spec_itself():
    spec = changed(SMALL, inflow__max="90 L/s", phases={"name": "First", "inflow": {"max": "30 L/s"}})
    assert [each.verdict for each in checked(spec).phases] == ["fail", "incomplete"]


@pytest.mark.parametrize("phase", [{"name": "A", "rules": "practice"}, {"name": "A", "inflow": {"max": "3 m"}}])
def test_a_fault_in_a_phase_is_told_at_its_line(phase):
    path = write("a.pump.yaml", changed(SMALL, phases=[phase]))
    (error,) = pumpcheck.check(path).errors
    assert error.line > path.read_text().splitlines().index("phases:") + 1
