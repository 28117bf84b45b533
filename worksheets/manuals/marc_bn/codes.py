"""The two annexes: ISO's countries and languages, with the codes that were current in 1990."""

from collections.abc import Iterator, Mapping

import codelists
from codelists import iso
from codelists.codes import Code, CodeList
from codelists.text import Text

# Those that the shared lists lack. Each has its name, and the MARC 21 code of what is there today.
_FORMER_COUNTRIES = {
    "dy": ("Dahomey", "dm"),
    "hv": ("Alto Volta | Upper Volta", "uv"),
    "jd": ("Jordania (código del anexo) | Jordan (the annex's code)", "jo"),
    "nh": ("Nuevas Hébridas | New Hebrides", "nn"),
    "pc": ("Islas del Pacífico (fideicomiso) | Pacific Islands (trust territory)", "fm"),
    "pu": ("Islas del Pacífico (Estados Unidos) | United States Pacific Islands", "up"),
    "pz": ("Zona del Canal de Panamá | Panama Canal Zone", "pn"),
    "rh": ("Rodesia del Sur | Southern Rhodesia", "rh"),
    "vd": ("República Democrática de Vietnam | Democratic Republic of Vietnam", "vm"),
}
_FORMER_LANGUAGES = {
    "in": ("Indonesio (código de 1988) | Indonesian (1988 code)", "ind"),
    "iw": ("Hebreo (código de 1988) | Hebrew (1988 code)", "heb"),
    "ji": ("Yidis (código de 1988) | Yiddish (1988 code)", "yid"),
    "sh": ("Serbocroata | Serbo-Croatian", "srp"),
    "xx": ("Dialectos y otros | Dialects and others", "und"),
}
OTHER_LANGUAGE = "xx"


def _annex(name: str, former: Mapping[str, tuple[str, str]]) -> CodeList:
    def load() -> Iterator[Code]:
        current = {code.code: code for code in codelists.get(name)}
        yield from current.values()
        yield from (Code(code, Text.parse(entry[0])) for code, entry in former.items() if code not in current)

    return CodeList(load)


ANNEXES = {
    "countries": _annex("iso_countries", _FORMER_COUNTRIES),
    "languages": _annex("iso_languages", _FORMER_LANGUAGES),
}


def marc_country(code: str) -> str:
    return iso.country_to_marc(code) or _FORMER_COUNTRIES.get(code, ("", ""))[1]


def marc_language(code: str) -> str:
    return iso.language_to_marc(code) or _FORMER_LANGUAGES.get(code, ("", ""))[1]


def unpacked(value: str, width: int = 2) -> list[str]:
    return [value[at : at + width] for at in range(0, len(value), width)]
