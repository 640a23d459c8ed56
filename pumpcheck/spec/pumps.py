"""One entry for each model of pump."""

from collections.abc import Iterator
from typing import Annotated, Any

from pumpcheck.language.messages import Invalid, Message, clip
from pumpcheck.reading.keys import Choice, Key, Measure, Value, Whole, Words
from pumpcheck.reading.problems import KeyPath
from pumpcheck.reading.sections import Section
from pumpcheck.spec.measured import Measured, Nameplate
from pumpcheck.spec.piping import Discharge, Suction
from pumpcheck.spec.systems import WELLS
from pumpcheck.units import kinds as k
from pumpcheck.units import phrases, quantities
from pumpcheck.units.doubt import Doubt
from pumpcheck.units.quantities import Quantity

MAX_UNITS = 40


class LeastSpeed(Value):
    def read(self, text: str, mark: str) -> Quantity:
        if several := phrases.alternatives(text, k.FREQUENCY):
            raise Doubt(text, several, by_the_mark=False)
        speed = quantities.parse(text, None, mark)
        is_share = speed.kind.dimension == k.PERCENT.dimension
        if speed.value <= 0 or not (speed.value <= 1 if is_share else speed.kind in (k.FREQUENCY, k.SPEED)):
            raise Invalid("value.least_speed", text=clip(text))
        if speed.kind == k.SPEED and speed.may_be_thousands:  # no pump turns at 1.2 rpm
            return speed._replace(value=1000 * speed.value)
        return speed._replace(kind=k.PERCENT) if is_share else speed


class CurvePoint(Section):
    columns = ("flow", "head", "efficiency", "npsh_required")

    flow: Annotated[float, Measure(k.FLOW, "Flow", "Gasto", least=0)]
    head: Annotated[float, Measure(k.HEAD, "Head", "Carga", least=0)]
    efficiency: Annotated[float | None, Measure(k.PERCENT, "Efficiency", "Eficiencia", least=0, most=1)] = None
    npsh_required: Annotated[float | None, Measure(k.HEAD, "NPSH required", "NPSH requerida", least=0)] = None


class Column(Section):
    length: Annotated[float | None, Measure(k.LENGTH, "Column length", "Longitud de columna")] = None
    friction: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Column friction: at rated flow, as 3.6 ft/100ft or 3.6 %",
            "Fricción en la columna: al gasto nominal, como 3.6 pies/100pies o 3.6 %",
            least=0,
            most=1,
        ),
    ] = None
    shaft_loss: Annotated[
        float | None,
        Measure(
            k.LINE_POWER,
            "Shaft loss: for a length, as 0.92 HP/100ft",
            "Pérdida en la flecha: por longitud, como 0.92 HP/100pies",
            least=0,
        ),
    ] = None
    shaft_weight: Annotated[
        float | None, Measure(k.LINE_FORCE, "Shaft weight: for a length", "Peso de la flecha: por longitud", least=0)
    ] = None
    impeller_weight: Annotated[
        float | None, Measure(k.FORCE, "Impeller weight: of each", "Peso del impulsor: de cada uno", least=0)
    ] = None
    thrust_constant: Annotated[
        float | None,
        Measure(
            k.LINE_FORCE,
            "Thrust constant: for a unit of head, as 42 lb/ft",
            "Constante de empuje: por unidad de carga, como 42 lb/pie",
        ),
    ] = None
    thrust_limit: Annotated[
        float | None,
        Measure(k.FORCE, "Thrust limit: the maker's figure", "Empuje máximo permitido: dato del fabricante"),
    ] = None


class Screw(Section):
    diameter: Annotated[float | None, Measure(k.LENGTH, "Screw diameter", "Diámetro del tornillo")] = None
    shaft_diameter: Annotated[float | None, Measure(k.LENGTH, "Shaft diameter", "Diámetro del eje")] = None
    pitch: Annotated[float | None, Measure(k.LENGTH, "Pitch of the flights", "Paso de la hélice")] = None
    angle: Annotated[
        float | None,
        Measure(
            k.ANGLE, "Screw angle: from the horizontal", "Inclinación del tornillo: respecto a la horizontal", most=90
        ),
    ] = None


class Pump(Section):
    id: Annotated[
        str | None,
        Words(
            "Tag: a short name; its place in the list unless given",
            "Clave: un nombre corto; su lugar en la lista si no se indica",
            longest=200,
        ),
    ] = None
    duty: Annotated[
        int, Whole("Duty units: 1 unless given", "Unidades en operación: 1 si no se indica", most=MAX_UNITS)
    ] = 1
    standby: Annotated[
        int | None,
        Whole(
            "Standby units: 0 unless given; unknown where the drawing does not say",
            "Unidades de reserva: 0 si no se indica; desconocido si el plano no lo dice",
            most=MAX_UNITS,
            unknown=True,
        ),
    ] = 0
    in_series: Annotated[
        int | None,
        Whole(
            "Pumps in series: like pumps in the line of each unit; heads and powers are those of one",
            "Bombas en serie: bombas iguales en la línea de cada unidad; cargas y potencias son las de una",
            least=1,
            most=10,
        ),
    ] = None
    installation: Annotated[
        str | None, Choice("submersible vertical flooded suction_lift screw", "Installation", "Instalación")
    ] = None
    flow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Rated flow: of one unit; with a curve and a force main, the duty point wins",
            "Gasto nominal: de una unidad; con curva y línea de impulsión prevalece el punto de operación",
            adjust=True,
        ),
    ] = None
    head: Annotated[
        float | None,
        Measure(
            k.HEAD,
            "Rated head: total dynamic head at the rated flow",
            "Carga nominal: carga dinámica total al gasto nominal",
            adjust=True,
        ),
    ] = None
    efficiency: Annotated[float | None, Measure(k.PERCENT, "Pump efficiency", "Eficiencia de la bomba", most=1)] = None
    motor_power: Annotated[float | None, Measure(k.POWER, "Motor power", "Potencia del motor", adjust=True)] = None
    npsh_required: Annotated[float | None, Measure(k.HEAD, "NPSH required", "NPSH requerida")] = None
    required_submergence: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Required submergence: the maker's figure, over the axis",
            "Sumergencia requerida: dato del fabricante, sobre el eje",
            least=0,
        ),
    ] = None
    axis: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Axis level: the pump's centreline, or its first impeller",
            "Cota del eje: de la bomba o del primer impulsor",
            adjust=True,
        ),
    ] = None
    casing_top: Annotated[
        float | None, Measure(k.LEVEL, "Casing top level", "Cota superior de la carcasa", systems=WELLS)
    ] = None
    intake: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Intake level: the mouth of the suction",
            "Cota de la boca de succión: entrada de la campana o del tubo",
            adjust=True,
        ),
    ] = None
    intake_diameter: Annotated[
        float | None, Measure(k.BORE, "Intake diameter", "Diámetro de la boca de succión", adjust=True)
    ] = None
    wall_clearance: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Clearance to the wall: from the bell or volute",
            "Distancia al muro: desde la campana o la voluta",
            least=0,
            systems=WELLS,
        ),
    ] = None
    pump_clearance: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Clearance to the next pump: between bells or volutes",
            "Distancia a la bomba contigua: entre campanas o volutas",
            least=0,
            systems=WELLS,
        ),
    ] = None
    suction_nozzle: Annotated[
        float | None, Measure(k.BORE, "Suction nozzle: its nominal size", "Diámetro de succión: nominal, de la bomba")
    ] = None
    discharge_nozzle: Annotated[
        float | None,
        Measure(k.BORE, "Discharge nozzle: its nominal size", "Diámetro de descarga: nominal, de la bomba"),
    ] = None
    speed: Annotated[float | None, Measure(k.SPEED, "Speed", "Velocidad de giro")] = None
    min_flow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Least flow: the maker's figure for continuous running",
            "Gasto mínimo admisible: dato del fabricante, en operación continua",
        ),
    ] = None
    min_speed: Annotated[
        Quantity | None,
        LeastSpeed(
            "Least speed: of its drive, in Hz, rpm or per cent",
            "Velocidad mínima: de su variador, en Hz, rpm o por ciento",
        ),
    ] = None
    stages: Annotated[
        int | None, Whole("Stages: impellers in series", "Pasos: impulsores en serie", least=1, most=200)
    ] = None
    head_per_stage: Annotated[float | None, Measure(k.HEAD, "Head of one stage", "Carga por paso")] = None
    impeller: Annotated[str | None, Choice("radial mixed axial", "Impeller type", "Tipo de impulsor")] = None
    solids_passage: Annotated[float | None, Measure(k.BORE, "Solids passage", "Paso de sólidos", systems=WELLS)] = None
    allowed_starts: Annotated[
        float | None,
        Measure(
            k.RATE,
            "Allowed starts: the maker's figure, as 10/h",
            "Arranques permitidos: dato del fabricante, como 10/h",
        ),
    ] = None
    overload_factor: Annotated[
        float | None,
        Measure(
            k.RATIO,
            "Overload factor: on shaft power; none unless given",
            "Factor de sobrecarga: sobre la potencia al freno; ninguno si no se indica",
            least=1,
        ),
    ] = None
    input_power: Annotated[
        float | None,
        Measure(
            k.POWER,
            "Input power: drawn while running, for energy",
            "Potencia eléctrica: demandada en operación, para la energía",
        ),
    ] = None
    curve: Annotated[
        tuple[CurvePoint, ...] | None,
        Key("Curve: never extrapolated", "Curva: sin extrapolar"),
    ] = None
    curve_shape: Annotated[
        str | None,
        Choice(
            "straight smooth",
            "Shape of the curve: straight lines between its points unless given",
            "Forma de la curva: rectas entre sus puntos si no se indica",
        ),
    ] = None
    suction: Annotated[Suction | None, Key("Suction pipe", "Tubería de succión")] = None
    discharge: Annotated[
        Discharge | None,
        Key(
            "Discharge pipe: the pump's own, up to the main",
            "Tubería de descarga: propia de la bomba, hasta el múltiple",
        ),
    ] = None
    column: Annotated[
        Column | None, Key("Column: of a vertical pump", "Columna: de una bomba vertical", systems=WELLS)
    ] = None
    screw: Annotated[
        Screw | None, Key("Screw: of a screw pump", "Tornillo: de una bomba de tornillo", systems=WELLS)
    ] = None
    measured: Annotated[Measured | None, Key("Field measurements", "Mediciones de campo")] = None
    nameplate: Annotated[Nameplate | None, Key("Motor nameplate", "Placa del motor")] = None

    @classmethod
    def faults(cls, data: dict[str, Any]) -> Iterator[tuple[KeyPath, Message]]:
        if isinstance(data.get("curve"), list) and len(data["curve"]) < 2:
            yield ("curve",), Message("value.short_curve")
        if data.get("duty") == "0" and data.get("standby", "0") == "0":
            yield ("duty",), Message("value.no_units")
