from catalog.models import Entry, Role
from tests.catalog.editing.page_forms import EditorPage
from tests.factories import make_library, make_user
from tests.worksheets.manuals.unsaac.examples import THESIS

TYPED = [
    ("084", "a", "TAR-T"),
    ("100", "a", "Quispe, Ana"),
    ("245", "a", "Mercado gastronómico"),
    ("264", "a", "Cusco"),
    ("264", "c", "2019"),
    ("300", "a", "70 hojas"),
    ("502", "b", "Arquitecto"),
    ("502", "d", "2019"),
    ("520", "a", "Proyectar un mercado"),
    ("650", "a", "Mercados"),
]


def test_theses_get_running_numbers_and_a_945_for_each_cataloguer(db, client_of):
    branch = make_library(code="BE-AR")
    ana, luis = (make_user(name, Role.SUPERVISOR, branch) for name in ("ana", "luis"))
    for _ in range(2):
        page = EditorPage(client_of(ana), "/new/unsaac/tesis/")
        for tag, code, value in TYPED:
            page.type(tag, code, value)
        page.save()
    page = EditorPage(client_of(luis), "/records/2/edit/")
    page.type("500", "a", "Asesor: Pablo Cobeñas")
    page.save(reason="Faltaba el asesor")
    first, second = (entry.record for entry in Entry.objects.order_by("number"))
    assert [record.first("084").values("ab") for record in (first, second)] == [["TAR-T/", "0001"], ["TAR-T/", "0002"]]
    assert second.values("945", "a") == [ana.signature, luis.signature]
    assert THESIS.findings(second) == []
