from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models.accounts import User


class Act(models.Model):
    """A line of the log of administrative acts. Nothing changes or removes one."""

    actor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # none for a command
    text = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text


class SignInAttempt(models.Model):
    """Stored before the password is checked, and removed if it was right."""

    username = models.CharField(max_length=150)
    address = models.CharField(max_length=64)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return f"{self.username} {self.address}"


class BackupSchedule(models.Model):
    """There is one row."""

    class Every(models.IntegerChoices):
        DAY = 1, _("Every day")
        WEEK = 7, _("Every week")
        NEVER = 0, _("Never")

    days = models.PositiveSmallIntegerField(_("make a backup"), choices=Every, default=Every.DAY)
    hour = models.PositiveSmallIntegerField(
        _("at this hour"), choices=[(hour, f"{hour:02}:00") for hour in range(24)], default=2
    )
    keep = models.PositiveSmallIntegerField(
        _("how many to keep"), default=14, validators=[MinValueValidator(1), MaxValueValidator(365)]
    )
    started_at = models.DateTimeField(default=timezone.now, editable=False)  # of the last automatic backup

    def __str__(self) -> str:
        return self.get_days_display()
