"""A station's force main and its pumps' own pipes, as a spec has them."""

from itertools import accumulate, groupby
from typing import Any, NamedTuple

from pumpcheck.importers.swmm import routes
from pumpcheck.importers.swmm.drainage import Drainage, Way
from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import Message, clip
from pumpcheck.language.numbers import number

_SHORTEST = 20  # diameters: anything shorter is a pump's own pipe, and no force main


class Main(NamedTuple):
    section: dict[str, Any]
    discharges: list[dict[str, Any] | None]  # of each pump
    notes: list[Message]


def _pipes(model: Model, ways: list[Way], **more: bool) -> list[dict[str, Any]]:
    """A pipe for each run of conduits with the same bore and friction."""

    def kind(link: Row) -> tuple[float, str, str]:
        section = model.cross_section(link)
        if section.number(6, 1.0) > 1:
            raise Gap("branches", node=clip(link.name))
        if section.key(1) != "FORCE_MAIN":
            return section.number(2), "manning", number(link.number(4), 6)
        if model.darcy:
            return section.number(2), "roughness", f"{number(section.number(3), 6)} {'mm' if model.metric else 'in'}"
        return section.number(2), "hazen_williams", number(section.number(3), 6)

    pipes = []
    for (diameter, law, coefficient), group in groupby((way.link for way in ways), key=kind):
        run = list(group)
        pipe = {"diameter": model.length(diameter), "length": model.length(sum(link.number(3) for link in run))}
        rows = (row for link in run for row in model.rows("LOSSES", link.key())[-1:])
        losses = sum(row.number(n, 0.0) for row in rows for n in (1, 2, 3))
        pipes.append({**pipe, law: coefficient, **({"loss_coefficient": number(losses, 6)} if losses else {}), **more})
    return pipes


def _unshared(net: Drainage, ways: list[Way], own: set[str]) -> int:
    """How many of the pipes come before the first node at which other water enters."""
    model = net.model
    for count, way in enumerate(ways):
        links = (*model.entering(way.source), *model.leaving(way.source))
        if any(link.key() not in own for link in links) or model.has_inflow(way.source):
            return count
    return len(ways)


def _crests(net: Drainage, ways: list[Way], outlet: float) -> dict[str, Any]:
    length = net.model.length
    starts, ends = [net.invert(way) for way in ways], [net.invert(way, far_end=True) for way in ways]
    levels = map(max, [*starts, ends[-1]], [starts[0], *ends])  # of the two pipes that meet at each node
    points = list(zip(accumulate((way.link.number(3) for way in ways), initial=0.0), levels, strict=True))
    distance, level = max(points, key=lambda point: (point[1], point[0]))
    if level <= outlet:
        return {}
    later = [point for point in points if point[0] > distance and point[1] > outlet]
    profile = [{"distance": length(distance), "level": length(level)} for distance, level in points]
    return {"high_point": length(level), "high_point_distance": length(distance)} | (
        {"profile": profile} if later else {}
    )


def _is_short(model: Model, ways: list[Way]) -> bool:
    widest = max(model.cross_section(way.link).number(2) for way in ways)
    return sum(way.link.number(3) for way in ways) < _SHORTEST * widest


def _common(net: Drainage, found: list[routes.Route], own: set[str]) -> list[Way]:
    """The pipes that all the pumps use, unless they are a lone pump's own."""
    first = found[0].ways
    by_all = set.intersection(*({way.link.key() for way in each.ways} for each in found))
    if len(found) == 1 and _is_short(net.model, first) and _unshared(net, first, own) == len(first):
        return []
    return [way for way in first if way.link.key() in by_all]


def _with_no_pipes(net: Drainage, found: routes.Route) -> Main:
    section: dict[str, Any] = {"outlet": net.model.length(routes.outlet(net, found))}
    if net.model.node(found.end).section in ("JUNCTIONS", "DIVIDERS"):
        return Main(section, [], [Message("swmm.no_main")])
    return Main(section | {"segments": []}, [], [Message("swmm.direct")])


def force_main(net: Drainage, pumps: list[Row]) -> Main:
    model, found = net.model, [routes.route(net, pump) for pump in pumps]
    if len({each.end for each in found}) > 1:
        raise Gap("separate_mains")
    if not any(each.ways for each in found):
        return _with_no_pipes(net, found[0])
    own = {link.key() for link in (*model.wells[pumps[0].key(1)], *(way.link for each in found for way in each.ways))}
    common = _common(net, found, own)
    branches = [each.ways[: len(each.ways) - len(common)] for each in found]
    discharges = [_pipes(model, ways) for ways in branches]
    alone = _unshared(net, common, own)
    if (
        any(len(pipes) > 1 for pipes in discharges)
        or any(_unshared(net, ways, own) < len(ways) for ways in branches)
        or (not common and not all(ways and _is_short(model, ways) for ways in branches))
    ):
        raise Gap("separate_mains")
    section: dict[str, Any] = {"segments": _pipes(model, common[:alone]) + _pipes(model, common[alone:], shared=True)}
    notes = [Message("swmm.shared", node=clip(model.node(way.source).name)) for way in common[alone : alone + 1]]
    try:
        outlet = max(routes.outlet(net, each) for each in found)
        if max((net.sill(way) for ways in branches for way in ways), default=outlet) > max(
            [outlet, *map(net.sill, common)]
        ):
            raise Gap("separate_mains")
        section = {"outlet": model.length(outlet), **(_crests(net, common, outlet) if common else {}), **section}
    except Gap as gap:
        notes.append(gap.what)
    return Main(section, [pipes[0] if pipes else None for pipes in discharges], notes)
