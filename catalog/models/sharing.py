from typing import ClassVar

from django.core.validators import RegexValidator
from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.entries import Entry

DOMAIN_NAME = r"[a-zA-Z][a-zA-Z0-9-]*(?:\.[a-zA-Z][a-zA-Z0-9-]*)+"  # as the syntax of OAI identifiers has it


class Sharing(models.Model):
    """There is one row, or none until sharing is first set up."""

    enabled = models.BooleanField(default=False, editable=False)
    name = models.CharField(_("name of the public catalogue"), max_length=200)
    email = models.EmailField(_("contact address"), help_text=_("OAI-PMH requires one, and anyone can read it."))
    namespace = models.CharField(
        _("domain for identifiers"),
        max_length=200,
        validators=[RegexValidator(rf"^{DOMAIN_NAME}\Z", _("Type a domain name, such as biblioteca.example.org."))],
        help_text=_("Harvesters know each record by it. If it changes, they take every record for a new one."),
    )

    def __str__(self) -> str:
        return self.name


class PublicText(models.Model):
    """The tokens that the public finds a version of a record by, where the search index holds others."""

    derived: ClassVar[bool] = True

    entry = models.ForeignKey(Entry, models.CASCADE, db_constraint=False, related_name="+")
    version = models.PositiveIntegerField()  # it counts while this is the approved one
    # If set, it counts only until this linked record is approved.
    awaited = models.ForeignKey(Entry, models.CASCADE, null=True, db_constraint=False, db_index=False, related_name="+")
    suppressed = models.BooleanField()
    text = models.TextField()

    def __str__(self) -> str:
        return f"{self.entry_id} v{self.version}"
