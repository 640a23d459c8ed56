"""The well, and the levels that start and stop the pumps."""

from typing import Annotated

from pumpcheck.reading.keys import Choice, Flag, Key, Measure
from pumpcheck.reading.sections import Section
from pumpcheck.spec.systems import LIFTS, WELLS
from pumpcheck.units import kinds as k


class AreaRow(Section):
    columns = ("level", "area")

    level: Annotated[float, Measure(k.LEVEL, "Level", "Cota")]
    area: Annotated[float, Measure(k.AREA, "Area", "Área", least=0)]


class Structure(Section):
    wall: Annotated[float | None, Measure(k.LENGTH, "Wall thickness", "Espesor del muro", largest=5)] = None
    base: Annotated[
        float | None, Measure(k.LENGTH, "Base slab thickness", "Espesor de la losa de fondo", largest=5)
    ] = None
    base_extension: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Base extension: past the wall; none unless given",
            "Volado de la losa: fuera del muro; ninguno si no se indica",
            least=0,
            largest=5,
        ),
    ] = None
    top: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Top slab thickness: none unless given",
            "Espesor de la losa de tapa: ninguna si no se indica",
            least=0,
            largest=5,
        ),
    ] = None
    unit_weight: Annotated[
        float | None, Measure(k.UNIT_WEIGHT, "Unit weight: of walls and slabs", "Peso volumétrico: de muros y losas")
    ] = None
    soil_unit_weight: Annotated[
        float | None, Measure(k.UNIT_WEIGHT, "Soil unit weight: saturated", "Peso volumétrico del suelo: saturado")
    ] = None


class WetWell(Section):
    one_of = (("diameter", "length", "area", "areas"), ("diameter", "width"), ("area", "width"), ("areas", "width"))

    diameter: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Diameter: of a round well; otherwise give length and width, or the area",
            "Diámetro: de un cárcamo circular; si no, indique largo y ancho, o el área",
            adjust=True,
        ),
    ] = None
    length: Annotated[
        float | None,
        Measure(k.LENGTH, "Length: of a rectangular well", "Largo: de un cárcamo rectangular", adjust=True),
    ] = None
    width: Annotated[
        float | None, Measure(k.LENGTH, "Width: of a rectangular well", "Ancho: de un cárcamo rectangular")
    ] = None
    area: Annotated[float | None, Measure(k.AREA, "Plan area", "Área en planta", adjust=True)] = None
    useful_volume: Annotated[
        float | None,
        Measure(
            k.VOLUME,
            "Useful volume: between lead start and stop, where no levels are known",
            "Volumen útil: entre arranque y paro, cuando no se conocen los niveles",
            adjust=True,
        ),
    ] = None
    floor: Annotated[float | None, Measure(k.LEVEL, "Floor level", "Cota de fondo")] = None
    inlet_invert: Annotated[float | None, Measure(k.LEVEL, "Inlet invert", "Cota de plantilla de llegada")] = None
    inlet_diameter: Annotated[float | None, Measure(k.BORE, "Inlet diameter", "Diámetro de llegada")] = None
    inlet_slope: Annotated[float | None, Measure(k.PERCENT, "Inlet slope", "Pendiente del tubo de llegada", most=1)] = (
        None
    )
    inlet_manning: Annotated[
        float | None,
        Measure(k.RATIO, "Manning's n of the inlet", "n de Manning del tubo de llegada", least=0.008, most=0.05),
    ] = None
    overflow: Annotated[
        float | None,
        Measure(
            k.LEVEL, "Overflow level: at which the system spills", "Cota de derrame: a la que el sistema se desborda"
        ),
    ] = None
    extra_storage: Annotated[
        float | None,
        Measure(
            k.VOLUME,
            "Extra storage: outside the well, under the overflow",
            "Almacenamiento adicional: fuera del cárcamo, bajo la cota de derrame",
            least=0,
        ),
    ] = None
    structure: Annotated[Structure | None, Key("Structure: for flotation", "Estructura: para la flotación")] = None
    constant_flow: Annotated[
        bool | None,
        Flag(
            "Constant flow: the well stores nothing, so cycle rules do not apply",
            "Flujo constante: el cárcamo no regula, y no aplican las reglas de ciclos",
        ),
    ] = None
    areas: Annotated[
        tuple[AreaRow, ...] | None,
        Key("Level-area table: for any other shape", "Tabla de áreas: para cualquier otra forma"),
    ] = None


class Control(Section):
    stop: Annotated[
        tuple[float, ...] | None,
        Measure(
            k.LEVEL,
            "Stop level: one for all, or one a stage; for a cistern, its lowest level",
            "Nivel de paro: uno para todas o uno por etapa; en una cisterna, su nivel mínimo",
            many=True,
            adjust=True,
        ),
    ] = None
    start: Annotated[
        tuple[float, ...] | None,
        Measure(
            k.LEVEL,
            "Start level: one a duty unit, lead first, then any for standbys; for a cistern, its highest level",
            "Nivel de arranque: uno por bomba, de la guía a la reserva; en una cisterna, su nivel máximo",
            many=True,
            adjust=True,
            systems=(*WELLS, *LIFTS),
        ),
    ] = None
    alarm: Annotated[float | None, Measure(k.LEVEL, "Alarm level", "Nivel de alarma", systems=WELLS)] = None
    alternating: Annotated[
        bool | None, Flag("Alternation: like units take turns", "Alternancia: las bombas iguales se turnan")
    ] = None
    rotation: Annotated[
        str | None,
        Choice(
            "each_cycle first_on_first_off",
            "Rotation: how like units take turns; each_cycle unless given",
            "Rotación: cómo se turnan las bombas iguales; each_cycle si no se indica",
        ),
    ] = None
    variable_speed: Annotated[
        bool | None,
        Flag(
            "Variable speed: give each pump's least speed",
            "Velocidad variable: indique la velocidad mínima de cada bomba",
        ),
    ] = None
