"""Cases from handbooks and calculation sheets, and ones worked by hand."""

import pytest

from pumpcheck.hydraulics import water
from tests.helpers import FOOT, GALLON, PSI, SMALL, changed, checked, facts, finding, printed

LINE = [{"flow": "0 L/s", "head": "30 m"}, {"flow": "150 L/s", "head": "0 m"}]  # H = 30 - 0.2 Q
WELL = {"wet_well": {"area": "10 m2", "floor": "-1 m"}, "control": {"stop": "0 m", "start": "2 m"}}


def test_a_peruvian_booster_chamber():
    inflow = {"min": "19.22 L/s", "max": "69.19 L/s"}
    found = facts(changed(SMALL, inflow=inflow, pumps__0__flow="76.35 L/s", wet_well__useful_volume="9.388 m3"))
    names = ["idle_at_min", "idle_at_max", "run_at_min", "run_at_max", "shortest"]
    assert [found[f"cycle.{name}"] / 60 for name in names] == list(
        map(printed, ["8.14", "2.26", "2.74", "21.85", "8.20"])
    )


def test_a_force_main_in_tabasco():
    main = {
        "check_flows": ["24 L/s", "32 L/s", "39 L/s"],
        "segments": [{"diameter": "254 mm", "length": "2120 m", "roughness": "0.05 mm"}],
    }
    found = facts(changed(SMALL, site__viscosity="8e-7 m2/s", force_main=main))
    assert [found[f"force_main.check_flows[{n}].friction"] for n in range(3)] == list(
        map(printed, ["1.698", "2.897", "4.194"])
    )


def test_a_textbook_duty_point():
    curve = [{"flow": f"{q / 10} cfs", "head": f"{82.5 - 0.201 * (q / 10) ** 2:.4f} ft"} for q in range(0, 200, 2)]
    main = {"outlet": "30 ft", "segments": [{"diameter": "20 in", "length": "3884 ft", "roughness": "0.0005 ft"}]}
    found = facts(
        changed(SMALL, site__viscosity="1.23e-5 ft2/s", control__stop="0 ft", pumps__0__curve=curve, force_main=main)
    )
    assert (found["pumps.A.duty_flow"] / FOOT**3, found["pumps.A.duty_head"] / FOOT) == (
        printed("12.78"),
        printed("49.7"),
    )


@pytest.mark.parametrize(("level", "npsh"), [("15 ft", 45.9), ("-20 ft", 10.9)])
def test_a_handbook_npsh(level, npsh):
    pump = {"id": "A", "flow": "75 L/s", "installation": "flooded", "axis": "0 ft", "suction": {"head_loss": "2.4 ft"}}
    found = facts(
        changed(SMALL, site={"altitude": "0 m", "water_temperature": "60 °F"}, control__stop=level, pumps=[pump])
    )
    assert found["pumps.A.npsh_available"] / FOOT == pytest.approx(npsh, abs=0.06)  # it rounds the air to 33.9 ft


def test_a_handbook_surge():
    segments = [{"diameter": "1 ft", "wave_speed": "1311 ft/s"}]
    found = facts(changed(SMALL, pumps__0__flow="5.497787 cfs", force_main={"segments": segments}))  # 7 ft/s
    assert found["surge.rise"] * 9806.65 / PSI == pytest.approx(123.6, rel=0.001)  # it takes 62.4 lb/ft3 and 32.2 ft/s2


def test_an_operators_drawdown_test():
    test = {"drop": "6 in", "time": "2 min", "inflow": "0 gpm"}
    found = facts(changed(SMALL, wet_well={"diameter": "10 ft"}, pumps__0__measured={"drawdown": test}))
    assert found["pumps.A.measured_flow"] * 60 / GALLON == printed("146.9")


def test_the_standard_atmosphere_follows_siapas_table():
    heads = {0: 10.33, 400: 9.86, 800: 9.38, 1200: 8.90, 1600: 8.45, 2000: 8.04, 2400: 7.65, 3200: 6.95}
    assert {z: water.air_pressure(z) / 9806.65 for z in heads} == pytest.approx(heads, rel=0.0085)


def test_combined_service_adds_the_two_peaks():
    people = {"people": 8640, "supply": "250 L/day", "return_factor": "0.8", "peaking": "3"}
    areas = [
        {"area": "1 ha", "coefficient": "0.5", "intensity": "36 mm/h"},
        {"area": "2 ha", "coefficient": "0.9", "intensity": "36 mm/h"},
    ]
    found = facts(changed(SMALL, service="combined", inflow={"population": people, "runoff": areas}))
    assert (found["inflow.min"], found["inflow.max"]) == pytest.approx((0.010, 0.060 + 0.050 + 0.180))


def test_two_pumps_give_less_than_twice_one():
    # K = 20 in a bore of 0.1 m2 loses 1.0197e-4 Q² m (Q in L/s): 30 - 0.2 Q / n = 10 + that.
    main = {
        "outlet": "10 m",
        "segments": [{"diameter": "356.825 mm", "length": "0 m", "hazen_williams": 140, "loss_coefficient": 20}],
    }
    found = facts(changed(SMALL, **WELL, pumps=[{"id": "A", "duty": 2, "standby": 1, "curve": LINE}], force_main=main))
    assert [1000 * found[name] for name in ("pumps.A.duty_flow", "capacity.firm")] == [
        printed("95.36"),
        printed("170.39"),
    ]


@pytest.mark.parametrize(
    ("main", "flow"),
    [
        ({"outlet": "10 m", "outlet_pressure": "0.5 kg/cm2"}, 0.075),
        ({"outlet": "10 m", "high_point": "20 m"}, 0.050),
        ({"outlet": "10 m", "high_point": "5 m"}, 0.100),
    ],
)
def test_outlet_pressure_and_a_high_point(main, flow):
    spec = changed(SMALL, **WELL, pumps__0__curve=LINE, force_main={**main, "segments": []})
    assert facts(spec)["capacity.duty"] == pytest.approx(flow, rel=1e-5)


@pytest.mark.parametrize(("outlet", "reason"), [("35 m", "cannot reach the head"), ("1 m", "runs off the end")])
def test_a_pump_that_cannot_work_fails_with_the_reason(outlet, reason):
    result = checked(changed(SMALL, **WELL, pumps__0__curve=LINE, force_main={"outlet": outlet, "segments": []}))
    assert (result.verdict, finding(result, "core/duty-point").outcome) == ("fail", "fail")
    assert reason in finding(result, "core/duty-point").message


def test_a_level_area_table():
    rows = [{"level": "-1 m", "area": "4 m2"}, {"level": "1 m", "area": "8 m2"}, {"level": "3 m", "area": "8 m2"}]
    found = facts(changed(SMALL, **WELL) | {"wet_well": {"areas": rows, "floor": "-1 m"}})
    assert (found["wet_well.useful_volume"], found["wet_well.dead_volume"]) == pytest.approx((15, 5))


def test_what_variable_speed_hides_is_undetermined():
    result = checked(changed(SMALL, control__variable_speed="yes", wet_well__useful_volume="2 m3"))
    assert finding(result, "siapa/min-cycle").outcome == "undetermined"
    assert "cycle.shortest" not in result.facts


def test_wet_well_rules_do_not_clutter_a_building():
    tank = {"volume": "60 gal", "cut_in": "30 psi", "cut_out": "50 psi"}
    result = checked(changed(SMALL, service="potable", inflow=None, wet_well=None, tank=tank), "buildings", "practice")
    assert not [item.key for item in result.to_supply if item.key.startswith(("wet_well", "inflow", "control.start"))]
