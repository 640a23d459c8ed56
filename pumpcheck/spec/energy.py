"""The electrical supply, the tariff and other costs. Money has no unit: keep to one currency."""

from typing import Annotated

from pumpcheck.reading.keys import Choice, Key, Measure, Whole, Words
from pumpcheck.reading.sections import Section
from pumpcheck.spec.systems import BUILDINGS, WELLS
from pumpcheck.units import kinds as k


class Electrical(Section):
    capacity: Annotated[float | None, Measure(k.APPARENT_POWER, "Supply capacity", "Capacidad de la subestación")] = (
        None
    )
    units_at_once: Annotated[
        int | None,
        Whole(
            "Units at once: how many pumps the supply can run together",
            "Equipos simultáneos: cuántas bombas puede alimentar a la vez",
        ),
    ] = None
    transformer: Annotated[str | None, Choice("pole floor", "Transformer mounting", "Montaje del transformador")] = None


class Band(Section):
    name: Annotated[str | None, Words("Name", "Nombre")] = None
    price: Annotated[float, Measure(k.MONEY, "Price of a kWh", "Precio del kWh", least=0)]
    hours: Annotated[
        float,
        Measure(k.HOURS, "Running time: in this band, a year", "Horas de bombeo: en este horario, al año", least=0),
    ]


class Energy(Section):
    one_of = (("price", "tariff"),)

    price: Annotated[
        float | None,
        Measure(
            k.MONEY,
            "Price of a kWh: where the tariff has no time bands",
            "Precio del kWh: cuando la tarifa no es horaria",
            least=0,
        ),
    ] = None
    power: Annotated[
        float | None,
        Measure(
            k.POWER,
            "Running power: the lead pump's input power unless given",
            "Potencia en marcha: la eléctrica de la bomba guía si no se indica",
            systems=WELLS,
        ),
    ] = None
    flow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Running flow: the lead pump's unless given",
            "Gasto en marcha: el de la bomba guía si no se indica",
            systems=WELLS,
        ),
    ] = None
    other_monthly: Annotated[
        float | None,
        Measure(
            k.ENERGY,
            "Other monthly energy: of a booster that serves the same building",
            "Otra energía mensual: de un equipo de refuerzo del mismo edificio",
            least=0,
            systems=BUILDINGS,
        ),
    ] = None
    tariff: Annotated[tuple[Band, ...] | None, Key("Tariff band", "Periodo tarifario")] = None


class Costs(Section):
    purchase: Annotated[float | None, Measure(k.MONEY, "Purchase cost", "Costo de compra", least=0)] = None
    maintenance: Annotated[float | None, Measure(k.MONEY, "Maintenance: a year", "Mantenimiento: anual", least=0)] = (
        None
    )
    other: Annotated[
        float | None, Measure(k.MONEY, "Other running costs: a year", "Otros costos de operación: anuales", least=0)
    ] = None
