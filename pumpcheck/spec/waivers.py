"""Departures from a rule that someone with authority has accepted."""

import datetime
from typing import Annotated

from pumpcheck.reading.keys import Day, Value, Words
from pumpcheck.reading.sections import Section
from pumpcheck.units import quantities
from pumpcheck.units.quantities import Quantity


class Bound(Value):
    """A quantity of whatever kind its unit says."""

    def read(self, text: str, mark: str) -> Quantity:
        return quantities.parse(text, None, mark)


class Waiver(Section):
    rule: Annotated[
        str,
        Words("Rule: its full id, such as siapa/retention", "Regla: su identificador completo, como siapa/retention"),
    ]
    subject: Annotated[
        str | None,
        Words(
            "Subject: one pump, segment or claimed fact; all of them unless given",
            "Elemento: una bomba, un tramo o una cifra; todos si no se indica",
        ),
    ] = None
    up_to: Annotated[
        Quantity | None,
        Bound(
            "Bound: the figure up to which it holds, as 35 min", "Límite: valor hasta el que se autoriza, como 35 min"
        ),
    ] = None
    reason: Annotated[str, Words("Reason", "Motivo")]
    approved_by: Annotated[str, Words("Approved by", "Autorizada por")]
    expires: Annotated[
        datetime.date | None,
        Day(
            "Expiry: the last day on which it holds, as 2030-01-31",
            "Vencimiento: último día de vigencia, como 2030-01-31",
        ),
    ] = None
