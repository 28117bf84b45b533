import pytest
from django.db.models import F
from django.test import Client

from catalog.accounts import managing, throttle
from catalog.models import User
from catalog.models.administration import SignInAttempt
from tests.factories import PASSWORD, make_library

ADMITTED, WRONG, THROTTLED = 302, 200, 429


def attempt(password=PASSWORD, name="ana", address="192.0.2.1"):
    return Client().post("/sign-in/", {"username": name, "password": password}, REMOTE_ADDR=address).status_code


@pytest.fixture
def locked_out(cataloguer):
    assert [attempt("mala") for _ in range(6)] == [WRONG] * 5 + [THROTTLED]
    return cataloguer


def test_after_five_wrong_passwords_even_the_right_one_waits(locked_out):
    assert attempt() == THROTTLED
    SignInAttempt.objects.update(created_at=F("created_at") - throttle.WINDOW)
    assert attempt() == ADMITTED


def test_insisting_does_not_lengthen_the_wait(locked_out):
    assert (attempt("mala"), SignInAttempt.objects.count()) == (THROTTLED, 5)


def test_a_classmate_and_her_own_other_computer_do_not_wait(locked_out, supervisor):
    assert (attempt(name="sara"), attempt(address="192.0.2.2")) == (ADMITTED, ADMITTED)


def test_a_new_password_ends_the_wait(locked_out, admin):
    managing.reset_password(admin, locked_out, "otra clave larga")
    assert attempt("otra clave larga") == ADMITTED


def test_many_computers_cannot_share_out_the_guessing_of_one_account(cataloguer):
    SignInAttempt.objects.bulk_create(SignInAttempt(username="ana", address=f"192.0.2.{n}") for n in range(2, 31))
    assert [attempt("mala"), attempt("mala")] == [WRONG, THROTTLED]


def test_one_computer_cannot_go_through_many_accounts(cataloguer):
    SignInAttempt.objects.bulk_create(SignInAttempt(username=f"c{n}", address="192.0.2.1") for n in range(99))
    assert [attempt("mala"), attempt("mala")] == [WRONG, THROTTLED]


def test_a_deactivated_account_loses_its_session_and_cannot_sign_in(cataloguer, client_of):
    client = client_of(cataloguer)
    User.objects.update(is_active=False)
    assert (client.get("/").url, attempt()) == ("/sign-in/?next=/", WRONG)


@pytest.mark.parametrize(("wanted", "reached"), [("/bin/", "/bin/"), ("https://otro.example/", "/")])
def test_signing_in_leads_on_only_within_the_site(client, cataloguer, wanted, reached):
    assert client.post("/sign-in/", {"username": "ana", "password": PASSWORD, "next": wanted}).url == reached


def test_changing_ones_password_closes_ones_other_sessions(cataloguer, client_of):
    here, there = client_of(cataloguer), client_of(cataloguer)
    new = {"new_password1": "otra clave larga", "new_password2": "otra clave larga"}
    assert here.post("/my-account/", {"old_password": "mala", **new}).status_code == 200
    assert here.post("/my-account/", {"old_password": PASSWORD, **new}).status_code == 302
    assert (here.get("/").status_code, there.get("/").status_code, attempt("otra clave larga")) == (200, 302, ADMITTED)


def test_ones_own_page_changes_the_name_and_never_the_role(cataloguer, client_of):
    client_of(cataloguer).post("/my-account/", {"first_name": "Ana", "initials": "AN", "role": "admin"})
    assert User.objects.values_list("first_name", "initials", "role").get() == ("Ana", "AN", "cataloguer")


def test_one_works_only_in_ones_own_libraries(cataloguer, client_of):
    own, foreign = make_library("B2"), make_library("B3")
    cataloguer.libraries.add(own)
    statuses = [client_of(cataloguer).post(f"/libraries/{each.pk}/work-here/").status_code for each in (own, foreign)]
    assert (statuses, User.objects.get().library) == ([302, 403], own)
