import pytest

from catalog.models.administration import Act
from catalog.models.copying import Target

NEW = "/copying/catalogues/new/"
SETTINGS = {"name": "Nacional", "protocol": "1.1", "address": "https://catalogo.example/sru", "seconds": 10}


def test_an_admin_adds_and_removes_a_catalogue_and_the_log_says_so(admin, client_of):
    client = client_of(admin)

    assert "https://catalogo.example/sru" in client.post(NEW, SETTINGS, follow=True).text
    client.post(f"/copying/catalogues/{Target.objects.get().pk}/delete/")

    assert (Target.objects.count(), Act.objects.count()) == (0, 2)


def test_a_supervisor_may_neither_see_nor_set_nor_try_one(supervisor, client_of, web_server):
    client, server = client_of(supervisor), web_server(lambda handler: handler.reply())
    stored = Target.objects.create(name="Otra", address=server.url)

    responses = [
        client.get("/copying/catalogues/"),
        client.post(NEW, SETTINGS),
        client.post(NEW, SETTINGS | {"address": server.url, "try": "1"}),
        client.post(f"/copying/catalogues/{stored.pk}/delete/"),
    ]

    assert ([response.status_code for response in responses], server.asked) == ([403] * 4, [])


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"address": "ftp://catalogo.example/"}, "address"),
        ({"address": "catalogo.example/sru"}, "address"),
        ({"address": "http://catalogo.example:99999/"}, "address"),
        ({"address": "http://ana:clave@catalogo.example/"}, "address"),
        ({"address": "http://[/"}, "address"),
        ({"protocol": "z3950"}, "address"),
        ({"protocol": "z3950", "address": "catalogo.example:210/base\nquit"}, "address"),
        ({"title_index": 'title="x" or y'}, "title_index"),
        ({"seconds": 600}, "seconds"),
    ],
)
def test_unusable_settings_are_refused(admin, client_of, change, field):
    assert list(client_of(admin).post(NEW, SETTINGS | change).context["form"].errors) == [field]


def test_trying_a_catalogue_shows_what_it_finds_and_saves_nothing(admin, client_of, zebra):
    trial = SETTINGS | {"protocol": "z3950", "address": zebra.address("z3950"), "words": "selva", "try": "1"}

    page = client_of(admin).post(NEW, trial).text

    assert "Responde, y encuentra 1 registro." in page
    assert "Cuentos de la selva / Horacio Quiroga" in page
    assert not Target.objects.exists()


def test_a_password_is_never_shown_and_outlasts_an_edit(admin, client_of):
    stored = Target.objects.create(**SETTINGS, username="bc", password="muy secreta")
    client, url = client_of(admin), f"/copying/catalogues/{stored.pk}/"

    assert "muy secreta" not in client.get(url).text
    client.post(url, SETTINGS | {"name": "BN", "username": "bc"})

    assert Target.objects.values_list("name", "password").get() == ("BN", "muy secreta")
