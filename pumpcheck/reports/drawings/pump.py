"""Each pump's efficiency and required NPSH, with the stretch of the curve on which it works."""

from pumpcheck.engine.findings import Case
from pumpcheck.facts.pumps import curve_figures, suction
from pumpcheck.facts.running import duty
from pumpcheck.hydraulics.solve import Points, interpolate
from pumpcheck.language.messages import clip
from pumpcheck.reports.drawings.svg import COLOURS, DASHES, Axis, Chart, Drawing
from pumpcheck.sheet.handles import Handle
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds


def _working(pump: Sheet, plotted: Points) -> Points:
    flows = [each.flows[pump.index] for each in pump.peek(duty.points) or ()]
    ends = {min(flows), max(flows)} if flows else set()
    return [(flow, figure) for flow in sorted(ends) if (figure := interpolate(plotted, flow)) is not None]


def _chart(case: Case, figure: Handle[Points], name: str, kind: kinds.Kind, top: float = 0.0) -> Chart | None:
    voice = case.voice
    pumps = [(pump, plotted) for pump in case.sheet.members("pump") if len(plotted := pump.peek(figure) or ()) > 1]
    if not pumps:
        return None
    points = [point for _, plotted in pumps for point in plotted]
    chart = Chart(
        Axis(voice.t("drawing.flow"), kinds.FLOW, max(flow for flow, _ in points), voice),
        Axis(voice.t(f"drawing.{name}"), kind, 1.05 * max(top, *(value for _, value in points)), voice),
    )
    for (pump, plotted), dash, colour in zip(pumps, DASHES, COLOURS, strict=False):
        chart.series(
            plotted, voice.t("drawing.pump", pump=clip(pump.spec.pump_id(pump.index), 20)), dash=dash, colour=colour
        )
    if ends := [end for pump, plotted in pumps[: len(DASHES)] for end in _working(pump, plotted)]:
        chart.mark(ends, voice.t("drawing.working_range"))
    return chart


def efficiency(case: Case) -> Drawing | None:
    chart = _chart(case, curve_figures.plotted_efficiency, "efficiency", kinds.PERCENT)
    return Drawing(case.voice.t("drawing.efficiency"), chart.finished()) if chart else None


def npsh(case: Case) -> Drawing | None:
    available = [
        (worst.suction.flow, head)
        for pump in case.sheet.members("pump")
        if (worst := pump.peek(suction.critical)) and (head := pump.peek(suction.critical_available)) is not None
    ]
    chart = _chart(
        case, curve_figures.plotted_npsh, "npsh", kinds.HEAD, max((head for _, head in available), default=0.0)
    )
    if chart and (inside := [point for point in available if chart.x.share(point[0]) <= 1]):
        chart.mark(inside, case.voice.t("drawing.npsh_available"), hollow=True)
    return Drawing(case.voice.t("drawing.npsh"), chart.finished()) if chart else None
