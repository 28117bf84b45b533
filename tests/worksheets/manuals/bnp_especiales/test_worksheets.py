import pytest

from tests.worksheets.manuals.bnp_especiales.examples import MANUAL, POSTER
from tests.worksheets.manuals.typed import DESK, marc_faults
from worksheets.assists import complete
from worksheets.checks.running import check
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales.materials import material_of
from worksheets.templates import presets

DESCRIPTION = "245 00 $aEl agua\n264 31 $aLima$bMINSA$c2020\n650 18 $aSalud pública\n"
ONLY_THE_ITEM_TELLS = {
    "mapa": "084 ## $aM 85\n255 ## $aEscala 1:10 000",
    "globo": "255 ## $aEscala 1:40 000 000",
    "musica": "084 ## $acMu 786.2",
    "manuscrito": "084 ## $aZ 12\n300 ## $a30 hojas",
    "conjunto": "084 ## $aME-J\n300 ## $a1 conjunto",
}


def entered(worksheet, text):
    """A new record of this worksheet with these lines typed, after the assists."""
    context, typed = Context(MANUAL, MANUAL.worksheets[worksheet]), POSTER.read(text)
    record = presets(context, DESK).without(*typed.by_tag)
    for field in typed:
        record = record.added(field)
    return complete(record, context, {assist.id for assist in MANUAL.assists})[0], context


@pytest.mark.parametrize("worksheet", MANUAL.worksheets)
def test_a_worksheet_gives_a_record_without_findings_that_is_known_for_its_material(worksheet):
    record, context = entered(worksheet, DESCRIPTION + ONLY_THE_ITEM_TELLS.get(worksheet, ""))
    assert check(record, context) == []
    assert MANUAL.choose_worksheet(record).id == worksheet
    assert marc_faults(MANUAL.to_marc21(record, context).record) == []


@pytest.mark.parametrize("worksheet", MANUAL.worksheets)
def test_a_worksheet_with_only_a_title_is_told_only_what_is_still_to_be_typed(worksheet):
    found = check(*entered(worksheet, "245 00 $aEl agua"))
    assert {finding.rule for finding in found} - {"class-number"} == {"expected-field", "missing-subject"}


@pytest.mark.parametrize("worksheet", MANUAL.worksheets)
def test_a_worksheets_model_of_300_obeys_the_rules(worksheet):
    model = MANUAL.worksheets[worksheet].fields["300"].example
    record, context = entered(worksheet, f"300 {model}")
    assert POSTER.lines(record.without(*(set(record.by_tag) - {"300"}))) == [f"300 {model}"]
    assert [finding for finding in check(record, context) if finding.tag in ("300", "338", "007")] == []


@pytest.mark.parametrize(
    ("kind", "text", "worksheet"),
    [
        ("a", "245 00 $aUn poema", "hoja-suelta"),
        ("a", "008 210520s2010####pe######f#####000#0#spa#d", "braille"),
        ("a", "008 210520s2010####pe######b#####000#0#spa#d", "microforma"),
        ("a", "007 cr#|||||||||||", "recurso-electronico"),
        ("g", "338 ## $avideodisco", "videograbacion"),
        ("k", "084 ## $aME-TeV 3\n300 ## $a2 carteles", "cartel"),
        ("k", "084 ## $aME-G 3", "grabado"),
        ("j", "084 ## $aME-G 3", "grabacion-sonora"),
        ("t", "084 ## $aF 3", "manuscrito"),
    ],
)
def test_a_records_content_chooses_its_worksheet(kind, text, worksheet):
    assert MANUAL.choose_worksheet(POSTER.read(f"LDR 00000n{kind}m#a2200000#i#4500\n{text}")).id == worksheet


def test_every_prefix_belongs_to_a_worksheet():
    used = {prefix for worksheet in MANUAL.worksheets.values() for prefix in material_of(worksheet).prefixes}
    assert used == {code.code for code in MANUAL.code_list("prefixes")}


@pytest.mark.parametrize(
    ("tag", "code", "typed", "offered"),
    [
        ("700", "e", "foto", ["fotógrafo"]),
        ("650", "a", "aguaf", ["Aguafuertes"]),
        ("651", "v", "vola", ["Volantes"]),
        ("500", "a", "marbete", ["Título tomado del marbete"]),
        ("084", "a", "", ["M", "P", "XM", "XP"]),
    ],
)
def test_the_guides_lists_are_offered_as_one_types(tag, code, typed, offered):
    codes = Context(MANUAL, MANUAL.worksheets["mapa"]).definition(tag).subfields[code].codes
    assert [own.code for own in codes.search(typed)] == offered


@pytest.mark.parametrize(
    ("worksheet", "typed", "results"),
    [
        (
            "videograbacion",
            "300 ## $a1 videocasete (VHS) (1 hora, 4 minutos, 22 segundos)$bsonido, blanco y negro",
            [
                "007 vf#bbahou",
                "008 260309nuuuuuuuuxx#065#g##########vuspa#d",
                "084 ## $aV",
                "338 ## $avideocasete$2rdacarrier",
            ],
        ),
        ("videograbacion", "084 ## $aVCD", ["084 ## $aVCD"]),
        (
            "grabacion-sonora",
            "300 ## $a2 casetes sonoros",
            ["007 ss#lunjlcuuuuu", "338 ## $acasete de audio$2rdacarrier"],
        ),
        ("grabacion-sonora", "300 ## $a1 disco sonoro$banalógico, 33 1/3 rpm", ["007 sd#uuuunnuuuuu"]),
        ("microforma", "300 ## $a3 microfichas", ["007 he#umu---buuu", "338 ## $amicroficha$2rdacarrier"]),
        ("mapa", "300 ## $a1 plano$c90x55", ["084 ## $aP", "300 ## $a1 plano ;$c90 x 55 cm"]),
        ("volante", "017 ## $a2020 08728", ["017 ## $a2020-08728"]),
        ("volante", "041 0# $aspa$hque", ["041 1# $aspa$hque"]),
        (
            "volante",
            "541 ## $cCompra$aCanespa$d13/12/2021$h144",
            ["541 ## $cCompra ;$aCanespa ;$d20211213 ;$hS/ 144.00"],
        ),
    ],
)
def test_codes_and_forms_follow_what_was_typed(worksheet, typed, results):
    tags = {line[:3] for line in results}
    assert [line for line in POSTER.lines(entered(worksheet, typed)[0]) if line[:3] in tags] == results
