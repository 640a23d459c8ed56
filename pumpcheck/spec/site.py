"""Where the station stands, and the paperwork that it belongs to."""

from typing import Annotated

from pumpcheck.reading.keys import Measure, Words
from pumpcheck.reading.sections import Section
from pumpcheck.units import kinds as k
from pumpcheck.units.doubt import HIGHEST_LAND


class Site(Section):
    altitude: Annotated[
        float | None,
        Measure(
            k.LENGTH, "Altitude: above sea level", "Altitud: sobre el nivel del mar", least=-1e4, largest=HIGHEST_LAND
        ),
    ] = None
    air_pressure: Annotated[
        float | None,
        Measure(
            k.ABSOLUTE,
            "Air pressure: where given, it wins over the altitude",
            "Presión atmosférica: si se indica, prevalece sobre la altitud",
        ),
    ] = None
    water_temperature: Annotated[
        float | None,
        Measure(
            k.TEMPERATURE,
            "Water temperature: 20 °C unless given",
            "Temperatura del agua: 20 °C si no se indica",
            least=0,
            most=100,
        ),
    ] = None
    viscosity: Annotated[
        float | None,
        Measure(
            k.VISCOSITY,
            "Kinematic viscosity: where given, it wins over the temperature",
            "Viscosidad cinemática: si se indica, prevalece sobre la temperatura",
        ),
    ] = None
    ground: Annotated[
        float | None, Measure(k.LEVEL, "Ground level: at the well", "Cota de terreno: junto al cárcamo")
    ] = None
    groundwater: Annotated[
        float | None,
        Measure(
            k.LEVEL,
            "Groundwater level: the highest, or that of a flood",
            "Nivel freático: el más alto, o el de inundación",
        ),
    ] = None


class Project(Section):
    name: Annotated[str | None, Words("Project name", "Nombre del proyecto")] = None
    applicant: Annotated[str | None, Words("Applicant", "Solicitante")] = None
    file_number: Annotated[str | None, Words("File number", "Expediente")] = None
    revision: Annotated[str | None, Words("Revision", "Revisión")] = None
    location: Annotated[str | None, Words("Location", "Ubicación")] = None
    designer: Annotated[str | None, Words("Designer", "Proyectista")] = None
