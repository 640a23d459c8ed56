"""Velocity, residence and surge in the force main."""

from operator import truediv
from typing import Any

from pumpcheck.facts.operation import at_fixed_speed, on_tank, point, top_of
from pumpcheck.facts.piping import BARLOW, barlow
from pumpcheck.facts.station import running, stages
from pumpcheck.hydraulics import friction, surge, water
from pumpcheck.language.messages import Message
from pumpcheck.sheet.gaps import Gap, merged, whole
from pumpcheck.sheet.registry import derive, fact, flag
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_VELOCITY = "Q / (π × D² / 4)"


def _segments(s: Sheet, name: str) -> Any:
    """A value for each segment, or the gap."""
    if not s.members("segment"):
        reason = None if s.stated("force_main.segments") is None else Message("reason.no_main")
        return s.lacking("force_main.segments", reason=reason)
    values = [segment.get(name) for segment in s.members("segment")]
    return merged(values) if any(type(value) is Gap for value in values) else values


@flag("force_main.exists", "There is a force main", "Hay línea de impulsión")
def exists(s: Sheet) -> bool:
    return bool(s.one("force_main.segments"))


@fact("force_main.length", k.LENGTH, "Length of the force main", "Longitud de la línea de impulsión", "Σ L")
def length(s: Sheet) -> float:
    return s.total("L", ((1, each) for each in whole([_segments(s, "segment.length")])[0]), k.LENGTH)


@fact("force_main.volume", k.VOLUME, "Volume of the force main", "Volumen de la línea de impulsión", "Σ V")
def volume(s: Sheet) -> float:
    lengths, bores = whole([_segments(s, "segment.length"), _segments(s, "segment.diameter")])
    return s.total(
        "V", ((1, each * friction.circle(bore)) for each, bore in zip(lengths, bores, strict=True)), k.VOLUME
    )


derive(
    "force_main.residence",
    k.TIME,
    "Residence in the main at average inflow",
    "Permanencia en la línea con gasto medio",
    "V / q",
    truediv,
    V="force_main.volume",
    q="inflow.average",
)


@fact("force_main.flow_max", k.FLOW, "Greatest flow in the main", "Gasto máximo en la línea", "Σ Q")
def flow_max(s: Sheet) -> float:
    """All duty units at the highest start level."""
    found = whole([s.get("capacity.duty"), point(s, running(s), top_of(s, len(stages(s))))])[1]
    return s.total("Q", zip(found.counts, found.flows, strict=True), k.FLOW)


def _velocity(s: Sheet, flow: Any, *, widest: bool) -> float:
    flow, bores = whole([flow, _segments(s, "segment.diameter")])
    return friction.velocity(s.term("Q", flow, k.FLOW), s.term("D", max(bores) if widest else min(bores), k.BORE))


@fact(
    "force_main.velocity_one_pump",
    k.VELOCITY,
    "Velocity with the smallest pump at full speed",
    "Velocidad con la bomba menor a plena velocidad",
    _VELOCITY,
)
def velocity_one_pump(s: Sheet) -> float:
    flows = [pump.get("pump.duty_flow") for pump in s.pumps]
    return _velocity(s, merged(flows) if any(type(flow) is Gap for flow in flows) else min(flows), widest=True)


@fact("force_main.velocity_min", k.VELOCITY, "Lowest velocity in the main", "Velocidad mínima en la línea", _VELOCITY)
def velocity_min(s: Sheet) -> float:
    at_fixed_speed(s)
    return velocity_one_pump(s)


@fact("force_main.velocity_max", k.VELOCITY, "Highest velocity in the main", "Velocidad máxima en la línea", _VELOCITY)
def velocity_max(s: Sheet) -> float:
    return _velocity(s, s.get("force_main.flow_max"), widest=False)


@fact(
    "force_main.velocity_flushing",
    k.VELOCITY,
    "Velocity of all duty pumps in the widest segment",
    "Velocidad con las bombas en operación en el tramo más ancho",
    _VELOCITY,
)
def velocity_flushing(s: Sheet) -> float:
    return _velocity(s, s.get("capacity.duty"), widest=True)


derive(
    "segment.velocity",
    k.VELOCITY,
    "Highest velocity in the segment",
    "Velocidad máxima en el tramo",
    _VELOCITY,
    friction.velocity,
    Q="force_main.flow_max",
    D="segment.diameter",
)
derive(
    "segment.surge",
    k.HEAD,
    "Surge in the segment",
    "Golpe de ariete en el tramo",
    "a × v / g",
    surge.joukowsky,
    a="segment.wave_speed",
    v="segment.velocity",
)


@fact("segment.wave_speed", k.VELOCITY, "Wave speed", "Celeridad de la onda", "√(K / ρ / (1 + K × D / (E × e)))")
def wave_speed(s: Sheet) -> float:
    if stated := s.stated("segment.wave_speed"):
        return s.as_stated(stated)
    pipe = s.need(D="segment.diameter", e="segment.wall_thickness", E="segment.elastic_modulus")
    s.term("K", water.BULK_MODULUS, k.STRESS)
    return surge.wave_speed(pipe[0], pipe[1], pipe[2], water.density(s.one("site.water_temperature")))


def _worst_segment(s: Sheet) -> Sheet:
    rises = whole([_segments(s, "segment.surge")])[0]
    return s.members("segment")[int(rises.index(max(rises)))]


@fact(
    "surge.wave_speed", k.VELOCITY, "Wave speed where the surge is greatest", "Celeridad donde el golpe es mayor", "a"
)
def surge_wave_speed(s: Sheet) -> float:
    segments = s.members("segment")
    return float((segments[0] if len(segments) == 1 else _worst_segment(s)).need(a="segment.wave_speed")[0])


@fact("surge.rise", k.HEAD, "Surge on a sudden stop", "Sobrepresión por paro súbito", "a × v / g")
def rise(s: Sheet) -> float:
    return surge.joukowsky(*_worst_segment(s).need(a="segment.wave_speed", v="segment.velocity"))


@fact("force_main.working_head", k.HEAD, "Working pressure in the main", "Presión de trabajo en la línea", "zp − zb")
def working_head(s: Sheet) -> float:
    """The energy level where the main begins, over its lowest point. It is taken to hold for every segment."""
    if on_tank(s):
        s.formula("p")
        return float(s.need(p="tank.cut_out")[0] / water.UNIT_WEIGHT)
    system, flow, stop = s.need("force_main._system", "force_main.flow_max", "control.lowest_stop")
    if (low := s.stated("force_main.low_point")) is None:
        s.assume("low_point")
    lowest = min(stop, s.one("force_main.outlet")) if low is None else low
    return s.term("zp", system.grade(flow), k.LEVEL) - s.term("zb", lowest, k.LEVEL)


derive(
    "surge.peak_pressure",
    k.PRESSURE,
    "Working pressure plus surge",
    "Presión de trabajo más golpe de ariete",
    "ρg × (H + ΔH)",
    lambda head, surge: water.UNIT_WEIGHT * (head + surge),
    H="force_main.working_head",
    ΔH="surge.rise",
)


@fact("segment.required_thickness", k.BORE, "Wall needed in the segment", "Espesor necesario en el tramo", BARLOW)
def required_thickness(s: Sheet) -> float:
    return barlow(s, "segment", "surge.peak_pressure")
