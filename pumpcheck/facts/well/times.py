"""The well's times at the design inflows."""

import math
from operator import truediv
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.running.points import flow_of
from pumpcheck.facts.running.speed import no_less_than_at_full_speed
from pumpcheck.facts.station.fleet import fleet_of
from pumpcheck.facts.station.kind import on_drives
from pumpcheck.facts.well import stages, volumes
from pumpcheck.facts.well.stages import Stage, name_governing, require_cycling, shown_time
from pumpcheck.hydraulics import cycles
from pumpcheck.language.messages import Message
from pumpcheck.language.numbers import same
from pumpcheck.operation.states import At, State
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap, all_known, known, require, unworkable
from pumpcheck.sheet.handles import Handle, Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount
from pumpcheck.units.table import DAY


class Times(NamedTuple):
    """The facts of one inflow."""

    idle: Handle[float]
    run: Handle[float]
    cycle: Handle[float]
    starts: Handle[float]


def _stages_at(s: Sheet, arriving: Handle[float], key: Stated[float]) -> list[Stage]:
    """The cycles that can take place at an inflow. The lead's is known even where a lag pump's levels are not."""
    leads, flow = s.need(stages.leads, arriving)
    if flow == 0:
        return leads
    every = s.get(stages.every)
    if isinstance(every, Gap) and all(stage.cycle.occurs_at(flow) for stage in leads):
        return leads
    occurring = [stage for stage in known(every) if stage.cycle.occurs_at(flow)]
    if any(stage.ordinary for stage in occurring):
        return occurring
    fleet = fleet_of(s)
    most = known(flow_of(s, State(fleet.duty, At("stop", len(fleet.stages) - 1))))
    if flow > most * (1 + 1e-9) or (arriving is inflow.minimum and same(flow, most)):
        raise unworkable("never_empties", capacity=Amount(most, k.FLOW), inflow=Amount(flow, k.FLOW))
    raise s.lacking(key, reason=Message("reason.no_stop"))


def _follows_inflow(s: Sheet, arriving: Handle[float]) -> None:
    """A drive that can match an inflow never stops at it, which is longer than any run that a rule asks for."""
    leads, flow = s.need(stages.leads, arriving)
    if s.one(on_drives) and flow and not any(stage.cycle.occurs_at(flow) for stage in s.peek(stages.every) or leads):
        fleet = fleet_of(s)
        if flow < known(flow_of(s, State(fleet.duty, At("stop")))):
            raise s.lacking(keys.control.variable_speed, reason=Message("reason.no_stop")).between(DAY, math.inf)


def _times(arriving: Handle[float], key: Stated[float], en: str, es: str) -> Times:
    which = key.steps[-1]

    @fact(f"cycle.idle_at_{which}", k.TIME, f"Idle time at {en}", f"Tiempo de paro con {es}", "V / q")
    def idle(s: Sheet) -> float:
        require_cycling(s)
        volume, flow = s.terms(V=volumes.useful, q=arriving)
        if flow == 0:
            raise unworkable("never_fills")
        return volume / flow

    @fact(f"cycle.run_at_{which}", k.TIME, f"Run time at {en}", f"Tiempo de operación con {es}", "V / (Qb − q)")
    @no_less_than_at_full_speed
    def run(s: Sheet) -> float:
        _follows_inflow(s, arriving)
        found, flow = _stages_at(s, arriving, key), s.one(arriving)
        name_governing(s, stage := min(found, key=lambda each: each.cycle.falling.time(flow)))
        return shown_time(s, stage.cycle._replace(rising=()), flow)

    @fact(f"cycle.at_{which}", k.TIME, f"Cycle at {en}", f"Ciclo con {es}", "V / q + V / (Qb − q)")
    @no_less_than_at_full_speed
    def cycle(s: Sheet) -> float:
        _follows_inflow(s, arriving)
        found, flow = _stages_at(s, arriving, key), s.one(arriving)
        if flow == 0:
            raise unworkable("never_fills")
        name_governing(s, stage := min(found, key=lambda each: each.cycle.time(flow)))
        return shown_time(s, stage.cycle, flow)

    starts = derive(
        f"cycle.starts_at_{which}",
        k.RATE,
        f"Cycles an hour at {en}",
        f"Ciclos por hora con {es}",
        "1 / T",
        lambda time: 1 / time,
        T=cycle,
    )
    return Times(idle, run, cycle, starts)


at_min = _times(inflow.minimum, keys.inflow.min, "minimum inflow", "gasto mínimo")
at_average = _times(inflow.average, keys.inflow.average, "average inflow", "gasto medio")
at_max = _times(inflow.maximum, keys.inflow.max, "maximum inflow", "gasto máximo")
detention = derive(
    "cycle.detention",
    k.TIME,
    "Detention at average inflow",
    "Retención con gasto medio",
    "V / q",
    truediv,
    V=volumes.useful,
    q=inflow.average,
)


@fact("cycle.residence", k.TIME, "Residence time", "Tiempo de permanencia", "V / q + (Vm + V / 2) / (Qb − q)")
def residence(s: Sheet) -> float:
    require_cycling(s)
    fleet = fleet_of(s)
    in_the_lead = dict.fromkeys(lineup.teams[:1] for lineup in fleet.lineups if lineup.teams[0])
    pumped = [flow_of(s, State(fleet.count(teams), At("stop"), slowed=True)) for teams in in_the_lead]
    require(s.get(volumes.useful), s.get(volumes.dead), s.get(inflow.minimum), *pumped)
    useful, dead, arriving = s.terms(V=volumes.useful, Vm=volumes.dead, q=inflow.minimum)
    flow = s.term("Qb", min(all_known(pumped)), k.FLOW)
    if arriving == 0:
        raise unworkable("never_fills")
    if flow <= arriving * (1 + 1e-9) and s.one(on_drives):
        s.formula("(Vm + V) / q")  # the drive follows the inflow, with the well at its fullest
        return (dead + useful) / arriving
    if flow <= arriving * (1 + 1e-9):
        raise unworkable("lead_never_empties", capacity=Amount(flow, k.FLOW), inflow=Amount(arriving, k.FLOW))
    return cycles.residence(useful, dead, arriving, flow)
