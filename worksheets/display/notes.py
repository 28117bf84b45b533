"""The notes of a MARC 21 record, as a card words them."""

from worksheets.display.description import Note
from worksheets.display.joining import AREA, joined
from worksheets.record import Field, Record

# Notes about a library's own copy or its affairs, unless their first indicator says that they are public.
_PRIVATE = frozenset({"541", "542", "561", "583"})
_LABELS = {
    "505": {"0": "Contiene: ", "1": "Contiene: ", "2": "Contenido parcial: "},
    "511": {"1": "Reparto: "},
    "521": dict.fromkeys(" 01234", "Público: "),
    "586": {" ": "Premios: "},
    "588": {"0": "Descripción basada en: ", "1": "Último número consultado: "},
}
_VARIANT_TITLES = {
    "2": "Título distintivo: ",
    "3": "Otro título: ",
    "4": "Título de la cubierta: ",
    "5": "Título de la portada adicional: ",
    "6": "Título de partida: ",
    "7": "Titulillo: ",
    "8": "Título del lomo: ",
}
_SEPARATORS = {
    "502": {"c": " -- ", "d": ", "},
    "505": {"r": " / ", "tt": " -- ", "rt": " -- ", "tg": " -- ", "rg": " -- "},
    "310": {"b": ", "},
    "246": {"b": " : ", "n": ". ", "p": ". "},
}
_HOST = {"t": ". ", "b": AREA, "d": AREA, "g": AREA, "h": AREA, "k": AREA}
_RELATED = {"780": "Continuación de: ", "785": "Continuada por: "}
_OTHERS = frozenset({"246", "310", *_RELATED})


def notes(record: Record) -> tuple[Note, ...]:
    found = [Note(field.tag, _text(field)) for field in record.fields if field.tag[0] == "5" or field.tag in _OTHERS]
    return tuple(note for note in found if note.text)


def _text(field: Field) -> str:
    tag, first = field.tag, field.indicators[:1]
    if tag[1:2] == "9" or (tag in _PRIVATE and first != "1"):
        return ""
    if tag == "246":
        return _variant_title(field)
    if tag in _RELATED:
        return _RELATED[tag] + text if first == "0" and (text := linked_item(field)) else ""
    text = joined(field.without("ux").subfields, _SEPARATORS.get(tag, {}))
    if tag == "502" and field.get("b") and not field.get("a") and not text.lower().startswith("tesis"):
        return "Tesis " + joined(field.with_value("b", f"({field.get('b').strip(' .-')})").subfields, _SEPARATORS[tag])
    label = _LABELS.get(tag, {}).get(first, "")
    return text if not text or text.lower().startswith((label[:6].lower(), "contenido")) else label + text


def _variant_title(field: Field) -> str:
    label = field.get("i").rstrip(": ")
    label = f"{label}: " if label else _VARIANT_TITLES.get(field.indicators[1:], "")
    text = joined(field.without("i").subfields, _SEPARATORS["246"])
    return label + text if label and text and field.indicators[:1] in ("0", "1") else ""


def linked_item(field: Field) -> str:
    """A host or another related item, described in one line."""
    return joined((pair for pair in field.subfields if pair[0] in ("a", "s", "t", "b", "d", "g", "h", "k")), _HOST)
