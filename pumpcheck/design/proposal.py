"""A sized design as a commented spec, with the classic volumes beside it."""

import copy
from collections.abc import Iterator

from pumpcheck.design import drafts
from pumpcheck.design.sizing import Candidate, Sizer
from pumpcheck.hydraulics import cycles
from pumpcheck.reading.problems import KeyPath
from pumpcheck.units import kinds
from pumpcheck.units.kinds import Amount

# The figures of the two worked examples in SIAPA's 13.7, and the cycles of its 13.6. They are shown, never enforced.
_RUN, _SURPLUS, _SURPLUS_TIME, _CYCLES = 300.0, 1.5, 600.0, (600.0, 1200.0)
_MAKERS_KEYS = ("axis", "npsh_required", "required_submergence", "suction_nozzle", "discharge_nozzle")


def summary(sizer: Sizer, chosen: Candidate) -> Iterator[str]:
    t, brief, facts, pump = sizer.voice.t, sizer.brief, chosen.result.facts, chosen.data["pumps"][0]
    yield t("size.pumps", duty=chosen.layout.duty, flow=pump["flow"])
    yield t("size.motor", head=pump["head"], motor=pump["motor_power"]) if pump["motor_power"] else t("size.no_motor")
    if brief.band:
        yield t(
            "size.tank",
            volume=chosen.data["tank"]["volume"],
            drawdown=Amount(facts["tank.drawdown"].value, kinds.VOLUME),
        )
        return
    volume = Amount(facts["wet_well.useful_volume"].value, kinds.VOLUME)
    main = chosen.data["force_main"]["segments"][0]
    yield t("size.well", volume=volume, main=main.get("pipe") or main["diameter"])
    yield from volumes(sizer, chosen.layout.flow)


def volumes(sizer: Sizer, flow: float) -> Iterator[str]:
    t, brief = sizer.voice.t, sizer.brief
    quarters = [Amount(cycles.volume_for_cycle(flow, time), kinds.VOLUME) for time in _CYCLES]
    yield t("size.by_cycle", flow=Amount(flow, kinds.FLOW), short=quarters[0], long=quarters[1])
    if brief.least is not None:
        volume = Amount(cycles.volume_by_run_time(brief.least, brief.peak, _RUN), kinds.VOLUME)
        yield t("size.by_run_time", volume=volume, flow=Amount(brief.peak + brief.least, kinds.FLOW))
    volume = Amount(cycles.volume_by_surplus(brief.peak, _SURPLUS, _SURPLUS_TIME), kinds.VOLUME)
    yield t("size.by_surplus", volume=volume, flow=Amount(_SURPLUS * brief.peak, kinds.FLOW))


def written(sizer: Sizer, chosen: Candidate, packs: list[str]) -> str:
    t, data = sizer.voice.t, copy.deepcopy(chosen.data)
    if sizer.brief.altitude is None:
        data["site"]["altitude"] = None
    result = sizer.check(data)
    for key in () if sizer.brief.band else _MAKERS_KEYS:
        drafts.open_key(data, ("pumps", 0, key))
    data["rules"] = packs
    drafts.open_needs(data, result)
    notes: dict[KeyPath, str] = {
        ("pumps", 0, "efficiency"): "efficiency",
        ("pumps", 0, "flow"): "flow",
        ("pumps", 0, "discharge"): "pipe",
        ("pumps", 0, "suction"): "pipe",
        ("wet_well", "floor"): "datum",
        ("force_main", "segments", 0, "diameter"): "bore",
    }
    notes |= {} if sizer.brief.band else {("control", "stop"): "stop"}
    comments = {path: t(f"size.note_{key}") for path, key in notes.items()}
    return drafts.written(data, result, [t("size.heading"), *summary(sizer, chosen)], comments)
