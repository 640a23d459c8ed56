"""What was read in the field at one pump, and on its motor's plate."""

from typing import Annotated

from pumpcheck.reading.keys import Key, Measure
from pumpcheck.reading.sections import Section
from pumpcheck.units import kinds as k


class Drawdown(Section):
    drop: Annotated[
        float | None,
        Measure(k.LENGTH, "Drop: with this unit alone running", "Abatimiento: con solo esta bomba en operación"),
    ] = None
    time: Annotated[float | None, Measure(k.SECONDS, "Time taken", "Tiempo transcurrido")] = None
    inflow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Inflow during the test: the gauged inflow unless given",
            "Gasto de llegada durante la prueba: el aforado si no se indica",
            least=0,
        ),
    ] = None
    level: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Starting level: needed only with a level-area table",
            "Nivel inicial: solo hace falta con tabla de áreas",
        ),
    ] = None


class Measured(Section):
    one_of = (("flow", "drawdown"),)

    flow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Measured flow: it wins over the rated flow and the curve",
            "Gasto aforado: prevalece sobre el nominal y la curva",
        ),
    ] = None
    head: Annotated[float | None, Measure(k.HEAD, "Measured head", "Carga medida")] = None
    currents: Annotated[
        tuple[float, ...] | None, Measure(k.CURRENT, "Phase currents", "Corrientes de fase", many=True)
    ] = None
    voltage: Annotated[
        tuple[float, ...] | None,
        Measure(
            k.VOLTAGE,
            "Voltage: between phases; one reading or several",
            "Voltaje: entre fases; una o varias lecturas",
            many=True,
        ),
    ] = None
    power_factor: Annotated[float | None, Measure(k.RATIO, "Power factor", "Factor de potencia", most=1)] = None
    drawdown: Annotated[Drawdown | None, Key("Drawdown test", "Prueba de abatimiento")] = None


class Nameplate(Section):
    voltage: Annotated[float | None, Measure(k.VOLTAGE, "Plate voltage", "Voltaje de placa")] = None
    current: Annotated[float | None, Measure(k.CURRENT, "Plate current", "Corriente de placa")] = None
    power_factor: Annotated[
        float | None, Measure(k.RATIO, "Plate power factor", "Factor de potencia de placa", most=1)
    ] = None
    efficiency: Annotated[float | None, Measure(k.PERCENT, "Motor efficiency", "Eficiencia del motor", most=1)] = None
