"""The promises behind "Complies", on seeded whole stations under each pack."""

import random

import pytest

import pumpcheck
from tests.engines import epanet_flows, swmm_starts
from tests.helpers import SMALL, changed, checked, finding
from tests.verdicts.stations import WELL_PACKS, figure, station

PACKS = [*WELL_PACKS, "buildings"]

# What may be left out so that a failing station complies, and why.
ANOTHER_STATION = {
    "duty": "one duty unit is another station",
    "standby": "so is one with no standby",
    "discharge": "a pump may have no pipe of its own to speak of",
    "loss_coefficient": "a pipe may have no fittings",
    "precharge": "a tank may be plain",
}
ONLY_A_WARNING = {"core/npsh", "core/motor-load"}  # without their data core warns, unless the pack asks for them


def key_paths(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if (
            isinstance(key, str)
            and value is not None
            and key not in ("pumpcheck", "name", "service", "rules", "id", "declared")
        ):
            yield (*path, key)
        if key not in ("curve", "declared") and (isinstance(value, dict) or key in ("pumps", "segments")):
            yield from key_paths(value, (*path, key))


def without(spec, paths):
    for path in sorted(paths, key=len, reverse=True):
        spec = changed(spec, **{"__".join(map(str, path)): None})
    return spec


def errors(result):
    return {each.rule for each in result.findings if each.outcome == "fail" and each.severity == "error"}


@pytest.mark.parametrize("pack", PACKS)
def test_less_data_never_helps(pack):
    failing = [spec for seed in range(30) if errors(checked(spec := station(pack, seed))) - ONLY_A_WARNING][:5]
    assert failing
    for spec in failing:
        paths = [path for path in key_paths(spec) if path[-1] not in ANOTHER_STATION]
        rng = random.Random(spec["name"])
        for removed in [*([path] for path in paths), *(rng.sample(paths, rng.randint(2, 5)) for _ in range(10))]:
            assert pumpcheck.check(without(spec, removed)).verdict != "pass", (spec["name"], removed)


@pytest.mark.parametrize("pack", WELL_PACKS)
def test_swapping_duty_and_standby_hides_no_failure(pack):
    specs = (station(pack, seed) for seed in range(60))
    pairs = [spec for spec in specs if [pump["duty"] for pump in spec["pumps"]] == [1, 0]]
    assert len(pairs) > 5
    for spec in pairs:
        swapped = changed(spec, pumps__0__duty=0, pumps__0__standby=1, pumps__1__duty=1, pumps__1__standby=0)
        # Whether the duty pump keeps up is a matter of its role. With it out, that is the guideline's firm capacity.
        by_role = {"core/keeps-up", "formosa/pump-flow", "texas/flushing-velocity"}
        assert errors(checked(swapped)) - by_role == errors(checked(spec)) - by_role, spec["name"]


CAPACITY = {"core/keeps-up", "siapa/firm-capacity", "formosa/pump-flow", "new-jersey/peak-capacity"}
CAPACITY |= {"buildings/peak-demand", "core/rated-head"}
LOADS = [
    ("inflow", "max"),
    ("inflow", "average"),
    ("force_main", "outlet"),
    ("building", "peak_demand"),
    ("tank", "height"),
]


@pytest.mark.parametrize("pack", PACKS)
def test_a_larger_load_never_mends_a_failure_of_capacity(pack):
    tried = 0
    for spec in (station(pack, seed) for seed in range(30)):
        short = {(each.rule, each.subject) for each in checked(spec).failures if each.rule in CAPACITY}
        for section, key in LOADS if short else ():
            for factor in (1.1, 3) if section in spec else ():
                value, unit = spec[section][key].split()
                result = checked(changed(spec, **{f"{section}__{key}": f"{factor * float(value):.2f} {unit}"}))
                tried += 1
                assert result.verdict == "fail"
                assert not short & {(each.rule, each.subject) for each in result.passes}, (spec["name"], key)
    assert tried


def complying(pack, count):
    found = [spec for seed in range(80) if checked(spec := station(pack, seed, curved=True)).verdict == "pass"]
    assert len(found) >= count
    return found[:count]


def points(pump):
    return [(figure(point["flow"]), figure(point["head"])) for point in pump["curve"]]


def pipe(given):
    return figure(given["length"]), figure(given["diameter"]), given["hazen_williams"], given.get("loss_coefficient", 0)


def test_stations_that_comply_keep_up_in_epanet_with_each_unit_out():
    for spec in complying("siapa", 10):
        units = [
            (points(pump), pipe(pump["discharge"]))
            for pump in spec["pumps"]
            for _ in range(pump["duty"] + pump["standby"])
        ]
        main = spec["force_main"]
        left = [
            sum(
                epanet_flows("H-W", figure(main["outlet"]), units[:out] + units[out + 1 :], [pipe(main["segments"][0])])
            )
            for out in range(len(units))
        ]
        assert 1000 * min(left) >= figure(spec["inflow"]["max"])
        assert checked(spec).facts["capacity.firm"].value == pytest.approx(min(left), rel=0.005)


def test_stations_that_comply_stay_within_their_starts_in_swmm():
    """Each model takes the lead in turn. SWMM is given its curve less the losses that EPANET finds at each lift."""
    for spec in complying("siapa", 4):
        main, depth = spec["force_main"], figure(spec["control"]["start"][0])
        lift, segments = figure(main["outlet"]), [pipe(main["segments"][0])]
        for pump in spec["pumps"]:
            unit = [(points(pump), pipe(pump["discharge"]))]
            net = [
                (1000 * epanet_flows("H-W", head, unit, segments)[0], head) for head in (lift + 0.1, lift - depth - 0.1)
            ]
            inflow = (net[0][0] + net[1][0]) / 4000
            starts = swmm_starts(figure(spec["wet_well"]["area"]), inflow, [(1 + depth, 1)], [net], 1 + lift, hours=12)
            assert 1 < starts <= 12  # siapa/starts-per-hour
            assert starts <= checked(spec).facts["cycle.max_starts"].value + 1 / 12 + 0.1


def test_a_guard_is_not_told_as_the_failure():
    pump = {"id": "A", "flow": "75 L/s", "head": "16 m"}  # 11.8 kW to the water, whatever its efficiency
    result = checked(changed(SMALL, pumps=[pump], electrical={"capacity": "1 kVA"}))
    assert finding(result, "core/supply").message.startswith("Supply capacity: 1 kVA")
