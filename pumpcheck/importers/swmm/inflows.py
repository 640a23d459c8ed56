"""The dry-weather flow that reaches a well: the sum of all that enters upstream, with no routing."""

import math
from itertools import product
from typing import NamedTuple

from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import Message, clip

_LENGTHS = {"MONTHLY": 12, "DAILY": 7, "HOURLY": 24, "WEEKEND": 24}


class Inflow(NamedTuple):
    service: str
    flows: dict[str, str]
    notes: list[Message]


def _dry_links(model: Model, key: str) -> list[Row]:
    """The links by which water leaves a node in dry weather. One that begins over another's crown is an overflow."""
    links = model.leaving(key)
    if len(links) < 2 or key in model.wells:
        return model.wells.get(key, links)
    pipes = [link for link in links if link.section == "CONDUITS" and model.cross_section(link).key(1) != "IRREGULAR"]
    crown = min((model.invert(pipe) + model.cross_section(pipe).number(2) for pipe in pipes), default=math.inf)
    return [link for link in links if model.invert(link) < crown]


def _upstream(model: Model, well: str, *, dry: bool) -> set[str]:
    found, waiting = {well}, [well]
    while waiting:
        for link in model.entering(waiting.pop()):
            if link.key(1) not in found and (not dry or link in _dry_links(model, link.key(1))):
                found.add(link.key(1))
                waiting.append(link.key(1))
    return found


def _pattern(model: Model, key: str) -> tuple[str, list[float]]:
    rows = model.rows("PATTERNS", key)
    if not rows or rows[0].key(1) not in _LENGTHS:
        raise Gap("undefined", name=f"[PATTERNS] {clip(key)}")
    factors = [row.number(n) for row in rows for n in range(2 if row.key(1) in _LENGTHS else 1, len(row.cells))]
    return rows[0].key(1), (factors + [1.0] * 24)[: _LENGTHS[rows[0].key(1)]]


def _hours(model: Model, sources: dict[tuple[str, ...], float]) -> list[float]:
    """The flow in each hour of a week, for each month. Weeks begin on Sunday."""
    totals = [0.0] * (12 * 7 * 24)
    for names, flow in sources.items():
        patterns = dict(_pattern(model, name) for name in names)
        months, days, hours = (patterns.get(kind, [1.0] * _LENGTHS[kind]) for kind in ("MONTHLY", "DAILY", "HOURLY"))
        weekend = patterns.get("WEEKEND", hours)
        for index, (month, day, hour) in enumerate(product(months, range(7), range(24))):
            totals[index] += flow * month * days[day] * (weekend if day in (0, 6) else hours)[hour]
    return totals


def _rows(model: Model, section: str, nodes: set[str]) -> list[Row]:
    return [row for node in sorted(nodes) for row in model.rows(section, node) if row.key(1) == "FLOW"]


def _dry_weather(model: Model, well: str, notes: list[Message], *, wet: bool) -> dict[str, str]:
    nodes = _upstream(model, well, dry=True)
    for node in sorted(nodes - {well}):
        if any(link.key(2) not in nodes for link in _dry_links(model, node)):
            raise Gap("divides", node=clip(node))
    external = _rows(model, "INFLOWS", nodes)
    if series := [row for row in external if row.key(2) not in ("", "*")]:
        raise Gap("series", line=series[0].line)
    sources: dict[tuple[str, ...], float] = {}
    for row in (*_rows(model, "DWF", nodes), *external):
        at = 2 if row.section == "DWF" else 6
        names = tuple(filter(None, map(row.key, range(at + 1, at + 5))))
        if flow := row.number(at, 0.0):
            sources[names] = sources.get(names, 0.0) + flow
    if not sources:
        raise Gap("no_inflow")
    hours = _hours(model, sources)
    flows = {"min": min(hours), "average": sum(hours) / len(hours), "max": max(hours)}
    if pumped := sorted((nodes - {well}) & model.wells.keys()):
        notes.append(Message("swmm.pumped", node=clip(pumped[0])))
        return {"average": model.flow(flows["average"])}
    notes.append(Message("swmm.storm_peak" if wet else "swmm.dry_peak", peak=model.flow(flows["max"])))
    return {name: model.flow(flow) for name, flow in flows.items() if name != "max" or not wet}


def inflow(model: Model, well: str) -> Inflow:
    nodes, notes = _upstream(model, well, dry=False), list[Message]()
    rain = any(model.rows("SUBCATCHMENTS", node, 2) for node in nodes)
    seepage = any(model.rows("RDII", node) or model.rows("GROUNDWATER", node, 2) for node in nodes)
    series = any(row.key(2) not in ("", "*") for row in _rows(model, "INFLOWS", nodes))
    files = any(row.key() == "USE" and row.key(1) == "INFLOWS" for row in model.sections["FILES"])
    sewage = bool(_rows(model, "DWF", nodes))
    service = "combined" if rain and sewage else "storm" if rain else "sewage"
    if not rain and not sewage:
        notes.append(Message("swmm.service"))
    try:
        if files:
            raise Gap("series", line=model.sections["FILES"][0].line)
        return Inflow(service, _dry_weather(model, well, notes, wet=rain or seepage or series), notes)
    except Gap as gap:
        return Inflow(service, {}, [*notes, gap.what])
