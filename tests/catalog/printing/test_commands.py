import subprocess
import sys
from argparse import ArgumentParser

import pytest

from catalog.cli import printing
from catalog.models import Entry
from catalog.printing import queue
from tests.catalog.printing.printouts import Printout
from tests.factories import BOOK, make_entry
from tests.worksheets.display.descriptions import MODEL_OF_MARC_BN
from worksheets.errors import InputError


@pytest.fixture
def tejuelo_print(library, tmp_path):
    make_entry(BOOK + "952 ## $aBC$o863 QUI$p00152")
    make_entry("245 00 $aPopol Vuh")

    def run(*arguments, out="out.pdf"):
        printing.configure(parser := ArgumentParser())
        assert printing.run(parser.parse_args([*arguments, "-o", str(tmp_path / out)])) == 0
        return Printout((tmp_path / out).read_bytes(), [], [])

    return run


@pytest.mark.parametrize("product", ["cards", "labels", "byaut", "bytit", "bymat", "byinv", "bibliography"])
def test_print_writes_each_product_for_the_records_of_a_query(tejuelo_print, product):
    text = " ".join(tejuelo_print(product, "--query", "quiroga").texts)

    assert ("863 QUI" in text, "Popol" in text) == (True, False)


def test_print_cards_gives_the_full_sets_on_card_stock_and_counts_them(tejuelo_print, capsys):
    pages = tejuelo_print("cards").pages

    assert [[round(own) for own in page.mediabox] for page in pages] == [[0, 0, 354, 213]] * 5
    assert capsys.readouterr().err == "2 registros. 5 fichas. 5 páginas.\n"


def test_the_name_of_the_file_chooses_a_listings_format(tejuelo_print):
    assert tejuelo_print("byinv", out="out.XLSX").rows[0][0] == "00152"
    with pytest.raises(InputError, match="solo salen en PDF"):
        tejuelo_print("cards", out="out.xlsx")


def test_only_print_queued_empties_the_queue(tejuelo_print, library):
    tejuelo_print("cards")
    assert queue.due(library, Entry.objects.live()).count() == 2
    tejuelo_print("cards", "--queued")
    assert queue.due(library, Entry.objects.live()).count() == 0


def test_a_failed_run_leaves_the_earlier_file(tejuelo_print, tmp_path):
    earlier = tejuelo_print("cards").data

    with pytest.raises(InputError, match="No hay registros"):
        tejuelo_print("cards", "--query", "ballenas")

    assert [own.read_bytes() for own in tmp_path.iterdir()] == [earlier]


def shown_card(tmp_path, text, manual):
    (tmp_path / "in.txt").write_text(text, encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-m", "catalog.cli", "show", tmp_path / "in.txt", "--as", "card", "--manual", manual],
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    return done.stdout.splitlines()


def test_show_gives_the_call_number_a_line_of_its_own_where_the_manual_puts_it(tmp_path):
    plain, model = shown_card(tmp_path, BOOK, "marc21"), shown_card(tmp_path, MODEL_OF_MARC_BN, "marc-bn")

    assert (plain[0], plain[-1]) == ("863 QUI", "    1. Cuentos uruguayos. I. Título.")
    assert model[-2:] == ["C301.3/DA/1", "    / COMUNIDADES CAMPESINAS - PERU /"]
