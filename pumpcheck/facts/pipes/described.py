"""What a pipe's description settles, for the figures stated beside it to be held against."""

from pumpcheck.facts import keys
from pumpcheck.hydraulics.friction import Conduit
from pumpcheck.sheet.defining import fact
from pumpcheck.sheet.handles import Stated
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k

_STIFFEST_PLASTIC, _STIFFEST_POLYETHYLENE = 10e9, 2e9  # Pa
_BEST_PVC, _BEST_POLYETHYLENE = 13.8e6, 8e6  # Pa of design stress: 2000 psi, and that of PE100


def _settled(s: Sheet, figure: float | None, key: Stated[float]) -> float:
    if figure is None:
        raise s.lacking(key)
    return figure


@fact("segment.bore", k.BORE, "Bore of the segment", "Diámetro interior del tramo")
def bore(s: Sheet) -> float:
    return s.one(keys.segment.diameter)


@fact("segment.wall", k.BORE, "Wall of the segment", "Espesor del tramo")
def wall(s: Sheet) -> float:
    return s.one(keys.segment.wall_thickness)


@fact("segment.described_bore", k.BORE, "Bore of the pipe named", "Diámetro interior del tubo indicado")
def described_bore(s: Sheet) -> float:
    return _settled(s, s.one(keys.segment.pipe).bore, keys.segment.diameter)


@fact("segment.described_wall", k.BORE, "Wall of the pipe named", "Espesor del tubo indicado")
def described_wall(s: Sheet) -> float:
    return _settled(s, s.one(keys.segment.pipe).wall, keys.segment.wall_thickness)


@fact("segment.described_rating", k.PRESSURE, "Rating of the pipe named", "Presión nominal del tubo indicado")
def described_rating(s: Sheet) -> float:
    return _settled(s, s.one(keys.segment.pipe).series.rating, keys.segment.pressure_rating)


@fact("segment.described_modulus", k.STRESS, "Modulus of the pipe named", "Módulo de elasticidad del tubo indicado")
def described_modulus(s: Sheet) -> float:
    return _settled(s, s.one(keys.segment.pipe).series.modulus, keys.segment.elastic_modulus)


@fact(
    "pump.described_suction_bore",
    k.BORE,
    "Bore of the suction pipe named",
    "Diámetro interior del tubo de succión indicado",
)
def suction_bore(s: Sheet) -> float:
    return _settled(s, s.one(keys.pump.suction.pipe).bore, keys.pump.suction.diameter)


@fact(
    "pump.described_discharge_bore",
    k.BORE,
    "Bore of the discharge pipe named",
    "Diámetro interior del tubo de descarga indicado",
)
def discharge_bore(s: Sheet) -> float:
    return _settled(s, s.one(keys.pump.discharge.pipe).bore, keys.pump.discharge.diameter)


@fact(
    "segment.strongest_rating",
    k.PRESSURE,
    "Most that its wall can be rated for",
    "Presión nominal máxima posible con su espesor",
    "2 × S × e / (D + e)",
)
def strongest_rating(s: Sheet) -> float:
    """Of a plastic pipe that is named, in the best grade of its material."""
    modulus = s.one(keys.segment.pipe).series.modulus
    if modulus is None or modulus > _STIFFEST_PLASTIC:
        raise s.lacking(keys.segment.pressure_rating)
    inside, thickness = s.terms(D=keys.segment.diameter, e=keys.segment.wall_thickness)
    stress = s.term("S", _BEST_PVC if modulus > _STIFFEST_POLYETHYLENE else _BEST_POLYETHYLENE, k.STRESS)
    return 2 * stress * thickness / (inside + thickness)


@fact(
    "segment.smooth_loss",
    k.HEAD,
    "Loss of a perfectly smooth pipe at that flow",
    "Pérdida de un tubo liso con ese gasto",
)
def smooth_loss(s: Sheet) -> float:
    inside, length, flow = s.need(keys.segment.diameter, keys.segment.length, keys.segment.at_flow)
    return Conduit(inside, length, "roughness", 0.0).loss(flow)
