"""The main's profile, and the grade line against it: running, and at rest."""

from itertools import accumulate, groupby, pairwise
from typing import NamedTuple

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits, force_main
from pumpcheck.facts.pumps import drives
from pumpcheck.facts.running import duty, machines, system
from pumpcheck.facts.running.envelope import governing
from pumpcheck.facts.station.fleet import pumps
from pumpcheck.facts.station.kind import on_tank
from pumpcheck.facts.well import levels
from pumpcheck.hydraulics.duty import upstream
from pumpcheck.hydraulics.solve import Points, interpolate
from pumpcheck.hydraulics.water import UNIT_WEIGHT
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import Point
from pumpcheck.sheet.defining import count, fact, step
from pumpcheck.sheet.gaps import known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_main = keys.force_main
_NEARLY_ALL = 0.9  # of the main's length, which a profile must span


class Place(NamedTuple):
    distance: float
    level: float


def _surveyed(s: Sheet) -> list[Place]:
    rows = (Place(row.distance, row.level) for row in s.stated(_main.profile) or ())
    return sorted(rows, key=lambda place: place.distance)


@fact("force_main.profile_length", k.LENGTH, "Length of the profile", "Longitud del perfil")
def profile_length(s: Sheet) -> float:
    if not (surveyed := _surveyed(s)):
        raise s.lacking(_main.profile)
    return surveyed[-1].distance


@step()
def route(s: Sheet) -> list[Place]:
    """From the station to the outlet. It begins at the stop level, wherever the profile does."""
    _, length, outlet, stop = s.need(profile_length, force_main.length, _main.outlet, levels.lowest_stop)
    places = _surveyed(s)
    if places[-1].distance < _NEARLY_ALL * length or len(places) < 2:
        raise s.lacking(_main.profile, reason=Message("reason.short_profile"))
    return [Place(0.0, stop), *places, *([Place(length, outlet)] if places[-1].distance < length else [])]


@count("force_main.crests", "Crests in the profile", "Puntos altos del perfil")
def crests(s: Sheet) -> int:
    heights = [
        level for level, _ in groupby(place.level for place in [*s.one(route)[1:], Place(0.0, s.one(_main.outlet))])
    ]
    falls = [later < level for level, later in pairwise(heights)]
    found = sum(key for key, _ in groupby(falls))
    return max(found, int(s.stated(_main.high_point) is not None))


@fact("force_main.highest_level", k.LEVEL, "Highest level of the main", "Cota más alta de la línea")
def highest_level(s: Sheet) -> float:
    outlet = s.one(_main.outlet)
    high_point = s.stated(_main.high_point)
    return max(outlet, outlet if high_point is None else high_point, *(place.level for place in _surveyed(s)))


def lowest_level(s: Sheet) -> float:
    """The main has two ends, as well as any dips."""
    stop, outlet = s.need(levels.lowest_stop, _main.outlet)
    dip, surveyed = s.stated(_main.low_point), _surveyed(s)
    if dip is None and not surveyed:
        s.assume("low_point")
    known_levels = [place.level for place in s.peek(route) or ()] or [stop, *(place.level for place in surveyed)]
    return min(outlet, *known_levels, outlet if dip is None else dip)


@fact("force_main.pressure_at_rest", k.HEAD, "Least pressure at rest", "Presión mínima en reposo", "zs − zc")
def pressure_at_rest(s: Sheet) -> float:
    """Under zero, the main drains from its crest after each stop, or hangs in a vacuum."""
    delivery = s.one(_main.outlet) + (s.stated(_main.outlet_pressure) or 0.0)
    return s.term("zs", delivery, k.LEVEL) - s.shown("zc", highest_level)


def _loss_before(s: Sheet, at: Point, distance: float) -> float:
    main = known(system.shared_in(s, new=at.state.new)).main
    return upstream(main.pipes, s.each(keys.segment.length), distance).loss(at.total)


def grade_line(s: Sheet, at: Point, distances: list[float]) -> Points:
    """As the pumps hold it, from the station onward."""
    start = known(system.shared_in(s, new=at.state.new)).grade(at.total)
    return [(distance, start - _loss_before(s, at, distance)) for distance in distances]


def full_pipe_grade(s: Sheet, at: Point, distance: float) -> float:
    """As the outlet holds it while the pipe runs full."""
    shared = known(system.shared_in(s, new=at.state.new))
    return shared.outlet + shared.main.loss(at.total) - _loss_before(s, at, distance)


@step()
def emptiest(s: Sheet) -> list[Point]:
    """Every point at which water moves, at any speed that is known."""
    s.require(conduits.main_system)
    found = (pump.peek(duty.at_any_speed) or pump.one(duty.points) for pump in pumps(s))
    return [each for points in found for each in points if each.total > 0]


@fact("force_main.least_pressure", k.HEAD, "Least pressure while running", "Presión mínima en operación", "zp − z")
def least_pressure(s: Sheet) -> float:
    """Under zero, the main runs there as a siphon, or part full."""
    high_point, distance = s.stated(_main.high_point), s.stated(_main.high_point_distance)
    places = _surveyed(s) + ([] if high_point is None or distance is None else [Place(distance, high_point)])
    length = s.one(force_main.length)
    if on_tank(s) or not (places := [place for place in places if place.distance < length * (1 - 1e-6)]):
        raise s.lacking(_main.profile)
    return _least_over(s, places)


def _least_over(s: Sheet, places: list[Place]) -> float:
    points = {(each.total, each.state.new): each for each in s.one(emptiest)}.values()
    pairs = ((full_pipe_grade(s, at, place.distance), place.level, at) for at in points for place in places)
    grade, level, at = min(pairs, key=lambda each: each[0] - each[1])
    governing(s, at)
    return s.term("zp", grade, k.LEVEL) - s.term("z", level, k.LEVEL)


@fact(
    "force_main.crest_pressure",
    k.HEAD,
    "Least pressure over the crown at a crest",
    "Presión mínima sobre la clave en un punto alto",
    "zp − z − D",
)
def crest_pressure(s: Sheet) -> float:
    """The profile's levels are taken as the invert's, which is the worse."""
    whole, bore = s.one(route)[1:], s.term("D", max(s.each(keys.segment.diameter)), k.BORE)
    places = [place for place, later in pairwise(whole) if later.level < place.level]
    if (high_point := s.stated(_main.high_point)) is not None:
        places.append(Place(s.one(_main.high_point_distance), high_point))
    if not places:
        raise s.lacking(_main.profile)
    return _least_over(s, places) - bore


@fact(
    "force_main.least_shear",
    k.PRESSURE,
    "Least shear on the wall",
    "Esfuerzo cortante mínimo en la pared",
    "ρg × D / 4 × J",
)
def least_shear(s: Sheet) -> float:
    """With the smallest pump at its least speed, on new pipe, which is the smoother."""
    s.require(force_main.velocity_min, force_main.length, conduits.main_system_when_new)
    flow = min(s.each(drives.flow_at_min_speed))
    pipes = s.one(conduits.main_system_when_new).main.bare().pipes
    pipe = min((each for each in pipes if each.length), key=lambda each: each.diameter * each.loss(flow) / each.length)
    return UNIT_WEIGHT * s.term("D", pipe.diameter, k.BORE) / 4 * s.term("J", pipe.loss(flow) / pipe.length, k.RATIO)


def _places_in(s: Sheet) -> list[Place]:
    """A segment's two ends, and the profile's points between them."""
    ends = [0.0, *accumulate(s.each(keys.segment.length))]
    first, last, whole = ends[s.index], ends[s.index + 1], s.one(route)
    beyond = [place for place in whole if place.distance > last == ends[-1]]
    at_ends = [Place(end, level) for end in (first, last) if (level := interpolate(whole, end)) is not None]
    return [*at_ends, *(place for place in whole if first <= place.distance <= last), *beyond]


def is_surveyed(s: Sheet) -> bool:
    """Whether the profile places every dip. A stated low point under all of it could be in any segment."""
    dip, surveyed = s.peek(_main.low_point), s.peek(route)
    return not on_tank(s) and surveyed is not None and (dip is None or dip >= min(place.level for place in surveyed))


@fact("force_main.working_head", k.HEAD, "Working pressure in the main", "Presión de trabajo en la línea", "zp − zb")
def working_head(s: Sheet) -> float:
    """The energy level where the main begins, over its lowest point."""
    if on_tank(s):
        s.formula("p")
        return s.shown("p", keys.tank.cut_out) / UNIT_WEIGHT
    _, points, _ = s.need(conduits.main_system, force_main.fullest, levels.lowest_stop)
    grade = max(known(system.shared_in(s, new=each.state.new)).grade(each.total) for each in points)
    return s.term("zp", grade, k.LEVEL) - s.term("zb", lowest_level(s), k.LEVEL)


@fact(
    "segment.working_pressure",
    k.PRESSURE,
    "Working pressure in the segment",
    "Presión de trabajo en el tramo",
    "ρg × (zp − zb)",
)
def working_pressure(s: Sheet) -> float:
    """With no profile, the main's highest is taken to hold for every segment."""
    if not is_surveyed(s):
        s.formula("ρg × H")
        return UNIT_WEIGHT * s.shown("H", working_head)
    places = _places_in(s)
    distances = [place.distance for place in places]
    lines = (grade_line(s, at, distances) for at in s.one(force_main.fullest))
    pairs = ((grade, place.level) for line in lines for (_, grade), place in zip(line, places, strict=True))
    grade, level = max(pairs, key=lambda pair: pair[0] - pair[1])
    return UNIT_WEIGHT * (s.term("zp", grade, k.LEVEL) - s.term("zb", level, k.LEVEL))


@fact(
    "segment.shutoff_pressure",
    k.PRESSURE,
    "Pressure against a closed valve",
    "Presión contra válvula cerrada",
    "ρg × (z + H0 − zb)",
)
def shutoff_pressure(s: Sheet) -> float:
    curves = s.each(machines.curve_points)
    for pump, points in zip(pumps(s), curves, strict=True):
        if points[0][0] > 0:
            raise pump.lacking(keys.pump.curve, reason=Message("reason.no_shutoff"))
    water = max((*s.one(keys.control.stop), *(s.stated(keys.control.start) or ())))
    lowest = min(place.level for place in _places_in(s)) if is_surveyed(s) else lowest_level(s)
    head = s.term("H0", max(s.each(machines.shutoff_head)), k.HEAD)
    return UNIT_WEIGHT * (s.term("z", water, k.LEVEL) + head - s.term("zb", lowest, k.LEVEL))
