"""Drives, aged pipe, the profile, storage and flotation: against EPANET, and by hand."""

import random

import pytest

from tests.engines import curve_of, epanet_flows, within, written
from tests.helpers import ROOT, SMALL, SPECS, changed, checked, facts, finding, printed

# H = 40 − 0.2 Q, in m and L/s, against 10 m and no friction.
CURVE = [["0 L/s", "40 m", "0 %"], ["100 L/s", "20 m", "80 %"], ["180 L/s", "4 m", "40 %"]]
PLAIN = changed(
    SMALL,
    wet_well={"area": "10 m2", "floor": "-1 m"},
    control={"stop": "0 m", "start": "1 m", "alternating": "no"},
    pumps=[{"id": "A", "standby": 1, "curve": CURVE}],
    force_main={"outlet": "10 m", "segments": [{"diameter": "300 mm", "head_loss": "0 m", "at_flow": "1 L/s"}]},
)


def test_speeds_and_aged_pipe_against_epanet():
    slowed, aged, new = [], [], []
    for seed in range(20):
        uniform = random.Random(seed).uniform
        curve, speed, old = (
            curve_of(uniform(40, 80), uniform(25, 40)),
            round(uniform(0.7, 0.95), 2),
            round(uniform(90, 120)),
        )
        pipe = {"length": "10 m", "diameter": "200 mm", "hazen_williams": 140, "hazen_williams_aged": old}
        pump = {"id": "A", "curve": written(curve), "discharge": pipe, "min_speed": f"{60 * speed} Hz"}
        main = {"outlet": "12 m", "segments": [pipe | {"length": "1000 m"}]}
        ours = facts(changed(PLAIN, pumps=[pump], force_main=main, electrical={"frequency": "60 Hz"}))

        def theirs(lift, coefficient, speed=1.0, curve=curve):
            pumps = [(curve, (10, 200, coefficient, 0))]
            return epanet_flows("H-W", lift, pumps, [(1000, 200, coefficient, 0)], speed)[0]

        slowed.append((ours["pumps.A.flow_at_min_speed"], theirs(12, old, speed)))
        aged.append((ours["capacity.duty"], theirs(12, old)))
        new.append((ours["force_main.flow_max"], theirs(11, 140)))
    for name, pairs in (("least speed", slowed), ("aged pipe", aged), ("new pipe", new)):
        within(name, pairs, 0.005)


def test_a_drive_by_hand():
    # At 60 %: 14.4 − 0.12 Q = 10, so 36.7 L/s, which is 61.1 L/s at full speed. Nothing flows under √(10 / 40).
    found = facts(changed(PLAIN, pumps__0__min_speed="60 %"))
    assert found["pumps.A.flow_at_min_speed"] == printed("0.0367")
    assert found["pumps.A.least_useful_speed"] == printed("0.500")
    assert found["force_main.velocity_min"] == printed("0.519")
    assert found["pumps.A.least_bep_share"] == printed("0.611")
    assert found["pumps.A.greatest_bep_share"] == printed("1.550")


@pytest.mark.parametrize(
    ("changes", "outcome"),
    [
        ({}, "fail"),  # 4 × 10 m³ / 152 L/s is 4.4 min
        ({"control__variable_speed": "yes"}, "undetermined"),
        ({"control__variable_speed": "yes", "wet_well__area": "100 m2"}, "pass"),
        ({"pumps__0__min_speed": "60 %"}, "pass"),  # 16 min
        ({"pumps__0__min_speed": "95 %"}, "fail"),
    ],
)
def test_cycles_on_a_drive(changes, outcome):
    spec = changed(PLAIN, pumps__0__suction_nozzle="4 in", pumps__0__motor_power="50 kW", **changes)
    assert finding(checked(spec, "siapa"), "siapa/min-cycle").outcome == outcome


def test_a_rated_point_proves_no_flow_at_the_least_speed():
    pump = {"id": "A", "flow": "100 L/s", "head": "10 m", "min_speed": "90 %"}
    assert finding(checked(changed(PLAIN, pumps=[pump]), "new-jersey"), "new-jersey/main-velocity").missing == [
        "pumps.A.curve"
    ]


def test_each_segment_is_held_to_its_own_pressure():
    # 50 m of lift and 2 m lost in each segment; a v / g = 400 × 1.061 / 9.807 = 43.3 m.
    segment = {
        "diameter": "300 mm",
        "length": "500 m",
        "head_loss": "2 m",
        "at_flow": "75 L/s",
        "wave_speed": "400 m/s",
    }
    profile = [["0 m", "0 m"], ["500 m", "40 m"], ["750 m", "50.5 m"], ["1000 m", "50 m"]]
    main = {"outlet": "50 m", "profile": profile, "segments": [segment, segment], "stopping_time": "20 s"}
    found = facts(changed(PLAIN, pumps=SMALL["pumps"], force_main=main))
    assert found["force_main.segments[0].highest_pressure"] / 9806.65 == printed("97.3")
    assert found["force_main.segments[1].highest_pressure"] / 9806.65 == printed("55.3")
    assert found["force_main.least_pressure"] == printed("0.50")
    assert found["surge.critical_time"] == printed("5.00")
    assert found["surge.slow_rise"] == printed("10.82")
    assert found["surge.lowest_pressure"] / 9806.65 == printed("-43.8")


@pytest.mark.parametrize(
    "path",
    [
        next(SPECS.rglob("us-duplex*")),
        *(ROOT / "tests/stations" / f"{name}.pump.yaml" for name in ("downhill-main", "chile-small-well")),
    ],
)
def test_a_vacuum_is_told(path):
    assert finding(checked(path), "core/down-surge").outcome == "fail"


def test_a_study_is_shown_as_the_applicants_word():
    result = checked(changed(PLAIN, force_main__surge_study={"lowest_pressure": "-2 m"}))
    assert finding(result, "core/down-surge").outcome == "pass"
    assert any("transient study" in notice for notice in result.notices)


def test_storage_by_hand():
    # 10 m² × 1.5 m + 12 m³ = 27 m³, at 60 L/s.
    found = facts(changed(PLAIN, control__alarm="1.5 m", wet_well__overflow="3 m", wet_well__extra_storage="12 m3"))
    assert (found["storage.emergency_volume"], found["storage.time_at_max"]) == (printed("27.0"), printed("450"))


def test_flotation_by_hand():
    # Walls 1.767 m² × 5 m, base 7.548 m² × 0.3 m and top 4.909 m² × 0.2 m, at 24 kN/m³: 290.0 kN.
    # Soil 2.639 m² × (19 × 5 − 9.807 × 4): 147.2 kN. Uplift 9.807 × (4.909 × 4 + 7.548 × 0.3): 214.8 kN.
    structure = {"wall": "25 cm", "base": "30 cm", "base_extension": "30 cm", "top": "20 cm"}
    structure |= {"unit_weight": "24 kN/m3", "soil_unit_weight": "19 kN/m3"}
    well = {"diameter": "2 m", "floor": "-1 m", "structure": structure}
    found = facts(changed(PLAIN, wet_well=well, site={"ground": "4 m", "groundwater": "3 m"}))
    assert found["wet_well.flotation_factor"] == printed("2.04")
