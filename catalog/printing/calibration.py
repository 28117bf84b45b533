"""Pages that show where a printer really puts things."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalog.printing.card_format import CardFormat
from catalog.printing.drawing import MM, Line, Page, Run
from catalog.printing.sheets import Sheet, imposed
from catalog.printing.wrapping import wrap
from worksheets.display.description import Description, Heading, Note

_INSET = 10  # millimetres
_RULER = 50
SAMPLE = Description(
    main_entry=Heading("Quiroga, Horacio, 1878-1937"),
    title=Heading("Cuentos de la selva"),
    title_area="Cuentos de la selva / Horacio Quiroga",
    publication="Buenos Aires : Losada, 1985",
    physical="126 p. : il. ; 20 cm",
    series=("Biblioteca clásica y contemporánea",),
    notes=(Note("505", "Contiene: La tortuga gigante -- Las medias de los flamencos -- El loro pelado"),),
    call_number=("863", "QUI"),
    subjects=(Heading("Cuentos uruguayos"), Heading("Animales -- Cuentos")),
    series_entries=(Heading("Biblioteca clásica y contemporánea"),),
)


def card_page(card_format: CardFormat) -> Page:
    width, height, inset = card_format.width * MM, card_format.height * MM, _INSET * MM
    page = Page(width, height)
    page.frame(inset, inset, width - 2 * inset, height - 2 * inset)
    advice = _(
        "The frame should be 10 mm from every edge. If it is 12 mm from the left, subtract 2 from the shift to the "
        "right; if 9 mm from the top, add 1 to the shift down. If the ruler is not 50 mm long, print at actual size."
    )
    left, room = inset + 2 * MM, width - 2 * inset - 4 * MM
    page.runs += [Run(left, inset + 12 + n * 9, line, 7) for n, line in enumerate(wrap(advice, 7, room, room))]
    x, y = (width - _RULER * MM) / 2, height - inset - 2 * MM
    page.lines.append(Line(x, y, x + _RULER * MM, y))
    for mark in range(_RULER + 1):
        length = 3 if mark % 10 == 0 else 2 if mark % 5 == 0 else 1.2
        page.lines.append(Line(x + mark * MM, y, x + mark * MM, y - length * MM))
        if mark % 10 == 0:
            page.runs.append(Run(0, y - 4 * MM, str(mark), 6).centred_on(x + mark * MM))
    return page


def label_outlines(sheet: Sheet) -> Iterator[Page]:
    """Each label's outline and number, to hold against a real sheet."""
    width, height = sheet.width * MM, sheet.height * MM
    outlines = []
    for number in range(1, len(sheet.places) + 1):
        outlines.append(Page(width, height, [Run(0, height / 2 + 3, str(number), 9).centred_on(width / 2)]))
        outlines[-1].frame(0, 0, width, height)
    return imposed(outlines, sheet)
