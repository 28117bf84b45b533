"""Calendar months, written as 2026-03."""

import re
from datetime import datetime, timedelta

from django.utils import timezone
from django.utils.formats import date_format


def is_month(text: str) -> bool:
    return bool(re.fullmatch(r"[12][0-9]{3}-(0[1-9]|1[0-2])", text))


def bounds(month: str) -> tuple[datetime, datetime]:
    """Its first and last moments."""
    start = datetime.strptime(month, "%Y-%m")
    end = (start + timedelta(days=31)).replace(day=1) - timedelta(microseconds=1)
    return timezone.make_aware(start), timezone.make_aware(end)


def name(month: str) -> str:
    return date_format(bounds(month)[0], "YEAR_MONTH_FORMAT")


def latest(count: int) -> list[str]:
    today = timezone.localdate()
    now = today.year * 12 + today.month - 1
    return [f"{own // 12}-{own % 12 + 1:02}" for own in range(now, now - count, -1)]
