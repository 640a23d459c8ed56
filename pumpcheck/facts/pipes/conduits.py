"""Pipes as the hydraulics want them: each pump's own, and the main that they share."""

from collections.abc import Iterable, Iterator
from operator import mul

from pumpcheck.facts import keys
from pumpcheck.facts.station import site
from pumpcheck.facts.station.fleet import pump_of, tag
from pumpcheck.hydraulics.duty import Crest, Piping, System, upstream
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.defining import derive, step
from pumpcheck.sheet.gaps import Gap, Need, known, unworkable
from pumpcheck.sheet.handles import Handle, Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.paths import value_at
from pumpcheck.spec.piping import FRICTION_LAWS, Pipe, Segment
from pumpcheck.units import kinds as k

_OVERWHELMING = 1e4  # m³/s


def _coefficient(pipe: Pipe, law: str, *, new: bool) -> float | None:
    """The smoother end of its range when new, and the rougher when aged, whichever key holds it."""
    first, other = getattr(pipe, law), getattr(pipe, f"{law}_aged")
    if first is None:
        return None
    ends: list[float] = sorted((first, first if other is None else other), reverse=law == "hazen_williams")
    return ends[0] if new else ends[1]


def conduit(s: Sheet, pipe: Pipe, path: KeyPath, *, new: bool = False) -> Conduit | Gap:
    named = (law for law in FRICTION_LAWS if getattr(pipe, law) is not None or getattr(pipe, f"{law}_aged") is not None)
    law = next(named, FRICTION_LAWS[0])
    coefficient = _coefficient(pipe, law, new=new)
    if pipe.diameter is None or pipe.length is None or coefficient is None:
        return Gap(tuple(Need((*path, key)) for key in ("diameter", "length", law) if getattr(pipe, key) is None))
    minor = (pipe.loss_coefficient or 0) + sum(each.loss for each in pipe.fittings or ())
    of_fittings = pipe.equivalent_length or 0.0
    built = Conduit(pipe.diameter, pipe.length + of_fittings, law, coefficient, minor)
    built = built._replace(minor_share=pipe.minor_losses or 0.0, of_fittings=of_fittings)
    return built._replace(viscosity=s.one(site.viscosity)) if law == "roughness" else built


def has_minor_losses(pipe: Pipe) -> bool:
    return any(
        each is not None for each in (pipe.loss_coefficient, pipe.equivalent_length, pipe.minor_losses, pipe.fittings)
    )


def _recorded(s: Sheet, pipe: Pipe, diameter: Stated[float]) -> Conduit:
    s.stated(diameter)  # on the record, so that a suggestion can try other sizes
    if not has_minor_losses(pipe):
        s.assume("no_minor_losses")
    return known(conduit(s, pipe, (*s.path, *diameter.steps[:-1])))


def _known_loss(s: Sheet, at_rated_flow: Stated[float]) -> Piping:
    loss, flow = s.need(at_rated_flow, keys.pump.flow)
    return Piping(resistance=loss / flow**2)


@step("pump")
def suction(s: Sheet) -> Piping:
    pump = pump_of(s)
    if pump.suction is None:
        if pump.installation in ("flooded", "suction_lift"):
            s.assume("no_suction_pipe", pump=tag(s))
        return Piping()
    if pump.suction.head_loss is not None:
        return _known_loss(s, keys.pump.suction.head_loss)
    return Piping((_recorded(s, pump.suction, keys.pump.suction.diameter),))


@step("pump")
def discharge(s: Sheet) -> Piping:
    pipe = pump_of(s).discharge
    if pipe is None:
        s.assume("no_discharge_pipe", pump=tag(s))
        return Piping()
    if pipe.head_loss is not None:
        return _known_loss(s, keys.pump.discharge.head_loss)
    return Piping((_recorded(s, pipe, keys.pump.discharge.diameter),))


column_friction = derive(
    "pump.column_friction",
    k.HEAD,
    "Column friction",
    "Fricción en la columna",
    "L × j",
    mul,
    L=keys.pump.column.length,
    j=keys.pump.column.friction,
)


@step("pump")
def own_piping(s: Sheet) -> Piping:
    """All that one unit's flow passes through before it joins the others'."""
    column = 0.0
    if pump_of(s).column:
        _, _, loss, flow = s.need(suction, discharge, column_friction, keys.pump.flow)
        column = loss / flow**2
    before, after = s.need(suction, discharge)
    return Piping(before.pipes + after.pipes, before.resistance + after.resistance + column)


def segment_of(s: Sheet) -> Segment:
    segment: Segment | None = value_at(s.spec, s.path)
    return segment or Segment()


def is_shared(s: Sheet) -> bool:
    return any(each.shared or each.shared_flow for each in s.peek(keys.force_main.segments) or ())


@step("segment")
def others_flow(s: Sheet) -> float:
    """What joins the main stays in it, unless a later segment says otherwise.

    Where a segment is shared with a flow that is not given, it is anything from none to a flow that stops any pump.
    """
    flow, shared = s.stated(keys.segment.shared_flow), s.stated(keys.segment.shared)
    if flow is not None:
        return flow
    upstream_flow = s.members("segment")[s.index - 1].one(others_flow) if s.index and shared is not False else 0.0
    if shared:
        s.assume("alone_on_the_main")
        s.could_also_be(keys.segment.shared_flow, _OVERWHELMING)
    elif upstream_flow:
        s.assume("shared_onward")
    return upstream_flow


def require_room_in_main(s: Sheet) -> None:
    """A pump taken at a fixed flow cannot keep it against any flow of other stations."""
    if is_shared(s) and _OVERWHELMING in s.each(others_flow):
        raise unworkable("out_of_range")


@step("segment")
def segment_conduit(s: Sheet) -> Conduit:
    segment, others = segment_of(s), s.one(others_flow)
    if segment.head_loss is None and segment.at_flow is None:
        return _recorded(s, segment, keys.segment.diameter)._replace(others=others)
    loss, flow = s.need(keys.segment.head_loss, keys.segment.at_flow)
    length = segment.length or 1.0  # the loss is spread along it, for a crest to take its share
    return Conduit(segment.diameter or 1.0, length, "resistance", loss / flow**2 / length, others=others)


@step()
def main(s: Sheet) -> Piping:
    s.require(keys.force_main.segments)
    return Piping(tuple(s.each(segment_conduit)))


def _is_aged(pipe: Pipe | None) -> bool:
    return any(getattr(pipe, f"{law}_aged", None) is not None for law in FRICTION_LAWS)


@step()
def ages(s: Sheet) -> bool:
    """Whether the system asks less head when new, or with no other station running, than it is designed for."""
    own = (pipe for pump in s.spec.pumps for pipe in (pump.suction, pump.discharge))
    pipes = (*own, *(s.peek(keys.force_main.segments) or ()))
    return bool(s.peek(keys.force_main.head_allowance)) or any(map(_is_aged, pipes)) or is_shared(s)


def _renewed(aged: Piping, pipes: Iterable[Pipe]) -> Piping:
    renewed = (
        each._replace(coefficient=_coefficient(pipe, each.law, new=True) or 0.0) if _is_aged(pipe) else each
        for each, pipe in zip(aged.pipes, pipes, strict=True)
    )
    return aged._replace(pipes=tuple(each._replace(others=0.0) for each in renewed))


@step("pump")
def own_piping_when_new(s: Sheet) -> Piping:
    pump = pump_of(s)
    return _renewed(
        s.one(own_piping), (pipe for pipe in (pump.suction, pump.discharge) if pipe and pipe.head_loss is None)
    )


def own(*, new: bool) -> Handle[Piping]:
    return own_piping_when_new if new else own_piping


def _crests(s: Sheet, piping: Piping, delivery: float) -> Iterator[Crest]:
    """The high point, and each point of the profile that is above the delivery and all that follow it."""
    places, highest = [], delivery
    for point in sorted(s.stated(keys.force_main.profile) or (), key=lambda each: -each.distance):
        if point.level > highest:
            places.append((point.distance, highest := point.level))
    high_point, distance = s.stated(keys.force_main.high_point), s.stated(keys.force_main.high_point_distance)
    if high_point is not None and distance is not None:
        places.append((distance, high_point))
    elif high_point is not None and not any(level >= high_point for _, level in places):
        s.assume("high_point_at_end")
        s.could_also_be(keys.force_main.high_point_distance, 0.0)
        yield Crest(high_point, piping)
    for distance, level in places:
        yield Crest(level, upstream(piping.pipes, s.each(keys.segment.length), distance))


def _system(s: Sheet, *, new: bool) -> System:
    outlet, piping = s.need(keys.force_main.outlet, main)
    if new:
        piping = _renewed(piping, s.one(keys.force_main.segments))
    if (pressure := s.stated(keys.force_main.outlet_pressure)) is None:
        s.assume("free_outlet")
    delivery = outlet + (pressure or 0)
    return System(delivery, piping, tuple(_crests(s, piping, delivery)))


@step()
def main_system(s: Sheet) -> System:
    return _system(s, new=False)


@step()
def main_system_when_new(s: Sheet) -> System:
    return _system(s, new=True)
