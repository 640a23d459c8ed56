"""A building's demand for water, and the tanks that serve it."""

from typing import Annotated

from pumpcheck.hydraulics.flows import FIXTURE_FLOWS
from pumpcheck.reading.keys import Choice, Flag, Key, Measure, Whole
from pumpcheck.reading.sections import Section
from pumpcheck.units import kinds as k


class PressureStage(Section):
    cut_in: Annotated[float, Measure(k.PRESSURE, "Cut-in pressure", "Presión de arranque", least=0)]
    cut_out: Annotated[float, Measure(k.PRESSURE, "Cut-out pressure", "Presión de paro")]


class Tank(Section):
    volume: Annotated[
        float | None,
        Measure(
            k.VOLUME, "Tank volume: air and water together", "Volumen del tanque: aire y agua", adjust=True, largest=100
        ),
    ] = None
    precharge: Annotated[
        float | None,
        Measure(
            k.PRESSURE,
            "Precharge: gauge; leave it out for a plain tank",
            "Precarga: manométrica; omítala en un tanque sin precarga",
            least=0,
        ),
    ] = None
    cut_in: Annotated[
        float | None,
        Measure(
            k.PRESSURE,
            "Cut-in pressure: gauge, of the lead pump",
            "Presión de arranque: manométrica, de la bomba guía",
            least=0,
        ),
    ] = None
    cut_out: Annotated[
        float | None,
        Measure(
            k.PRESSURE, "Cut-out pressure: gauge, of the lead pump", "Presión de paro: manométrica, de la bomba guía"
        ),
    ] = None
    separator: Annotated[
        bool | None,
        Flag("Separator: a membrane or bladder between air and water", "Separador: membrana o balón entre aire y agua"),
    ] = None
    height: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Tank height: over the lowest water that the pumps draw; needed with a curve",
            "Altura del tanque: sobre el nivel mínimo de succión; hace falta con curva",
        ),
    ] = None
    design_drawdown: Annotated[
        float | None,
        Measure(
            k.VOLUME,
            "Design drawdown: the one for which the tank was sized",
            "Volumen útil de diseño: con el que se dimensionó el tanque",
        ),
    ] = None
    stages: Annotated[
        tuple[PressureStage, ...] | None,
        Key(
            "Further stage: the pressures of each duty unit after the lead",
            "Etapa adicional: presiones de cada bomba después de la guía",
        ),
    ] = None


class ElevatedTank(Section):
    volume: Annotated[float | None, Measure(k.VOLUME, "Elevated tank volume", "Volumen del tanque elevado")] = None
    pumping_time: Annotated[
        float | None, Measure(k.HOURS, "Pumping time: each day", "Tiempo de bombeo: por día", most=86400)
    ] = None
    fire_flow: Annotated[float | None, Measure(k.FLOW, "Fire pump flow", "Gasto de la bomba contra incendio")] = None
    fire_reserve: Annotated[
        float | None, Measure(k.VOLUME, "Fire reserve", "Reserva contra incendio", least=0, adjust=True)
    ] = None
    top_floor_head: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Head over the top floor: from the tank's outlet down to the highest fixture",
            "Carga sobre el último piso: de la salida del tanque al mueble más alto",
        ),
    ] = None
    booster: Annotated[
        bool | None,
        Flag(
            "Booster: a pressure system serves the top floors",
            "Equipo de refuerzo: un hidroneumático sirve los pisos superiores",
        ),
    ] = None


class WorstFixture(Section):
    height: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Fixture height: over the pressure tank; negative below it",
            "Altura del mueble: sobre el tanque hidroneumático; negativa si está debajo",
        ),
    ] = None
    losses: Annotated[
        float | None,
        Measure(
            k.HEAD,
            "Losses to the fixture: at peak demand; from the main's segments unless given",
            "Pérdidas hasta el mueble: en demanda pico; las de los tramos si no se indica",
            least=0,
        ),
    ] = None
    pressure: Annotated[float | None, Measure(k.HEAD, "Service pressure", "Presión de servicio", least=0)] = None


class Building(Section):
    use: Annotated[str | None, Choice(" ".join(FIXTURE_FLOWS), "Use", "Uso")] = None
    fixtures: Annotated[int | None, Whole("Fixtures", "Muebles sanitarios", least=1)] = None
    size_allowance: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Allowance for size: added over 150 fixtures; 15 % unless given",
            "Aumento por tamaño: con más de 150 muebles; 15 % si no se indica",
            least=0,
            most=1,
        ),
    ] = None
    extra_allowance: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Further allowance: on peak demand; none unless given",
            "Aumento adicional: sobre la demanda pico; ninguno si no se indica",
            least=0,
            most=1,
        ),
    ] = None
    peak_demand: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Peak demand: where it is not taken from the fixtures",
            "Demanda pico: cuando no se calcula por muebles",
        ),
    ] = None
    occupants: Annotated[int | None, Whole("Occupants", "Ocupantes", least=1)] = None
    supply: Annotated[float | None, Measure(k.DAILY, "Supply: a person", "Dotación: por habitante")] = None
    daily_use: Annotated[
        float | None,
        Measure(
            k.VOLUME,
            "Daily use: where it is not taken from the occupants",
            "Consumo diario: cuando no se calcula por ocupantes",
            largest=5000,
        ),
    ] = None
    mean_pressure: Annotated[
        float | None,
        Measure(
            k.PRESSURE,
            "Mean pressure: at the fixtures, for useful energy",
            "Presión media: en los muebles, para la energía útil",
        ),
    ] = None
    worst_fixture: Annotated[WorstFixture | None, Key("Worst fixture", "Mueble más desfavorable")] = None
