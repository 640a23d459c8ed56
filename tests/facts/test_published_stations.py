"""The example stations against figures that were recomputed apart from the project, to the digits published."""

import pytest

from tests.helpers import GALLON, HP, POUND, PSI, SPECS, changed, checked, data_of, facts, finding, printed

MINUTES, HOURS, LPS, GPM, INCH = 60, 3600, 0.001, GALLON / 60, 0.0254

FIGURES = {
    "siapa/example-1": [
        ("cycle.idle_at_min", MINUTES, "20.00"),
        ("cycle.run_at_min", MINUTES, "5.00"),
        ("cycle.idle_at_max", MINUTES, "5.00"),
        ("cycle.run_at_max", MINUTES, "20.00"),
        ("cycle.starts_at_min", 1, "2.40"),
        ("cycle.starts_at_max", 1, "2.40"),
        ("cycle.max_starts", 1, "3.75"),
        ("cycle.shortest", MINUTES, "16.00"),
        ("cycle.worst_inflow", LPS, "37.5"),
    ],
    "siapa/example-2": [
        ("cycle.shortest", MINUTES, "13.33"),
        ("cycle.run_at_min", MINUTES, "4.00"),
        ("cycle.at_min", MINUTES, "24.0"),
    ],
    "p2/second-stage": [
        ("wet_well.area", 1, "9.08"),
        ("wet_well.useful_volume", 1, "13.89"),
        ("wet_well.dead_volume", 1, "5.45"),
        ("cycle.residence", 1, "1565"),
        ("cycle.lead_shortest", 1, "690"),
        ("cycle.shortest", 1, "458"),
        ("cycle.max_starts", 1, "7.86"),
        ("cycle.worst_inflow", LPS, "101.8"),
        ("force_main.velocity_max", 1, "0.925"),
        ("force_main.velocity_min", 1, "0.46"),
        ("head.friction", 1, "7.91"),
        ("head.static", 1, "7.63"),
        ("head.total", 1, "15.54"),
        ("power.duty", 1000, "37.5"),
        ("power.duty", 735.5, "51.0"),
        ("power.duty", HP, "50.3"),
    ],
    "la-esperanza/proposed-sewage": [
        ("inflow.min", LPS, "107.3"),
        ("inflow.average", LPS, "214.6"),
        ("inflow.max", LPS, "465.6"),
        ("pumps.AN.required_diameter", INCH, "14.6"),
        ("pumps.AN.discharge_velocity", 1, "2.95"),
        ("pumps.AN.required_thickness", 0.001, "3.91"),
        ("pumps.AN.column_friction", 1, "0.234"),
        ("pumps.AN.theoretical_power", HP, "32.64"),
        ("pumps.AN.axial_thrust", POUND, "1636"),
        ("cost.energy", 1, "63461"),
        ("capacity.firm", LPS, "215"),
        ("cycle.idle_at_min", MINUTES, "69"),
        ("wet_well.least_depth", 1, "0.80"),
    ],
    "la-esperanza/proposed-storm": [
        ("inflow.storm_peak", LPS, "6072"),
        ("pumps.AP.required_thickness", 0.001, "4.52"),
        ("pumps.AP.column_friction", 1, "0.072"),
        ("pumps.AP.theoretical_power", HP, "173.87"),
        ("pumps.AP.shaft_loss", HP, "0.409"),
        ("pumps.AP.bearing_loss", HP, "0.521"),
        ("outfall.friction_capacity", 1, "9.432"),
        ("outfall.friction_head", 1, "0.79"),
        ("outfall.capacity", 1, "5.74"),
        ("capacity.firm", LPS, "4800"),
        ("wet_well.least_depth", 1, "2.47"),
    ],
    "la-esperanza/as-found": [
        ("inflow.measured", LPS, "58.69"),
        ("capacity.measured", LPS, "741.53"),
        ("capacity.rated", LPS, "5500"),
        *((f"pumps.{n}.input_power", 1000, kw) for n, kw in enumerate(["102.1", "91.8", "80.2", "108.6", "190.7"], 1)),
        ("outfall.friction_capacity", 1, "4.531"),
        ("outfall.capacity", 1, "2.76"),
        ("cost.energy", 1, "317307"),
    ],
    "skiros/lift": [
        *((f"force_main.check_flows[{n}].friction", 1, m) for n, m in enumerate(["6.98", "12.27", "19.06", "27.32"])),
        ("energy.monthly", 1, "217.69"),
        ("energy.system_efficiency", 0.01, "20"),
    ],
    "skiros/booster": [
        *((f"force_main.check_flows[{n}].friction", 1, m) for n, m in enumerate(["5.75", "22.32", "49.67"])),
        ("demand.peak", GPM, "22.39"),
        ("tank.required_volume", GALLON, "58.98"),
    ],
    "skiros/large-tank": [("demand.by_fixtures", GPM, "335.8"), ("tank.required_volume", GALLON, "2021")],
    "skiros/constant-pressure": [("tank.required_volume", GALLON, "404")],
    "skiros/plain-tank": [
        ("energy.monthly", 1, "1235"),
        ("tank.drawdown", GALLON, "8.5"),
        ("tank.max_starts", 1, "590"),
    ],
}


def example(name):
    return SPECS / f"{name}.pump.yaml"


@pytest.mark.parametrize(("name", "fact", "unit", "figure"), [(n, *row) for n, rows in FIGURES.items() for row in rows])
def test_published_figure(name, fact, unit, figure):
    assert facts(example(name))[fact] / unit == printed(figure)


MISTAKES = {
    "siapa/example-1": [],
    "siapa/example-2": ["cycle.run_at_min", "cycle.at_min"],
    "p2/first-stage": [],
    "p2/second-stage": ["cycle.shortest", "cycle.max_starts", "head.static", "head.total"],
    "la-esperanza/proposed-sewage": ["pumps.AN.required_diameter", "pumps.AN.column_friction", "pumps.AN.axial_thrust"],
    "la-esperanza/proposed-storm": ["inflow.storm_peak", "pumps.AP.column_friction", "outfall.capacity"],
    "la-esperanza/as-found": ["inflow.storm_peak", "outfall.capacity"],
    "la-esperanza/efficiencies": [],
    "skiros/lift": [f"force_main.check_flows[{n}].friction" for n in range(4)],
    "skiros/booster": [f"force_main.check_flows[{n}].friction" for n in range(3)],
    "skiros/large-tank": [],
    "skiros/constant-pressure": [],
    "skiros/plain-tank": [],
}


@pytest.mark.parametrize("name", MISTAKES)
def test_the_wrong_figures_are_flagged_and_no_others(name):
    claims = [each for each in checked(example(name)).findings if each.rule == "core/claim"]
    assert {each.subject: each.outcome for each in claims if each.outcome != "pass"} == dict.fromkeys(
        MISTAKES[name], "fail"
    )


@pytest.mark.parametrize(
    ("name", "rules"),
    [
        ("p2/first-stage", {"core/levels-in-order"}),
        ("p2/second-stage", {"practice/scouring-velocity"}),
        ("la-esperanza/proposed-sewage", {"siapa/firm-capacity", "siapa/retention", "siapa/maker-submergence"}),
        ("la-esperanza/proposed-storm", {"siapa/firm-capacity", "siapa/maker-submergence", "practice/outfall"}),
        ("la-esperanza/as-found", {"practice/measured-capacity", "practice/efficiency", "practice/supply"}),
        ("skiros/plain-tank", {"buildings/starts", "buildings/run-time"}),
    ],
)
def test_the_known_failures(name, rules):
    assert rules <= {each.rule for each in checked(example(name)).failures}


@pytest.mark.parametrize("name", ["example", "us-duplex"])
def test_the_sound_examples_leave_nothing_open(name):
    result = checked(example(name))
    failures = [each for each in result.failures if each.rule != "core/down-surge"]
    assert (result.verdict, failures, result.undetermined) == ("pass", [], [])


def variant(name, **changes):
    return changed(data_of(example(name)), **changes)


def test_p2_variants():
    assert facts(variant("p2/second-stage", control__alternating="yes"))["pumps.B.max_starts"] == printed("5.2")
    assert facts(example("p2/second-stage"))["wet_well.useful_volume"] / (0.0805 * 600 / 4) == printed("1.15")
    # The first stage's sheet works with 4.45 m3, where its levels give 4.54.
    start = f"{10.28 + 4.45 / 9.0792:.6f} m".replace(".", ",")
    assert facts(variant("p2/first-stage", control__start__0=start))["cycle.residence"] == pytest.approx(1546, abs=1)
    power = finding(checked(variant("p2/second-stage", claims={"power.duty": "51,0 HP"})), "core/claim")
    assert power.outcome == "fail"
    assert "CV" in power.message


@pytest.mark.parametrize(
    ("people", "peaking", "factor"),
    [(154477, "harmon", "1.852"), (154477, "harmon_bounded", "2.17"), (999, "harmon_bounded", "3.8")],
)
def test_harmon(people, peaking, factor):
    spec = variant(
        "la-esperanza/proposed-sewage", inflow__population__people=people, inflow__population__peaking=peaking
    )
    assert facts(spec)["inflow.peak_factor"] == printed(factor)


def test_la_esperanza_within_the_rounding_of_the_thesis():
    found = facts(example("la-esperanza/efficiencies"))
    # The thesis divides by 76 where we use 76.04.
    ours = [100 * found[f"pumps.{n}.current_ratio_efficiency"] for n in range(1, 6)]
    assert ours == pytest.approx([5.09, 4.87, 7.22, 25.80, 13.99], abs=0.016)
    thrusts = (
        facts(example(f"la-esperanza/proposed-{kind}"))[f"pumps.{tag}.axial_thrust"]
        for kind, tag in (("sewage", "AN"), ("storm", "AP"))
    )
    assert [each / POUND for each in thrusts] == pytest.approx([1635.6, 7060.38], rel=3e-4)  # it rounds the feet
    assert facts(variant("la-esperanza/as-found", energy__tariff__0__price="0.19873"))["cost.energy"] == printed(
        "353084"
    )


def test_a_drawdown_test_adds_the_inflow_back():
    spec = variant(
        "la-esperanza/as-found",
        pumps__0__measured__flow=None,
        pumps__0__measured__drawdown={"drop": "1 m", "time": "1298 s"},
    )
    assert facts(spec)["pumps.1.measured_flow"] / LPS == printed("158.69")  # 129.8 m3 in 1298 s, and 58.69 L/s
    assert "Measured flow used" in finding(checked(spec), "core/keeps-up").message


@pytest.mark.parametrize(("air", "drawdown"), [("14.7 psi", "20.33"), ("10.3 psi", "16.95")])
def test_a_plain_tank(air, drawdown):
    assert facts(variant("skiros/booster", tank__volume="200 gal", site__air_pressure=air))[
        "tank.drawdown"
    ] / GALLON == printed(drawdown)


def test_skiros_variants():
    precharged = variant("skiros/booster", tank__precharge="30 psi", tank__separator="yes")
    assert facts(precharged)["tank.required_volume"] / GALLON == printed("15.08")
    assert facts(changed(precharged, tank__separator="no"))["tank.required_volume"] / GALLON == pytest.approx(
        15.075 * 1.35
    )
    assert facts(variant("skiros/booster", site__air_pressure=None))["site.air_pressure"] / PSI == printed("10.43")
    five_gallons = variant("skiros/booster", tank__volume="58.983 gal")
    monthly = [facts(spec)["energy.monthly"] for spec in (five_gallons, example("skiros/large-tank"))]
    assert monthly == pytest.approx([13.02, 246.61], abs=0.011)
    # The report rounds the three flows to 336 gpm, and its constant for useful energy is 0.3 % low.
    assert facts(example("skiros/constant-pressure"))["energy.monthly"] == pytest.approx(236.05, abs=0.011)
    assert facts(example("skiros/lift"))["energy.useful_monthly"] == pytest.approx(46.47, rel=0.003)
    shares = [
        facts(example(f"skiros/{name}"))["energy.system_efficiency"] for name in ("large-tank", "constant-pressure")
    ]
    assert shares == pytest.approx([0.188, 0.197], abs=0.001)
