"""The log of administrative acts."""

from catalog.models import User
from catalog.models.administration import Act


def note(actor: User | None, text: object) -> None:
    """Call it in the act's own transaction. The text is kept in the language that is active."""
    Act.objects.create(actor=actor, text=str(text).replace("\0", ""))
