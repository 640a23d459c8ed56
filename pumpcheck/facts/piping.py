"""Pipes as the hydraulics want them, and the facts of a pump's own pipes."""

from pumpcheck.hydraulics import friction, sizes, surge
from pumpcheck.hydraulics.duty import Piping, System, upstream
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.gaps import Gap, Need, whole
from pumpcheck.sheet.registry import derive, fact, step
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.spec.piping import Pipe
from pumpcheck.units import kinds as k

_LAWS = ("hazen_williams", "roughness", "manning")


def conduit(s: Sheet, pipe: Pipe, path: KeyPath) -> Conduit | Gap:
    law = next((law for law in _LAWS if getattr(pipe, law) is not None), _LAWS[0])
    coefficient = getattr(pipe, law)
    if pipe.diameter is None or pipe.length is None or coefficient is None:
        return Gap(tuple(Need((*path, key)) for key in ("diameter", "length", law) if getattr(pipe, key) is None))
    minor = (pipe.loss_coefficient or 0) + sum(friction.FITTINGS[name] for name in pipe.fittings or ())
    built = Conduit(pipe.diameter, pipe.length + (pipe.equivalent_length or 0), law, coefficient, minor)
    return built._replace(viscosity=s.one("site.viscosity")) if law == "roughness" else built


def has_minor_losses(pipe: Pipe) -> bool:
    return not (pipe.loss_coefficient is None and pipe.equivalent_length is None and pipe.fittings is None)


def _named_conduit(s: Sheet, prefix: str, pipe: Pipe, path: KeyPath) -> Conduit:
    s.stated(f"{prefix}.diameter")  # on the record, so that a suggestion can try other sizes
    if not has_minor_losses(pipe):
        s.assume("no_minor_losses")
    built: Conduit = whole([conduit(s, pipe, path)])[0]
    return built


def _own_pipe(s: Sheet, side: str) -> Piping:
    pipe = getattr(s.item, side)
    if pipe is None:
        if side == "discharge" or s.item.installation in ("flooded", "suction_lift"):
            s.assume(f"no_{side}_pipe", pump=s.tag)
        return Piping()
    if pipe.head_loss is not None:
        loss, flow = s.need(f"pump.{side}.head_loss", "pump.flow")
        return Piping(resistance=loss / flow**2)
    return Piping((_named_conduit(s, f"pump.{side}", pipe, (*s.path, side)),))


step("pump._suction")(lambda s: _own_pipe(s, "suction"))
step("pump._discharge")(lambda s: _own_pipe(s, "discharge"))


@step("pump._piping")
def own_piping(s: Sheet) -> Piping:
    column = ("pump.column_friction", "pump.flow") if s.item.column else ()
    suction, discharge, *known = s.need("pump._suction", "pump._discharge", *column)
    resistance = suction.resistance + discharge.resistance + (known[0] / known[1] ** 2 if known else 0)
    return Piping(suction.pipes + discharge.pipes, resistance)


step("segment._conduit")(lambda s: _named_conduit(s, "segment", s.item, s.path))


@step("force_main._piping")
def main_piping(s: Sheet) -> Piping:
    s.one("force_main.segments")
    return Piping(tuple(s.each("segment._conduit")))


@step("force_main._system")
def system(s: Sheet) -> System:
    outlet, main = s.need("force_main.outlet", "force_main._piping")
    if (pressure := s.stated("force_main.outlet_pressure")) is None:
        s.assume("free_outlet")
    high_point = s.stated("force_main.high_point")
    if high_point is None:
        return System(outlet + (pressure or 0), main)
    if (remaining := s.stated("force_main.high_point_distance")) is None:
        s.assume("high_point_at_end")
        return System(outlet + (pressure or 0), main, high_point, main)
    shares = []
    for length in s.each("segment.length"):
        shares.append(1.0 if remaining >= length else max(remaining, 0) / length if length else 0.0)
        remaining -= length
    return System(outlet + (pressure or 0), main, high_point, upstream(main.pipes, shares))


def pipe_size(s: Sheet, prefix: str) -> float:
    """The nominal size where it is given, and the bore otherwise."""
    nominal = s.stated(f"{prefix}.nominal_size")
    return sizes.nominal(nominal) if nominal else float(s.one(f"{prefix}.diameter"))


fact("pump.suction_size", k.BORE, "Suction pipe size", "Diámetro de la tubería de succión")(
    lambda s: pipe_size(s, "pump.suction")
)
fact("pump.discharge_size", k.BORE, "Discharge pipe size", "Diámetro de la tubería de descarga")(
    lambda s: pipe_size(s, "pump.discharge")
)
fact("segment.size", k.BORE, "Size of the segment", "Diámetro del tramo")(lambda s: pipe_size(s, "segment"))

derive(
    "pump.least_suction_velocity",
    k.VELOCITY,
    "Lowest suction velocity",
    "Velocidad mínima en la succión",
    "Q / (π × D² / 4)",
    friction.velocity,
    Q="pump.least_flow",
    D="pump.suction.diameter",
)
derive(
    "pump.suction_velocity",
    k.VELOCITY,
    "Highest suction velocity",
    "Velocidad máxima en la succión",
    "Q / (π × D² / 4)",
    friction.velocity,
    Q="pump.greatest_flow",
    D="pump.suction.diameter",
)
derive(
    "pump.discharge_velocity",
    k.VELOCITY,
    "Highest discharge velocity",
    "Velocidad máxima en la descarga",
    "Q / (π × D² / 4)",
    friction.velocity,
    Q="pump.greatest_flow",
    D="pump.discharge.diameter",
)
derive(
    "pump.required_diameter",
    k.BORE,
    "Diameter for the design velocity",
    "Diámetro para la velocidad de diseño",
    "√(4 × Q / (π × v))",
    friction.diameter_for,
    Q="pump.duty_flow",
    v="pump.discharge.design_velocity",
)

BARLOW = "P × D / (2 × S × E) + c"


def barlow(s: Sheet, prefix: str, pressure: str) -> float:
    """The wall for the stated design pressure, or else for the one that we compute."""
    stated = f"{prefix}.design_pressure"
    terms = {
        "P": stated if s.stated(stated) else pressure,
        "D": f"{prefix}.diameter",
        "S": f"{prefix}.allowable_stress",
    }
    return surge.barlow(*s.need(**terms, E=f"{prefix}.joint_efficiency", c=f"{prefix}.corrosion_allowance"))


@fact(
    "pump.required_thickness", k.BORE, "Wall needed in the discharge pipe", "Espesor necesario en la descarga", BARLOW
)
def required_thickness(s: Sheet) -> float:
    return barlow(s, "pump.discharge", "pump.discharge.design_pressure")
