"""The depths at which each pump starts and stops: from simple rules and from [PUMPS], which both act."""

import math
import re

from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import clip

Rule = tuple[list[Row], list[Row]]  # its conditions and its actions


def rules_by_link(model: Model) -> dict[str, list[Rule]]:
    """The rules that act on each link."""
    found: dict[str, list[Rule]] = {}
    rule: Rule = [], []
    for row in model.sections["CONTROLS"]:
        if row.key() == "RULE":
            rule = [], []
        elif row.key() in ("THEN", "ELSE") or (row.key() == "AND" and rule[1]):
            rule[1].append(row)
            found.setdefault(row.key(2), []).append(rule)
        elif row.key() in ("IF", "AND", "OR"):
            rule[0].append(row)
    return found


def _turns_on(action: Row) -> bool | None:
    """None where it sets a speed."""
    if re.fullmatch(r"ON|0*1(\.0*)?", action.key(5)):
        return True
    return False if re.fullmatch(r"OFF|0+\.?0*|\.0+", action.key(5)) else None


def require_full_speed(pump: Row, rules: list[Rule]) -> None:
    for action in (action for _, actions in rules for action in actions):
        if action.key(2) == pump.key() and _turns_on(action) is None:
            raise Gap("throttled", pump=clip(pump.name), line=action.line)


def _switch(model: Model, pump: Row, rule: Rule) -> tuple[bool, float]:
    """Whether a rule starts or stops the pump, and at what depth of its own well."""
    conditions, actions = rule
    odd = Gap("complex_rule", pump=clip(pump.name), line=(conditions or actions)[0].line)
    own = [action for action in actions if action.key(2) == pump.key()]
    starts = _turns_on(own[0])
    if len(own) > 1 or starts is None or any(row.key() in ("OR", "ELSE") for row in (*conditions, *actions)):
        raise odd
    # "Start it if it is off" adds nothing to "start it".
    idle = (pump.key(), "STATUS", "=", "OFF" if starts else "ON")
    tests = [row for row in conditions if tuple(map(row.key, range(2, 6))) != idle]
    if len(tests) != 1 or (test := tests[0]).key(1) != "NODE" or test.key(2) != pump.key(1) or len(test.cells) != 6:
        raise odd
    if test.key(3) not in ("DEPTH", "HEAD") or test.key(4) not in ((">", ">=") if starts else ("<", "<=")):
        raise odd
    return starts, test.number(5) - (model.node(pump.key(1)).number(1) if test.key(3) == "HEAD" else 0)


def depths(model: Model, pump: Row, rules: list[Rule]) -> tuple[float, float]:
    """The start depth and the stop depth."""
    switches = {_switch(model, pump, rule) for rule in rules}
    if len(dict(switches)) < len(switches):
        raise Gap("complex_rule", pump=clip(pump.name), line=rules[0][1][0].line)
    typed_start, typed_stop = pump.number(5, 0.0), pump.number(6, 0.0)  # zero means that there is none
    start = min(dict(switches).get(True, math.inf), typed_start if typed_start > 0 else math.inf)
    stop = max(dict(switches).get(False, -math.inf), typed_stop if typed_stop > 0 else -math.inf)
    if math.isinf(start) or math.isinf(stop):
        raise Gap("no_levels", pump=clip(pump.name))
    if rules and start <= stop:
        raise Gap("levels_clash", pump=clip(pump.name))
    well = model.node(pump.key(1))
    if well.section == "STORAGE" and start > well.number(2) > 0:
        raise Gap("over_the_top", pump=clip(pump.name))
    return start, stop


def never_runs(pump: Row, rules: list[Rule]) -> bool:
    return not rules and pump.key(4) == "OFF" and not pump.key(5).strip("0.*")
