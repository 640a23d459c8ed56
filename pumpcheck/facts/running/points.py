"""The flows of any state."""

from pumpcheck.facts import keys
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.running import machines, system
from pumpcheck.facts.running.machines import follows_curve
from pumpcheck.facts.station.fleet import pumps, tag
from pumpcheck.facts.station.kind import on_drives
from pumpcheck.hydraulics import curves, duty
from pumpcheck.hydraulics.duty import Curve, System
from pumpcheck.language.messages import Message
from pumpcheck.operation.states import Point, State
from pumpcheck.sheet.gaps import Gap, Need, all_known, known, require, unworkable
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k
from pumpcheck.units.kinds import Amount


def point(s: Sheet, state: State) -> Point | Gap:
    """What some units deliver together at a level."""
    counts, at, called, new, slowed = state
    if new or slowed:  # where neither makes a difference, it is the same state as without
        state = State(counts, at, called, new and bool(s.peek(conduits.ages)), slowed and bool(s.peek(on_drives)))
    found = s.once(state, lambda: _point(s.station, state))
    if state.slowed and isinstance(found, Gap) and found.faults:  # the curve is short, and the design is not at fault
        return Gap(
            tuple(
                Need(tuple(fault.values.get("at", ("pumps",))), Message("reason.slowed_off_curve"))
                for fault in found.faults
            )
        )
    return found


def _point(s: Sheet, state: State) -> Point:
    entries = list(zip(pumps(s), state.counts, strict=True))
    curved = [follows_curve(pump) for pump, count in entries if count]
    if sum(state.counts) > 1 and not all(curved):
        s.assume("flows_add")
    if not any(curved):
        conduits.require_room_in_main(s)
        fixed = machines.slowed_flow if state.slowed else machines.fixed_flow
        return Point(state, all_known([pump.get(fixed) if count else 0.0 for pump, count in entries]))
    units = [machines.machine_in(pump, new=state.new, slowed=state.slowed) if count else 0.0 for pump, count in entries]
    shared, level = system.shared_in(s, new=state.new), system.driving_level(s, state.at)
    require(*units, shared, level)
    solved = s.once(
        ("flows", state.counts, level, state.called, state.new, state.slowed),
        lambda: _solve(s, all_known(units), state, known(shared), known(level)),
    )
    return Point(state, known(solved))


def _solve(s: Sheet, units: list[Curve | float], state: State, shared: System, level: float) -> list[float]:
    try:
        return duty.operate(units, state.counts, shared, level, held=state.called)
    except duty.OffCurve as off:
        raise _off_curve(pumps(s)[off.index], shared.grade(0) - level, past_the_end=off.past_the_end) from None


def _cannot_open(s: Sheet, needed: float, at_rest: float) -> Gap:
    heads = {"needed": Amount(needed, k.HEAD), "most": Amount(at_rest, k.HEAD)}
    return unworkable("cannot_open", pump=tag(s), at=(*s.path, "curve"), **heads)


def _off_curve(s: Sheet, static: float, *, past_the_end: bool) -> Gap:
    whole = s.one(machines.curve_points)
    (first_flow, first_head), stable = whole[0], curves.stable_part(whole)
    droops = len(stable) < len(whole)
    if not past_the_end and first_flow == 0 and static >= first_head:
        return _cannot_open(s, static, first_head)
    flow, head = stable[-1 if past_the_end else 0]
    fault = "past_curve" if past_the_end else "on_the_droop" if droops else "before_curve"
    return unworkable(fault, pump=tag(s), flow=Amount(flow, k.FLOW), head=Amount(head, k.HEAD), at=(*s.path, "curve"))


def flow_of(s: Sheet, state: State) -> float | Gap:
    """What a state delivers in all, which must be something if any unit runs."""
    if not any(state.counts):
        return 0.0
    if isinstance(found := point(s, state), Gap):
        return found
    if found.total <= 0 and found.state.slowed:
        return Gap(
            (Need(("pumps", state.counts.index(max(state.counts)), "min_speed"), Message("reason.nothing_flows")),)
        )
    if found.total <= 0:
        delivering(next(pump for pump in pumps(s) if state.counts[pump.index]), found)
    return found.total


def require_opening(s: Sheet, at: Point) -> None:
    """A curve that droops has a duty point even where its head at no flow is too low to open the check valve."""
    if not follows_curve(s):
        return
    _, at_rest = s.one(machines.curve_points)[0]
    if at_rest < s.one(machines.shutoff_head):
        others = tuple(count - (entry == s.index) for entry, count in enumerate(at.state.counts))
        needed = system.manifold_head(s, at.state.at, known(flow_of(s, at.state._replace(counts=others))))
        if needed >= at_rest:
            raise _cannot_open(s, needed, at_rest)


def delivering(s: Sheet, found: Point | Gap) -> Point:
    """A point at which this pump does move water."""
    working = known(found)
    if working.flows[s.index] <= 0:
        needed, most = system.manifold_head(s, working.state.at, working.total), s.one(machines.shutoff_head)
        heads = {"needed": Amount(needed, k.HEAD), "most": Amount(most, k.HEAD)}
        raise unworkable("cannot_reach", pump=tag(s), at=(*s.path, "curve"), **heads)
    return working


def system_head(s: Sheet, at: Point) -> float:
    """The head that the system asks of this pump at a point."""
    piping = s.get(conduits.own(new=at.state.new))
    require(piping, s.get(system.shared), system.driving_level(s, at.state.at))
    asked = system.manifold_head(s, at.state.at, at.total, new=at.state.new) + known(piping).loss(at.flows[s.index])
    return asked * system.head_factor(s, new=at.state.new)


def head_at(s: Sheet, at: Point) -> float:
    """Of a whole unit. On the curve, if that gives the flow; otherwise as measured, as rated, or as asked."""
    if not follows_curve(s):
        if stated := s.stated(keys.pump.measured.head) or s.stated(keys.pump.head):
            return stated * machines.in_series(s)
        if not system.is_described(s):
            raise s.lacking(keys.pump.head)
        s.assume("system_head", pump=tag(s))
    return max(system_head(s, at), 0.0)
