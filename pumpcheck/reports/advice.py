"""What would pass, in sentences."""

from pumpcheck.engine.findings import Finding, Suggestion
from pumpcheck.language.messages import Message
from pumpcheck.spec.paths import key_label
from pumpcheck.units.figures import unmistakable
from pumpcheck.units.kinds import Kind


def _change(each: Suggestion, finding: Finding) -> str:
    voice = finding.case.voice

    def shown(value: float, kind: Kind = each.kind) -> str:
        figure, space, unit = voice.amount(value, kind, 7, each.unit).partition(" ")
        return unmistakable(figure) + space + unit

    if each.pipes:
        wanted = "; ".join(each.pipes)
    elif each.sizes:
        wanted = ", ".join(map(shown, each.sizes))
    elif each.open_end:
        wanted = (
            voice.t("finding.at_least", limit=shown(each.min))
            if each.open_end == "max"
            else voice.t("finding.at_most", limit=shown(each.max))
        )
    else:
        wanted = (
            shown(each.min)
            if each.min == each.max
            else voice.t("finding.range", low=shown(each.min), high=shown(each.max))
        )
    label = key_label(finding.case.sheet.spec, each.path, short=each.path[0] == "control")
    wanted = voice.t("finding.with_nominal_size", wanted=wanted) if each.with_nominal_size else wanted
    now = voice.amount(each.now, each.kind, 4, each.unit)
    return voice.t("finding.suggestion", label=label, wanted=wanted, now=now)


def would_pass(finding: Finding, *, titled: bool = False) -> list[str]:
    """Other rules go by their ids, or by their titles."""
    if not (finding.search or finding.suggestions or finding.conflicts):
        return []
    case, t = finding.case, finding.case.voice.t

    def named(rules: tuple[str, ...]) -> list[Message | str]:
        titles = {rule.id: Message("word.quoted", text=rule.entry.title) for rule in case.rules.rules if titled}
        return [titles.get(rule, rule) for rule in rules]

    def suggested(each: Suggestion) -> str:
        said = t("finding.would_pass", change=_change(each, finding))
        return f"{said} {t('finding.but_breaks', rules=named(each.breaks))}" if each.breaks else said

    def barred(rules: tuple[str, ...]) -> str:
        labels = "; ".join(case.voice.say(case.label(each.path)) for each in finding.conflicts if each.rules == rules)
        return t("finding.conflict" if rules else "finding.drowns", label=labels, rules=named(rules))

    lines = [
        *map(suggested, finding.suggestions),
        *map(barred, dict.fromkeys(each.rules for each in finding.conflicts)),
    ]
    if finding.search == "gave_up" or (finding.search == "found_nothing" and not lines):
        lines.append(t(f"finding.{finding.search}"))
    return lines
