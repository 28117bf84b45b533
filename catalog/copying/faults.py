"""Why another catalogue gave no answer."""

from codelists.text import Text
from worksheets.errors import InputError

UNREACHABLE = Text(
    "No se pudo conectar. Puede que no haya conexión a internet, o que ese catálogo esté fuera de servicio.",
    "No connection could be made. The internet may be down here, or that catalogue may be out of service.",
)
TOO_SLOW = Text("No respondió a tiempo.", "It did not answer in time.")
TOO_LARGE = Text("Su respuesta supera el límite de 2 MB.", "Its answer is over the limit of 2 MB.")
BROKEN = Text(
    "Cortó la conexión o respondió en otro protocolo. Revise la dirección y el protocolo.",
    "It broke the connection or answered in another protocol. Check the address and the protocol.",
)
_REFUSED = Text("Rechazó la búsqueda: {words}", "It refused the search: {words}")


def refusal(words: str) -> InputError:
    """With the catalogue's own diagnostic."""
    printable = "".join(own if own.isprintable() else " " for own in words[:300])
    return InputError(_REFUSED.format(words=" ".join(printable.split())))
