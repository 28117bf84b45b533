from __future__ import annotations

from functools import cached_property

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.translation import gettext_lazy as _

from codelists.text import fold
from worksheets import manuals


def manual_choices() -> list[tuple[str, str]]:
    return [(manual.id, str(manual.name)) for manual in manuals.every()]


class Library(models.Model):
    name = models.CharField(_("name"), max_length=200)
    code = models.CharField(
        _("code"), max_length=30, unique=True, help_text=_("How records and copies name this library.")
    )
    manual = models.CharField(_("cataloguing manual"), max_length=40, choices=manual_choices)
    reviews = models.BooleanField(_("records wait for a supervisor's approval"), default=True)
    # Rule id to the severity that this library gives it, or to "off".
    severities = models.JSONField(default=dict, blank=True, editable=False)

    class Meta:
        ordering = ["name"]
        verbose_name = _("library")

    def __str__(self) -> str:
        return self.name


class Role(models.TextChoices):
    """Each role may do all that the one before it may."""

    CATALOGUER = "cataloguer", _("Cataloguer")
    SUPERVISOR = "supervisor", _("Supervisor")
    ADMIN = "admin", _("Administrator")


class User(AbstractUser):
    role = models.CharField(_("role"), max_length=12, choices=Role, default=Role.CATALOGUER)
    initials = models.CharField(
        _("initials"), max_length=8, blank=True, help_text=_("Some manuals sign each record with them.")
    )
    libraries = models.ManyToManyField(Library, related_name="members", blank=True, verbose_name=_("libraries"))
    last_library = models.ForeignKey(Library, models.SET_NULL, null=True, editable=False, related_name="+")

    def __str__(self) -> str:
        return self.get_full_name() or self.username

    def has_role(self, role: Role) -> bool:
        return Role.values.index(self.role) >= Role.values.index(role)

    @property
    def is_supervisor(self) -> bool:
        return self.has_role(Role.SUPERVISOR)

    @property
    def is_admin(self) -> bool:
        return self.has_role(Role.ADMIN)

    @property
    def signature(self) -> str:
        from_name = "".join(word[0] for word in self.get_full_name().split())
        return self.initials or fold(from_name if len(from_name) > 1 else self.username[:3])

    @cached_property
    def workplaces(self) -> list[Library]:
        """The libraries that this account acts in: for an administrator all of them, her own first."""
        if not self.is_admin:
            return list(self.libraries.all())
        elsewhere = ~models.Exists(self.libraries.filter(pk=models.OuterRef("pk")))
        return list(Library.objects.order_by(elsewhere, "name"))

    @property
    def library(self) -> Library | None:
        """The library that new records and copies go to."""
        chosen = [library for library in self.workplaces if library.pk == self.last_library_id]
        return next(iter(chosen or self.workplaces), None)

    def works_in(self, library_id: int) -> bool:
        return self.is_admin or any(library.pk == library_id for library in self.workplaces)
