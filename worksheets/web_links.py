"""The addresses in a MARC 21 record that are safe to follow."""

import re
from typing import NamedTuple

from worksheets.record import Record

_SAFE = re.compile(r"(https?|ftp)://[^\s\x00-\x1f\\/][^\x00-\x1f]*", re.IGNORECASE)


class WebLink(NamedTuple):
    text: str
    url: str  # empty where the address is shown and not followed


def web_links(marc: Record) -> list[WebLink]:
    return [
        WebLink(field.get("y") or field.get("z") or address, address)
        if _SAFE.fullmatch(address)
        else WebLink(address, "")
        for field in marc.all("856")
        for address in map(str.strip, field.values("u"))
    ]
