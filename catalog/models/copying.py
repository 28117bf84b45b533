from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext_lazy as _


class Target(models.Model):
    """Another catalogue that records may be copied from."""

    class Protocol(models.TextChoices):
        SRU_1_1 = "1.1", "SRU 1.1"
        SRU_1_2 = "1.2", "SRU 1.2"
        SRU_2_0 = "2.0", "SRU 2.0"
        Z3950 = "z3950", "Z39.50"

    class Encoding(models.TextChoices):
        AUTOMATIC = "", _("Automatic")
        MARC8 = "marc8", "MARC-8"
        WESTERN = "cp1252", "Windows-1252, ISO 8859-1"

    name = models.CharField(_("name"), max_length=100, unique=True)
    protocol = models.CharField(_("protocol"), max_length=5, choices=Protocol, default=Protocol.SRU_1_1)
    address = models.CharField(
        _("address"), max_length=300, help_text=_("SRU: https://server/database. Z39.50: server:port/database.")
    )
    enabled = models.BooleanField(_("offer it to cataloguers"), default=True)
    seconds = models.PositiveSmallIntegerField(
        _("seconds to wait"), default=10, validators=[MinValueValidator(1), MaxValueValidator(30)]
    )
    isbn_index = models.CharField(
        _("ISBN index"), max_length=40, blank=True, help_text=_("If blank: bath.isbn (SRU), 7 (Z39.50).")
    )
    title_index = models.CharField(
        _("title index"), max_length=40, blank=True, help_text=_("If blank: dc.title (SRU), 4 (Z39.50).")
    )
    author_index = models.CharField(
        _("author index"), max_length=40, blank=True, help_text=_("If blank: dc.creator (SRU), 1003 (Z39.50).")
    )
    schema = models.CharField(
        _("record schema or syntax"),
        max_length=100,
        blank=True,
        help_text=_("If blank: marcxml (SRU), usmarc (Z39.50)."),
    )
    encoding = models.CharField(_("Z39.50 character set"), max_length=10, choices=Encoding, blank=True)
    username = models.CharField(_("user at that catalogue"), max_length=100, blank=True)
    password = models.CharField(_("password at that catalogue"), max_length=100, blank=True)

    class Meta:
        ordering = ["name"]
        verbose_name = _("catalogue")

    def __str__(self) -> str:
        return self.name

    @property
    def is_z3950(self) -> bool:
        return self.protocol == self.Protocol.Z3950
