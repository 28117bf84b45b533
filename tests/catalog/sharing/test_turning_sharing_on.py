import pytest
from django.core.exceptions import PermissionDenied
from django.template.loader import render_to_string

from catalog.models.administration import Act
from catalog.sharing import switch
from tests.catalog.sharing.outside import publish

DOORS = ["/public/", "/public/1/", "/public/1.xml", "/oai?verb=Identify", "/oai/", "/sru", "/sru/"]
SETTINGS = "/administration/sharing/"
DETAILS = {"name": "Catálogo", "email": "biblioteca@example.org", "namespace": "example.org"}


def statuses(client):
    return {client.get(door).status_code for door in DOORS}


def test_nothing_answers_until_an_admin_turns_it_on_nor_after_she_turns_it_off(client, client_of, admin):
    publish()
    hers = client_of(admin)
    assert statuses(client) == statuses(hers) == {404}
    assert "/public/" not in render_to_string("sharing/_public_link.html")

    hers.post(SETTINGS, DETAILS)
    assert statuses(client) == {200}
    assert "/public/" in render_to_string("sharing/_public_link.html")

    hers.post(f"{SETTINGS}off/")
    assert statuses(client) == {404}


def test_each_change_is_logged_once(client_of, admin):
    hers = client_of(admin)
    for details in (DETAILS, DETAILS, DETAILS | {"name": "Otro"}):
        hers.post(SETTINGS, details)
    for _ in range(2):
        hers.post(f"{SETTINGS}off/")

    assert list(Act.objects.filter(actor=admin).order_by("pk").values_list("text", flat=True)) == [
        "Activó el catálogo público, OAI-PMH y SRU",
        "Cambió los datos del catálogo público: Otro, biblioteca@example.org, example.org",
        "Desactivó el catálogo público, OAI-PMH y SRU",
    ]


def test_a_supervisor_may_not(client_of, supervisor):
    assert client_of(supervisor).post(SETTINGS, DETAILS).status_code == 403
    with pytest.raises(PermissionDenied):
        switch.turn_on(supervisor, **DETAILS)
    with pytest.raises(PermissionDenied):
        switch.turn_off(supervisor)


@pytest.mark.parametrize("wrong", [{"email": ""}, {"namespace": "localhost"}, {"namespace": "a.org:80"}, {"name": ""}])
def test_it_stays_off_without_what_oai_pmh_requires(client, client_of, admin, wrong):
    response = client_of(admin).post(SETTINGS, DETAILS | wrong)

    assert list(response.context["form"].errors) == list(wrong)
    assert client.get("/public/").status_code == 404
