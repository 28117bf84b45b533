"""From plain MARC 21: the record takes the manual's codes, fields and punctuation. Its wording stays."""

from collections.abc import Iterator
from functools import reduce

import codelists
from codelists import layouts
from codelists.codes import CodeList
from codelists.text import Text, fold
from worksheets.crosswalk import Conversion, Loss
from worksheets.manuals.marc21 import rda
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import carries_isbd, language_of
from worksheets.manuals.unsaac import filing, fixed, theses, wording
from worksheets.manuals.unsaac.to_marc import YEAR
from worksheets.record import Field, Record

_NOT_A_BRANCH = Text("040 $c debe ser una biblioteca de la UNSAAC.", "040 $c must be a library of the UNSAAC.")
_EDITION = Text("082 $2 guarda el año, no la edición de Dewey.", "082 $2 holds the year, not Dewey's edition.")
_ONLY_BOOKS = Text("Una tesis no lleva número de Dewey.", "A thesis has no Dewey number.")
_ONLY_THESES = Text(
    "El 084 solo admite un prefijo de tesis, como TAR-T.", "084 takes only a thesis prefix, such as TAR-T."
)
_NO_PUBLISHER = Text("Una tesis no lleva editor.", "A thesis has no publisher.")
_MANUFACTURE = {"e": "a", "f": "b", "g": "c"}


def from_marc(record: Record, branches: CodeList) -> Conversion:
    losses: list[Loss] = []
    kept: list[Field] = []
    retagged: list[Field] = []
    for field in _with_series(record):
        for new in _adopted(field, record, branches, losses):
            own = wording.punctuated(new) if carries_isbd(record) else new
            (kept if own.tag == field.tag else retagged).append(own)
    return Conversion(reduce(Record.added, retagged, Record(kept)), tuple(losses))


def as_264(field: Field) -> list[Field]:
    """A 260 as a statement of publication and, if it names a printer, one of manufacture."""
    made = [(_MANUFACTURE[code], value.strip("() ")) for code, value in field.subfields if code in _MANUFACTURE]
    statements = [Field("264", " 1", field.without("efg").subfields), Field.of("264", " 3", *made)]
    return [statement for statement in statements if statement.subfields]


def as_440(field: Field, language: str) -> Field:
    kept = [(code, bare(value)) for code, value in field.subfields if code in ("a", "n", "p", "v", "x")]
    return Field("440", f" {filing.nonfiling(field.get('a'), language)}", tuple(kept))


def fits_440(field: Field) -> bool:
    codes = [code for code, _ in field.subfields]
    return "a" in codes and set(codes) <= set("avx") and len(set(codes)) == len(codes)


def _with_series(record: Record) -> Record:
    """Each plain 490 becomes a 440, which stands for the 830 of the same words too."""
    language = language_of(record)
    for statement in record.all("490"):
        if fits_440(statement):
            entry = next((own for own in record.all("830") if _words(own) == _words(statement)), None)
            record = record.replaced(statement, as_440(entry if entry and entry.values("np") else statement, language))
            record = record.replaced(entry, None) if entry else record
    return record


def _words(series: Field) -> str:
    return "".join(filter(str.isalnum, fold("".join(series.values("anp")))))


def _adopted(field: Field, record: Record, branches: CodeList, losses: list[Loss]) -> Iterator[Field]:
    tag = field.tag
    if tag == "008":
        value, lost = fixed.from_marc(field.text, "008-" + layouts.material(record.leader))
        losses += lost
        yield field.with_value("", value)
    elif tag == "040" and field.get("c") and field.get("c") not in branches:
        losses.append(Loss(tag, field.get("c"), _NOT_A_BRANCH))
        yield from [field.without("c")] if field.without("c").subfields else []
    elif tag in wording.CLASS_NUMBERS:
        yield from _class_number(field, record, losses)
    elif tag == "245":
        yield _title(field, language_of(record))
    elif tag in ("260", "264"):
        for statement in as_264(field) if tag == "260" else [field]:
            if statement.indicators[1:] in ("0", "1") and theses.is_thesis(record):
                losses += [Loss(tag, bare(name), _NO_PUBLISHER) for name in statement.values("b")]
                statement = statement.without("b")
            yield from [statement] if statement.subfields else []
    elif tag in rda.LISTS and (codes := rda.term_codes(field)):
        terms = [("a", own.name.es) for code in codes if (own := codelists.get(rda.LISTS[tag]).get(code))]
        yield field.with_subfields((*terms, *field.without("ab").subfields))
    elif tag == "520" and not theses.is_thesis(record):
        yield Field.of("500", "  ", ("a", "Resumen: " + " ".join(field.values("abcu"))))
    elif tag == "600" and field.indicators[:1] in ("2", "3"):  # MARC's former 2 was a compound surname
        yield field.with_indicator(1, "2" if field.indicators[0] == "3" else "1")
    else:
        yield field


def _title(field: Field, language: str) -> Field:
    count, title = field.indicators[1:], field.get("a")
    if count.isdecimal() and int(count) in filing.accepted_nonfiling(title, language):
        return field
    return field.with_indicator(2, str(filing.nonfiling(title, language)))


def _class_number(field: Field, record: Record, losses: list[Loss]) -> Iterator[Field]:
    text = " ".join(field.values("ab"))
    if field.tag == "084":
        if not theses.PREFIX.fullmatch(theses.prefix_of(field)):
            losses.append(Loss("084", text, _ONLY_THESES))
            return
        abroad = record.value("008")[15:18].strip(" |") not in ("pe", "xx", "")
        field = field.with_indicator(1, "1" if abroad else "0")
    elif field.tag == "082" and theses.is_thesis(record):
        losses.append(Loss("082", text, _ONLY_BOOKS))
        return
    else:
        if field.tag == "082" and field.get("2") and not YEAR.fullmatch(field.get("2")):
            losses.append(Loss("082", field.get("2"), _EDITION))
            field = field.without("2")
        item, _, year = field.get("b").rpartition(" ")
        if item and YEAR.fullmatch(year):
            field = field.with_value("b", item).with_value("d" if field.tag == "050" else "2", year)
    yield wording.with_slash(field)
