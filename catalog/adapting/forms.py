from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.site.inputs import LineField
from worksheets import manuals
from worksheets.adapting import changes
from worksheets.adapting.adaptation import Adaptation, Pairs
from worksheets.controls import LONGEST_MENU, with_hashes, without_hashes
from worksheets.definitions import FieldDefinition, SubfieldDefinition
from worksheets.manual import Manual
from worksheets.record import Field, nfc


class PairsField(forms.CharField):
    """A line each: `code = name`, or a term that is its own code. Two columns pasted from a spreadsheet do too."""

    widget = forms.Textarea({"rows": 8})

    def prepare_value(self, value: Any) -> Any:
        if isinstance(value, list):
            return "\n".join(code if code == name else f"{code} = {name}" for code, name in value)
        return value

    def clean(self, value: Any) -> Pairs:
        pairs: dict[str, str] = {}
        for line in filter(None, map(str.strip, nfc(super().clean(value)).splitlines())):
            code, _sign, name = (part.strip() for part in line.partition("\t" if "\t" in line else "="))
            if code in pairs or not code:
                raise forms.ValidationError(gettext("The code of “%s” is missing or repeated.") % line)
            pairs[code] = name or code
        return list(pairs.items())


def _bases() -> list[tuple[str, list[tuple[str, str]]]]:
    return [
        (str(manual.name), [(f"{manual.id}/{key}", str(own.name)) for key, own in manual.worksheets.items()])
        for manual in manuals.every()
    ]


class DeriveForm(forms.Form):
    base = forms.ChoiceField(label=_("Start from"), choices=_bases)
    name = LineField(label=_("Name of the new worksheet"), max_length=80)


class UploadForm(forms.Form):
    file = forms.FileField(label=_("A worksheet exported from Tejuelo"))


class NamingForm(forms.Form):
    name = LineField(label=_("Name"), max_length=80)
    about = LineField(label=_("What it is for"), max_length=200, required=False)


class PartForm(forms.Form):
    name = LineField(label=_("Name"), max_length=80)
    collapsed = forms.BooleanField(label=_("Folded until it is needed"), required=False)


class LocalFieldForm(forms.Form):
    tag = LineField(label=_("Tag"), max_length=3)
    name = LineField(label=_("Name"), max_length=80)
    repeatable = forms.BooleanField(label=_("It may be repeated"), required=False)
    help = LineField(label=_("Help"), max_length=500, required=False)
    subfields = PairsField(
        label=_("Subfields"), required=False, help_text=_("One a line, as “a = Name”. With none, it is plain text.")
    )

    def __init__(self, data: Any, initial: dict[str, Any], own: Adaptation, manual: Manual, tag: str) -> None:
        free = [free for free in changes.free_tags(manual) if free not in own.fields]
        super().__init__(data, initial={"tag": tag or next(iter(free), "")} | initial)
        self.taken, self.manual = own.fields.keys() - {tag}, manual
        self.fields["tag"].disabled = bool(tag)
        self.fields["tag"].help_text = gettext("Free in this manual: %s") % changes.free_ranges(manual)

    def clean_tag(self) -> str:
        tag: str = self.cleaned_data["tag"]
        if tag in self.taken:
            raise forms.ValidationError(gettext("This worksheet already has a local field %s.") % tag)
        return tag

    def clean_subfields(self) -> Pairs:
        notation = self.manual.notation
        case = str.upper if notation.upper_case_codes else str.lower
        pairs = {case(code.removeprefix(notation.delimiter)): name for code, name in self.cleaned_data["subfields"]}
        if not all(len(code) == 1 and code.isascii() and code.isalnum() for code in pairs):
            raise forms.ValidationError(gettext("A subfield's code is one letter or digit, as in “a = Name”."))
        return list(pairs.items())


class LocalListForm(forms.Form):
    name = LineField(label=_("Name"), max_length=80)
    codes = PairsField(label=_("Values"), help_text=_("One a line: a term, or “code = meaning”."))
    open = forms.BooleanField(label=_("They are suggestions: other values are valid too"), required=False)


class LineForm(forms.Form):
    """How a worksheet shows a field."""

    required = forms.BooleanField(label=_("Required"), required=False)
    sticky = forms.BooleanField(label=_("“Save and next” keeps its value"), required=False)

    def __init__(self, data: Any, own: Adaptation, line: Field, definition: FieldDefinition) -> None:
        required = any(line.tag in group for group in own.required)
        super().__init__(data, initial={"required": required, "sticky": line.tag in own.sticky})
        self.line, self.definition = line, definition
        shown = [(code, value) for code, value in line.subfields]
        hidden = [(c, "") for c, sub in definition.subfields.items() if c not in dict(shown) and not sub.obsolete]
        self.codes = [code for code, _value in shown + hidden]
        lists = [("", "—"), *((name, name) for name in own.lists)]
        for n, (code, value) in enumerate(shown + hidden):
            self.fields[f"shown{n}"] = forms.BooleanField(required=False, initial=n < len(shown), disabled=not code)
            self.fields[f"default{n}"] = self._default_field(definition.subfields.get(code), value)
            chosen = own.choices.get(line.tag, {}).get(code, "")
            self.fields[f"list{n}"] = forms.ChoiceField(choices=lists, required=False, initial=chosen)
        for n, indicator in enumerate(definition.indicators):
            if indicator:
                value = with_hashes(line.indicators[n])
                choices = {with_hashes(code.code): str(code.name) for code in indicator.codes}
                self.fields[f"indicator{n}"] = forms.ChoiceField(
                    label=str(indicator.name), choices=({value: value} | choices).items(), initial=value
                )

    def _default_field(self, subfield: SubfieldDefinition | None, value: str) -> forms.Field:
        codes = subfield.codes if subfield and not subfield.open and subfield.several == 1 else None
        if codes and len(codes) <= LONGEST_MENU:
            choices = {"": "", value: value} | {code.code: str(code.name) for code in codes}
            return forms.ChoiceField(choices=choices.items(), required=False, initial=value)
        return LineField(required=False, initial=with_hashes(value) if self.definition.positional else value)

    @property
    def subfield_rows(self) -> list[dict[str, Any]]:
        return [
            {"code": code, "definition": self.definition.subfields.get(code)}
            | {name: self[f"{name}{n}"] for name in ("shown", "default", "list")}
            for n, code in enumerate(self.codes)
        ]

    @property
    def indicators(self) -> list[forms.BoundField]:
        return [field for field in self if field.name.startswith("indicator")]

    def clean(self) -> None:
        if not any(
            self.cleaned_data.get(f"{kind}{n}") for n in range(len(self.codes)) for kind in ("shown", "default")
        ):
            raise forms.ValidationError(gettext("Show at least one subfield."))

    def apply(self, own: Adaptation, part: int, at: int) -> None:
        sent, tag = self.cleaned_data, self.line.tag
        unmask = without_hashes if self.definition.positional else str
        subfields = [
            (code, unmask(sent[f"default{n}"]))
            for n, code in enumerate(self.codes)
            if sent[f"shown{n}"] or sent[f"default{n}"]
        ]
        indicators = "".join(sent.get(f"indicator{n}", value) for n, value in enumerate(self.line.indicators))
        own.parts[part].lines[at] = Field(tag, without_hashes(indicators), tuple(subfields))
        own.choices[tag] = {code: sent[f"list{n}"] for n, code in enumerate(self.codes) if sent[f"list{n}"]}
        changes.set_required(own, tag, sent["required"])
        changes.set_sticky(own, tag, sent["sticky"])
