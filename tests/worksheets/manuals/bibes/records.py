"""Building BIBES records for tests."""

from datetime import datetime

from worksheets import manuals
from worksheets.checks.running import check
from worksheets.display.describing import describe
from worksheets.manual import Desk
from worksheets.notation import MARC

BIBES = manuals.get("bibes")
DESK = Desk(datetime(2026, 3, 9, 10, 30), "9-3", "Escuela 9", "gab")
CONTROL = "1 15-9\n97 19951003\n"
BOOK = CONTROL + "2 00152D%00153\n3 82^lQUI\n18 Cuentos de la selva\n80 CUENTOS\n"
SERIAL = CONTROL + "6 s\n30 Todo es historia\n80 HISTORIA\n"
ARTICLE = CONTROL + "6 as\n18 Leer en la escuela\n130 Todo es historia\n80 LECTURA\n"
PART = CONTROL + "6 am\n18 <La> tortuga gigante\n66 1\n20 p 7-15\n80 CUENTOS\n"
MOTHER = """1 15-9
2 00010
3 82^lHER
15 Hernández, José^d1834-1886
16 Castagnino, Juan Carlos^fil
18 Martín Fierro
39 Buenos Aires
38 Eudeba
43 1962
80 POESIA GAUCHESCA
97 19951003
"""
CHILD = CONTROL + "2 00287\n3 82^lHER\n66 1\n100 Martín Fierro. -- 3a ed. -- Buenos Aires : Edsude, 1974^p350 p\n"


def record(lines="", base=""):
    """`base` with the tags of `lines` replaced. A bare tag is dropped."""
    changes = BIBES.notation.read(lines)
    result = BIBES.notation.read(base).without(*changes.by_tag)
    for field in changes:
        result = result.added(field) if field.subfields else result
    return result


def context(own, worksheet="", linked=None):
    records = {number: record(text) for number, text in (linked or {}).items()}
    return BIBES.context(own, BIBES.worksheets.get(worksheet), records)


def findings(own, **where):
    return check(own, context(own, **where))


def described(own, **where):
    return describe(own, context(own, **where))


def to_marc(own, **where):
    return BIBES.to_marc21(own, context(own, **where))


def marc_faults(marc):
    found = check(marc, manuals.get("marc21").context(marc))
    return [(own.tag, own.rule, own.message.en) for own in found if own.severity != "hint"]


def lines(own, *tags):
    notation = MARC if "LDR" in own else BIBES.notation
    return [notation.write_field(field) for field in (own.all(*tags) if tags else own)]
