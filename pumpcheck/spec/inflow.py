"""The water that reaches the station: stated, derived or gauged."""

from typing import Annotated, Any

from pumpcheck.language.messages import Invalid, clip
from pumpcheck.reading.keys import Key, Measure, Whole
from pumpcheck.reading.sections import Section
from pumpcheck.reading.synonyms import option_meant
from pumpcheck.units import kinds as k
from pumpcheck.units.table import DAY


class Peaking(Measure):
    """A peak factor, or the name of the formula that gives it."""

    options = ("harmon", "harmon_bounded")

    def read(self, text: str, mark: str) -> Any:
        if formula := option_meant(text, self.options):
            return formula
        if not any(map(str.isdigit, text)):
            raise Invalid("value.peaking", text=clip(text))
        return super().read(text, mark)


class Population(Section):
    people: Annotated[int | None, Whole("People served", "Habitantes servidos", least=1)] = None
    supply: Annotated[float | None, Measure(k.DAILY, "Supply: a person", "Dotación: por habitante")] = None
    return_factor: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Return factor: the share of the supply that reaches the sewer",
            "Coeficiente de aportación: parte de la dotación que llega al drenaje",
            most=1,
        ),
    ] = None
    peaking: Annotated[
        float | str | None,
        Peaking(
            k.RATIO,
            "Peaking: harmon, harmon_bounded, or a number",
            "Coeficiente de variación: harmon, harmon_bounded o un número",
            least=1,
        ),
    ] = None


class Runoff(Section):
    area: Annotated[float | None, Measure(k.LAND, "Drained area", "Área de aportación")] = None
    coefficient: Annotated[
        float | None, Measure(k.RATIO, "Runoff coefficient", "Coeficiente de escurrimiento", most=1)
    ] = None
    intensity: Annotated[float | None, Measure(k.RAINFALL, "Rainfall intensity", "Intensidad de lluvia")] = None


class Gauging(Section):
    rise: Annotated[
        float | None, Measure(k.LENGTH, "Rise: with every pump off", "Ascenso: con todas las bombas paradas")
    ] = None
    time: Annotated[float | None, Measure(k.SECONDS, "Time taken", "Tiempo transcurrido")] = None
    level: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Starting level: needed only with a level-area table",
            "Nivel inicial: solo hace falta con tabla de áreas",
        ),
    ] = None


class Inflow(Section):
    min: Annotated[float | None, Measure(k.FLOW, "Minimum inflow", "Gasto mínimo", least=0)] = None
    average: Annotated[float | None, Measure(k.FLOW, "Average inflow: in dry weather", "Gasto medio: en estiaje")] = (
        None
    )
    max: Annotated[
        float | None, Measure(k.FLOW, "Maximum inflow: the design flow", "Gasto máximo: el gasto de diseño")
    ] = None
    population: Annotated[
        Population | None,
        Key("Population: gives the flows that are not stated", "Población: de ella salen los gastos no indicados"),
    ] = None
    runoff: Annotated[
        tuple[Runoff, ...] | None,
        Key(
            "Runoff: one area or several, by the rational method",
            "Escurrimiento: una o varias áreas, por el método racional",
        ),
    ] = None
    infiltration: Annotated[
        float | None,
        Measure(k.FLOW, "Infiltration: a flow added to the peak", "Infiltración: gasto que se suma al máximo", least=0),
    ] = None
    allowance: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Allowance on flow: a share added to the peak",
            "Margen sobre el gasto: porcentaje que se suma al máximo",
            least=0,
            most=2,
        ),
    ] = None
    pumping_time: Annotated[
        float | None,
        Measure(
            k.HOURS,
            "Pumping time: the hours a day in which it is all pumped",
            "Tiempo de bombeo: horas al día en que se bombea todo",
            most=DAY,
        ),
    ] = None
    gauging: Annotated[
        Gauging | None,
        Key("Inflow gauging: a timed rise in the well", "Aforo del influente: ascenso cronometrado en el cárcamo"),
    ] = None
