"""Stations that are easy to get wrong. The first comment of each says what is right, and why."""

from pathlib import Path

import pytest

from tests.helpers import checked

CASES = Path(__file__).parent / "cases"

FAILS = {
    "clause-booster-losses": "buildings/booster",
    "clause-efficiency": "siapa/motor-power",
    "clause-large-motor": "siapa/min-cycle-large",
    "clause-outfall": "practice/outfall",
    "clause-staged-cut-outs": "buildings/staged-pressures",
    "clause-two-chambers": "siapa/two-chamber-cycle",
    "impossible-booster": "core/rated-head",
    "impossible-intake": "core/pump-above-floor",
    "impossible-motor": "core/motor-load",
    "impossible-suction": "core/npsh",
    "label-elevated-tank": "siapa/min-cycle",
    "label-no-segments": "siapa/air-valves",
    "number-tank-run": "buildings/run-time",
    "number-wall": "practice/main-wall",
    "packs-looser-override": "siapa/retention",
    "packs-waived-core": "core/levels-in-order",
    "standby-larger-cycle": "siapa/min-cycle",
    "standby-larger-surge": "texas/surge-control",
    "standby-rotation": "formosa/time-between-starts",
    "standby-too-weak": "core/rated-head",
    "standby-worst-outage": "siapa/firm-capacity",
    "stated-design-pressure": "practice/main-wall",
    "stated-low-point": "texas/surge-control",
    "stated-measured-flows": "siapa/firm-capacity",
    "stated-measured-head": "core/rated-head",
    "stated-rated-point": "core/rated-on-curve",
}
PASSES = {
    "false-drooping-curve": "core/curve-falls",
    "false-metric-size": "siapa/pipe-vs-nozzle",
    "false-precharge": "buildings/precharge",
    "false-same-pipe": "siapa/suction-vs-discharge",
    "false-small-lead": "siapa/min-cycle-large",
}
VERDICTS = {
    "pass": "false-lag-start sound-station sound-tank",
    "incomplete": "omitted-crest-distance omitted-main omitted-outlet omitted-rated-head stated-rated-head-high",
    "fail": (
        "impossible-intake label-constant-flow label-flooded packs-none-applies packs-only-core packs-waived-core "
        "stated-average stated-nominal-size stated-outlet-datum stated-peak-demand stated-supply stated-volume"
    ),
}
FIGURES = [
    ("false-drooping-curve", "pumps.B.duty_flow", 83.8 * 6.30902e-5),
    ("number-tank-run", "pumps.H.shortest_run", 58.3),
    ("number-wall", "force_main.segments[0].required_thickness", 0.0227),
    ("standby-larger-cycle", "cycle.shortest", 4 * 10 / 0.150),
    ("standby-larger-surge", "force_main.flow_max", 0.0499),
    ("standby-larger-surge", "surge.peak_pressure", 1446e3),
    ("standby-worst-outage", "capacity.firm", 0.0485),
    ("stated-low-point", "surge.peak_pressure", 852e3),
    ("stated-measured-flows", "capacity.firm", 0.0952),
]


def case(name):
    return checked(CASES / f"{name}.pump.yaml")


def outcomes(name, rule):
    return {each.outcome for each in case(name).findings if each.rule == rule and not each.waiver}


@pytest.mark.parametrize(("name", "rule"), FAILS.items())
def test_the_rule_fails(name, rule):
    assert "fail" in outcomes(name, rule)


@pytest.mark.parametrize(("name", "rule"), PASSES.items())
def test_the_rule_passes(name, rule):
    assert outcomes(name, rule) == {"pass"}


@pytest.mark.parametrize(("name", "verdict"), [(name, v) for v, names in VERDICTS.items() for name in names.split()])
def test_the_verdict(name, verdict):
    assert case(name).verdict == verdict


@pytest.mark.parametrize(("name", "fact", "value"), FIGURES)
def test_the_figure(name, fact, value):
    assert case(name).facts[fact].value == pytest.approx(value, rel=0.005)
