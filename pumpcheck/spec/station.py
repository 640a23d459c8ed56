"""The spec as a whole: one set of pumps on one inflow."""

import re
from collections.abc import Iterator
from typing import Annotated, Any

from pumpcheck.language.messages import Message, clip
from pumpcheck.reading.keys import Choice, Entries, Key, Measure, Whole, Words, stated_mark
from pumpcheck.reading.problems import KeyPath, Unreadable
from pumpcheck.reading.sections import Doubtful, Section, validate
from pumpcheck.reading.synonyms import option_meant
from pumpcheck.reading.tree import Tree
from pumpcheck.spec.ancillaries import Screen, Ventilation
from pumpcheck.spec.building import Building, ElevatedTank, Tank
from pumpcheck.spec.energy import Costs, Electrical, Energy
from pumpcheck.spec.inflow import Inflow
from pumpcheck.spec.mains import ForceMain, Outfall
from pumpcheck.spec.pumps import MAX_UNITS, Pump
from pumpcheck.spec.site import Project, Site
from pumpcheck.spec.systems import BUILDINGS, LIFTS, SERVICES, SYSTEMS, TANKS, WELLS
from pumpcheck.spec.waivers import Waiver
from pumpcheck.spec.wet_well import Control, WetWell
from pumpcheck.units import kinds as k
from pumpcheck.units import quantities
from pumpcheck.version import FORMAT

MAX_PUMPS = 20


class Spec(Section):
    pumpcheck: Annotated[int, Whole("Format version", "Versión del formato", least=1)]
    name: Annotated[str, Words("Name: of the station", "Nombre: de la estación")]
    service: Annotated[str, Choice(" ".join(SERVICES), "Service", "Servicio")]
    system: Annotated[
        str | None,
        Choice(
            " ".join(SYSTEMS),
            "System: a wet well, unless given or the spec has only a building's tank",
            "Sistema: cárcamo, salvo que se indique otro o solo haya un tanque de edificio",
        ),
    ] = None
    rules: Annotated[
        tuple[str, ...] | None,
        Words(
            "Rule packs: built-in names, or paths from this file; siapa unless given, or buildings for a building",
            "Reglas: paquetes incluidos, o rutas desde este archivo; siapa si no se indica, o buildings en un edificio",
            many=True,
        ),
    ] = None
    decimal_mark: Annotated[
        str | None,
        Choice(
            "point comma", "Decimal mark: settles numbers such as 1,200", "Separador decimal: aclara números como 1,200"
        ),
    ] = None
    design_period: Annotated[
        float | None, Measure(k.YEARS, "Design period: of the civil works", "Periodo de diseño: de la obra civil")
    ] = None
    project: Annotated[
        Project | None, Key("Project: for the report's first page", "Proyecto: para la carátula del informe")
    ] = None
    site: Annotated[Site | None, Key("Site", "Sitio")] = None
    inflow: Annotated[Inflow | None, Key("Inflow", "Gastos de llegada", systems=WELLS)] = None
    building: Annotated[Building | None, Key("Building", "Edificio", systems=BUILDINGS)] = None
    wet_well: Annotated[WetWell | None, Key("Wet well", "Cárcamo", systems=WELLS)] = None
    control: Annotated[
        Control | None,
        Key(
            "Control levels: elevations, all on one datum",
            "Niveles de control: cotas, todas con el mismo banco de nivel",
        ),
    ] = None
    pumps: Annotated[
        tuple[Pump, ...],
        Key(
            "Pump: one entry a model; stages take the duty units in this order",
            "Bomba: una entrada por modelo; las etapas toman las unidades en este orden",
        ),
    ]
    force_main: Annotated[ForceMain | None, Key("Force main", "Línea de impulsión")] = None
    tank: Annotated[Tank | None, Key("Pressure tank", "Tanque hidroneumático", systems=TANKS)] = None
    elevated_tank: Annotated[ElevatedTank | None, Key("Elevated tank", "Tanque elevado", systems=LIFTS)] = None
    screen: Annotated[Screen | None, Key("Screen", "Rejas", systems=WELLS)] = None
    ventilation: Annotated[Ventilation | None, Key("Forced ventilation", "Ventilación forzada")] = None
    outfall: Annotated[
        Outfall | None,
        Key(
            "Gravity outfall: from a discharge box", "Desalojo por gravedad: desde una caja de descarga", systems=WELLS
        ),
    ] = None
    electrical: Annotated[Electrical | None, Key("Electrical supply", "Suministro eléctrico")] = None
    energy: Annotated[Energy | None, Key("Energy", "Energía")] = None
    costs: Annotated[Costs | None, Key("Costs", "Costos")] = None
    declared: Annotated[
        dict[str, Any] | None,
        Entries(
            "Declarations: answers to the packs' questions", "Declaraciones: respuestas a las preguntas de los paquetes"
        ),
    ] = None
    claims: Annotated[
        dict[str, Any] | None,
        Entries(
            "Designer's figures: by fact name, to be recomputed",
            "Cifras del proyectista: por nombre de resultado, para recalcularlas",
        ),
    ] = None
    sources: Annotated[
        dict[str, Any] | None,
        Entries(
            "Sources: by key, the file and the page or cell of each value",
            "Procedencia: por dato, el archivo y la página o celda de donde se tomó",
        ),
    ] = None
    waivers: Annotated[tuple[Waiver, ...] | None, Key("Waiver", "Excepción autorizada")] = None

    @classmethod
    def faults(cls, data: dict[str, Any]) -> Iterator[tuple[KeyPath, Message]]:
        system, service = (
            option_meant(str(data.get(key)), options) for key, options in (("system", SYSTEMS), ("service", SERVICES))
        )
        if system in BUILDINGS and service not in ("potable", None):
            yield ("system",), Message("value.building_service")
        pumps = data.get("pumps")
        if not isinstance(pumps, list) or not all(isinstance(pump, dict) for pump in pumps):
            return
        duties = [str(pump.get("duty", "1")) for pump in pumps]
        if len(pumps) > MAX_PUMPS or sum(int(n) for n in duties if n.isdecimal() and len(n) < 3) > MAX_UNITS:
            yield ("pumps",), Message("value.too_many_pumps", models=MAX_PUMPS, units=MAX_UNITS)
        ids = [pump.get("id", str(index + 1)) for index, pump in enumerate(pumps)]
        for index, name in enumerate(ids):
            if name in ids[:index]:
                yield ("pumps", index, "id"), Message("value.duplicate_id", id=clip(name))

    def pump_id(self, index: int) -> str:
        return self.pumps[index].id or str(index + 1)

    def kind_of_system(self) -> str:
        """As stated. Otherwise a wet well, unless nothing of one is there and a building's tank is."""
        if self.system:
            return self.system
        if self.service == "potable" and self.elevated_tank and (self.building or not (self.wet_well or self.inflow)):
            return "lift"
        if self.service == "potable" and self.tank and not self.wet_well:
            return "constant_pressure" if self.tank.stages else "hydropneumatic"
        return "wet_well"


def decimal_mark(tree: Tree) -> str:
    """How the numbers of a spec are read. Free text has no say in it."""
    numbers = {key: value for key, value in tree.data.items() if key not in ("name", "project", "waivers", "sources")}
    if tree.lines and not re.search(r",\d|\\", "".join(tree.lines)):  # most files: no need to look at each value
        numbers = {}
    return quantities.decimal_mark(stated_mark(tree.data.get("decimal_mark")), numbers)


def cut_texts(tree: Tree) -> Iterator[tuple[KeyPath, str]]:
    """Names that YAML cut short at a `#`, as in `EB #4`, each with the part that it took for a comment."""
    pumps, project = tree.typed(("pumps",)), tree.typed(("project",))
    paths: list[KeyPath] = [
        ("name",),
        *(("project", key) for key in project or ()),
        *(("pumps", n, "id") for n in range(len(pumps or ()))),
    ]
    for path in paths:
        span = tree.span(path)
        if path in tree.marks and (found := re.match(r" (#[^\s#].*|# \d.*)", tree.source(span)[span.end - 1 :])):
            yield path, found[1].rstrip()


def require_known_format(tree: Tree) -> None:
    """Refuse outright what is no spec, or one of a later format: errors about its keys would only mislead."""
    if not isinstance(tree.data, dict):
        raise Unreadable(tree.problem((), Message("read.empty" if tree.data is None else "read.not_a_spec")))
    version = str(tree.data.get("pumpcheck"))[:9].partition(".")[0]
    if version.isdecimal() and int(version) > FORMAT:
        raise Unreadable(tree.problem(("pumpcheck",), Message("read.newer_format", version=version, known=FORMAT)))


def load(tree: Tree, mark: str, doubts: list[Doubtful]) -> Spec:
    spec = validate(Spec, tree, mark, doubts)
    if not any(pump.duty for pump in spec.pumps):
        raise Unreadable(tree.problem(("pumps",), Message("value.no_duty")))
    return spec
