"""The screens before the well, and the ventilation of its rooms."""

from typing import Annotated

from pumpcheck.reading.keys import Choice, Flag, Key, Measure
from pumpcheck.reading.sections import Section
from pumpcheck.units import kinds as k


class Bars(Section):
    type: Annotated[str | None, Choice("manual mechanical basket grinder none", "Screen type", "Tipo de reja")] = None
    bar_spacing: Annotated[float | None, Measure(k.BORE, "Bar spacing", "Separación entre barras")] = None
    angle: Annotated[
        float | None,
        Measure(k.ANGLE, "Bar angle: from the horizontal", "Inclinación: respecto a la horizontal", most=90),
    ] = None
    bar_thickness: Annotated[
        float | None, Measure(k.BORE, "Bar thickness: across the flow", "Espesor de las barras: de frente al flujo")
    ] = None
    height: Annotated[float | None, Measure(k.LENGTH, "Screen height", "Altura de la reja")] = None
    head_loss: Annotated[
        float | None,
        Measure(
            k.HEAD,
            "Head loss: as when clogged; it counts where it is over ours",
            "Pérdida de carga: con obstrucción, por ejemplo; cuenta si supera la calculada",
            least=0,
        ),
    ] = None


class Screen(Bars):
    width: Annotated[float | None, Measure(k.LENGTH, "Channel width", "Ancho del canal")] = None
    water_depth: Annotated[
        float | None,
        Measure(
            k.LENGTH, "Water depth: before the screen, at maximum inflow", "Tirante: antes de la reja, con gasto máximo"
        ),
    ] = None
    second: Annotated[
        Bars | None,
        Key(
            "Second screen: after the first, in the same channel",
            "Segunda reja: después de la primera, en el mismo canal",
        ),
    ] = None


class Ventilation(Section):
    flow: Annotated[float | None, Measure(k.FLOW, "Air flow: of the fans", "Caudal de aire: de los ventiladores")] = (
        None
    )
    volume: Annotated[
        float | None,
        Measure(
            k.VOLUME, "Ventilated volume: of the rooms that they serve", "Volumen ventilado: de los recintos que sirven"
        ),
    ] = None
    intermittent: Annotated[
        bool | None,
        Flag(
            "Intermittent: the fans do not run all the time", "Intermitente: los ventiladores no operan todo el tiempo"
        ),
    ] = None
