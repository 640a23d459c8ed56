"""A hydropneumatic tank and the pumps that it switches."""

from itertools import pairwise
from operator import sub, truediv
from typing import Any

from pumpcheck.facts.operation import At, Point, at_fixed_speed, delivering, on_tank, point
from pumpcheck.facts.station import lead, running, stages
from pumpcheck.hydraulics import tanks
from pumpcheck.language.messages import Message
from pumpcheck.sheet.gaps import Gap, merged, unworkable, whole
from pumpcheck.sheet.registry import choice, derive, fact, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


@choice("tank.type", ("plain", "precharged", "separated"), "Type of tank", "Tipo de tanque")
def tank_type(s: Sheet) -> str:
    if s.stated("tank.separator"):
        return "separated"
    if not s.stated("tank.precharge"):
        s.assume("plain_tank")
        return "plain"
    s.one("tank.separator")
    return "precharged"


def _drawdown(s: Sheet, cut_in: Any, cut_out: Any, volume: Any, *, show: bool = False) -> float:
    kind = s.get("tank.type")
    precharge = 0.0 if kind == "plain" else s.get("tank.precharge")
    *figures, kind = whole([volume, cut_in, cut_out, precharge, s.get("site.air_pressure"), kind])
    drawn = tanks.drawdown(*figures) / (tanks.NO_SEPARATOR if kind == "precharged" else 1)
    if cut_out <= cut_in or drawn <= 0:
        raise unworkable(
            "no_drawdown", cut_out=Amount(cut_out, k.PRESSURE), least=Amount(max(cut_in, precharge), k.PRESSURE)
        )
    if show:
        for symbol, value in zip(("p1", "p2", "p0", "pa"), (max(cut_in, precharge), *figures[2:]), strict=True):
            s.term(symbol, value, k.PRESSURE)
        share = "((p2 − p0) / (p2 + pa) − (p1 − p0) / (p1 + pa))"
        s.formula(f"Vt × {share}" + (f" / {tanks.NO_SEPARATOR}" if kind == "precharged" else ""))
        s.term("Vt", volume, k.VOLUME)
    return drawn


@fact(
    "tank.drawdown",
    k.VOLUME,
    "Drawdown of the tank",
    "Volumen útil del tanque",
    "Vt × ((p2 − p0) / (p2 + pa) − (p1 − p0) / (p1 + pa))",
)
def drawdown(s: Sheet) -> float:
    volume = s.get("tank.volume")
    return _drawdown(s, s.get("tank.cut_in"), s.get("tank.cut_out"), volume, show=True)


@fact(
    "tank.required_volume",
    k.VOLUME,
    "Tank needed for the design drawdown",
    "Tanque necesario para el volumen útil de diseño",
    "Vu / r",
)
def required_volume(s: Sheet) -> float:
    (wanted,) = s.need(Vu="tank.design_drawdown")
    return float(wanted / s.term("r", _drawdown(s, s.get("tank.cut_in"), s.get("tank.cut_out"), 1.0), k.RATIO))


derive(
    "tank.band",
    k.PRESSURE,
    "Pressure band",
    "Diferencial de presión",
    "p2 − p1",
    sub,
    p2="tank.cut_out",
    p1="tank.cut_in",
)


@step("tank._bands")
def bands(s: Sheet) -> list[tuple[float, float]]:
    """Cut-in and cut-out for each stage."""
    cut_in, cut_out = s.need("tank.cut_in", "tank.cut_out")
    further = s.stated("tank.stages") or ()
    if len(further) < len(stages(s)) - 1:
        raise s.lacking("tank.stages")
    return [(cut_in, cut_out), *((stage.cut_in, stage.cut_out) for stage in further)][: len(stages(s))]


@fact("tank.lowest_cut_in", k.PRESSURE, "Lowest cut-in pressure", "Presión de arranque más baja")
def lowest_cut_in(s: Sheet) -> float:
    return float(s.one("tank.cut_in") if len(stages(s)) == 1 else min(cut_in for cut_in, _ in s.one("tank._bands")))


@fact("tank.least_step", k.PRESSURE, "Smallest step down between cut-ins", "Menor escalón entre presiones de arranque")
def least_step(s: Sheet) -> float:
    if len(stages(s)) == 1:
        raise s.lacking("pumps", reason=Message("reason.one_stage"))
    return float(min(upper[0] - lower[0] for upper, lower in pairwise(s.one("tank._bands"))))


@fact(
    "tank.least_band",
    k.PRESSURE,
    "Smallest pressure band of any stage",
    "Menor diferencial de presión entre las etapas",
)
def least_band(s: Sheet) -> float:
    return float(min([s.one("tank.band"), *(stage.cut_out - stage.cut_in for stage in s.stated("tank.stages") or ())]))


def stage_flow(s: Sheet, stage: int) -> float:
    """What a stage adds to those before it: the mean of its flow at cut-in and at cut-out."""
    if not on_tank(s):
        return float(s.pumps[stages(s)[stage]].one("pump.duty_flow"))
    ends = [point(s, running(s, stage + 1), At(event, stage)) for event in ("start", "stop")]
    pump = s.pumps[stages(s)[stage]]
    points: list[Point] = [delivering(pump, each) for each in whole(ends)]
    return sum(each.flows[pump.index] for each in points) / 2


@step("tank._cycles")
def tank_cycles(s: Sheet) -> list[tuple[float, float]]:
    """For each stage: its shortest cycle, at a demand of half its flow; and its shortest run, at none."""
    at_fixed_speed(s)
    every, volume, *_ = s.need("tank._bands", "tank.volume", "tank.drawdown")
    runs = [_drawdown(s, low, high, volume) / stage_flow(s, stage) for stage, (low, high) in enumerate(every)]
    return [(4 * run, run) for run in runs]


@fact("tank.mean_flow", k.FLOW, "Lead pump's mean flow over the band", "Gasto medio de la bomba guía en el diferencial")
def mean_flow(s: Sheet) -> float:
    return stage_flow(s, 0)


@fact(
    "tank.max_starts",
    k.RATE,
    "Starts an hour at the worst demand",
    "Arranques por hora con la demanda más desfavorable",
    "Q / (4 × Vu)",
)
def max_starts(s: Sheet) -> float:
    found = s.get("tank._cycles")
    if type(found) is Gap:
        raise merged([found, s.get("tank.mean_flow")])
    stage = found.index(min(found))
    flow = s.term("Q", stage_flow(s, stage), k.FLOW)
    return flow / (4 * s.term("Vu", found[stage][1] * flow, k.VOLUME))


@fact("tank.shortest_run", k.SECONDS, "Shortest run of the lead pump", "Marcha mínima de la bomba guía", "Vu / Q")
def shortest_run(s: Sheet) -> float:
    at_fixed_speed(s)
    return float(truediv(*s.need(Vu="tank.drawdown", Q="tank.mean_flow")))


@fact("pump.shortest_run", k.SECONDS, "Shortest run against the tank", "Marcha mínima contra el tanque", "Vu / Q")
def pump_shortest_run(s: Sheet) -> float:
    runs = [run for _, run in s.one("tank._cycles")]
    stage = min((n for n, index in enumerate(stages(s)) if index == s.index or not s.item.duty), key=runs.__getitem__)
    flow = s.term("Q", stage_flow(s, stage), k.FLOW)
    return s.term("Vu", runs[stage] * flow, k.VOLUME) / flow


@fact("pump.cut_out_head", k.HEAD, "Head needed to reach cut-out", "Carga necesaria para llegar al paro", "z + p")
def cut_out_head(s: Sheet) -> float:
    first = s.index == lead(s).index or not s.item.duty
    height, found = s.need("tank.height", "tank.cut_out" if first else "tank._bands")
    pressure = (
        found if first else max(band[1] for band, index in zip(found, stages(s), strict=True) if index == s.index)
    )
    return s.term("z", height, k.HEAD) + s.term("p", pressure * k.water_column(k.PRESSURE.dimension, k.HEAD), k.HEAD)
