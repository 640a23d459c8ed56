"""`pumpcheck size`"""

import gc
import os
import sys
from typing import Annotated, Any

from typer import Option

from pumpcheck.cli import config, options, output
from pumpcheck.design import drafts, proposal
from pumpcheck.design.sizing import MOST_DUTY, Brief, Candidate, Sizer
from pumpcheck.language.messages import Invalid
from pumpcheck.reading.keys import Choice, Key, Measure, Value
from pumpcheck.reading.problems import refusal
from pumpcheck.reports import wording
from pumpcheck.spec.paths import slot_at
from pumpcheck.units import figures, kinds

_MODEST_EFFICIENCY, _GOOD_EFFICIENCY = 0.6, 0.8


def _read(flag: str, text: str | None, key: Key | None) -> Any:
    """An option's value, read as the key that it fills would be."""
    assert isinstance(key, Value)
    try:
        return None if text is None else key.load(text.strip() or None, figures.UNSTATED)
    except Invalid as error:
        raise refusal("cli.bad_value", name=flag, problem=error.what) from None


def _key(*path: str) -> Key | None:
    return slot.key if (slot := slot_at(path)) else None


def run(
    peak: Annotated[str, Option("--max", metavar="FLOW")],
    least: Annotated[str | None, Option("--min", metavar="FLOW")] = None,
    average: Annotated[str | None, Option("--average", metavar="FLOW")] = None,
    service: Annotated[str | None, Option("--service", metavar="SERVICE")] = None,
    static_head: Annotated[str | None, Option("--static-head", metavar="HEAD")] = None,
    length: Annotated[str | None, Option("--length", metavar="LENGTH")] = None,
    diameter: Annotated[str | None, Option("--diameter", metavar="BORE")] = None,
    pipe: Annotated[str | None, Option("--pipe", metavar="SERIES")] = None,
    hazen_williams: Annotated[str, Option("--hazen-williams", metavar="C")] = "130",
    efficiency: Annotated[str | None, Option("--efficiency", metavar="PERCENT")] = None,
    installation: Annotated[str | None, Option("--installation", metavar="KIND")] = None,
    altitude: Annotated[str | None, Option("--altitude", metavar="LENGTH")] = None,
    cut_in: Annotated[str | None, Option("--cut-in", metavar="PRESSURE")] = None,
    cut_out: Annotated[str | None, Option("--cut-out", metavar="PRESSURE")] = None,
    rules: options.Rules = None,
    to: options.Output = None,
    lang: options.Lang = None,
    units: options.Units = None,
    fail_on: options.FailOn = None,
) -> int:
    gc.enable()
    defaults = config.find()
    voice = options.voice(defaults, lang, units)
    band = _band(cut_in, cut_out)
    named = _read("--pipe", pipe, _key("force_main", "segments", "pipe"))
    if named and (diameter or not named.series.pipes()):
        raise refusal("size.series")
    brief = Brief(
        voice.t("draft.name"),
        "potable" if band else _read("--service", service or "sewage", _key("service")),
        _read("--max", peak, _key("inflow", "max")),
        _read("--efficiency", efficiency, _key("pumps", "efficiency")) or _MODEST_EFFICIENCY,
        _read("--hazen-williams", hazen_williams, Measure(kinds.RATIO)),
        _read("--min", least, _key("inflow", "min")),
        _read("--average", average, _key("inflow", "average")),
        _read("--static-head", static_head, Measure(kinds.HEAD, least=0)),
        _read("--length", length, _key("force_main", "segments", "length")),
        named.bore if named else _read("--diameter", diameter, Measure(kinds.BORE)),
        _read("--altitude", altitude, _key("site", "altitude")),
        _read("--installation", installation, Choice("submersible vertical flooded suction_lift")),
        band,
        named and named.series,
    )
    packs = rules or list(defaults.rules) or ["buildings" if band else "siapa"]
    sizer = Sizer(brief, options.checker(defaults, voice, packs, fail_on))
    chosen = sizer.search()
    if chosen.blocking and efficiency is None and chosen.is_short_of_efficiency:
        sizer = Sizer(brief._replace(efficiency=_GOOD_EFFICIENCY), sizer.checker)
        chosen = sizer.search()
    if chosen.blocking:
        print(*_refused(sizer, chosen), sep="\n", file=sys.stderr)
        return 1
    text = proposal.written(sizer, chosen, drafts.pack_names(packs, to or os.path.join(os.curdir, "spec")))
    if to and to != "-":
        output.create(to, text)
        print(*proposal.summary(sizer, chosen), sep="\n")
        print(voice.t("cli.wrote", path=to), voice.t("cli.next_check", path=to))
    else:
        output.emit([text], None)
    return 0


def _band(cut_in: str | None, cut_out: str | None) -> tuple[float, float] | None:
    if cut_in is None and cut_out is None:
        return None
    low, high = _read("--cut-in", cut_in, Measure(kinds.PRESSURE)), _read("--cut-out", cut_out, Measure(kinds.PRESSURE))
    if low is None or high is None or high <= low:
        raise refusal("size.band")
    return low, high


def _refused(sizer: Sizer, nearest: Candidate) -> list[str]:
    t = sizer.voice.t
    lines = [t("size.impossible", most=1 if sizer.brief.band else MOST_DUTY)]
    lines += (f"  - {' + '.join(group)}" for group in sizer.conflicts())
    lines += ["", t("size.nearest", duty=nearest.layout.duty, flow=nearest.data["pumps"][0]["flow"])]
    lines += (
        f"  - {each.rule}: {wording.in_full(each)}" for each in nearest.result.failures if each.rule in nearest.blocking
    )
    return lines if sizer.brief.band else [*lines, "", *proposal.volumes(sizer, nearest.layout.flow), t("size.remedy")]
