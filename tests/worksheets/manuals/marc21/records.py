"""A sound MARC 21 record to vary, and what the manual makes of the variations."""

from worksheets.assists import complete
from worksheets.checks.running import check, fix_all
from worksheets.formats.items import Entry
from worksheets.formats.reading import open_source
from worksheets.manuals.marc21.manual import MANUAL
from worksheets.notation import MARC

BOOK = MARC.read("""
LDR 00000nam#a2200000#i#4500
008 210520s2010####pe############000#0#spa#d
040 ## $aPeLiBN$bspa$erda$cPeLiBN
100 1# $aQuiroga, Horacio,$eautor.
245 10 $aCuentos de la selva /$cHoracio Quiroga.
264 #1 $aLima :$bPeisa,$c2010.
300 ## $a143 páginas ;$c24 cm
336 ## $atexto$btxt$2rdacontent
337 ## $asin mediación$bn$2rdamedia
338 ## $avolumen$bnc$2rdacarrier
""")


def book(*lines):
    """The book with these lines in place of those with their tags. `-100` only drops a tag."""
    record = BOOK.without(*(line.removeprefix("-")[:3] for line in lines))
    for line in lines:
        if not line.startswith("-"):
            record = record.added(MARC.read_line(line)[0])
    return record


def fixed(dates="s2010####", country="pe#", illustrations="####", language="spa"):
    return f"008 210520{dates}{country}{illustrations}#######000#0#{language}#d"


def read(path):
    return [item.record for item in open_source(path, MANUAL) if isinstance(item, Entry)]


def findings(record):
    return check(record, MANUAL.context(record))


def mended(record, rule):
    return fix_all(record, MANUAL.context(record), {rule})


def assisted(record, *ids):
    return complete(record, MANUAL.context(record), ids or [assist.id for assist in MANUAL.assists])[0]


def lines(record, *tags):
    return [MARC.write_field(field) for field in record.all(*tags)]
