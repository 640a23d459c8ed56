"""The pressure in the force main: when the pumps stop. It is a screen, and no transient analysis."""

import math

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import force_main, profile
from pumpcheck.facts.station import site
from pumpcheck.hydraulics import friction, surge, water
from pumpcheck.sheet.defining import derive, fact
from pumpcheck.sheet.gaps import Gap, both, known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_segment = keys.segment


_KORTEWEG = "√(K / ρ / (1 + K × D / (E × e)))"


def _by_the_wall(s: Sheet) -> float:
    bore, wall, modulus = s.terms(D=_segment.diameter, e=_segment.wall_thickness, E=_segment.elastic_modulus)
    s.term("K", water.BULK_MODULUS, k.STRESS)
    if not s.stated(_segment.anchored):
        return surge.wave_speed(bore, wall, modulus, site.density(s))
    if (poisson := s.stated(_segment.poisson_ratio)) is None:
        s.assume("poisson", ratio=(poisson := surge.poisson_ratio(modulus)))
    s.formula("√(K / ρ / (1 + (1 − ν²) × K × D / (E × e)))")
    return surge.wave_speed(bore, wall, modulus, site.density(s), s.term("ν", poisson, k.RATIO))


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


@fact("surge.critical_time", k.SECONDS, "Critical time", "Tiempo crítico", "Σ 2 × L / a")
def critical_time(s: Sheet) -> float:
    lengths, speeds = both(force_main.of_segments(s, _segment.length), force_main.of_segments(s, segment_wave_speed))
    if len(lengths) > 1:
        return s.total("t", ((1, 2 * length / speed) for length, speed in zip(lengths, speeds, strict=True)), k.SECONDS)
    s.formula("2 × L / a")
    return 2 * s.term("L", lengths[0], k.LENGTH) / s.term("a", speeds[0], k.VELOCITY)


@fact("surge.slow_rise", k.HEAD, "Surge on a slow stop", "Sobrepresión por cierre lento", "2 × L × v / (g × T)")
def slow_rise(s: Sheet) -> float:
    """Michaud's. A stop within the critical time is a sudden one."""
    time, length = s.terms(T=keys.force_main.stopping_time, L=force_main.length)
    if time <= (s.peek(critical_time) or 0.0):
        s.formula("ΔH")
        return s.shown("ΔH", rise)
    parts = zip(s.each(_segment.length), s.each(force_main.segment_velocity), strict=True)
    mean_velocity = s.term("v", sum(part * velocity for part, velocity in parts) / length, k.VELOCITY)
    return surge.michaud(length * mean_velocity, time)


@fact(
    "surge.slow_peak_pressure",
    k.PRESSURE,
    "Working pressure plus the surge of a slow stop",
    "Presión de trabajo más sobrepresión por cierre lento",
    "ρg × (H + ΔH)",
)
def slow_peak_pressure(s: Sheet) -> float:
    return water.UNIT_WEIGHT * sum(s.terms(H=profile.working_head, ΔH=slow_rise))


def _with_surge(s: Sheet, working: float | Gap) -> float:
    """A study stands in for our estimate, but can never show less than the working pressure."""
    if studied := s.stated(keys.force_main.surge_study.highest_pressure):
        s.formula("max(pe, p)")
        return max(s.term("pe", studied, k.PRESSURE), s.term("p", known(working), k.PRESSURE))
    added = s.get(rise)
    if isinstance(added, Gap) and not isinstance(working, Gap):
        raise added.between(working, math.inf)
    working, added = both(working, added)
    return s.term("p", working, k.PRESSURE) + water.UNIT_WEIGHT * s.term("ΔH", added, k.HEAD)


@fact(
    "surge.peak_pressure",
    k.PRESSURE,
    "Working pressure plus surge",
    "Presión de trabajo más golpe de ariete",
    "p + ρg × ΔH",
)
def peak_pressure(s: Sheet) -> float:
    head = s.get(profile.working_head)
    return _with_surge(s, head if isinstance(head, Gap) else water.UNIT_WEIGHT * head)


@fact(
    "segment.highest_pressure",
    k.PRESSURE,
    "Working pressure plus surge in the segment",
    "Presión de trabajo más golpe de ariete en el tramo",
    "p + ρg × ΔH",
)
def highest_pressure(s: Sheet) -> float:
    return _with_surge(s, s.get(profile.working_pressure))


@fact("surge.drop", k.HEAD, "Fall of pressure on a sudden stop", "Depresión por paro súbito", "f × ΔH")
def drop(s: Sheet) -> float:
    fall = s.shown("ΔH", rise)
    pipes = zip(s.each(segment_wave_speed), s.each(_segment.diameter), strict=True)
    return fall * s.term("f", surge.resonance([speed / friction.circle(bore) for speed, bore in pipes]), k.RATIO)


@fact(
    "surge.lowest_pressure",
    k.PRESSURE,
    "Lowest pressure after a sudden stop",
    "Presión mínima tras un paro súbito",
    "ρg × (H − ΔH)",
)
def lowest_pressure(s: Sheet) -> float:
    """At the main's highest point, from its pressure at rest. A figure past vacuum means that the column parts."""
    if (studied := s.stated(keys.force_main.surge_study.lowest_pressure)) is not None:
        return s.as_stated(studied)
    at_rest, fall = s.terms(H=profile.pressure_at_rest, ΔH=drop)
    return water.UNIT_WEIGHT * (at_rest - fall)


@fact(
    "surge.screen_margin",
    k.PRESSURE,
    "Margin of the surge estimate",
    "Margen de la estimación del golpe",
    "0.05 × ρg × ΔH",
)
def screen_margin(s: Sheet) -> float:
    """The method of characteristics can fall this much further than the estimate. A study needs no margin."""
    if s.stated(keys.force_main.surge_study.lowest_pressure) is not None:
        return s.as_stated(0.0)
    return 0.05 * water.UNIT_WEIGHT * s.shown("ΔH", drop)
