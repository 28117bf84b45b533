"""The rules of MARC 21. Manuals that extend it keep, drop or replace them by id."""

from codelists.text import Text
from worksheets.checks import numbers, structure
from worksheets.checks.rules import ERROR, Rule

RULES = (
    *structure.RULES,
    Rule("isbn-check-digit", ERROR, Text("ISBN no válido", "Invalid ISBN"), field=numbers.isbn("a"), tags="020"),
    Rule("issn-check-digit", ERROR, Text("ISSN no válido", "Invalid ISSN"), field=numbers.issn("a"), tags="022"),
)
