"""A gravity outfall from a discharge box, with its pipes running full."""

from operator import sub

from pumpcheck.facts.piping import conduit, has_minor_losses
from pumpcheck.hydraulics import friction
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.sheet.gaps import whole
from pumpcheck.sheet.registry import derive, fact, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

derive(
    "outfall.head",
    k.HEAD,
    "Head available at the outfall",
    "Carga disponible en el desalojo",
    "z2 − z1",
    sub,
    z2="outfall.box_level",
    z1="outfall.receiving_level",
)


@step("outfall._pipes")
def pipes(s: Sheet) -> list[Conduit]:
    """A pipe that names no losses of its own still has an entrance and an exit."""
    stated = s.stated("outfall.pipes")
    if not stated:
        raise s.lacking("outfall.pipes")
    built = whole([conduit(s, pipe, ("outfall", "pipes", index)) for index, pipe in enumerate(stated)])
    if not all(map(has_minor_losses, stated)):
        s.assume("outfall_losses")
    ends = friction.FITTINGS["entrance"] + friction.FITTINGS["exit"]
    return [
        each if has_minor_losses(pipe) else each._replace(minor=ends) for pipe, each in zip(stated, built, strict=True)
    ]


def _bare(conduits: list[Conduit]) -> list[Conduit]:
    return [each._replace(minor=0.0) for each in conduits]


def _capacity(s: Sheet, *, bare: bool) -> float:
    conduits, head = s.need("outfall._pipes", H="outfall.head")
    parts, total = [], 0.0
    for n, pipe in enumerate(_bare(conduits) if bare else conduits, 1):
        flow = pipe.flow(head)
        total += flow
        s.term(f"A{n}", friction.circle(pipe.diameter), k.AREA)
        s.term(f"K{n}", pipe.minor, k.RATIO)
        s.term(f"Kf{n}", head / friction.velocity_head(flow, pipe.diameter) - pipe.minor if flow else 0, k.RATIO)
        parts.append(f"A{n} × √(2 × g × H / (Kf{n} + K{n}))")
    s.formula(" + ".join(parts) if total else "")
    return total


fact("outfall.capacity", k.FLOW, "Capacity of the outfall", "Capacidad del desalojo", "Σ A × √(2 × g × H / (Kf + K))")(
    lambda s: _capacity(s, bare=False)
)
fact(
    "outfall.friction_capacity",
    k.FLOW,
    "Capacity of the outfall by friction alone",
    "Capacidad del desalojo solo por fricción",
    "Σ A × √(2 × g × H / Kf)",
)(lambda s: _capacity(s, bare=True))


@fact(
    "outfall.required_head",
    k.HEAD,
    "Head that the design flow needs at the outfall",
    "Carga que necesita el gasto de diseño en el desalojo",
    "H: Σ Q(H) = Qmax",
)
def required_head(s: Sheet) -> float:
    return friction.parallel_head(*s.need("outfall._pipes", Qmax="inflow.max"))


@fact(
    "outfall.friction_head",
    k.HEAD,
    "Head that the design flow needs by friction alone",
    "Carga que necesita el gasto de diseño solo por fricción",
    "H: Σ Q(H) = Qmax",
)
def friction_head(s: Sheet) -> float:
    conduits, flow = s.need("outfall._pipes", Qmax="inflow.max")
    return friction.parallel_head(_bare(conduits), flow)
