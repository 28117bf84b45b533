"""Text never overflows, is never cut, and keeps clear of the rod hole."""

import csv

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from catalog.printing import fonts
from catalog.printing.card_format import STANDARD, CardFormat
from catalog.printing.card_layout import lay_out
from catalog.printing.drawing import MM
from catalog.printing.wrapping import visible, wrap
from tests.shared import corpus
from tests.worksheets.display.descriptions import ANTHOLOGY, MODEL_OF_MARC_BN, described
from worksheets import manuals
from worksheets.display.card_sets import Kind, card_set
from worksheets.display.cards import Card, Indent, Paragraph, main_card
from worksheets.display.describing import describe
from worksheets.display.description import HouseStyle
from worksheets.formats.reading import open_source
from worksheets.manual import Context
from worksheets.mappings import shipped

SLACK = 0.01  # points, for rounding
LONG_NOTE = "palabra " * 250


def letters(texts):
    return "".join(visible("".join(texts)).split())


def assert_fits(page, card_format):
    left, right = card_format.side_margin * MM - SLACK, page.width - card_format.side_margin * MM + SLACK
    boxes = [(run.y - run.size * fonts.ASCENT, run.y + run.size * fonts.DESCENT, run.x, run.right) for run in page.runs]
    for top, bottom, start, end in boxes:
        assert left <= start <= end <= right
        assert card_format.top_margin * MM - SLACK <= top < bottom <= page.height - 3 * MM
        assert bottom <= page.height - 10 * MM or start >= page.width / 2 + 4 * MM, "on the rod hole"
    boxes.sort()
    for at, (_, bottom, start, end) in enumerate(boxes):
        for other in boxes[at + 1 : at + 4]:
            assert other[0] >= bottom or other[2] >= end or other[3] <= start, "one text is on another"


def assert_whole(card, card_format=STANDARD):
    """Every card fits, and together they have all the text, once and in order."""
    pages = lay_out(card, card_format)
    call_number, text = letters(card.call_number), ""
    for number, page in enumerate(pages, start=1):
        assert_fits(page, card_format)
        texts = [run.text for run in page.runs]
        if number < len(pages):
            assert texts.pop() == f"(Continúa en la ficha {number + 1})"
        if number > 1:
            head = texts.index(f"(Ficha {number})")
            assert call_number[:3] in letters(texts[:head])
            texts = texts[head + 1 :]
        text += letters(texts)
    assert text == call_number * card.cornered + letters(own.text for own in card.paragraphs)


words = st.one_of(
    st.text("aeiñÁWM.,-/(1", min_size=1, max_size=12),
    st.sampled_from(["--", ":", "20 cm.", "漢字", "W" * 130, "http://a.pe/" * 12, "1.\xa0Agua", "\n", "\u200e"]),
)
texts = st.builds(lambda own, times: " ".join(own * times), st.lists(words, min_size=1, max_size=6), st.integers(1, 20))
cards = st.builds(
    Card,
    st.lists(st.text("0123456789.WQ/(", min_size=1, max_size=25), max_size=14).map(tuple),
    st.lists(st.builds(Paragraph, texts, st.sampled_from(Indent), st.booleans(), st.booleans()), max_size=6).map(tuple),
    texts,
    st.just("") | texts,
    st.booleans(),
)
# The limits of the settings.
formats = st.builds(
    CardFormat,
    *(st.floats(*limits) for limits in ((90, 200), (55, 150), (2, 15), (2, 15), (6, 12))),
    st.sampled_from(["left", "right"]),
)


@settings(max_examples=100)
@given(cards, st.just(STANDARD) | formats)
@example(Card(("W" * 25,) * 14, (Paragraph(LONG_NOTE),), "W" * 99, "W" * 99), CardFormat(90, 55, 15, 15, 12))
@example(Card(("W" * 8,), (Paragraph(LONG_NOTE, Indent.HEADING),), "W" * 99, "W" * 99), CardFormat(90, 55, 15, 15, 12))
def test_any_text_fits_whole_on_cards_of_any_size(card, card_format):
    assert_whole(card, card_format)


def every_record():
    for row in csv.DictReader(corpus("MANIFEST.tsv").read_text(encoding="utf-8").splitlines(), delimiter="\t"):
        if row["records"]:
            table = shipped.load("cepal") if "cepal" in row["file"] or "biblo" in row["file"] else None
            manual = manuals.get(table.manual if table else row["file"].partition("/")[0])
            for item in open_source(corpus(row["file"]), manual, None, table):
                yield item.record, Context(manual, manual.choose_worksheet(item.record))


def test_the_main_card_of_every_record_of_the_corpus_fits_whole_and_so_does_every_fortieth_set():
    for count, (record, context) in enumerate(every_record(), start=1):
        kinds, manual = {Kind.MAIN} if count % 40 else set(Kind), context.manual
        for filed in card_set(describe(record, context), manual.style, manual.copies(record), kinds):
            assert_whole(filed.card)
    assert count > 8000


def starts(page):
    """Where each line of the text begins, in millimetres from the edge."""
    return [(round(run.x / MM), run.text.split()[0]) for run in page.runs]


def test_a_card_is_125_by_75_with_the_call_number_at_the_left_and_two_indentions():
    (page,) = lay_out(main_card(described(ANTHOLOGY), HouseStyle()))

    assert (page.width / MM, page.height / MM) == pytest.approx((125, 75))
    assert starts(page)[:6] == [(5, "863"), (5, "QUI"), (19, "Quiroga,"), (23, "Los"), (19, "1985."), (23, "126")]


def test_an_entry_under_title_hangs():
    (page,) = lay_out(main_card(described(f"245 00 $a{'Popol Vuh ' * 16}"), HouseStyle()))

    assert [x for x, _ in starts(page)] == [19, 23, 23]


def test_the_call_number_can_be_in_the_right_corner():
    (page,) = lay_out(main_card(described(ANTHOLOGY), HouseStyle()), CardFormat(corner="right"))

    assert starts(page)[:3] == [(114, "863"), (114, "QUI"), (5, "Quiroga,")]


def test_a_bibes_call_number_has_two_lines():
    (page,) = lay_out(main_card(described("3 82^lBOR\n18 Ficciones", "bibes"), manuals.get("bibes").style))

    assert starts(page) == [(5, "82"), (5, "BOR"), (19, "Ficciones.")]


def test_a_continuation_repeats_the_call_number_and_both_headings():
    subject = next(card_set(described(f"{ANTHOLOGY}520 ## $a{LONG_NOTE}"), HouseStyle(), [], {Kind.SUBJECT}))

    assert [[run.text for run in page.runs[:5]] for page in lay_out(subject.card)[1:]] == [
        ["863", "QUI", "CUENTOS URUGUAYOS", "Quiroga, Horacio, 1878-1937. Los desterrados", f"(Ficha {number})"]
        for number in (2, 3)
    ]


def test_a_marc_bn_continuation_repeats_the_call_number_although_it_has_no_corner():
    card = main_card(described(f"{MODEL_OF_MARC_BN}505 ^a{LONG_NOTE}", "marc-bn"), manuals.get("marc-bn").style)

    assert {page.runs[0].text for page in lay_out(card)[1:]} == {"C301.3/DA/1"}


def test_a_unit_stays_with_its_number_and_a_mark_with_its_word():
    assert wrap("xii, 53 p. : il. ; 27 cm. -- (Uno)", 10, 42, 42) == ["xii,", "53 p. :", "il. ;", "27 cm. --", "(Uno)"]
