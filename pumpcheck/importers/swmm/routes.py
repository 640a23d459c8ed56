"""Follows the pipes from a pump to the place where its water leaves them, and finds the level there."""

import math
from typing import NamedTuple

from pumpcheck.hydraulics import friction
from pumpcheck.importers.swmm.drainage import Drainage, Way
from pumpcheck.importers.swmm.model import Gap, Row
from pumpcheck.language.messages import clip

_USUAL_SPEED = 1.5  # m/s in a main
_FOOT = 0.3048


class Route(NamedTuple):
    ways: list[Way]
    end: str


def _bore(net: Drainage, way: Way) -> float:
    return net.model.cross_section(way.link).number(2)


def _is_receiving_sewer(net: Drainage, way: Way, main: Way) -> bool:
    """Past a force main, a wider round pipe that falls."""
    falls = net.invert(way, far_end=True) < net.invert(way)
    return falls and net.model.cross_section(way.link).key(1) != "FORCE_MAIN" and _bore(net, way) > _bore(net, main)


def route(net: Drainage, pump: Row) -> Route:
    """The conduits that a pump's water passes under pressure."""
    ways: list[Way] = []
    at = pump.key(2)
    while net.sink.get(at) != at and (node := net.model.node(at)).section != "STORAGE":
        name = clip(node.name)
        if (way := net.way.get(at)) is None:
            raise Gap("dead_end", node=name)
        if way.link.section != "CONDUITS" or way.link.key() in net.controlled or way.link.number(8, 0.0) > 0:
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
    """Whether a sewer that runs just full carries less than a main usually brings."""
    section, scale = net.model.cross_section(sewer.link), 1.0 if net.model.metric else _FOOT
    if section.key(1) != "CIRCULAR":
        return False
    flow = _USUAL_SPEED * friction.circle(_bore(net, main) * scale) / section.number(6, 1.0)
    loss = friction.manning(flow, _bore(net, sewer) * scale, sewer.link.number(3), sewer.link.number(4))
    return loss > net.invert(sewer) - net.invert(sewer, far_end=True) + _bore(net, sewer)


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
    return max(node.number(1) + node.number(2, 0.0), net.invert(way) + _bore(net, way)) + node.number(4, 0.0)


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
