"""Follows the pipes from a station's pumps to the place where the water leaves them."""

from itertools import accumulate, groupby
from typing import Any

from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import clip
from pumpcheck.language.numbers import number

_SHORTEST = 20  # diameters: anything shorter is a pump's own pipe, and no force main


def _under_pressure(model: Model, link: Row) -> bool:
    """A force main; or a round pipe that climbs, or that leaves a sealed node."""
    if link.section != "CONDUITS":
        return False
    shape, node = model.cross_section(link).key(1), model.node(link.key(1))
    sealed = node.section == "JUNCTIONS" and node.number(4, 0.0) > 0
    return shape == "FORCE_MAIN" or (
        shape == "CIRCULAR" and (sealed or model.invert(link, far_end=True) > model.invert(link))
    )


def route(model: Model, pump: Row) -> list[Row]:
    """The conduits that a pump's water passes under pressure."""
    links: list[Row] = []
    at, seen = pump.key(2), set()
    while model.node(at).section == "JUNCTIONS" and any(_under_pressure(model, each) for each in model.leaving(at)):
        if len(model.leaving(at)) > 1 or at in seen:
            raise Gap("branches", node=clip(model.node(at).name))
        seen.add(at)
        links.append(model.leaving(at)[0])
        at = links[-1].key(2)
    # Past a force main, round pipes that only fall to the end are the sewer that receives it.
    while len(links) > 1 and _drains(model, links[-1]):
        links.pop()
    return links


def _drains(model: Model, link: Row) -> bool:
    return model.cross_section(link).key(1) != "FORCE_MAIN" and model.invert(link, far_end=True) < model.invert(link)


def _outlet(model: Model, pump: Row, links: list[Row]) -> float:
    node = model.node((links or [pump])[-1].key(2))
    level = model.invert(links[-1], far_end=True) if links else node.number(1)
    if node.section == "OUTFALLS" and node.key(2) == "FIXED":
        return max(level, node.number(3))
    tidal = node.section == "OUTFALLS" and node.key(2) in ("TIDAL", "TIMESERIES")
    if tidal or (node.section == "STORAGE" and level < node.number(1) + node.number(2)):
        raise Gap("outlet_varies", node=clip(node.name))
    return level


def _pipes(model: Model, links: list[Row]) -> list[dict[str, Any]]:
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
    for (diameter, law, coefficient), group in groupby(links, key=kind):
        run = list(group)
        pipe = {"diameter": model.length(diameter), "length": model.length(sum(link.number(3) for link in run))}
        losses = sum(row.number(n, 0.0) for link in run for row in model.rows("LOSSES", link.key()) for n in (1, 2, 3))
        pipes.append({**pipe, law: coefficient, **({"loss_coefficient": number(losses, 6)} if losses else {})})
    return pipes


def _require_unshared(model: Model, pumps: list[Row], routes: list[list[Row]]) -> None:
    own = {link.key() for link in (*pumps, *(link for links in routes for link in links))}
    for link in (link for links in routes for link in links):
        if any(other.key() not in own for other in model.entering(link.key(1))):
            raise Gap("shared", node=clip(model.node(link.key(1)).name))


def _profile(model: Model, links: list[Row], outlet: float) -> dict[str, Any]:
    distances = accumulate(link.number(3) for link in links)
    points = [
        (model.invert(links[0]), 0.0),
        *zip((model.invert(k, far_end=True) for k in links), distances, strict=True),
    ]
    level, distance = max(points)
    return {"high_point": model.length(level), "high_point_distance": model.length(distance)} if level > outlet else {}


def force_main(model: Model, pumps: list[Row]) -> tuple[dict[str, Any], list[dict[str, Any] | None], Gap | None]:
    """The `force_main` section, each pump's own discharge pipe, and what the section lacks."""
    routes = [route(model, pump) for pump in pumps]
    common = [link for link in routes[0] if all(link in links for links in routes)]
    if len({(links or [pump])[-1].key(2) for pump, links in zip(pumps, routes, strict=True)}) > 1:
        raise Gap("separate_mains")
    if not any(routes):
        section: dict[str, Any] = {"outlet": model.length(_outlet(model, pumps[0], []))}
        direct = model.node(pumps[0].key(2)).section != "JUNCTIONS"
        return section | ({"segments": []} if direct else {}), [], Gap("direct" if direct else "no_main")
    _require_unshared(model, pumps, routes)
    short = [links for links in routes if links and _is_short(model, links)]
    common = [] if len(pumps) == 1 and short else common
    own = [_pipes(model, links[: len(links) - len(common)]) for links in routes]
    if any(len(pipes) > 1 for pipes in own) or (_is_short(model, common) if common else len(short) < len(routes)):
        raise Gap("separate_mains")
    discharges, segments = [pipes[0] if pipes else None for pipes in own], {"segments": _pipes(model, common)}
    try:
        outlet = max(_outlet(model, pump, links) for pump, links in zip(pumps, routes, strict=True))
    except Gap as gap:
        return segments, discharges, gap
    profile = _profile(model, common, outlet) if common else {}
    return {"outlet": model.length(outlet), **profile, **segments}, discharges, None


def _is_short(model: Model, links: list[Row]) -> bool:
    widest = max(model.cross_section(link).number(2) for link in links)
    return sum(link.number(3) for link in links) < _SHORTEST * widest
