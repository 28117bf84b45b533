import errno

import pytest
from django.db import OperationalError
from django.test import Client
from django.urls import path

from catalog.site import urls

FAULTS = {
    "bug": ZeroDivisionError("secreto"),
    "disk": OSError(errno.ENOSPC, "secreto"),
    "database": OperationalError("secreto"),
}


def fail(request, fault):
    raise FAULTS[fault]


urlpatterns = [path("fail/<fault>/", fail), *urls.urlpatterns]
handler500 = urls.handler500


@pytest.mark.urls(__name__)
@pytest.mark.parametrize(
    ("fault", "status", "words"),
    [("bug", 500, "Algo salió mal"), ("disk", 503, "está lleno"), ("database", 503, "La base de datos no responde")],
)
def test_a_fault_of_the_server_is_named_without_its_details(cataloguer, client_of, fault, status, words):
    client = client_of(cataloguer)
    client.raise_request_exception = False
    page = client.get(f"/fail/{fault}/")
    assert (page.status_code, words in page.text, "secreto" in page.text) == (status, True, False)
    assert ("Retry-After" in page, "Content-Security-Policy" in page) == (status == 503, True)


@pytest.mark.parametrize("address", ["/no-existe/", "/records/99/"])
def test_a_wrong_address_offers_the_search(cataloguer, client_of, address):
    page = client_of(cataloguer).get(address, headers={"Accept-Language": "en"})
    assert (page.status_code, "Search the catalogue</a>" in page.text, "query" in page.text) == (404, True, False)


def test_a_refusal_names_the_role_that_is_needed(cataloguer, client_of):
    page = client_of(cataloguer).get("/administration/", headers={"Accept-Language": "en"})
    assert (page.status_code, "This needs the role “Supervisor”." in page.text) == (403, True)


def test_an_unknown_host_name_points_to_its_setting(db, client):
    page = client.get("/sign-in/", headers={"Host": "biblioteca.example"})
    assert (page.status_code, "TEJUELO_HOSTS" in page.text) == (400, True)


@pytest.mark.parametrize(("headers", "hinted"), [({}, False), ({"Origin": "https://testserver"}, True)])
def test_a_stale_form_is_explained_and_so_is_a_proxy_that_was_not_declared(db, headers, hinted):
    page = Client(enforce_csrf_checks=True).post("/sign-in/", headers=headers)
    assert (page.status_code, "No se cambió nada" in page.text, "TEJUELO_HTTPS" in page.text) == (403, True, hinted)


def test_a_form_that_is_too_large_says_so(db, client, settings):
    settings.DATA_UPLOAD_MAX_MEMORY_SIZE = 100
    page = client.post("/sign-in/", {"username": "a" * 200}, headers={"Accept-Language": "en"})
    assert (page.status_code, "larger than the server accepts" in page.text) == (400, True)
