"""Follows the pipes from a pump to the place where its water leaves them, and finds the level there."""

import math
from typing import NamedTuple

from pumpcheck.hydraulics import friction
from pumpcheck.importers.swmm.drainage import Drainage, Way
from pumpcheck.importers.swmm.model import Gap, Row
from pumpcheck.language.messages import clip

_USUAL_SPEED = 1.5  # m/s in a main
_NEXT_LENGTHS = 20


class Route(NamedTuple):
    ways: list[Way]
    end: str


def _is_receiving_sewer(net: Drainage, way: Way, main: Way) -> bool:
    """Past a force main, a wider round pipe that falls."""
    falls = net.invert(way, far_end=True) < net.invert(way)
    return falls and net.model.cross_section(way.link).key(1) != "FORCE_MAIN" and net.height(way) > net.height(main)


def route(net: Drainage, pump: Row) -> Route:
    """The conduits that a pump's water passes under pressure."""
    ways: list[Way] = []
    at = pump.key(2)
    while net.sink.get(at) != at and (node := net.model.node(at)).section != "STORAGE":
        name = clip(node.name)
        if (way := net.way.get(at)) is None:
            raise Gap("dead_end", node=name)
        if (
            way.link.section != "CONDUITS"
            or net.is_throttled(way)
            or net.model.cross_section(way.link).key(1) == "DUMMY"
        ):
            raise Gap("valve", link=clip(way.link.name))
        if not net.is_pressed(way) or (
            ways and _is_receiving_sewer(net, way, ways[-1]) and net.level[at] <= net.invert(way)
        ):
            if any(map(net.is_pressed, net.side_ways(at))):
                raise Gap("branches", node=name)
            break
        if at in net.forks or node.section == "DIVIDERS":
            raise Gap("branches", node=name)
        ways.append(way)
        at = way.target
    return Route(ways, at)


def _is_too_small(net: Drainage, sewer: Way, main: Way) -> bool:
    """Whether the next lengths of a sewer back up into their first manhole, with their own flow and a main's."""
    pumped = _USUAL_SPEED * friction.circle(net.height(main) * net.model.metres)
    lengths: list[Way] = []
    way: Way | None = sewer
    while way and len(lengths) < _NEXT_LENGTHS and net.is_pipe(way):
        lengths.append(way)
        way = net.way.get(way.target)
    level = -math.inf
    for each in reversed(lengths):
        level = max(level, net.invert(each, far_end=True)) + net.friction(each, pumped + net.carried[each.source])
    return bool(lengths) and level > net.invert(sewer) + net.height(sewer)


def _at_manhole(net: Drainage, found: Route, arriving: float) -> float:
    """The water must rise to the sewer that leaves it. If that sewer backs up, only a simulation says how far."""
    sewer = net.way[found.end]
    level = max(arriving, net.invert(sewer))
    if net.level[found.end] > level or (found.ways and _is_too_small(net, sewer, found.ways[-1])):
        raise Gap("backs_up", node=clip(net.model.node(found.end).name))
    return level


def _rim(net: Drainage, way: Way) -> float:
    """The level at which water spills from the junction where a pipe begins."""
    node = net.model.node(way.source)
    if not net.model.is_dynamic:
        return math.inf
    return max(node.number(1) + node.number(2, 0.0), net.invert(way) + net.height(way)) + node.number(4, 0.0)


def outlet(net: Drainage, found: Route) -> float:
    node = net.model.node(found.end)
    level = net.invert(found.ways[-1], far_end=True) if found.ways else node.number(1)
    kind = net.model.outfall_kind(node)
    if node.section in ("JUNCTIONS", "DIVIDERS") and found.end in net.way:
        level = _at_manhole(net, found, level)
    elif kind == "FIXED":
        level = max(level, node.number(3))
    elif kind in ("TIDAL", "TIMESERIES") or (not kind and level < node.number(1) + node.number(2, 0.0)):
        raise Gap("outlet_varies", node=clip(node.name))
    highest = level
    for way in reversed(found.ways):
        highest = max(highest, net.sill(way))
        if _rim(net, way) < highest:
            raise Gap("spills", node=clip(net.model.node(way.source).name))
    return level
