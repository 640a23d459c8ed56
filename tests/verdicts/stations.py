"""Whole stations from a seed, on both sides of the limits, with every question of their pack answered well."""

import math
import random
from functools import cache

from pumpcheck.packs import examples, loading
from pumpcheck.reading.keys import Flag
from tests.engines import curve_of, written
from tests.helpers import changed, checked

WELL_PACKS = ["siapa", "formosa", "texas", "new-jersey", "practice"]


def figure(text):
    return float(text.split()[0])


def _pump(rng, tag, flow, head, duty, standby, curved):
    bore = round(1000 * math.sqrt(4e-3 * flow / (math.pi * 1.6)))
    pump = {
        "id": tag,
        "duty": duty,
        "standby": standby,
        "installation": "submersible",
        "efficiency": "70 %",
        "motor_power": f"{0.014 * flow * head * rng.uniform(1.1, 2.2):.1f} kW",
        "npsh_required": f"{rng.choice([3, 4, 5, 6, 9])} m",
        "required_submergence": "0.4 m",
        "axis": "-0.5 m",
        "suction_nozzle": "100 mm",
        "discharge_nozzle": "80 mm",
        "discharge": {"length": "8 m", "diameter": f"{bore} mm", "hazen_williams": 120, "loss_coefficient": 3},
    }
    return pump | (
        {"curve": written(curve_of(flow, head))} if curved else {"flow": f"{flow:.1f} L/s", "head": f"{head:.2f} m"}
    )


def _well(rng, curved):
    flow, lift, duty = rng.uniform(25, 70), rng.uniform(12, 30), rng.choice([1, 1, 2, 3])
    head, unlike = 1.12 * lift, rng.random() < 0.5
    pumps = [_pump(rng, "A", flow, head, duty, int(not unlike), curved)]
    if unlike:
        pumps.append(_pump(rng, "R", flow * rng.uniform(0.8, 1.5), head * rng.uniform(0.97, 1.03), 0, 1, curved))
    depth, peak = rng.uniform(0.8, 1.5), flow * duty * rng.uniform(0.6, 1.05)
    stops = [f"{0.15 * stage:.2f} m" for stage in range(duty if rng.random() < 0.5 else 1)]
    starts = [f"{depth + 0.15 * stage:.2f} m" for stage in range(duty + (rng.random() < 0.3))]
    bore = round(1000 * math.sqrt(4e-3 * flow * duty**0.6 / (math.pi * rng.uniform(0.9, 1.3))))
    segment = {"length": f"{rng.randint(80, 250)} m", "diameter": f"{bore} mm", "hazen_williams": 130}
    return {
        "service": "sewage",
        "design_period": "25 years",
        "inflow": {
            "min": f"{0.3 * flow:.1f} L/s",
            "average": f"{0.36 * flow * duty:.1f} L/s",
            "max": f"{peak:.1f} L/s",
        },
        "wet_well": {"area": f"{flow * rng.uniform(0.12, 0.35) / depth:.1f} m2", "floor": "-0.8 m"},
        "control": {"stop": stops, "start": starts, "alternating": rng.random() < 0.5},
        "pumps": pumps,
        "screen": {"type": "basket"},
        "force_main": {
            "outlet": f"{lift:.2f} m",
            "segments": [segment | {"wave_speed": "400 m/s", "pressure_rating": f"{rng.choice([8, 16])} bar"}],
        },
    }


def _tank(rng, curved):
    flow, cut_in = rng.uniform(2, 12), rng.uniform(25, 45)
    return {
        "service": "potable",
        "system": "hydropneumatic",
        "building": {
            "peak_demand": f"{flow * rng.uniform(0.7, 1.15):.2f} L/s",
            "worst_fixture": {"height": f"{cut_in * rng.uniform(0.4, 0.65):.1f} m", "losses": "4 m", "pressure": "7 m"},
        },
        "control": {"stop": "0 m", "alternating": rng.random() < 0.5},
        "pumps": [
            _pump(rng, "A", flow, (cut_in + 15) * rng.uniform(0.95, 1.15), 1, 1, curved) | {"discharge_nozzle": None}
        ],
        "tank": {
            "volume": f"{flow * rng.uniform(0.2, 0.6):.2f} m3",
            **dict.fromkeys(("precharge", "cut_in"), f"{cut_in:.1f} m"),
            "cut_out": f"{cut_in + 14:.1f} m",
            "separator": True,
            "height": "1 m",
        },
    }


def _unanswered(pack, seed, curved):
    rng = random.Random(seed)
    body = (_tank if pack == "buildings" else _well)(rng, rng.random() < 0.6 if curved is None else curved)
    return {"pumpcheck": 1, "name": f"Seed {seed}", "rules": [pack], "site": {"altitude": "1500 m"}, **body}


@cache
def _answers(pack):
    """Those of the pack's passing examples; a yes or a no is then turned wherever that fails fewer rules."""
    loaded = loading.builtin(pack)
    answers = {asked.id: True for asked in loaded.declarations if isinstance(asked.reader, Flag)}
    for example in examples.examples(loaded):
        if example.expects == "pass":
            answers = (examples.station(loaded, example).get("declared") or {}) | {
                k: v for k, v in answers.items() if v
            }
    answers |= {"surge_control": False} if "surge_control" in answers else {}

    def failures(declared):
        return len(checked(changed(_unanswered(pack, 0, True), declared=declared)).failures)

    least = failures(answers)
    for name in [name for name, value in answers.items() if value is True]:
        if failures(answers | {name: False}) < least:
            answers[name] = False
            least = failures(answers)
    return answers


def station(pack, seed, curved=None):
    return _unanswered(pack, seed, curved) | {"declared": _answers(pack)}
