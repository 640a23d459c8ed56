"""The short form: the fields with which a calculation sheet begins, and the figures that it prints."""

from typing import Any

from pumpcheck.checking import Checker
from pumpcheck.engine.results import Result
from pumpcheck.facts.flows import demand
from pumpcheck.facts.pipes import force_main
from pumpcheck.facts.running import capacity, head
from pumpcheck.facts.tank import cycles as tank_cycles
from pumpcheck.facts.tank import drawdown
from pumpcheck.facts.well import cycles, times, volumes
from pumpcheck.packs.rules import CORE
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.tree import parse
from pumpcheck.resources import EXAMPLES
from pumpcheck.sheet.entries import trace
from pumpcheck.spec.paths import value_at
from pumpcheck.spec.station import Spec
from pumpcheck.spec.systems import TANKS

MOST = 20

# In a sheet's order. Those marked `?` are there if the packs read them, and those marked `!` come first in that.
_PUMP = "pumps.duty pumps.standby pumps.installation pumps.flow pumps.head"
_MAIN = "force_main.outlet force_main.segments.diameter force_main.segments.length force_main.segments.hazen_williams"
_WELL = (
    "name service ?design_period ?site.altitude !inflow.min !inflow.average inflow.max wet_well.diameter "
    "wet_well.floor "
    f"control.stop control.start {_PUMP} !pumps.efficiency !pumps.motor_power ?pumps.npsh_required ?pumps.axis {_MAIN}"
)
_LIFT = (
    f"name service building.occupants building.supply control.stop {_PUMP} pumps.motor_power {_MAIN} "
    "elevated_tank.volume elevated_tank.pumping_time"
)
_TANK = (
    "name service site.altitude building.use building.fixtures building.worst_fixture.height "
    "building.worst_fixture.losses "
    f"building.worst_fixture.pressure {_PUMP} pumps.motor_power tank.volume tank.precharge tank.cut_in "
    "tank.cut_out tank.height"
)
# Where a spec says a thing in another way, the form shows that way.
_OTHER_WAYS = {
    "wet_well.diameter": ("wet_well.length", "wet_well.area", "wet_well.useful_volume"),
    "force_main.segments.diameter": ("force_main.segments.pipe",),
    "force_main.segments.hazen_williams": ("force_main.segments.roughness", "force_main.segments.manning"),
}
_OF_A_WELL = (
    capacity.duty,
    head.static,
    head.total,
    volumes.useful,
    cycles.shortest,
    times.detention,
    force_main.velocity_max,
)
_OF_A_TANK = (demand.peak, capacity.duty, drawdown.of_lead, tank_cycles.max_starts)


def _read_by_the_packs(spec: Spec, checker: Checker) -> set[str]:
    """The keys on which their rules rest, in an ordinary station with this service."""
    ordinary = parse((EXAMPLES / "example.pump.yaml").read_text("utf-8")).data | {"service": spec.service}
    judgements = [each.judgement for each in checker.content(ordinary, "").findings if each.definition.pack != CORE]
    paths = [entry.path for entry in trace(entry for each in judgements for entry in each.read) if entry.path]
    return {".".join(step for step in path if isinstance(step, str)) for path in paths}


def for_packs(spec: Spec, checker: Checker) -> list[str]:
    system = spec.kind_of_system()
    if system != "wet_well":
        return (_TANK if system in TANKS else _LIFT).split()
    listed, read = _WELL.split(), _read_by_the_packs(spec, checker)
    always = [name for name in listed if name[0] not in "?!"]
    wanted = sorted((name for name in listed if name[0] in "?!" and name[1:] in read), key=lambda name: name[0])
    chosen = {*always, *wanted[: MOST - len(always)]}
    return [name.lstrip("?!") for name in listed if name in chosen]


def _path(name: str) -> KeyPath:
    return tuple(step for key in name.split(".") for step in ((key, 0) if key in ("pumps", "segments") else (key,)))


def paths(names: list[str], spec: Spec) -> list[KeyPath]:
    found = []
    for name in names:
        stated = (other for other in _OTHER_WAYS.get(name, ()) if value_at(spec, _path(other)) is not None)
        chosen = (
            name if value_at(spec, _path(name)) is not None and not name.startswith("force") else next(stated, name)
        )
        found += [_path(chosen), *([_path("wet_well.width")] if chosen == "wet_well.length" else [])]
    has_no_main = value_at(spec, ("force_main", "segments")) == ()
    return [path for path in found if not (has_no_main and "segments" in path)]


def summary(result: Result) -> list[dict[str, str]]:
    """Our figures, each under the name by which the designer's is claimed."""
    assert result.case
    sheet, voice = result.case.sheet, result.voice
    system = sheet.spec.kind_of_system()
    handles = _OF_A_TANK if system in TANKS else _OF_A_WELL if system == "wet_well" else _OF_A_WELL[:3]
    outcomes = {each.subject: each.outcome for each in result.findings if each.claim}
    rows: list[dict[str, Any]] = []
    for handle in handles:
        name, value = handle.definition, sheet.peek(handle)
        shown = "" if value is None else voice.amount(value, name.kind)
        rows.append({"key": name.name, "value": shown, "outcome": outcomes.get(name.name, "")})
    return rows
