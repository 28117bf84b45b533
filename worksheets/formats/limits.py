"""Sizes past which a file or a record is refused. All are far above what real catalogues need."""

from codelists.text import Text

MEGABYTE = 1 << 20
UNPACKED_BYTES = 4096 * MEGABYTE  # all that a zip or a workbook holds
PACKING_RATIO = 500  # catalogues shrink 5 to 30 times
ARCHIVE_MEMBERS = 2000
RECORD_BYTES = 4 * MEGABYTE
NESTING = 32  # levels of XML or JSON
COLUMNS = 2000

RECORD_TOO_LARGE = Text(
    "El registro ocupa más de {size} MB, que es el máximo; se conserva solo su comienzo.",
    "The record takes more than {size} MB, which is the limit; only its beginning is kept.",
).format(size=RECORD_BYTES // MEGABYTE)
TOO_NESTED = Text(
    "El registro tiene más de {levels} niveles de anidamiento.", "The record is nested more than {levels} levels deep."
).format(levels=NESTING)
