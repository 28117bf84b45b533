"""The forms that make an order. Their fields are named as the order's."""

from collections.abc import Mapping
from datetime import date
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models import Library, User
from catalog.models.printing import PrintSettings, sheet_choices
from catalog.printing.order import CARD_STOCK, DATED, FULL_SET, Arrangement, Format, Labels, Order, Product
from catalog.search.selection import Selection
from worksheets.display.card_sets import Kind

_KINDS = {
    Kind.MAIN: _("Main card"),
    Kind.ADDED: _("Other authors"),
    Kind.SUBJECT: _("Subject cards"),
    Kind.TITLE: _("Title cards"),
    Kind.SERIES: _("Series cards"),
    Kind.ANALYTIC: _("Analytic cards"),
    Kind.SHELF: _("Shelf-list card"),
    Kind.REFERENCE: _("See-references"),
}
_STOCKS = {
    CARD_STOCK: _("Card stock, one a page"),
    "a4": _("A4, several with cut marks"),
    "letter": _("Letter, several with cut marks"),
}
_LISTINGS = [pair for pair in Product.choices if pair[0] not in (Product.CARDS, Product.LABELS, Product.BIBLIOGRAPHY)]
_DAY = forms.DateInput({"type": "date"}, "%Y-%m-%d")


class OrderForm(forms.Form):
    product = ""  # where the form has no field for it

    def __init__(self, user: User, data: Mapping[str, Any] | None = None, **options: Any) -> None:
        super().__init__(data, **options)
        self.user = user
        if self.product != Product.BIBLIOGRAPHY and user.library and Library.objects.count() > 1:
            label = gettext("Only the copies of %s") % user.library
            self.fields["own_copies"] = forms.BooleanField(label=label, required=False, initial=True)

    def order(self, selection: Selection) -> Order:
        values: dict[str, Any] = {
            name: value.isoformat() if isinstance(value, date) else value
            for name, value in self.cleaned_data.items()
            if value is not None
        }
        values.setdefault("product", str(self.product))
        library = self.user.library
        return Order(**values, selection=selection.query_string, library=library.pk if library else None)


def _inventories() -> forms.CharField:
    return forms.CharField(
        label=_("Only these inventory numbers"),
        required=False,
        max_length=2000,
        widget=forms.TextInput({"placeholder": "100-120, P45", "autocomplete": "off"}),
    )


class CardsForm(OrderForm):
    product = Product.CARDS
    queued = forms.BooleanField(label=_("Only those not yet printed, or changed since"), required=False)
    kinds = forms.MultipleChoiceField(
        label=_("Which cards"),
        choices=[(kind.value, name) for kind, name in _KINDS.items()],
        initial=FULL_SET,
        widget=forms.CheckboxSelectMultiple({"class": "in-columns"}),
        error_messages={"required": _("Choose at least one kind of card.")},
    )
    arrangement = forms.ChoiceField(label=_("Filing order"), choices=Arrangement.choices)
    stock = forms.ChoiceField(label=_("Printed on"), choices=_STOCKS)
    mark_printed = forms.BooleanField(label=_("Take these records off the queue"), required=False, initial=True)


class LabelsForm(OrderForm):
    product = Product.LABELS
    inventories = _inventories()
    labels = forms.ChoiceField(label=_("Which labels"), choices=Labels.choices)
    sheet = forms.ChoiceField(label=_("Label sheet"), choices=sheet_choices)
    start = forms.IntegerField(
        label=_("First free label"),
        help_text=_("On a part-used sheet, count along the rows, or click on it in the preview."),
        min_value=1,
        max_value=800,
        initial=1,
    )

    def __init__(self, user: User, data: Mapping[str, Any] | None = None, **options: Any) -> None:
        super().__init__(user, data, **options)
        self.fields["sheet"].initial = PrintSettings.of(user.library).label_sheet


class ListingForm(OrderForm):
    format = forms.ChoiceField(label=_("File format"), choices=Format.choices)
    heading = forms.CharField(label=_("Title, if not the usual one"), required=False, max_length=150)
    inventories = _inventories()
    since = forms.DateField(label=_("From the day"), required=False, widget=_DAY)
    until = forms.DateField(label=_("Until the day"), required=False, widget=_DAY)

    def __init__(self, user: User, data: Mapping[str, Any] | None = None, **options: Any) -> None:
        super().__init__(user, data, **options)
        listing = forms.ChoiceField(
            label=_("Which listing"),
            choices=_LISTINGS,
            initial=Product.BYAUT.value,
            widget=forms.RadioSelect({"class": "in-columns"}),
        )
        self.fields = {"product": listing, **self.fields}

    def clean(self) -> None:
        values = self.cleaned_data
        if values.get("product") not in DATED:
            values.update(since=None, until=None)
        if values.get("product") in (Product.BYAUT, Product.BYTIT, Product.BYMAT):
            values.update(inventories="", own_copies=False)
        if values.get("since") and values.get("until") and values["since"] > values["until"]:
            self.add_error("until", _("The last day comes before the first."))


class BibliographyForm(OrderForm):
    product = Product.BIBLIOGRAPHY
    heading = forms.CharField(label=_("Title, if not the usual one"), required=False, max_length=150)
    number_prefix = forms.CharField(
        label=_("Text before each number"),
        required=False,
        max_length=12,
        widget=forms.TextInput({"placeholder": "91-"}),
    )
    first_number = forms.IntegerField(label=_("First number"), min_value=1, max_value=9_999_999, initial=1)
    format = forms.ChoiceField(label=_("File format"), choices=Format.choices)
    write_numbers = forms.BooleanField(
        label=_("Write each entry's number into its record"),
        help_text=_("For the final edition. It is done as one batch, which can be undone."),
        required=False,
    )

    def __init__(self, user: User, data: Mapping[str, Any] | None = None, **options: Any) -> None:
        super().__init__(user, data, **options)
        if not user.is_supervisor:
            del self.fields["write_numbers"]


class SettingsForm(forms.ModelForm[PrintSettings]):
    class Meta:
        model = PrintSettings
        fields = [field.name for field in PrintSettings._meta.fields if field.name != "library"]

    def groups(self) -> dict[str, list[forms.BoundField]]:
        grouped: dict[str, list[forms.BoundField]] = {"card": [], "label": [], "own": [], "paper": []}
        for field in self:
            grouped.get(field.name.partition("_")[0], grouped["card"]).append(field)
        return grouped
