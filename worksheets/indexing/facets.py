"""The material and the language of a MARC 21 record."""

from codelists.text import Text
from worksheets.record import Record

MATERIALS = {
    "book": Text("Libro", "Book"),
    "thesis": Text("Tesis", "Thesis"),
    "serial": Text("Publicación seriada", "Serial"),
    "part": Text("Artículo o parte", "Article or part"),
    "manuscript": Text("Manuscrito", "Manuscript"),
    "map": Text("Mapa", "Map"),
    "score": Text("Partitura", "Score"),
    "sound": Text("Grabación sonora", "Sound recording"),
    "video": Text("Video o proyección", "Video or projection"),
    "picture": Text("Material gráfico", "Picture"),
    "computer": Text("Archivo informático", "Computer file"),
    "other": Text("Objeto o material mixto", "Object or mixed material"),
}
_TYPES = {"map": "ef", "score": "cd", "sound": "ij", "video": "g", "picture": "k", "computer": "m", "other": "opr"}
_OF_TYPE = {code: material for material, codes in _TYPES.items() for code in codes}
_OF_LEVEL = {"s": "serial", "i": "serial", "a": "part", "b": "part"}


def material_of(marc: Record) -> str:
    kind, level = marc.leader[6:7], marc.leader[7:8]
    if material := _OF_TYPE.get(kind) or _OF_LEVEL.get(level):
        return material
    if "502" in marc:
        return "thesis"
    return "manuscript" if kind == "t" else "book"


def language_of(marc: Record) -> str:
    for code in (marc.value("008")[35:38], marc.value("041", "a")[:3]):
        if len(code) == 3 and code.isascii() and code.isalpha() and code != "und":
            return code.lower()
    return ""
