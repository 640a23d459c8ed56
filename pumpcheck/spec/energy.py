"""The electrical supply, the tariff and other costs. Money has no unit: keep to one currency."""

import re
from typing import Annotated, Any

from pumpcheck.reading.keys import Choice, Key, Measure, Whole, Words
from pumpcheck.reading.sections import Section
from pumpcheck.spec.systems import BUILDINGS, WELLS
from pumpcheck.units import kinds as k

_RATED_POWER_FACTOR = 0.8


class GeneratorPower(Measure):
    """In kW, or in the kVA by which generators are sold."""

    def read(self, text: str, mark: str) -> Any:
        if re.search(r"va\b", text, re.IGNORECASE):
            return _RATED_POWER_FACTOR * Measure(k.APPARENT_POWER).read(text, mark)
        return super().read(text, mark)


class Generator(Section):
    power: Annotated[
        float | None,
        GeneratorPower(
            k.POWER,
            "Generator power: kVA count at a power factor of 0.8",
            "Potencia de la planta: los kVA cuentan con factor de potencia de 0.8",
        ),
    ] = None
    running_time: Annotated[
        float | None,
        Measure(k.HOURS, "Running time: on the fuel that it holds", "Autonomía: con el combustible que almacena"),
    ] = None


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
    frequency: Annotated[float | None, Measure(k.FREQUENCY, "Frequency of the supply", "Frecuencia de la red")] = None
    generator: Annotated[Generator | None, Key("Standby generator", "Planta de emergencia")] = None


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
            "Potencia en operación: la eléctrica de la bomba guía si no se indica",
            systems=WELLS,
        ),
    ] = None
    flow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Running flow: the lead pump's unless given",
            "Gasto en operación: el de la bomba guía si no se indica",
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
