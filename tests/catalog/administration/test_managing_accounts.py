import pytest

from catalog.accounts import managing
from catalog.models import Role, User
from catalog.models.administration import Act
from tests.factories import PASSWORD, make_library, make_user
from worksheets.errors import InputError

ACCOUNTS = "/administration/accounts/"
NEW = {"username": "berta", "role": "cataloguer", "password1": PASSWORD, "password2": PASSWORD}


def log():
    return [(act.actor.username, act.text) for act in Act.objects.order_by("pk")]


def test_a_new_account_can_sign_in_and_is_logged(admin, library, client_of, client):
    client_of(admin).post(f"{ACCOUNTS}new/", NEW | {"libraries": library.pk})
    assert client.login(username="berta", password=PASSWORD)
    assert log() == [("adela", f"Creó la cuenta berta: {Role.CATALOGUER.label}, BC")]


@pytest.mark.parametrize(
    ("change", "field"),
    [({"username": "ADELA"}, "username"), ({"libraries": []}, "libraries"), ({"password2": "otra"}, "password2")],
)
def test_a_taken_name_no_library_or_a_mistyped_password_is_refused(admin, library, client_of, change, field):
    page = client_of(admin).post(f"{ACCOUNTS}new/", NEW | {"libraries": library.pk} | change)
    assert (list(page.context["form"].errors), User.objects.count(), log()) == ([field], 1, [])


def test_the_log_says_what_the_rights_were_and_are(admin, cataloguer, client_of):
    form = {"username": "ana", "role": "supervisor", "libraries": make_library("B2").pk, "is_active": "on"}
    for _ in range(2):
        client_of(admin).post(f"{ACCOUNTS}{cataloguer.pk}/", form)
    assert log() == [
        ("adela", f"Cambió la cuenta ana de «{Role.CATALOGUER.label}, BC» a «{Role.SUPERVISOR.label}, B2»")
    ]


def test_a_new_password_closes_the_accounts_sessions_and_stays_out_of_the_log(admin, cataloguer, client_of, client):
    hers, new = client_of(cataloguer), "otra clave larga"
    client_of(admin).post(f"{ACCOUNTS}{cataloguer.pk}/password/", {"new_password1": new, "new_password2": new})
    assert (hers.get("/").status_code, client.login(username="ana", password=new)) == (302, True)
    assert log() == [("adela", "Dio una contraseña nueva a la cuenta ana")]


@pytest.mark.parametrize("change", [{"role": Role.SUPERVISOR}, {"is_active": False}])
def test_the_last_administrator_stays_until_there_is_another(admin, library, change):
    vars(admin).update(change)
    with pytest.raises(InputError, match="única cuenta activa"):
        managing.change_account(None, admin, [library])
    make_user("berta", Role.ADMIN)
    managing.change_account(None, admin, [library])
    assert User.objects.filter(**change).get() == admin


@pytest.mark.parametrize(("words", "found"), [("ANA", ["ana"]), ("b2", ["berta"]), ("%", [])])
def test_the_list_is_narrowed_by_name_or_library(admin, cataloguer, client_of, words, found):
    make_user("berta", library=make_library("B2"))
    assert [each.username for each in client_of(admin).get(ACCOUNTS, {"q": words}).context["page"]] == found


def test_a_supervisor_reaches_nothing_of_accounts_backups_or_the_log(supervisor, client_of):
    client, own, backup = client_of(supervisor), f"accounts/{supervisor.pk}/", "backups/auto-2020-01-01-020000.tejuelo/"
    read = ["accounts/", "accounts/new/", own, "log/", "libraries/new/", "backups/", f"{backup}download/"]
    written = [
        "accounts/new/",
        own,
        f"{own}password/",
        "backups/",
        "backups/make/",
        "backups/restore/",
        f"{backup}remove/",
    ]
    assert {client.get(f"/administration/{path}").status_code for path in read} == {403}
    assert {client.post(f"/administration/{path}").status_code for path in written} == {403}


def test_the_log_is_searched_and_shows_text_as_text(admin, client_of):
    for name in ("<b>Sur</b>", "Norte"):
        Act.objects.create(actor=admin, text=name)
    page = client_of(admin).get("/administration/log/", {"q": "adela sur"}).text
    assert ("&lt;b&gt;Sur&lt;/b&gt;" in page, "Norte" in page) == (True, False)
