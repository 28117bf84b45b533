from catalog.models import Library, Role, User
from catalog.storage import loading, saving
from catalog.storage.analysis import Analysis
from worksheets import manuals

PASSWORD = "un tejuelo azul"
BOOK = """\
LDR 00000nam#a2200000#i#4500
008 210520s1985####ag############000#0#spa#d
040 ## $aBC$bspa$erda$cBC
082 04 $a863$bQUI$223
100 1# $aQuiroga, Horacio.
245 10 $aCuentos de la selva /$cHoracio Quiroga.
264 #1 $aBuenos Aires :$bLosada,$c1985.
300 ## $a126 páginas ;$c20 cm
336 ## $atexto$btxt$2rdacontent
337 ## $asin mediación$bn$2rdamedia
338 ## $avolumen$bnc$2rdacarrier
650 #4 $aCuentos uruguayos.
"""


def make_library(code="BC", manual="marc21", **options):
    defaults = {"name": f"Biblioteca {code}", "manual": manual, **options}
    return Library.objects.get_or_create(code=code, defaults=defaults)[0]


def make_user(name="ana", role=Role.CATALOGUER, library=None, **options):
    user = User.objects.create_user(name, password=PASSWORD, role=role, **options)
    user.libraries.add(library or make_library())
    return user


def read(text, manual="marc21"):
    return manuals.get(manual).notation.read(text)


def make_entry(text=BOOK, manual="marc21", actor=None, library=None, worksheet=""):
    library = library or (actor.library if actor else make_library())
    return saving.create(actor, library, manuals.get(manual), read(text, manual), worksheet)


def as_imported(record, manual="marc21", severities=None):
    """Ready for `loading.load`."""
    return loading.prepare([Analysis(record, manuals.get(manual).context(record), severities or {})])[0]


def retype(entry, old, new, actor=None, occasion=None):
    """Save the entry with `old` replaced by `new` in its tagged text."""
    notation = entry.manual.notation

    def edit(current):
        text = notation.write(current.record)
        assert old in text
        return notation.read(text.replace(old, new))

    revision = saving.change(actor, entry.number, edit, occasion)
    entry.refresh_from_db()
    return revision
