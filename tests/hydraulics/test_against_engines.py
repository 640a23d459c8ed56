"""Seeded random stations against independent engines. `pytest -s` prints the measured agreement."""

import math
import random

import fluids
import pytest
import seuif97

from pumpcheck.hydraulics import friction, water
from tests.engines import curve_of, epanet_flows, swmm_starts, within, written
from tests.helpers import SMALL, changed, facts


def test_friction_factor_against_fluids():
    uniform = random.Random(1).uniform
    cases = [(10 ** uniform(2, 8), 10 ** uniform(-7, -1.3)) for _ in range(2000)]
    within(
        "friction factor", [(friction.friction_factor(*case), fluids.friction_factor(*case)) for case in cases], 1e-9
    )


def test_air_pressure_against_fluids():
    within("air pressure", [(water.air_pressure(z), fluids.ATMOSPHERE_1976(z).P) for z in range(-400, 5001, 200)], 1e-3)


def test_water_against_seuif97():
    degrees = range(1, 96)
    within("density", [(water.density(t), seuif97.pt(0.101325, t, 2)) for t in degrees], 3e-4)
    within("vapour pressure", [(water.vapour_pressure(t), 1e6 * seuif97.tx(t, 0, 0)) for t in degrees], 3e-4)
    within("viscosity", [(water.viscosity(t), seuif97.pt(0.101325, t, 25)) for t in degrees], 5e-3)


@pytest.mark.parametrize(
    ("law", "key", "low", "high"),
    [("H-W", "hazen_williams", 100, 150), ("D-W", "roughness", 0.01, 1), ("C-M", "manning", 0.009, 0.014)],
)
def test_duty_flows_against_epanet(law, key, low, high):
    pairs = []
    for seed in range(25):
        uniform, count = random.Random(seed).uniform, 1 + seed % 4
        flow, head = uniform(20, 200), uniform(15, 50)

        def pipe(carries, length, uniform=uniform):
            bore = 1000 * math.sqrt(4e-3 * carries / (math.pi * uniform(1.1, 1.8)))
            return round(length), round(bore), round(uniform(low, high), 4), round(uniform(0, 5), 1)

        def keys(length, bore, coefficient, minor):
            given = f"{coefficient} mm" if law == "D-W" else coefficient
            return {"length": f"{length} m", "diameter": f"{bore} mm", key: given, "loss_coefficient": minor}

        pumps = [(curve_of(flow * uniform(0.7, 1.3), head * uniform(0.95, 1.05)), pipe(flow, 10)) for _ in range(count)]
        segments, outlet = [pipe(flow * count, uniform(200, 600)) for _ in range(1 + seed % 3)], round(0.6 * head, 2)
        entries = [
            {"id": f"P{n}", "curve": written(curve), "discharge": keys(*own)} for n, (curve, own) in enumerate(pumps)
        ]
        main = {"outlet": f"{outlet} m", "segments": [keys(*each) for each in segments]}
        ours = facts(changed(SMALL, control={"stop": "0 m"}, pumps=entries, force_main=main))
        pairs.append((ours["capacity.duty"], sum(epanet_flows(law, outlet, pumps, segments))))
        pairs.append((ours["pumps.P0.duty_flow"], epanet_flows(law, outlet, pumps[:1], segments)[0]))
    within(f"duty flow, {key}", pairs, 0.005)


@pytest.mark.parametrize("curved", [False, True])
def test_starts_against_swmm(curved):
    pairs = []
    for seed in range(6):
        uniform, count, common = random.Random(seed).uniform, 1 + seed % 3, seed < 3
        area, flow, depth = round(uniform(5, 9), 1), uniform(60, 90), round(uniform(0.7, 1.1), 2)
        levels = [(round(1 + depth + 0.15 * n, 2), 1.0 if common else round(1 + 0.15 * n, 2)) for n in range(count)]
        curves = [curve_of(flow, 8) if curved else [(round(flow, 2), 30)]] * count
        pump = {"id": "A", "duty": count, **({"curve": written(curves[0])} if curved else {"flow": f"{flow:.2f} L/s"})}
        control = {"start": [f"{start} m" for start, _ in levels], "stop": [f"{stop} m" for _, stop in levels]}
        spec = changed(
            SMALL,
            wet_well={"area": f"{area} m2"},
            control=control,
            pumps=[pump],
            force_main={"outlet": "9.5 m", "segments": []},
        )
        ours = facts(spec)
        stage = min(count, 1 + int(ours["cycle.worst_inflow"] / ours["pumps.A.duty_flow"]))  # the last pump that starts
        hours = round(200 / ours["cycle.max_starts"])
        theirs = swmm_starts(area, ours["cycle.worst_inflow"], levels[:stage], curves[:stage], 9.5, hours)
        pairs.append((ours["cycle.max_starts"], theirs))
    within(f"starts, {'curves' if curved else 'fixed flows'}", pairs, 0.02)
