"""The depths at which each pump starts and stops: from simple rules, or else from [PUMPS]."""

from pumpcheck.importers.swmm.model import Gap, Model, Row
from pumpcheck.language.messages import clip

Rule = tuple[list[Row], list[Row]]  # its conditions and its actions

_SWITCHES = {"ON": True, "OFF": False, "1": True, "0": False, "1.0": True, "0.0": False}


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


def _switch(model: Model, pump: Row, rule: Rule) -> tuple[bool, float]:
    """Whether a rule starts or stops the pump, and at what depth of its own well."""
    conditions, actions = rule
    odd = Gap("complex_rule", pump=clip(pump.name), line=(conditions or actions)[0].line)
    own = [action for action in actions if action.key(2) == pump.key()]
    starts = _SWITCHES.get(own[0].key(5))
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
    start, stop = dict(switches).get(True, pump.number(5, 0.0)), dict(switches).get(False, pump.number(6, 0.0))
    if start <= 0 or (stop <= 0 and False not in dict(switches)):  # in [PUMPS], zero means that there is none
        raise Gap("no_levels", pump=clip(pump.name))
    return start, stop


def idle_pumps(model: Model, rules: dict[str, list[Rule]]) -> dict[str, str]:
    """The pumps with no part in the control, each with the message that says why."""

    def typed(pump: Row) -> tuple[str, str]:
        return pump.key(5), pump.key(6)

    # Depths in [PUMPS] that rules override for one pump are mere placeholders for its neighbours too.
    overridden = {(pump.key(1), typed(pump)) for pump in model.sections["PUMPS"] if len(rules.get(pump.key(), [])) > 1}
    idle: dict[str, str] = {}
    for pump in (pump for pump in model.sections["PUMPS"] if pump.key() not in rules):
        if not pump.key(5).strip("0.*"):
            idle |= {pump.key(): "swmm.never_runs"} if pump.key(4) == "OFF" else {}
        elif (pump.key(1), typed(pump)) in overridden:
            idle[pump.key()] = "swmm.placeholder"
    return idle
