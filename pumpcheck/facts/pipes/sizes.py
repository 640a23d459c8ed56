"""The commercial size of each pipe."""

from pumpcheck.facts import keys
from pumpcheck.facts.station.fleet import duty_units, pump_of
from pumpcheck.hydraulics import sizes
from pumpcheck.language.numbers import same
from pumpcheck.sheet.defining import count, fact
from pumpcheck.sheet.gaps import all_known
from pumpcheck.sheet.sheet import Sheet
from pumpcheck.units import kinds as k


def _size(s: Sheet, pipe: "keys.PipeKeys[object]", twin: "keys.PipeKeys[object] | None" = None) -> float:
    """The nominal size where it is given, for this pipe or for a twin of the same bore. Otherwise, by the bore."""
    if nominal := s.stated(pipe.nominal_size):
        s.stated(pipe.diameter)  # on the record, since it is what a suggestion changes
        return sizes.nominal(nominal)
    bore = s.one(pipe.diameter)
    if twin and same(s.peek(twin.diameter) or 0.0, bore) and (nominal := s.stated(twin.nominal_size)):
        return sizes.nominal(nominal)
    return sizes.of_bore(bore)


def _bore_share(s: Sheet, pipe: "keys.PipeKeys[object]", wall: float | None = None) -> float:
    """A thick plastic pipe is named by its outside, so its wall may make up the size."""
    bore, nominal = s.terms(D=pipe.diameter, DN=pipe.nominal_size)
    if wall and bore < nominal:
        s.formula("min(1, (D + 2 × e) / DN)")
        return min(1.0, (bore + 2 * s.term("e", wall, k.BORE)) / nominal)
    return bore / nominal


@fact("pump.suction_size", k.BORE, "Suction pipe size", "Diámetro de la tubería de succión")
def of_suction(s: Sheet) -> float:
    return _size(s, keys.pump.suction, twin=keys.pump.discharge)


@fact("pump.discharge_size", k.BORE, "Discharge pipe size", "Diámetro de la tubería de descarga")
def of_discharge(s: Sheet) -> float:
    return _size(s, keys.pump.discharge, twin=keys.pump.suction)


@fact("segment.size", k.BORE, "Size of the segment", "Diámetro del tramo")
def of_segment(s: Sheet) -> float:
    return _size(s, keys.segment)


@fact(
    "pump.suction_bore_share",
    k.PERCENT,
    "Suction bore over its nominal size",
    "Diámetro interior de succión respecto al nominal",
    "D / DN",
)
def suction_bore_share(s: Sheet) -> float:
    named = s.peek(keys.pump.suction.pipe)
    return _bore_share(s, keys.pump.suction, named.wall if named else None)


@fact(
    "pump.discharge_bore_share",
    k.PERCENT,
    "Discharge bore over its nominal size",
    "Diámetro interior de descarga respecto al nominal",
    "D / DN",
)
def discharge_bore_share(s: Sheet) -> float:
    return _bore_share(s, keys.pump.discharge, s.peek(keys.pump.discharge.wall_thickness))


@fact("segment.bore_share", k.PERCENT, "Bore over the nominal size", "Diámetro interior respecto al nominal", "D / DN")
def segment_bore_share(s: Sheet) -> float:
    return _bore_share(s, keys.segment, s.peek(keys.segment.wall_thickness))


@count(
    "pump.suction_steps",
    "Sizes by which the suction exceeds the discharge",
    "Diámetros comerciales en que la succión supera a la impulsión",
)
def suction_steps(s: Sheet) -> int:
    """Against the pump's own pipe and, where it has the main to itself, against the main's first segment too."""
    segments = s.members("segment")
    own = [s.get(of_discharge)] if pump_of(s).discharge or not segments else []
    main = [segments[0].get(of_segment)] if segments and (not own or s.one(duty_units) == 1) else []
    suction, *discharges = all_known([s.get(of_suction), *own, *main])
    return sizes.step_of(suction) - sizes.step_of(max(discharges))
