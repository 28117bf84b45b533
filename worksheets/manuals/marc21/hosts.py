"""How an article or a chapter describes the item that holds it."""

from worksheets.checks.numbers import number_in
from worksheets.manuals.marc21.punctuation import bare, punctuate_field
from worksheets.manuals.marc21.reading import imprint
from worksheets.record import Field, Record


def host_entry(host: Record) -> Field:
    number, agency = host.value("001"), host.value("003")
    return Field.of(
        "773",
        "0 ",
        ("a", _wording(host.first("100", "110", "111"), "abcdnq")),
        ("t", _wording(host.first("245"), "anp")),
        ("b", _wording(host.first("250"), "a")),
        ("d", _wording(imprint(host), "abc")),
        ("x", host.value("022", "a")),
        ("z", number_in(host.value("020", "a"))),
        ("w", f"({agency}){number}" if agency and number else number),
    )


def _wording(field: Field | None, codes: str) -> str:
    if field is None:
        return ""
    kept = field.with_subfields((code, value) for code, value in field.subfields if code and code in codes)
    return bare(" ".join(punctuate_field(kept).values(codes)))
