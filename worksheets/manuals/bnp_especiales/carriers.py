"""The carrier that an extent names, and its codes in 338 and 007."""

from typing import NamedTuple

from worksheets.manuals.bnp_especiales.materials import extent_of, unit_pattern
from worksheets.record import Record


class Carrier(NamedTuple):
    term: str  # for 338
    physical: str  # a whole 007, of which only the first two characters are certain


_CARRIERS = {
    unit_pattern(unit): carrier
    for unit, carrier in {
        r"videodisco \(blu-ray": Carrier("videodisco", "vd csaizu"),
        r"videodisco \(vcd": Carrier("videodisco", "vd czaizu"),
        "videodisco": Carrier("videodisco", "vd cvaizu"),
        r"videocasete \(vhs": Carrier("videocasete", "vf cbahou"),
        r"videocasete \(beta(?:max)?": Carrier("videocasete", "vf caahou"),
        "videocasete": Carrier("videocasete", "vf cuahuu"),
        "disco sonoro": Carrier("disco sonoro", "sd uuuunnuuuuu"),
        "casete": Carrier("casete de audio", "ss lunjlcuuuuu"),
        "rollo de pianola": Carrier("rollo de audio", "sq nnnnnnnnnnn"),
        "disco optico": Carrier("disco de computadora", "co cgu||||||||"),
        "disquete": Carrier("disco de computadora", "cj cuu||||||||"),
        "tarjeta de memoria": Carrier("tarjeta de computadora", "ck czu||||||||"),
        "recurso en linea": Carrier("recurso en línea", "cr cnu||||||||"),
        "microficha": Carrier("microficha", "he umu---buuu"),
        "microopaco": Carrier("microopaco", "hg uuu---buun"),
    }.items()
}


def named_by_extent(record: Record) -> Carrier | None:
    extent = extent_of(record)
    return next((carrier for unit, carrier in _CARRIERS.items() if unit.match(extent)), None)
