import pytest

from worksheets import manuals, reference
from worksheets.checks.running import check
from worksheets.record import Record

# Names that are the same in both languages. Any other such name has lost its English.
SHARED_NAMES = {"CODEN", "Copyright", "Descriptor", "Fax", "ISBN", "ISSN", "Variable"}
SHAPE_RULES = ("unknown-subfield", "repeated-subfield", "invalid-indicator", "unknown-code", "fixed-length")

every_manual = pytest.mark.parametrize("manual", manuals.every(), ids=manuals.ids())


@every_manual
def test_fields_subfields_and_indicators_are_named_in_spanish_and_english(manual):
    fields = [*manual.fields.values(), *(own for sheet in manual.worksheets.values() for own in sheet.fields.values())]
    parts = [part for field in fields for part in (field, *field.subfields.values(), *filter(None, field.indicators))]
    assert {part.name.es for part in parts if not part.name or part.name.es == part.name.en} <= SHARED_NAMES


@every_manual
def test_each_field_of_a_worksheet_has_help_and_an_example_that_suits_its_definition(manual):
    faults = set()
    for worksheet in manual.worksheets.values():
        context = manual.context(Record(), worksheet)
        for tag in {line.tag for line in worksheet.lines}:
            definition = context.definition(tag)
            example = Record(manual.notation.read_line(f"{tag} {definition.example}"))
            if not (definition.help and all(field.subfields for field in example)):
                faults.add((tag, "no help or example"))
            faults |= {(tag, own.rule) for own in check(example, context) if own.field and own.rule in SHAPE_RULES}
    assert faults == set()


@every_manual
def test_its_page_is_current(manual):
    page = (reference.PAGES / f"{manual.id}.md").read_text(encoding="utf-8")
    assert reference.MARKER in page or not manual.fields
    is_current = reference.current_page(page, manual) == page
    assert is_current, "run python -m worksheets.reference"


def test_the_page_of_a_manual_that_extends_another_lists_only_what_is_its_own():
    tables = reference.tables(manuals.get("unsaac"))
    listed = [row for row in ("| 945 |", "| 255 |", "| `thesis-publisher` |", "| `issn-form` |") if row in tables]
    assert listed == ["| 945 |", "| `thesis-publisher` |"]
