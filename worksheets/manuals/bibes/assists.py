"""The manual's clerical work. Most of it is the certain fix of a rule, made before the rule can complain."""

from codelists.text import Text, fold
from worksheets.assists import Assist
from worksheets.checks.rules import FieldCheck
from worksheets.edits import Edits, add, replace
from worksheets.manual import Context
from worksheets.manuals.bibes import family, holdings, markup, wording
from worksheets.manuals.bibes.rules import RULES
from worksheets.record import Field, Record

BOOK_MARK_LETTERS = 3


def _fixing(assist_id: str, name: str, *rule_ids: str) -> Assist:
    checks: dict[str, list[FieldCheck]] = {}
    for rule in RULES:
        if rule.id in rule_ids and rule.field:
            for tag in rule.tags.split():
                checks.setdefault(tag, []).append(rule.field)

    def propose(record: Record, context: Context) -> Edits:
        edits: Edits = ()
        for field in record.all(*checks):
            mended = field
            for check in checks[field.tag]:
                fixes = (problem.fix[0].new for problem in check(mended, record, context) if problem.fix)
                mended = next(fixes, None) or mended
            edits += replace(field, mended)
        return edits

    return Assist(assist_id, Text.parse(name), propose)


def _book_mark(record: Record, context: Context) -> Edits:
    field = record.first("3")
    if not field or not field.text or field.get("l"):
        return ()
    typed = holdings.call_number_field(field.text)
    if typed.get("l"):
        return replace(field, field.with_value("", typed.text).with_value("l", typed.get("l")))
    work = family.completed(record, family.mother(record, context))
    entry = markup.filed(work.value("15").partition(",")[0] or work.value("18") or work.value("30"))
    letters = [own if own == "Ñ" else fold(own).upper() for own in entry.upper() if own.isalpha()]
    return replace(field, field.with_value("l", "".join(letters[:BOOK_MARK_LETTERS]))) if letters else ()


def _index_contents(record: Record, context: Context) -> Edits:
    """Authors are left to the cataloguer: nothing says where the surname of "Raúl González Tuñón" starts."""
    if "118" in record:
        return ()
    titles = dict.fromkeys(title for title, _ in wording.contained_works(record))
    language = wording.language(record)
    return tuple(
        edit for title in titles for edit in add(Field.plain("118", markup.with_start_marked(title, language)))
    )


ASSISTS = (
    _fixing(
        "pad-inventory",
        "Completar el inventario con ceros | Pad inventory numbers",
        "inventory-form",
        "withdrawal-form",
    ),
    _fixing(
        "tidy-punctuation",
        "Poner y quitar puntos como pide el manual | Add and drop full stops as the manual asks",
        "initial-without-stop",
        "comma-without-space",
        "needless-full-stop",
        "abbreviation-stop",
        "issn-form",
    ),
    Assist("index-contents", Text("Indizar los títulos del contenido", "Index the contents' titles"), _index_contents),
    _fixing(
        "mark-article", "Marcar el artículo inicial con <> | Mark the leading article with <>", "article-not-marked"
    ),
    _fixing("spell-numeral", "Alfabetizar el número inicial | File a leading numeral as a word", "numeral-not-spelled"),
    _fixing("subject-capitals", "Pasar las materias a mayúsculas | Put subjects in capitals", "subject-not-capitals"),
    _fixing("choose-edition-tag", "Elegir entre los campos 100 y 101 | Choose between 100 and 101", "edition-tag"),
    Assist("book-mark", Text("Proponer la signatura librística", "Supply the book mark"), _book_mark),
)
