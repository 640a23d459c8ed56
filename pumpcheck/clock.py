"""The date."""

import datetime
import os

from pumpcheck.language.messages import clip
from pumpcheck.reading.problems import refusal


def report_date() -> datetime.date:
    """Today, unless SOURCE_DATE_EPOCH fixes the date so that a report can be reproduced."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date() if epoch else datetime.date.today()
    except (ValueError, OverflowError, OSError):
        raise refusal("cli.bad_epoch", text=clip(epoch)) from None


def waiver_date() -> datetime.date:
    """Setting the date back must not bring an expired waiver back to life."""
    return max(report_date(), datetime.date.today())
