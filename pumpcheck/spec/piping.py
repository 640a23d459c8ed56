"""A run of pipe: a pump's own suction or discharge, or a segment of the main."""

from typing import Annotated, Self

from pumpcheck.hydraulics.friction import FITTINGS
from pumpcheck.reading.keys import Flag, Measure
from pumpcheck.reading.sections import Section
from pumpcheck.spec.fittings import Fitting, Fittings
from pumpcheck.spec.pipe_description import PipeDescription
from pumpcheck.spec.pipe_series import NamedPipe
from pumpcheck.units import kinds as k

FRICTION_LAWS = ("hazen_williams", "roughness", "manning")
LONGEST, _THICKEST = 500e3, 0.2  # m: of a main, and of a wall


class Pipe(Section):
    one_of = (
        (*FRICTION_LAWS, "head_loss"),
        ("minor_losses", "head_loss"),
        *((f"{law}_aged", *(other for other in FRICTION_LAWS if other != law), "head_loss") for law in FRICTION_LAWS),
    )

    pipe: Annotated[
        NamedPipe | None,
        PipeDescription(
            "Pipe: as PVC C900 DR18 6 in; it gives the bore, wall, modulus and rating that it settles",
            "Tubo: como PEAD 250 mm SDR 17; da el diámetro interior, el espesor, el módulo y la clase que determine",
        ),
    ] = None
    diameter: Annotated[float | None, Measure(k.BORE, "Diameter: the bore", "Diámetro: interior", adjust=True)] = None
    length: Annotated[float | None, Measure(k.LENGTH, "Length", "Longitud", least=0, largest=LONGEST)] = None
    hazen_williams: Annotated[
        float | None,
        Measure(
            k.RATIO,
            "Hazen-Williams C: or give the roughness, or Manning's n",
            "C de Hazen-Williams: o indique la rugosidad, o la n de Manning",
        ),
    ] = None
    roughness: Annotated[
        float | None,
        Measure(
            k.BORE,
            "Roughness: for Darcy-Weisbach with Colebrook",
            "Rugosidad: para Darcy-Weisbach con Colebrook",
            largest=_THICKEST,
            least=0,
        ),
    ] = None
    manning: Annotated[float | None, Measure(k.RATIO, "Manning's n", "Coeficiente n de Manning")] = None
    hazen_williams_aged: Annotated[
        float | None, Measure(k.RATIO, "Hazen-Williams C when aged", "C de Hazen-Williams con tubería envejecida")
    ] = None
    roughness_aged: Annotated[
        float | None,
        Measure(k.BORE, "Roughness when aged", "Rugosidad con tubería envejecida", largest=_THICKEST, least=0),
    ] = None
    manning_aged: Annotated[
        float | None, Measure(k.RATIO, "Manning's n when aged", "n de Manning con tubería envejecida")
    ] = None
    loss_coefficient: Annotated[
        float | None,
        Measure(
            k.RATIO,
            "Loss coefficient: the sum of K, added to any named fittings",
            "Coeficiente de pérdidas locales: suma de K, además de las piezas especiales",
            least=0,
        ),
    ] = None
    equivalent_length: Annotated[
        float | None,
        Measure(
            k.LENGTH, "Equivalent length: of its fittings", "Longitud equivalente: de sus piezas especiales", least=0
        ),
    ] = None
    minor_losses: Annotated[
        float | None,
        Measure(
            k.PERCENT,
            "Minor losses: a share of its friction, for fittings",
            "Pérdidas menores: porcentaje de su fricción, por piezas especiales",
            least=0,
            most=2,
        ),
    ] = None
    fittings: Annotated[
        tuple[Fitting, ...] | None,
        Fittings(
            " ".join(FITTINGS),
            "Fittings: a list, or each with its count; any may give its own K",
            "Piezas especiales: una lista, o cada una con su cantidad; pueden llevar su propia K",
            many=True,
        ),
    ] = None
    nominal_size: Annotated[float | None, Measure(k.BORE, "Nominal size", "Diámetro nominal", adjust=True)] = None

    def _settled_by(self, named: NamedPipe) -> dict[str, float]:
        figures = {
            "diameter": named.bore,
            "nominal_size": named.nominal_size,
            "wall_thickness": named.wall,
            "elastic_modulus": named.series.modulus,
            "pressure_rating": named.series.rating,
        }
        return {key: figure for key, figure in figures.items() if figure and key in type(self).model_fields}

    def completed(self) -> Self:
        """A figure that is stated stands, and `core` holds it against the description."""
        if self.pipe is None:
            return self
        return self.model_copy(
            update={key: figure for key, figure in self._settled_by(self.pipe).items() if getattr(self, key) is None}
        )

    def as_pipe(self, named: NamedPipe) -> Self:
        """The same run of pipe in another size."""
        return self.model_copy(update={"pipe": named, **self._settled_by(named)})


class PressurePipe(Pipe):
    wall_thickness: Annotated[
        float | None, Measure(k.BORE, "Wall thickness", "Espesor de pared", largest=_THICKEST)
    ] = None
    design_pressure: Annotated[
        float | None,
        Measure(
            k.PRESSURE,
            "Design pressure: for the wall; working pressure plus surge unless given",
            "Presión de diseño: para el espesor; la de trabajo más el golpe de ariete si no se indica",
        ),
    ] = None
    allowable_stress: Annotated[float | None, Measure(k.STRESS, "Allowable stress", "Esfuerzo permisible")] = None
    joint_efficiency: Annotated[
        float | None,
        Measure(
            k.PERCENT, "Joint efficiency: 100 % with no seam", "Eficiencia de la soldadura: 100 % sin costura", most=1
        ),
    ] = None
    corrosion_allowance: Annotated[
        float | None, Measure(k.BORE, "Corrosion allowance", "Sobreespesor por corrosión", least=0, largest=_THICKEST)
    ] = None


HeadLoss = Annotated[
    float | None,
    Measure(
        k.HEAD,
        "Head loss: at the pump's rated flow, in place of length, friction and fittings",
        "Pérdida de carga: al gasto nominal, en lugar de longitud, fricción y piezas",
        least=0,
    ),
]


class Suction(Pipe):
    head_loss: HeadLoss = None
    straight_run: Annotated[
        float | None,
        Measure(
            k.LENGTH,
            "Straight run: from a horizontal elbow to the suction flange",
            "Tramo recto: del codo horizontal a la succión de la bomba",
            least=0,
            adjust=True,
        ),
    ] = None


class Discharge(PressurePipe):
    head_loss: HeadLoss = None
    design_velocity: Annotated[
        float | None,
        Measure(
            k.VELOCITY,
            "Design velocity: the one for which the pipe was sized",
            "Velocidad de diseño: con la que se dimensionó el tubo",
            largest=20,
        ),
    ] = None


class Segment(PressurePipe):
    head_loss: Annotated[
        float | None,
        Measure(
            k.HEAD,
            "Head loss: known at one flow, in place of friction and fittings",
            "Pérdida de carga: conocida con un gasto, en lugar de fricción y piezas",
            least=0,
        ),
    ] = None
    at_flow: Annotated[float | None, Measure(k.FLOW, "Flow of that loss", "Gasto de esa pérdida")] = None
    shared: Annotated[
        bool | None, Flag("Shared: other stations pump through it", "Compartido: otras estaciones bombean por él")
    ] = None
    shared_flow: Annotated[
        float | None,
        Measure(
            k.FLOW,
            "Others' flow: the most that other stations pump through it at once",
            "Gasto ajeno: el máximo que otras estaciones bombean por él a la vez",
            least=0,
        ),
    ] = None
    pressure_rating: Annotated[float | None, Measure(k.PRESSURE, "Pressure rating", "Presión nominal")] = None
    elastic_modulus: Annotated[float | None, Measure(k.STRESS, "Elastic modulus", "Módulo de elasticidad")] = None
    wave_speed: Annotated[
        float | None,
        Measure(
            k.VELOCITY,
            "Wave speed: where given, it wins over the wall and modulus",
            "Celeridad: si se indica, prevalece sobre espesor y módulo",
        ),
    ] = None
    anchored: Annotated[
        bool | None, Flag("Anchored: it cannot move along its axis", "Anclado: no puede moverse a lo largo de su eje")
    ] = None
    poisson_ratio: Annotated[
        float | None,
        Measure(
            k.RATIO,
            "Poisson's ratio: of an anchored pipe; by its modulus unless given",
            "Módulo de Poisson: de un tubo anclado; según su elasticidad si no se indica",
            most=0.5,
        ),
    ] = None
