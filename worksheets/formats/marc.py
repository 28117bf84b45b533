"""What the MARC formats share: the leader, and the shape that a field must have to be written."""

import re
from collections.abc import Iterable

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.record import LEADER, Field, Record, Subfield, nfc

DEFAULT_LEADER = "00000nam a2200000   4500"
_TAG = re.compile("[0-9A-Za-z]{3}")
_UNFIT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_ASCII = re.compile("[^ -~]")

_BAD_TAG = Text("MARC solo admite etiquetas de tres letras o cifras", "MARC only has tags of three letters or digits")
_BAD_LEADER = Text(
    "la cabecera debe ser una sola, de 24 caracteres ASCII; se ajustó",
    "there must be one leader of 24 ASCII characters; it was adjusted",
)
_BAD_INDICATORS = Text("indicadores imposibles; quedan en blanco", "impossible indicators; left blank")
_BAD_CODE = Text("texto sin un código de subcampo válido; va en $a", "text without a valid subfield code; put in $a")
_CONTROL_SUBFIELDS = Text(
    "un campo de control no tiene subcampos; van como texto", "a control field has no subfields; written as text"
)
_CONTROL_CHARACTERS = Text(
    "caracteres de control que el formato no admite; van como espacios",
    "control characters that the format cannot hold; written as spaces",
)


def plain_leader(leader: str) -> str:
    """Without what describes one file rather than the record: lengths, encoding and directory layout."""
    leader = leader.ljust(24)
    return f"00000{leader[5:9]}a2200000{leader[17:20]}4500"


def leader_field(leader: str) -> Field:
    return Field.plain(LEADER, plain_leader(leader))


def control_field(tag: str, text: str) -> Field:
    return Field.plain(tag, nfc(text)) if text else Field(tag)


def data_field(tag: str, indicators: str, subfields: Iterable[Subfield]) -> Field:
    return Field(tag, indicators.ljust(2), tuple([(code, nfc(value)) for code, value in subfields]))


def is_control(tag: str) -> bool:
    return tag.startswith("00")


def fit(record: Record) -> tuple[str, list[Field], list[Loss]]:
    """The leader and the other fields as any MARC format can hold them, and what that changed."""
    losses: list[Loss] = []
    leaders = record.all(LEADER)
    leader = _NOT_ASCII.sub(" ", record.leader) or DEFAULT_LEADER
    if len(leaders) > 1 or (leaders and (len(leader) != 24 or leaders[0].subfields != (("", leader),))):
        losses += [Loss(LEADER, content(field), _BAD_LEADER) for field in leaders]
    fields = []
    for field in record:
        if not _TAG.fullmatch(field.tag):
            losses.append(Loss(field.tag, content(field), _BAD_TAG))
        elif field.tag != LEADER:
            fields.append(_fit_field(field, losses))
    return plain_leader(leader), fields, losses


def content(field: Field, delimiter: str = "$") -> str:
    return "".join(f"{delimiter}{code}{value}" if code else value for code, value in field.subfields)


def _fit_field(field: Field, losses: list[Loss]) -> Field:
    reasons = []
    indicators, subfields = field.indicators.ljust(2), list(field.subfields)
    if is_control(field.tag):
        if any(code for code, _ in subfields):
            reasons.append(_CONTROL_SUBFIELDS)
        indicators, subfields = "", [("", content(field))]
    else:
        if len(indicators) > 2 or _NOT_ASCII.search(indicators):
            reasons.append(_BAD_INDICATORS)
            indicators = _NOT_ASCII.sub(" ", indicators[:2])
        if not all(map(_has_code, subfields)):
            reasons.append(_BAD_CODE)
            subfields = [pair if _has_code(pair) else ("a", "".join(pair)) for pair in subfields]
    if any(_UNFIT.search(value) for _, value in subfields):
        reasons.append(_CONTROL_CHARACTERS)
        subfields = [(code, _UNFIT.sub(" ", value)) for code, value in subfields]
    losses += [Loss(field.tag, content(field), reason) for reason in reasons]
    return Field(field.tag, indicators, tuple(subfields))


def _has_code(subfield: Subfield) -> bool:
    return len(subfield[0]) == 1 and " " <= subfield[0] <= "~"
