from __future__ import annotations

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator
from django.db import models
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from catalog.models.accounts import Library
from catalog.models.entries import Entry
from catalog.printing.card_format import STANDARD, CardFormat
from catalog.printing.sheets import LABEL_SHEETS, OWN_SHEET, Sheet


def _measure(name: StrOrPromise, default: float, least: float, most: float) -> models.FloatField[float, float]:
    return models.FloatField(name, default=default, validators=[MinValueValidator(least), MaxValueValidator(most)])


def _count(name: StrOrPromise, default: int, most: int) -> models.IntegerField[int, int]:
    return models.IntegerField(name, default=default, validators=[MinValueValidator(1), MaxValueValidator(most)])


def sheet_choices() -> list[tuple[str, str]]:
    def name(key: str, sheet: Sheet) -> str:
        paper = "A4" if round(min(sheet.paper_width, sheet.paper_height)) == 210 else gettext("Letter paper")
        make = gettext("plain paper, to be cut") if sheet.cut_marks else f"Avery {key}"
        return f"{paper} · {len(sheet.places)} × ({sheet.width:.3g} × {sheet.height:.3g} mm) · {make}"

    return [*((key, name(key, sheet)) for key, sheet in LABEL_SHEETS.items()), (OWN_SHEET, gettext("Our own size"))]


class Paper(models.TextChoices):
    A4 = "a4", "A4"
    LETTER = "letter", _("Letter paper")


class PrintSettings(models.Model):
    """Lengths are in millimetres, and type sizes in points."""

    library = models.OneToOneField(Library, models.CASCADE, primary_key=True, related_name="+")
    paper = models.CharField(_("paper"), max_length=10, choices=Paper, default=Paper.A4)

    card_width = _measure(_("width"), STANDARD.width, 90, 200)
    card_height = _measure(_("height"), STANDARD.height, 55, 150)
    top_margin = _measure(_("top margin"), STANDARD.top_margin, 2, 15)
    side_margin = _measure(_("side margins"), STANDARD.side_margin, 2, 15)
    type_size = _measure(_("type size (points)"), STANDARD.type_size, 6, 12)
    corner = models.CharField(
        _("corner of the call number"),
        max_length=5,
        choices=[("left", pgettext_lazy("corner", "Left")), ("right", pgettext_lazy("corner", "Right"))],
        default=STANDARD.corner,
    )
    card_shift_right = _measure(_("shift to the right"), 0, -20, 20)
    card_shift_down = _measure(_("shift down"), 0, -20, 20)

    label_sheet = models.CharField(_("label sheet"), max_length=10, choices=sheet_choices, default="L7651")
    label_type_size = _measure(_("largest type size (points)"), 12, 6, 24)
    label_shift_right = _measure(_("shift to the right"), 0, -20, 20)
    label_shift_down = _measure(_("shift down"), 0, -20, 20)

    own_paper_width = _measure(_("width of the sheet"), 210, 15, 450)
    own_paper_height = _measure(_("height of the sheet"), 297, 10, 450)
    own_columns = _count(_("columns"), 4, 20)
    own_rows = _count(_("rows"), 8, 40)
    own_width = _measure(_("width of a label"), 45, 15, 200)
    own_height = _measure(_("height of a label"), 32, 10, 200)
    own_left = _measure(_("left margin"), 15, 0, 200)
    own_top = _measure(_("top margin"), 20, 0, 200)
    own_column_gap = _measure(_("gap between columns"), 0, 0, 50)
    own_row_gap = _measure(_("gap between rows"), 0, 0, 50)

    def __str__(self) -> str:
        return str(self.library)

    @classmethod
    def of(cls, library: Library | None) -> PrintSettings:
        """Unsaved defaults where the library has set nothing."""
        if library is None:
            return cls()
        return cls.objects.filter(library=library).first() or cls(library=library)

    @property
    def card_format(self) -> CardFormat:
        return CardFormat(
            self.card_width, self.card_height, self.top_margin, self.side_margin, self.type_size, self.corner
        )

    @property
    def card_offset(self) -> tuple[float, float]:
        return self.card_shift_right, self.card_shift_down

    @property
    def label_offset(self) -> tuple[float, float]:
        return self.label_shift_right, self.label_shift_down

    def sheet(self, key: str = "") -> Sheet:
        return LABEL_SHEETS.get(key or self.label_sheet) or Sheet(
            *(self.own_paper_width, self.own_paper_height, self.own_columns, self.own_rows),
            *(self.own_width, self.own_height, self.own_left, self.own_top, self.own_column_gap, self.own_row_gap),
        )

    def clean(self) -> None:
        if 1 <= self.own_columns <= 20 and 1 <= self.own_rows <= 40 and not self.sheet(OWN_SHEET).fits:
            raise ValidationError(gettext("Those labels, with their margins and gaps, do not fit on that sheet."))


class PrintedCards(models.Model):
    """The version of a record whose cards a library has. The queue is what lacks such a row, or has outgrown it."""

    library = models.ForeignKey(Library, models.CASCADE, related_name="+", db_index=False)
    entry = models.ForeignKey(Entry, models.CASCADE, related_name="+")
    version = models.PositiveIntegerField()
    fingerprint = models.CharField(max_length=32, blank=True)  # of what the cards said; blank if they were not seen
    printed_at = models.DateTimeField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["library", "entry"], name="one_printing_a_record")]

    def __str__(self) -> str:
        return f"{self.entry_id} v{self.version}"
