"""The pressure in the force main: while it runs, and when the pumps stop at once."""

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits, force_main
from pumpcheck.facts.station import site
from pumpcheck.facts.station.kind import on_tank
from pumpcheck.facts.well import levels
from pumpcheck.hydraulics import surge, water
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_segment = keys.segment


_KORTEWEG = "√(K / ρ / (1 + K × D / (E × e)))"


def _by_the_wall(s: Sheet) -> float:
    bore, wall, modulus = s.terms(D=_segment.diameter, e=_segment.wall_thickness, E=_segment.elastic_modulus)
    s.term("K", water.BULK_MODULUS, k.STRESS)
    return surge.wave_speed(bore, wall, modulus, site.density(s))


elastic_wave_speed = fact(
    "segment.elastic_wave_speed", k.VELOCITY, "Wave speed by the wall", "Celeridad según la pared", _KORTEWEG
)(_by_the_wall)


@fact("segment.wave_speed", k.VELOCITY, "Wave speed", "Celeridad de la onda", _KORTEWEG)
def segment_wave_speed(s: Sheet) -> float:
    stated = s.stated(_segment.wave_speed)
    return s.as_stated(stated) if stated else _by_the_wall(s)


@fact(
    "surge.wave_speed_by_outside",
    k.VELOCITY,
    "Wave speed by the outside diameter",
    "Celeridad con el diámetro exterior",
    _KORTEWEG,
)
def by_outside_diameter(s: Sheet) -> float:
    """As many sheets have it. No rule rests on it: it is lower than the true speed."""
    known(force_main.of_segments(s, elastic_wave_speed))
    first = s.members("segment")[0]
    bore, wall, modulus = first.terms(D=_segment.diameter, e=_segment.wall_thickness, E=_segment.elastic_modulus)
    s.term("K", water.BULK_MODULUS, k.STRESS)
    return surge.wave_speed(s.term("D", bore + 2 * wall, k.BORE), wall, modulus, site.density(s))


segment_rise = derive(
    "segment.surge",
    k.HEAD,
    "Surge in the segment",
    "Golpe de ariete en el tramo",
    "a × v / g",
    surge.joukowsky,
    a=segment_wave_speed,
    v=force_main.segment_velocity,
)


def _worst_segment(s: Sheet) -> Sheet:
    rises = known(force_main.of_segments(s, segment_rise))
    return s.members("segment")[rises.index(max(rises))]


@fact(
    "surge.wave_speed", k.VELOCITY, "Wave speed where the surge is greatest", "Celeridad donde el golpe es mayor", "a"
)
def wave_speed(s: Sheet) -> float:
    segments = s.members("segment")
    return (segments[0] if len(segments) == 1 else _worst_segment(s)).shown("a", segment_wave_speed)


@fact("surge.rise", k.HEAD, "Surge on a sudden stop", "Sobrepresión por paro súbito", "a × v / g")
def rise(s: Sheet) -> float:
    return surge.joukowsky(*_worst_segment(s).terms(a=segment_wave_speed, v=force_main.segment_velocity))


@fact("force_main.working_head", k.HEAD, "Working pressure in the main", "Presión de trabajo en la línea", "zp − zb")
def working_head(s: Sheet) -> float:
    """The energy level where the main begins, over its lowest point. It is taken to hold for every segment."""
    if on_tank(s):
        s.formula("p")
        return s.shown("p", keys.tank.cut_out) / water.UNIT_WEIGHT
    system, flow, stop = s.need(conduits.main_system, force_main.flow_max, levels.lowest_stop)
    if (dip := s.stated(keys.force_main.low_point)) is None:
        s.assume("low_point")
    lowest = min(stop, s.one(keys.force_main.outlet), stop if dip is None else dip)  # the main has two ends as well
    return s.term("zp", system.grade(flow), k.LEVEL) - s.term("zb", lowest, k.LEVEL)


peak_pressure = derive(
    "surge.peak_pressure",
    k.PRESSURE,
    "Working pressure plus surge",
    "Presión de trabajo más golpe de ariete",
    "ρg × (H + ΔH)",
    lambda head, surge: water.UNIT_WEIGHT * (head + surge),
    H=working_head,
    ΔH=rise,
)
