"""Where the water goes: the force main, and a gravity outfall."""

from typing import Annotated

from pumpcheck.reading.keys import Key, Measure
from pumpcheck.reading.sections import Section
from pumpcheck.spec.piping import LONGEST, Pipe, Segment
from pumpcheck.units import kinds as k


class ProfilePoint(Section):
    columns = ("distance", "level")

    distance: Annotated[float, Measure(k.LENGTH, "Distance", "Cadenamiento", least=0, largest=LONGEST)]
    level: Annotated[float, Measure(k.LEVEL, "Level", "Cota")]


class SurgeStudy(Section):
    highest_pressure: Annotated[
        float | None,
        Measure(
            k.PRESSURE, "Highest pressure: gauge, anywhere in the main", "Presión máxima: manométrica, en toda la línea"
        ),
    ] = None
    lowest_pressure: Annotated[
        float | None,
        Measure(
            k.PRESSURE,
            "Lowest pressure: gauge, so negative under the atmosphere",
            "Presión mínima: manométrica, negativa bajo la atmosférica",
            least=-1e7,
        ),
    ] = None


class ForceMain(Section):
    outlet: Annotated[float | None, Measure(k.LEVEL, "Outlet level", "Cota de descarga")] = None
    outlet_pressure: Annotated[
        float | None,
        Measure(
            k.HEAD,
            "Outlet pressure: a free outlet unless given",
            "Presión en la descarga: libre si no se indica",
            least=0,
        ),
    ] = None
    head_allowance: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Allowance on head: a share added to the whole head",
            "Margen sobre la carga: porcentaje que se suma a la carga total",
            least=0,
            most=1,
        ),
    ] = None
    high_point: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "High point: the level of a crest above the outlet",
            "Punto alto: cota de una cresta por encima de la descarga",
        ),
    ] = None
    high_point_distance: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Distance to the high point: along the main",
            "Distancia al punto alto: a lo largo de la línea",
            largest=LONGEST,
            least=0,
        ),
    ] = None
    low_point: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Low point: where pressure is highest; the stop level unless given",
            "Punto bajo: donde la presión es mayor; el nivel de paro si no se indica",
        ),
    ] = None
    profile: Annotated[
        tuple[ProfilePoint, ...] | None,
        Key(
            "Profile: the pipe's level at distances along it from the station",
            "Perfil: cota del tubo a distintas distancias desde la estación",
        ),
    ] = None
    stopping_time: Annotated[
        float | None,
        Measure(
            k.SECONDS,
            "Stopping time: of a slow stop; it passes no rule",
            "Tiempo de paro: de un cierre lento; no hace cumplir ninguna regla",
        ),
    ] = None
    surge_study: Annotated[
        SurgeStudy | None,
        Key(
            "Transient study: the applicant's results, in place of our estimate",
            "Estudio de transitorios: resultados del solicitante, en lugar de nuestra estimación",
        ),
    ] = None
    check_flows: Annotated[
        tuple[float, ...] | None,
        Measure(
            k.FLOW,
            "Check flows: at which the designer tabulated the system curve",
            "Gastos de comprobación: con los que el proyectista tabuló la curva del sistema",
            many=True,
        ),
    ] = None
    segments: Annotated[
        tuple[Segment, ...] | None,
        Key(
            "Segment: from the station onward; [] where each pump discharges on its own",
            "Tramo: desde la estación; [] si cada bomba descarga por separado",
        ),
    ] = None


class Outfall(Section):
    box_level: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Box level: the highest that water may stand in the discharge box",
            "Nivel en la caja: el máximo del agua en la caja de descarga",
        ),
    ] = None
    receiving_level: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Receiving level: of the river or channel, in flood",
            "Nivel del cuerpo receptor: del río o canal, en avenida",
        ),
    ] = None
    pipes: Annotated[tuple[Pipe, ...] | None, Key("Outfall pipe: side by side", "Tubería de desalojo: en paralelo")] = (
        None
    )
