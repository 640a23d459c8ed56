"""A starter for each kind of system. It holds no figure, so nothing in it can pass by being left as it was."""

from typing import Any, NamedTuple

from pumpcheck.checking import Checker
from pumpcheck.design import drafts
from pumpcheck.engine.results import Result
from pumpcheck.reading.problems import KeyPath, Unreadable
from pumpcheck.spec.paths import slot_at
from pumpcheck.spec.schema import description
from pumpcheck.version import FORMAT


class Kind(NamedTuple):
    service: str
    system: str | None
    rules: list[str]
    keys: str  # `section:key,key`; a number is a place in a list


_COMMON = "project:name,applicant,file_number,revision site:altitude"
_WELL = "wet_well:diameter,floor,inlet_invert,inlet_diameter control:stop,start,alarm,alternating"
_PUMP = "pumps.0:installation,flow,head,efficiency,motor_power,npsh_required,axis"
_MAIN = "force_main:outlet force_main.segments.0:diameter,length,hazen_williams"
_NEW = (
    f"{_WELL} {_PUMP},required_submergence,suction_nozzle,discharge_nozzle "
    f"pumps.0.discharge:diameter,length,hazen_williams,loss_coefficient {_MAIN}"
)
_FLOWS, _RAIN = "inflow:min,average,max", "inflow.runoff.0:area,coefficient,intensity"
_PEOPLE = "inflow.population:people,supply,return_factor,peaking"
_SURVEY = (
    f"{_FLOWS} inflow.gauging:rise,time {_WELL} {_PUMP} pumps.0.measured:flow,head,currents,voltage,power_factor "
    "pumps.0.nameplate:voltage,current,efficiency screen:type,bar_spacing "
    "electrical:capacity,units_at_once energy:price"
)
_PRESSURE = (
    "building:use,fixtures,occupants,supply building.worst_fixture:height,losses,pressure control:stop,alternating "
    f"{_PUMP},input_power tank:volume,precharge,cut_in,cut_out,separator,height energy:price"
)
_LIFT = (
    f"building:occupants,supply building.worst_fixture:pressure control:stop,start {_PUMP},input_power,curve {_MAIN} "
    "elevated_tank:volume,pumping_time,fire_flow,fire_reserve,top_floor_head,booster energy:price"
)
KINDS = {
    "sewage": Kind("sewage", None, ["siapa"], f"{_FLOWS} {_PEOPLE} {_NEW}"),
    "storm": Kind("storm", None, ["siapa"], f"{_FLOWS} {_RAIN} {_NEW}"),
    "combined": Kind("combined", None, ["siapa"], f"{_FLOWS} {_PEOPLE} {_RAIN} {_NEW}"),
    "potable": Kind("potable", None, ["siapa"], f"{_FLOWS} {_NEW}"),
    "existing": Kind("sewage", None, ["practice"], _SURVEY),
    "lift": Kind("potable", "lift", ["buildings"], _LIFT),
    "hydropneumatic": Kind("potable", "hydropneumatic", ["buildings"], _PRESSURE),
    "constant-pressure": Kind("potable", "constant_pressure", ["buildings"], f"{_PRESSURE} tank:stages"),
}


def _blank(name: str, checker: Checker, path: str) -> tuple[dict[str, Any], Result]:
    kind, voice = KINDS[name], checker.voice
    data: dict[str, Any] = {"pumpcheck": FORMAT, "name": voice.t("draft.name"), "service": kind.service}
    data |= {"system": kind.system} if kind.system else {}
    data["rules"] = drafts.pack_names(list(checker.rules or checker.project_rules or kind.rules), path)
    data |= {"design_period": None} if "siapa" in data["rules"] else {}
    for section, _, keys in (group.partition(":") for group in f"{_COMMON} {kind.keys}".split()):
        if section.startswith("pumps"):
            data.setdefault("pumps", [{"id": "A", "duty": 1, "standby": "unknown"}])
        for key in keys.split(","):
            drafts.open_key(data, (*(int(step) if step.isdigit() else step for step in section.split(".")), key))
    result = checker.content(data, path)
    if result.problems:
        raise Unreadable(*result.problems)
    drafts.open_needs(data, result)
    return data, result


def workbook(name: str, checker: Checker, path: str) -> bytes:
    """With room for a curve, a second model of pump and more segments."""
    from pumpcheck.design import workbooks

    data, result = _blank(name, checker, path)
    assert result.case
    first = data["pumps"][0]
    data["pumps"] = [first | {"curve": None}, _emptied(first)]
    for _ in range(2 if (data.get("force_main") or {}).get("segments") else 0):
        data["force_main"]["segments"].append(_emptied(data["force_main"]["segments"][0]))
    if data.get("tank") and "stages" in data["tank"]:
        data["tank"]["stages"] = [{"cut_in": None, "cut_out": None} for _ in range(2)]
    return workbooks.written(data, checker.voice, result.case.rules)


def _emptied(section: dict[str, Any]) -> dict[str, Any]:
    return {key: _emptied(value) if isinstance(value, dict) else None for key, value in section.items()}


def starter(name: str, checker: Checker, path: str) -> str:
    (data, result), voice = _blank(name, checker, path), checker.voice
    stated: list[KeyPath] = [
        ("name",),
        ("rules",),
        ("control",),
        ("pumps",),
        ("pumps", 0, "duty"),
        ("pumps", 0, "standby"),
    ]
    stated += [("inflow", "population"), ("inflow", "runoff"), ("force_main", "segments")]
    comments = {at: description(slot.key, voice) for at in stated if (slot := slot_at(at))}
    for at, example in ((("pumps", 0, "curve"), "draft.curve"), (("tank", "stages"), "draft.stages")):
        comments[at] = voice.t(example)
    return drafts.written(data, result, [voice.t("draft.starter")], comments)
