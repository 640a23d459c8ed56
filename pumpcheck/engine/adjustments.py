"""The dimensions of a design that a suggestion may change, and the figures that each may take."""

from collections.abc import Callable, Iterator

from pumpcheck.engine.findings import Case, Finding
from pumpcheck.hydraulics import sizes
from pumpcheck.reading.keys import Measure
from pumpcheck.reading.problems import KeyPath
from pumpcheck.sheet.entries import trace
from pumpcheck.sheet.gaps import Gap
from pumpcheck.spec.paths import replaced, slot_at, value_at
from pumpcheck.spec.piping import Pipe
from pumpcheck.spec.station import Spec
from pumpcheck.units import kinds, quantities

_RATIOS = (1.05, 1.15, 1.3, 1.6, 2, 3, 5, 10, 30, 100)
_OFFSETS = (0.05, 0.15, 0.3, 0.5, 0.8, 1.2, 2, 3, 5, 8)


class Dimension:
    """One value that the designer controls, and the figures that it may take."""

    def __init__(self, case: Case, path: KeyPath, kind: kinds.Kind) -> None:
        self.spec, self.path, self.kind = case.sheet.spec, path, kind
        self.now: float = value_at(case.sheet.spec, path)
        owner = value_at(self.spec, path[:-1])
        named = owner.pipe if isinstance(owner, Pipe) else None
        self.pipes = (
            {pipe.bore: pipe for pipe in named.series.pipes() if pipe.bore} if named and path[-1] == "diameter" else {}
        )
        written = case.tree.typed(path)
        typed = (
            quantities.parse(written, kind, case.voice.mark).unit
            if written
            else "in"
            if named and named.series.inches
            else "mm"
        )
        self.unit, self.sizes = case.voice.unit(kind), tuple[float, ...]()
        if kind == kinds.BORE:
            imperial = kinds.unit(typed).factor in (kinds.unit("in").factor, kinds.unit("ft").factor)
            self.unit, self.sizes = ("in", sizes.PIPES_IN_INCHES) if imperial else ("mm", sizes.PIPES_IN_MILLIMETRES)
            self.sizes = tuple(self.pipes) or self.sizes
        elif kind == kinds.POWER:
            metric = kinds.unit(typed).factor % 1000 in (0, 1)
            self.unit, self.sizes = ("kW", sizes.MOTORS_IN_KILOWATTS) if metric else ("HP", sizes.MOTORS_IN_HORSEPOWER)

    @property
    def moves_nominal_size(self) -> bool:
        owner = value_at(self.spec, self.path[:-1])
        return (
            self.path[-1] == "diameter"
            and isinstance(owner, Pipe)
            and owner.nominal_size is not None
            and not self.pipes
        )

    def set_to(self, value: float) -> Spec:
        if self.pipes:
            resized: Spec = replaced(
                self.spec, self.path[:-1], value_at(self.spec, self.path[:-1]).as_pipe(self.pipes[value])
            )
            return resized
        changed: Spec = replaced(self.spec, self.path, value)
        return replaced(changed, (*self.path[:-1], "nominal_size"), value) if self.moves_nominal_size else changed

    def drowns_the_inlet(self, value: float) -> bool:
        """Whether it would raise a control level past the inlet's invert, whatever the packs say of that."""
        invert = self.spec.wet_well.inlet_invert if self.spec.wet_well else None
        return self.path[0] == "control" and invert is not None and value > max(invert, self.now) + 1e-9

    def rounded(self, value: float) -> float:
        figure = self.kind.express(value, self.unit)
        return (round(figure, 2) if self.kind == kinds.LEVEL else float(f"{figure:.4g}")) * kinds.unit(self.unit).factor

    def ladders(self) -> list[list[float]]:
        """The values to try, going up and going down."""
        if self.sizes:
            return [
                [size for size in self.sizes if size > self.now],
                [size for size in self.sizes[::-1] if size < self.now],
            ]
        if self.kind == kinds.LEVEL or self.now == 0:
            signs = (1, -1) if self.kind == kinds.LEVEL else (1,)
            return [[self.rounded(self.now + sign * offset) for offset in _OFFSETS] for sign in signs]
        return [[self.rounded(self.now * ratio**sign) for ratio in _RATIOS] for sign in (1, -1)]

    def edge(self, good: float, bad: float, holds: Callable[[float], bool]) -> float:
        """The last round figure that holds, on the way from one that does to one that does not."""
        while not self.sizes and (middle := self.rounded((good + bad) / 2)) not in (good, bad):
            if not min(good, bad) < middle < max(good, bad) or abs(good - bad) < 1e-9:
                break
            good, bad = (middle, bad) if holds(middle) else (good, middle)
        return good


def _is_only_a_label(spec: Spec, path: KeyPath) -> bool:
    """A nominal size beside a bore, or a rated point beside a curve: changing it changes nothing that is built."""
    owner = value_at(spec, path[:-1])
    if path[-1] == "nominal_size":
        return owner.diameter is not None
    return path[0] == "pumps" and path[2:] in (("flow",), ("head",)) and bool(owner.curve or owner.measured)


def dimensions(finding: Finding) -> Iterator[Dimension]:
    """Those on which a failed rule rests, nearest first."""
    if finding.judgement.evidence and not any(each.bound for each in finding.judgement.evidence):
        return
    for entry in trace(finding.judgement.read):
        slot = slot_at(entry.path) if entry.path and type(entry.value) is not Gap else None
        if not (entry.path and slot and isinstance(slot.key, Measure) and slot.key.adjust):
            continue
        if not _is_only_a_label(finding.case.sheet.spec, entry.path):
            for below in [(index,) for index in range(len(entry.value))] if slot.key.many else [()]:
                yield Dimension(finding.case, (*entry.path, *below), slot.key.kind)
