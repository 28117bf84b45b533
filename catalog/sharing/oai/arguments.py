"""Checking a request's arguments, and carrying them from one part of a list to the next."""

import re
from collections.abc import Mapping
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from django.core import signing

TOKEN = "resumptionToken"
_LIST = (("metadataPrefix",), ("from", "until", "set", TOKEN))
_ARGUMENTS: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {  # required, optional
    "Identify": ((), ()),
    "ListMetadataFormats": ((), ("identifier",)),
    "ListSets": ((), (TOKEN,)),
    "GetRecord": (("identifier", "metadataPrefix"), ()),
    "ListIdentifiers": _LIST,
    "ListRecords": _LIST,
}
_NAME = r"[A-Za-z0-9\-_.!~*'()]+"
_DATESTAMP = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?"
# The answer repeats valid arguments, so they have to be what its schema allows.
_SYNTAX = {
    "metadataPrefix": _NAME,
    "set": f"{_NAME}(?::{_NAME})*",
    "from": _DATESTAMP,
    "until": _DATESTAMP,
    "identifier": r"(?:[A-Za-z0-9\-_.!~*'();/?:@&=+$,]|%[0-9A-Fa-f]{2})+",
    TOKEN: "(?s:.+)",
}


class OaiError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class Place(NamedTuple):
    """How far a list has got. It goes by record number, so records that change meanwhile shift nothing."""

    arguments: dict[str, str]  # of the first request
    last: int = 0
    cursor: int = 0
    total: int | None = None

    def token(self) -> str:
        return signing.Signer(salt=__name__, sep=".").sign_object(self)

    @classmethod
    def of(cls, arguments: dict[str, str]) -> "Place":
        if TOKEN not in arguments:
            return cls(arguments)
        try:
            place = cls(*signing.Signer(salt=__name__, sep=".").unsign_object(arguments[TOKEN]))
        except signing.BadSignature:
            raise OaiError("badResumptionToken", "This repository did not issue that token.") from None
        if place.arguments["verb"] != arguments["verb"]:
            raise OaiError("badResumptionToken", f"That token continues {place.arguments['verb']}.")
        return place


def checked(given: Mapping[str, list[str]]) -> dict[str, str]:
    verbs = given.get("verb", [])
    if len(verbs) != 1 or verbs[0] not in _ARGUMENTS:
        raise OaiError("badVerb", f"Give one verb: {', '.join(_ARGUMENTS)}.")
    required, optional = _ARGUMENTS[verbs[0]]
    for name, values in given.items():
        if name not in ("verb", *required, *optional):
            raise OaiError("badArgument", f"{verbs[0]} has no argument {name[:40]}.")
        if len(values) > 1:
            raise OaiError("badArgument", f"{name} is repeated.")
        if name != "verb" and not re.fullmatch(_SYNTAX[name], values[0]):
            raise OaiError("badArgument", f"The value of {name} is malformed.")
    arguments = {name: values[0] for name, values in given.items()}
    if TOKEN in arguments:
        if len(arguments) > 2:
            raise OaiError("badArgument", f"{TOKEN} goes with no other argument.")
    elif missing := [name for name in required if name not in arguments]:
        raise OaiError("badArgument", f"{verbs[0]} needs {' and '.join(missing)}.")
    period(arguments)
    return arguments


def period(arguments: Mapping[str, str]) -> tuple[datetime | None, datetime | None]:
    """The first and the last instant asked for: `until` takes in the whole of its day or second."""
    since, until = arguments.get("from", ""), arguments.get("until", "")
    if since and until and len(since) != len(until):
        raise OaiError("badArgument", "from and until must have the same granularity.")
    if since and until and since > until:
        raise OaiError("badArgument", "from is later than until.")
    rest = (timedelta(seconds=1) if "T" in until else timedelta(days=1)) - timedelta.resolution
    return _instant(since) if since else None, _instant(until) + rest if until else None


def _instant(datestamp: str) -> datetime:
    try:
        return datetime.fromisoformat(datestamp).replace(tzinfo=UTC)
    except ValueError:
        raise OaiError("badArgument", f"There is no such date as {datestamp}.") from None
