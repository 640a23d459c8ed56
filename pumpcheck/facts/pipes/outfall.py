"""A gravity outfall from a discharge box, with its pipes running full."""

from operator import sub

from pumpcheck.facts import keys
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.pipes.conduits import conduit, has_minor_losses
from pumpcheck.hydraulics import friction
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.sheet.defining import derive, fact, step
from pumpcheck.sheet.gaps import all_known
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

head = derive(
    "outfall.head",
    k.HEAD,
    "Head available at the outfall",
    "Carga disponible en el desalojo",
    "z2 − z1",
    sub,
    z2=keys.outfall.box_level,
    z1=keys.outfall.receiving_level,
)


@step()
def pipes(s: Sheet) -> list[Conduit]:
    """A pipe that names no losses of its own still has an entrance and an exit."""
    stated = s.stated(keys.outfall.pipes)
    if not stated:
        raise s.lacking(keys.outfall.pipes)
    built = all_known([conduit(s, pipe, ("outfall", "pipes", index)) for index, pipe in enumerate(stated)])
    if not all(map(has_minor_losses, stated)):
        s.assume("outfall_losses")
    ends = friction.FITTINGS["entrance"] + friction.FITTINGS["exit"]
    return [
        each if has_minor_losses(pipe) else each._replace(minor=ends) for pipe, each in zip(stated, built, strict=True)
    ]


@step()
def bare_pipes(s: Sheet) -> list[Conduit]:
    return [each._replace(minor=0.0) for each in s.one(pipes)]


def _capacity(s: Sheet, which: Handle[list[Conduit]]) -> float:
    conduits, available = s.need(which, head)
    s.term("H", available, k.HEAD)
    parts, total = [], 0.0
    for n, pipe in enumerate(conduits, 1):
        flow = pipe.flow(available)
        total += flow
        s.term(f"A{n}", friction.circle(pipe.diameter), k.AREA)
        s.term(f"K{n}", pipe.minor, k.RATIO)
        s.term(f"Kf{n}", available / friction.velocity_head(flow, pipe.diameter) - pipe.minor if flow else 0, k.RATIO)
        parts.append(f"A{n} × √(2 × g × H / (Kf{n} + K{n}))")
    s.formula(" + ".join(parts) if total else "")
    return total


def _head_needed(s: Sheet, which: Handle[list[Conduit]]) -> float:
    conduits, flow = s.need(which, inflow.maximum)
    return friction.parallel_head(conduits, s.term("Qmax", flow, k.FLOW))


@fact("outfall.capacity", k.FLOW, "Capacity of the outfall", "Capacidad del desalojo", "Σ A × √(2 × g × H / (Kf + K))")
def capacity(s: Sheet) -> float:
    return _capacity(s, pipes)


@fact(
    "outfall.friction_capacity",
    k.FLOW,
    "Capacity of the outfall by friction alone",
    "Capacidad del desalojo solo por fricción",
    "Σ A × √(2 × g × H / Kf)",
)
def friction_capacity(s: Sheet) -> float:
    return _capacity(s, bare_pipes)


@fact(
    "outfall.required_head",
    k.HEAD,
    "Head that the design flow needs at the outfall",
    "Carga que necesita el gasto de diseño en el desalojo",
    "H: Σ Q(H) = Qmax",
)
def required_head(s: Sheet) -> float:
    return _head_needed(s, pipes)


@fact(
    "outfall.friction_head",
    k.HEAD,
    "Head that the design flow needs by friction alone",
    "Carga que necesita el gasto de diseño solo por fricción",
    "H: Σ Q(H) = Qmax",
)
def friction_head(s: Sheet) -> float:
    return _head_needed(s, bare_pipes)
