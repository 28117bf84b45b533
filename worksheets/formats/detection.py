"""Telling a file's format from its first bytes."""

import re
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats.base import FILLER, Reader
from worksheets.formats.parts import Part, parts_of

# format: (module, reader, name). A module is imported only when a file needs it.
READERS = {
    "marc": ("iso2709", "Iso2709Reader", Text("MARC 21 (ISO 2709)", "MARC 21 (ISO 2709)")),
    "marcxml": ("marcxml", "XmlReader", Text("MARCXML", "MARCXML")),
    "mrk": ("mrk", "MrkReader", Text("MARCMaker", "MARCMaker")),
    "json": ("marcjson", "JsonReader", Text("MARC-in-JSON", "MARC-in-JSON")),
    "text": ("tagged", "TaggedReader", Text("Texto con etiquetas", "Tagged text")),
    "dump": ("tagged", "DumpReader", Text("Texto de yaz-marcdump", "yaz-marcdump text")),
    "isis": ("isis_iso", "IsisIsoReader", Text("Exportación de ISIS (.iso)", "ISIS export (.iso)")),
    "mst": ("isis_master", "MasterReader", Text("Base ISIS (.mst y .xrf)", "ISIS base (.mst and .xrf)")),
    "id": ("isis_id", "IdReader", Text("Texto de ISIS (.id)", "ISIS text (.id)")),
    "fcc": ("fcc", "FccReader", Text("Archivo de transporte FCC", "FCC transport file")),
    "csv": ("delimited", "CsvReader", Text("Tabla CSV", "CSV table")),
    "xlsx": ("workbook", "WorkbookReader", Text("Libro de Excel (.xlsx)", "Excel workbook (.xlsx)")),
}
_ISO_START = rb"[0-9]{5}[^\n]{7}[0-9 ]{5}[^\n]{7}[0-9A-Za-z]{3}[0-9]{9}"
_SIGNATURES = [
    ("fdt", rb"(?:[WFS]:.*+\s++)+\*\*\*|(?:[A-Z]{1,4}\|[0-9]*\|(?:[^|\n]*\|){10}.*+\s*+){2}"),
    ("csv", rb'"?\[\w{1,8}\] ?[^\n]*?[,;\t]'),  # our own, whose cells are lines of tagged text
    ("marcxml", rb"<(?s:.*?)(?:[<:](?:leader|controlfield|datafield)\b|MARC21/slim)"),
    ("json", rb'(?:[`#/].*+\s++){0,3}[\[{](?s:.*?)"(?:leader|fields)"\s*:|\[\s*\]\s*$'),
    ("marc", _ISO_START + rb"[ -\"$-~\r\n]*(?:\x1e|\Z)"),
    ("isis", _ISO_START + rb"[0-9\r\n]*#"),
    ("marc", rb"(?s)(?>.*?[0-9]{12}\x1e).*?\x1e\x1d"),
    ("isis", rb"(?s:.*?)##\r?\n" + _ISO_START),
    ("id", rb"(?:.*\n){0,5}?!ID +[0-9]+\s"),
    ("mrk", rb"(?:[^\r\n]*+[\r\n]++){0,5}?=(?:LDR|[0-9]{3})[ \xc2]"),
    ("dump", rb"(?:[(<].*+\s++)*[0-9]{5}[a-z ][a-z].{5}[0-9 ]{5}.{3,7}[\r\n]+(?:\(.*+\s++)*[0-9]{3} "),
]
_FCC_HEADER = re.compile(rb"(?s).{17,28}?[SN][0-9 ]{5}[0-9](?:[^\xd7]{0,240}(?:\xd7|\xe2\x95\xab)|(?<=0000).{0,81}\Z)")
_TAGGED_LINE = re.compile(rb"\s*(?:[0-9]{1,5}|LDR|NIB|[A-Z]{3}(?= +@)|[a-z]{2})(?:[ \t]|\xc2\xa0|$)")
_SUBFIELD = re.compile(rb"[$^][a-z]|@[A-Z1]")
_HEADER = re.compile(rb"[;\t|]|,\S")
_OTHER_KINDS = {
    b"%PDF": Text("es un PDF", "is a PDF"),
    b"\xd0\xcf\x11\xe0": Text(
        "es un documento antiguo de Office; si es una planilla, guárdela como .xlsx o CSV",
        "is an old Office document; if it is a spreadsheet, save it as .xlsx or CSV",
    ),
    b"\x1f\x8b": Text("está comprimido con gzip; descomprímalo", "is compressed with gzip; unpack it"),
    b"Rar!": Text("está comprimido con RAR; descomprímalo", "is compressed with RAR; unpack it"),
    b"7z\xbc\xaf": Text("está comprimido con 7-Zip; descomprímalo", "is compressed with 7-Zip; unpack it"),
    b"<": Text("es XML o HTML, pero no contiene MARCXML", "is XML or HTML, but holds no MARCXML"),
    rb"\{|\[(?!\w+\])": Text(
        "parece JSON, pero no contiene MARC-in-JSON", "looks like JSON, but holds no MARC-in-JSON"
    ),
}
_COMPANIONS = {
    "xrf": Text("es el índice de una base ISIS; falta su .mst", "is the index of an ISIS base; its .mst is missing"),
    "fdt": Text(
        "es la tabla de campos de una base ISIS; los registros están en el .mst o el .iso",
        "is the field table of an ISIS base; the records are in the .mst or the .iso",
    ),
}
_EMPTY = Text("está vacío", "is empty")
_UNKNOWN = Text(
    "no está en un formato conocido (ISO 2709, MARCXML, MARCMaker, JSON, ISIS, FCC, texto con etiquetas, CSV o XLSX)",
    "is in no known format (ISO 2709, MARCXML, MARCMaker, JSON, ISIS, FCC, tagged text, CSV or XLSX)",
)
_UNUSABLE = Text("«{name}» {what}.", "“{name}” {what}.")
_SEVERAL = Text(
    "Hay varios archivos de datos ({names}); use uno cada vez.",
    "There are several data files ({names}); use one at a time.",
)


def reader_class(format_id: str) -> type[Reader]:
    module, name, _ = READERS[format_id]
    found: type[Reader] = getattr(import_module(f"worksheets.formats.{module}"), name)
    return found


def kind_of(part: Part) -> str:
    """A key of READERS, `xrf`, `fdt`, or nothing."""
    if binary := _binary_kind(part):
        return binary
    head = part.head().lstrip(FILLER)
    if _FCC_HEADER.match(part.head()):
        return "fcc"
    if kind := next((kind for kind, signature in _SIGNATURES if re.match(signature, head)), ""):
        return kind
    if not head or _other_kind(head) or len(re.findall(rb"[\0-\x08]", head.rstrip(FILLER))) * 50 > len(head):
        return ""
    lines = [line for line in head.splitlines()[:60] if line.strip()]
    return "text" if _is_tagged(lines) else "csv"


def _is_tagged(lines: Sequence[bytes]) -> bool:
    """Rows of a table that start with a number look tagged too, but the header above them does not."""
    tagged = [bool(_TAGGED_LINE.match(line)) for line in lines]
    with_subfields = [own and bool(_SUBFIELD.search(line)) for own, line in zip(tagged, lines, strict=True)]
    if with_subfields[0] or sum(with_subfields) * 3 > len(lines):
        return True
    has_header = any(not own and _HEADER.search(line) for own, line in zip(tagged, lines[:5], strict=False))
    return not has_header and (tagged[0] or sum(tagged) * 2 > len(lines))


def _binary_kind(part: Part) -> str:
    start = part.start
    if start.startswith(b"PK\x03\x04"):
        return "xlsx"
    if len(start) == 64 and start[:4] == b"\0\0\0\0" and any(start[4:8]) and any(start[8:12]):
        return "mst"
    return "xrf" if start[:4] in (b"\1\0\0\0", b"\xff\xff\xff\xff") else ""


def choose(parts: Sequence[Part], name: str) -> tuple[str, list[Part], dict[str, list[Part]]]:
    """The format of a source, its data files, and all its files by kind."""
    kinds: dict[str, list[Part]] = {}
    for part in parts:
        kinds.setdefault(kind_of(part), []).append(part)
    # Beside a base lie its print formats and other texts, which are not data.
    found = [kind for kind in READERS if kind in kinds]
    found = ["mst"] if "mst" in found else [kind for kind in found if kind not in ("text", "csv")] or found
    if not found:
        raise InputError(_UNUSABLE.format(name=name, what=_why_unusable(parts, kinds)))
    data = [part for kind in found for part in kinds[kind]]
    if len(found) > 1 or (len(data) > 1 and found[0] in ("mst", "csv", "xlsx")):
        raise InputError(_SEVERAL.format(names=", ".join(part.name for part in data[:10])))
    return found[0], data, kinds


def grouped(paths: Sequence[Path]) -> list[list[Path]]:
    """The paths by source: an .xrf or an .fdt goes with its base, and FCC volumes go together."""
    kinds = [kind_of(parts[0]) if len(parts := parts_of(path)) == 1 else "" for path in paths]
    groups: dict[int, list[Path]] = {}
    for at, (path, kind) in enumerate(zip(paths, kinds, strict=True)):
        if kind not in _COMPANIONS:
            groups.setdefault(kinds.index(kind) if kind == "fcc" else at, []).append(path)
    bases = [group for at, group in groups.items() if kinds[at] in ("mst", "isis", "id")]
    for at, (path, kind) in enumerate(zip(paths, kinds, strict=True)):
        if kind in _COMPANIONS:
            namesakes = [base for base in bases if base[0].stem.lower() == path.stem.lower()]
            for group in namesakes or (bases if len(bases) == 1 else [groups.setdefault(at, [])]):
                group.append(path)
    return list(groups.values())


def _why_unusable(parts: Sequence[Part], kinds: dict[str, list[Part]]) -> Text:
    if companion := next((why for kind, why in _COMPANIONS.items() if kind in kinds), None):
        return companion
    head = parts[0].head().lstrip(FILLER) if parts else b""
    return _other_kind(head) or (_UNKNOWN if head else _EMPTY)


def _other_kind(head: bytes) -> Text | None:
    return next((what for start, what in _OTHER_KINDS.items() if re.match(start, head)), None)
