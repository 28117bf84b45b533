import json

import pytest

from tests.worksheets.formats.files import BOOKS, encoded, items, records, source_of, texts, written
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.mappings import shipped
from worksheets.mappings.exporting import reverse
from worksheets.mappings.importing import apply
from worksheets.mappings.suiting import suggestion
from worksheets.mappings.table import Row, Table

MONOGRAPH = """\
4 M
6 m
16 Rojas, Ana
16 Paz, Luis
17 Instituto del Agua
18 <La> sequía
20 31 p.
38 Alfa
39 Quito
39 Lima
40 EC
43 junio 1990
44 19900600
64 Es
76 <AGUA> <RIEGO>"""
ARTICLE = "10 Rojas^bAna^r1944-, il\n12 Pozos\n14 p. 3-9\n30 Revista del agua\n31 vol. 2\n43 1991"


def mapped(table, text, manual="marc21"):
    return apply(shipped.get(table), records([text], "isis")[0], manuals.get(manual)).record


def lines(record, manual="marc21"):
    return manuals.get(manual).notation.write(record).splitlines()


def reversed_text(table, record, manual="marc21"):
    return "\n".join(lines(reverse(shipped.get(table), record, manuals.get(manual).context(record)).record, "isis"))


def test_a_cepal_monograph_becomes_marc_21():
    record = mapped("cepal", MONOGRAPH)
    assert (record.value("008")[6:18], record.value("008")[35:38]) == ("s1990    ec ", "spa")
    assert lines(record.without("LDR", "008")) == [
        "041 ## $aspa",
        "100 1# $aRojas, Ana",
        "245 13 $aLa sequía",
        "260 ## $aQuito$aLima$bAlfa$cjunio 1990",
        "300 ## $a31 p.",
        "650 #4 $aAGUA",
        "650 #4 $aRIEGO",
        "700 1# $aPaz, Luis",
        "710 2# $aInstituto del Agua",
        "988 ## $a4$bM",
        "988 ## $a6$bm",
        "988 ## $a44$b19900600",
    ]


def test_a_cepal_article_names_its_journal_as_its_host():
    record = mapped("cepal", ARTICLE)
    assert record.leader[7] == "b"
    assert lines(record.without("LDR", "008", "988")) == [
        "100 1# $aRojas, Ana$d1944-$eil",
        "245 10 $aPozos",
        "773 0# $tRevista del agua$d1991$gvol. 2, p. 3-9",
    ]


def test_a_cepal_record_goes_back_as_it_came():
    assert reversed_text("cepal", mapped("cepal", MONOGRAPH)) == MONOGRAPH


def test_an_edit_made_here_goes_back_too():
    record = mapped("cepal", MONOGRAPH)
    record = record.replaced(record.first("260"), record.first("260").with_value("c", "1991"))
    assert reversed_text("cepal", record) == MONOGRAPH.replace("junio 1990", "1991")


def test_what_a_table_cannot_export_is_reported():
    losses = encoded(records(BOOKS)[2], "isis", mapping=shipped.get("cepal")).losses
    assert [(loss.tag, loss.value) for loss in losses] == [("001", "3")]


def test_libro_becomes_bibes_and_back():
    text = "18 Cuentos\n21 12\n25 Austral\n83 CUENTOS\n350 Propio"
    record = mapped("libro", text, "bibes")
    assert lines(record, "bibes") == ["18 Cuentos", "25 Austral^n12", "76 CUENTOS", "80 CUENTOS", "350 Propio"]
    assert reversed_text("libro", record, "bibes") == text


@pytest.mark.parametrize(("table", "base"), [("catalis", 900), ("abcd-marc", 3000)])
def test_marc_inside_isis_gets_its_leader_and_indicators_and_goes_back(table, base):
    record = mapped(table, f"8 9901##s\n245 1#^aMapa\n{base + 5} c\n{base + 6} e\n{base + 7} m\n{base + 18} a")
    assert lines(record) == ["LDR 00000cem#a2200000#a#4500", "008 9901##s", "245 1# $aMapa"]
    data = written([record], "isis", mapping=shipped.get(table))
    assert [item.record for item in items(data, mapping=shipped.get(table))] == [record]


def test_a_librarys_own_table_reads_and_writes_its_spreadsheet():
    rows = (Row("Quién", "15"), Row("Qué", "18"), Row("Rol", "15^f", values={"dibujante": "il"}))
    table = Table("bibes", rows)
    data = "\ufeffQuién,Qué,Rol,Color\r\nQuino,Mafalda,dibujante,rojo\r\n".encode()
    read = items(data, "bibes", mapping=table)
    assert texts(read, "bibes") == ["15 Quino^fil\n18 Mafalda\n599 ^aColor^brojo"]
    assert written([read[0].record], "csv", "bibes", mapping=table) == data


@pytest.mark.parametrize("name", shipped.names())
def test_a_table_survives_being_saved_as_json(tmp_path, name):
    (tmp_path / "t.json").write_text(json.dumps(shipped.get(name).to_json(), indent="\t"), encoding="utf-8")
    assert shipped.load(str(tmp_path / "t.json")) == shipped.get(name)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        ([], "must have “manual”"),
        ({"rows": []}, "“manual” is unknown, missing"),
        ({"manual": "nope"}, "There is no manual “nope”"),
        (
            {"manual": "bibes", "rows": [{"source": "1", "target": "245$$"}]},
            "“target” is unknown, missing or cannot be “245$$”",
        ),
        ({"manual": "bibes", "rows": [{"source": "1", "target": "2", "colour": "red"}]}, "“colour”"),
        ({"manual": "bibes", "rows": [{"source": 1, "target": "2"}]}, "“source”"),
    ],
)
def test_a_malformed_table_is_refused_with_its_cause(data, cause):
    with pytest.raises(InputError) as error:
        Table.from_json(data)
    assert cause in error.value.message.en


def test_a_base_read_as_marc_21_that_is_not_gets_the_table_that_suits_it_suggested(tmp_path):
    source = source_of(tmp_path, written(records([MONOGRAPH], "isis"), "isis", "isis"))
    assert suggestion(source) == "cepal"
    assert source.notices[0].en.endswith("or an equivalence table; cepal suits it.")


def test_a_name_that_two_sources_give_alike_is_one_added_entry():
    (item,) = items(b"16 Sureda, Joan\n16 Cabello, Josep\n18 Uno\n87 Cabello, Josep", mapping=shipped.get("cepal"))
    assert item.record.values("700", "a") == ["Cabello, Josep"]
