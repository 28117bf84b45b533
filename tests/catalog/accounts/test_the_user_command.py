import pytest

from catalog.cli import main
from catalog.models import Library, User
from catalog.models.administration import Act
from tests.factories import PASSWORD, make_library

pytestmark = pytest.mark.django_db


@pytest.fixture(autouse=True)
def password(monkeypatch):
    monkeypatch.setenv("TEJUELO_PASSWORD", PASSWORD)


def test_the_first_account_gets_a_library(capsys):
    assert main(["user", "add", "adela", "--role", "admin"]) == 0
    account = User.objects.get()
    assert (account.is_admin, account.check_password(PASSWORD), account.library) == (True, True, Library.objects.get())
    assert (Act.objects.get().actor, capsys.readouterr().err) == (None, "")


def test_an_installation_left_without_an_administrator_is_told_how_to_get_one(capsys):
    assert main(["user", "add", "ana"]) == 0
    assert "--role admin" in capsys.readouterr().err


def test_accounts_are_listed_with_their_libraries(library, capsys):
    make_library("B2")
    main(["user", "add", "sara", "--role", "supervisor", "--library", "B2", "--library", "BC"])
    capsys.readouterr()
    main(["user", "list"])
    assert capsys.readouterr().out == "sara\tsupervisor\tB2,BC\n"


def test_a_forgotten_password_is_replaced_from_the_server(admin, monkeypatch):
    monkeypatch.setenv("TEJUELO_PASSWORD", "otra clave larga")
    assert main(["user", "password", "adela"]) == 0
    assert User.objects.get().check_password("otra clave larga")


@pytest.mark.parametrize(
    ("arguments", "given", "cause"),
    [
        (["add", "ANA"], PASSWORD, "Ya existe la cuenta «ana»"),
        (["add", "dos palabras"], PASSWORD, "nombre de usuario válido"),
        (["add", "berta", "--library", "XX"], PASSWORD, "No existe la biblioteca «XX». Las hay: BC."),
        (["add", "berta"], "corta", "demasiado corta"),
        (["add", "berta"], "", "Falta la contraseña"),
        (["password", "nadie"], PASSWORD, "No existe la cuenta «nadie»"),
    ],
)
def test_what_cannot_be_done_is_one_line(cataloguer, capsys, monkeypatch, arguments, given, cause):
    monkeypatch.setenv("TEJUELO_PASSWORD", given)
    assert main(["user", *arguments]) == 2
    (line,) = capsys.readouterr().err.splitlines()
    assert (cause in line, User.objects.count()) == (True, 1)
