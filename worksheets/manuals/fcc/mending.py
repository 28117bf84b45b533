"""What can be put right without asking: each serves a rule's fix and an assist."""

from worksheets.checks import numbers
from worksheets.record import Field


def with_hyphens(field: Field) -> Field:
    """A valid ISBN or ISSN that stands alone in its subfield, in its groups."""
    typed = field.get("A")
    digits = numbers.compact(typed)
    if "-" in typed or not digits.removesuffix("X").isdecimal() or not digits.isascii():
        return field
    if field.tag == "101":
        return field if numbers.issn_fault(digits) else field.with_value("A", f"{digits[:4]}-{digits[4:]}")
    if numbers.isbn_fault(digits):
        return field
    from stdnum import isbn

    return field.with_value("A", isbn.format(digits))


def with_forenames_apart(field: Field) -> Field:
    entry, rest = ("A", "B") if field.tag == "300" else ("1", "2")
    surname, _, forenames = (part.strip() for part in field.get(entry).partition(","))
    if not surname or not forenames or "," in forenames or field.get(rest):
        return field
    others = [pair for pair in field.with_value(entry, surname).subfields if pair[0] != rest]
    at = others.index((entry, surname)) + 1
    return field.with_subfields((*others[:at], (rest, forenames), *others[at:]))
