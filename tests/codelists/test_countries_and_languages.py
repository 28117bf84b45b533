import pytest

import codelists
from codelists import iso
from codelists.articles import leading_article
from codelists.places import country_of_place


@pytest.mark.parametrize(
    ("alpha2", "alpha3", "marc", "area"),
    [
        ("pe", "per", "pe", "s-pe---"),
        ("es", "esp", "sp", "e-sp---"),
        ("sv", "slv", "es", "nces---"),
        ("de", "deu", "gw", "e-gx---"),
        ("us", "usa", "xxu", "n-us---"),
        ("sr", "sur", "sr", "s-sr---"),
    ],
)
def test_a_country_goes_between_iso_and_marc(alpha2, alpha3, marc, area):
    assert (iso.country_to_marc(alpha2.upper()), iso.country_to_marc(alpha3), iso.alpha3(alpha2)) == (
        marc,
        marc,
        alpha3,
    )
    assert (iso.country_from_marc(marc), iso.country_from_marc(marc, alpha3=True)) == (alpha2, alpha3)
    assert (iso.area_of_country(alpha2), iso.country_of_area(area)) == (area, alpha2)


def test_a_state_leads_to_its_country_and_an_unknown_code_to_nothing():
    assert [iso.country_from_marc(code) for code in ("deu", "onc", "enk", "xx", "zzu")] == ["us", "ca", "gb", "", ""]
    assert (iso.country_of_area("n-us-tx"), iso.country_to_marc("zz"), iso.language_to_marc("zz")) == ("us", "", "")


def test_every_iso_country_has_marc_codes_except_the_islands_with_no_area_of_their_own():
    countries = list(codelists.get("iso_countries").by_code)
    assert [code for code in countries if iso.country_to_marc(code) not in codelists.get("countries")] == []
    without_area = {code for code in countries if iso.area_of_country(code) not in codelists.get("areas")}
    assert without_area == {"gg", "im", "je", "nf", "um"}


def test_every_iso_language_has_a_marc_code():
    languages = codelists.get("iso_languages").by_code
    assert [code for code in languages if iso.language_to_marc(code) not in codelists.get("languages")] == []
    assert [iso.language_from_marc(code) for code in ("spa", "ger", "que", "mul")] == ["es", "de", "qu", ""]


@pytest.mark.parametrize(
    ("place", "country"),
    [
        ("Cusco", "pe"),
        ("[BOGOTA]", "ck"),
        ("México, D.F.", "mx"),
        ("Córdoba (Argentina)", "ag"),
        ("Córdoba", ""),
        ("Boston, USA", "mau"),
        ("Lima, Ohio", "ohu"),
        ("Macondo", ""),
        ("", ""),
    ],
)
def test_a_place_gives_its_country_only_where_that_is_certain(place, country):
    assert country_of_place(place) == country


@pytest.mark.parametrize(
    ("title", "language", "count"),
    [
        ("¿El fin?", "spa", 4),
        ('"La casa"', "spa", 4),
        ("A la deriva", "spa", 0),
        ("A room", "eng", 2),
        ("L’étranger", "fre", 2),
        ("Elogio", "spa", 0),
        ("¿Qué?", "spa", 0),
        ("El ", "spa", 0),
        ("El fin", "que", 0),
    ],
)
def test_an_article_is_counted_in_the_titles_language(title, language, count):
    assert leading_article(title, language) == count
