from __future__ import annotations

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.exchange import importing, tables
from catalog.exchange.downloads import Order
from catalog.models import User
from catalog.models.accounts import manual_choices
from catalog.models.exchange import Import
from catalog.search.selection import Selection
from worksheets import manuals
from worksheets.formats import encodings
from worksheets.formats.writing import FORMATS

ADJUSTED = "="  # stands for the table that was edited for this file alone

_ADVICE = {
    "marc": _("For Koha and most other systems."),
    "marcxml": _("The same in XML, with no limit on a record's length."),
    "mrk": _("MARC 21 as text, for MarcEdit."),
    "json": _("For programs."),
    "isis": _("For WinISIS, ABCD or Catalis."),
    "fcc": _("To send to another library that uses this format."),
    "text": _("As the manual writes it, a field a line."),
    "csv": _("A column for each field."),
    "xlsx": _("A spreadsheet that can be edited and imported again."),
}


class ImportForm(forms.Form):
    manual = forms.ChoiceField(label=_("Manual of the records"), choices=manual_choices)
    table = forms.ChoiceField(label=_("Equivalence table"), required=False)
    encoding = forms.ChoiceField(label=_("Encoding"), required=False)
    on_duplicate = forms.ChoiceField(label=_("If a record seems to be here already"), widget=forms.RadioSelect)
    status = forms.ChoiceField(label=_("Status of the new records"))

    def __init__(self, run: Import, data: Any = None) -> None:
        self.run = run
        mapping = run.mapping
        current = "" if mapping is None else mapping.name if tables.find(mapping.name) == mapping else ADJUSTED
        initial = {key: getattr(run, key) for key in ("encoding", "on_duplicate", "status")}
        super().__init__(data, initial=initial | {"manual": run.manual_id, "table": current})
        adjusted = [(ADJUSTED, _("The one adjusted for this file"))] if current == ADJUSTED else []
        _offer(
            self,
            table=[("", _("None, or guessed from the headers")), *adjusted, *tables.choices()],
            encoding=[("", _("As detected")), *((key, str(name)) for key, name in encodings.NAMES.items())],
            on_duplicate=[(own.value, own.label) for own in importing.choices_for(run.author)],
            status=[(own.value, own.label) for own in importing.statuses_for(run.author, run.library)],
        )

    def save(self) -> None:
        run, data = self.run, self.cleaned_data
        run.manual_id, run.encoding = data["manual"], data["encoding"]
        run.on_duplicate, run.status = data["on_duplicate"], data["status"]
        if data["table"] != self.initial["table"]:
            table = tables.named(data["table"]) if data["table"] else None
            run.table = table and table.to_json()
            run.manual_id = table.manual if table and table.manual != manuals.HUB else run.manual_id
        keys = ("manual_id", "encoding", "on_duplicate", "status", "table")
        Import.objects.filter(pk=run.pk, batch=None).update(**{key: getattr(run, key) for key in keys})


class ExportForm(forms.Form):
    """The manual's field is `to`, since a selection may have a `manual` of its own."""

    format = forms.ChoiceField(label=_("Format"), choices=[(key, key) for key in FORMATS], initial="marc")
    to = forms.ChoiceField(
        label=_("Manual"),
        required=False,
        help_text=_("Records of another manual are converted. What finds no place is listed afterwards."),
    )
    table = forms.ChoiceField(
        label=_("Equivalence table"), required=False, help_text=_("Writes the tags or columns of your own base.")
    )
    encoding = forms.ChoiceField(label=_("Encoding"), required=False)
    without_internal = forms.BooleanField(
        label=_("Leave out the fields for internal use"),
        required=False,
        help_text=_("For sharing: staff notes, and in most manuals the copies, stay here."),
    )

    def __init__(self, data: Any = None) -> None:
        super().__init__(data)
        _offer(
            self,
            to=[("", _("The records' own (MARC 21 if they differ)")), *manual_choices()],
            table=[("", _("None")), *tables.choices()],
            encoding=[(key, str(encodings.name_of(key))) for key in FORMATS["isis"].encodings],
        )

    @property
    def formats(self) -> list[tuple[str, Any, Any]]:
        return [(key, kind, _ADVICE[key]) for key, kind in FORMATS.items()]

    def order(self, actor: User, selection: Selection) -> Order:
        """The page hides the choices that a format does not have, so they are ignored."""
        data, kind = self.cleaned_data, FORMATS[self.cleaned_data["format"]]
        return Order(
            selection.query_string,
            data["format"],
            data["to"],
            data["encoding"] if len(kind.encodings) > 1 else "",
            tables.named(data["table"]).to_json() if data["table"] and kind.mappable else None,
            actor.library.code if actor.library else "",
            not data["without_internal"],
        )


def _offer(form: forms.Form, **choices: list[tuple[str, Any]]) -> None:
    for name, own in choices.items():
        field = form.fields[name]
        if isinstance(field, forms.ChoiceField):
            field.choices = own
