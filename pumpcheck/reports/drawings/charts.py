"""Pump and system curves, starts against inflow, and a tank's drawdown."""

from pumpcheck.engine.findings import Case
from pumpcheck.engine.results import Result, by_severity
from pumpcheck.facts import keys, plots
from pumpcheck.facts.flows import inflow
from pumpcheck.facts.pipes import conduits
from pumpcheck.facts.running import capacity, duty, machines
from pumpcheck.facts.running import head as heads
from pumpcheck.hydraulics.solve import interpolate
from pumpcheck.language.messages import clip
from pumpcheck.reports.drawings.svg import COLOURS, DASHES, GREY, ORANGE, RED, Axis, Chart, Drawing
from pumpcheck.spec.systems import TANKS
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Amount


def _designers_points(result: Result) -> list[tuple[float, float]]:
    """Each pump's claimed duty point, or else its rated one, less the loss in its own piping as our curves are."""
    assert result.case
    claimed = {(each.claim.fact, each.claim.member): each.claim.stated.value for each in result.findings if each.claim}
    found = []
    for pump in result.case.sheet.members("pump"):
        flow = claimed.get((duty.flow, pump.index)) or pump.peek(keys.pump.flow)
        head = claimed.get((duty.head, pump.index)) or (pump.peek(keys.pump.head) or 0) * machines.in_series(pump)
        if flow and head and (piping := pump.peek(conduits.own_piping)) is not None:
            found.append((flow, max(head - piping.loss(flow), 0.0)))
    if (flow := claimed.get((capacity.duty, 0))) and (head := claimed.get((heads.total, 0), 0.0)):
        found.append((flow, max(head - (result.case.sheet.peek(heads.station_losses) or 0.0), 0.0)))
    return found


def curves(result: Result) -> Drawing | None:
    case = result.case
    assert case
    plotted = case.sheet.peek(plots.curves)
    if plotted is None or not plotted.sets:
        return None
    voice, spec = case.voice, case.sheet.spec
    points = [point for each in plotted.sets for point in (*each.curve, *filter(None, each.duty))]
    points += (theirs := _designers_points(result))
    most_flow = max(flow for flow, _ in (*points, *(system[-1] for system in plotted.systems)))
    most_head = max(head for _, head in (*points, *(system[0] for system in plotted.systems)))
    chart = Chart(
        Axis(voice.t("drawing.flow"), kinds.FLOW, most_flow, voice),
        Axis(voice.t("drawing.head"), kinds.HEAD, 1.08 * most_head, voice),
    )
    ends = ("cut_out", "cut_in") if spec.kind_of_system() in TANKS else ("stop", "start")
    for system, end, dash in zip(plotted.systems, ends, DASHES, strict=False):
        chart.series(system, voice.t(f"drawing.system_at_{end}"), colour=ORANGE, width=3, dash=dash)
    if plotted.when_new:
        chart.series(plotted.when_new, voice.t("drawing.system_when_new"), colour=ORANGE, width=3, dash=DASHES[2])
    if plotted.slowed:
        chart.series(plotted.slowed, voice.t("drawing.slowed", pump=clip(spec.pump_id(0), 8)), width=0.8)
    for each, dash, colour in zip(plotted.sets, DASHES, COLOURS, strict=False):
        name = " + ".join(f"{n} × {clip(spec.pump_id(index), 8)}" for index, n in enumerate(each.counts) if n)
        duties = [f"{voice.amount(d[0], kinds.FLOW)}, {voice.amount(d[1], kinds.HEAD)}" for d in each.duty if d]
        label = f"{clip(name, 34)}: {'; '.join(dict.fromkeys(duties))}" if duties else name
        if each.curve:
            chart.series(each.curve, label, dash=dash, colour=colour)
        else:
            chart.key(label)
    for index, end in enumerate(ends[: len(plotted.systems)]):
        if found := [point for each in plotted.sets if (point := each.duty[index])]:
            chart.mark(found, voice.t(f"drawing.duty_at_{end}"), hollow=bool(index))
    if theirs:
        chart.cross(theirs, voice.t("drawing.designers_point"))
    fixed = not all(each.curve for each in plotted.sets)
    note = voice.t("drawing.no_system") if not plotted.systems else voice.t("drawing.net_heads")
    return Drawing(voice.t("drawing.curves"), chart.finished(), f"{note} {voice.t('drawing.fixed')}" if fixed else note)


def _limits(result: Result) -> dict[float, str]:
    """The limits that the rules set on the well's cycle, as starts a second, each with its clause."""
    assert result.case
    rotates = result.case.sheet.peek(keys.control.alternating)
    found: dict[float, str] = {}
    for finding in by_severity(each for each in result.findings if each.severity != "advice"):
        for each in finding.judgement.evidence:
            name = each.read[0].name.name if each.bound and each.read else ""
            of_cycles = name in ("cycle.shortest", "cycle.max_starts") or (name == "pump.max_starts" and not rotates)
            if of_cycles and each.subject.label == each.read[0].name.label and each.limit > 0:
                rate = 1 / each.limit if name == "cycle.shortest" else each.limit
                found.setdefault(round(rate, 12), finding.citation.clause or finding.title)
    return dict(sorted(list(found.items())[:3]))


def starts(result: Result) -> Drawing | None:
    assert result.case
    sheet, voice = result.case.sheet, result.voice
    series = sheet.peek(plots.starts)
    if not series:
        return None
    limits = _limits(result)
    peak, reach = max((y, x) for stage in series for x, y in stage), series[-1][-1][0]
    flows = [
        (each.definition.label, q) for each in (inflow.minimum, inflow.maximum) if (q := sheet.peek(each)) is not None
    ]
    reach, top = max([reach, *(q for _, q in flows)]), 1.1 * max([peak[0], *limits])
    chart = Chart(
        Axis(voice.t("drawing.inflow"), kinds.FLOW, reach, voice),
        Axis(voice.t("drawing.cycles"), kinds.RATE, top, voice),
    )
    for (rate, clause), dash in zip(limits.items(), DASHES[1:], strict=False):
        label = voice.t(
            "drawing.limit", rate=Amount(rate, kinds.RATE), cycle=Amount(1 / rate, kinds.TIME), clause=clause
        )
        chart.series([(0, rate), (reach, rate)], label, colour=RED, width=2.4, dash=dash)
    if flows:
        said = "; ".join(f"{voice.say(name)}: {voice.amount(q, kinds.FLOW)}" for name, q in flows)
        for index, (_, flow) in enumerate(flows):
            chart.series([(flow, 0), (flow, top)], "" if index else said, width=0.9, dash="1 3")
    for index, stage in enumerate(series):
        chart.series(stage, "" if index else voice.t("drawing.stages"), width=2)
    worst = voice.t("drawing.worst", rate=Amount(peak[0], kinds.RATE), inflow=Amount(peak[1], kinds.FLOW))
    chart.mark([peak[::-1]], worst)
    return Drawing(voice.t("drawing.starts"), chart.finished(), voice.t("drawing.no_alternation"))


def tank(case: Case) -> Drawing | None:
    sheet, voice = case.sheet, case.voice
    if (plotted := sheet.peek(plots.tank)) is None:
        return None
    water = plotted.water
    chart = Chart(
        Axis(voice.t("drawing.pressure"), kinds.PRESSURE, water[-1][0], voice),
        Axis(voice.t("drawing.water"), kinds.VOLUME, 1.1 * water[-1][1], voice),
    )
    chart.series(water, voice.t("drawing.water"))
    ends = [(p, interpolate(water, p) or 0.0) for p in plotted.band]
    (cut_in, least), (cut_out, most) = ends
    drawn = voice.t("drawing.drawdown", volume=Amount(plotted.drawdown, kinds.VOLUME))
    chart.series([(cut_in, least), (cut_out, least)], colour=GREY, dash="2 3")
    chart.series([(cut_out, least), (cut_out, most)], drawn, colour=GREY, width=6)
    for end, key in zip(ends, ("cut_in", "cut_out"), strict=True):
        chart.mark([end], voice.t(f"drawing.{key}", pressure=Amount(end[0], kinds.PRESSURE)), hollow=key == "cut_in")
    return Drawing(voice.t("drawing.tank"), chart.finished())
