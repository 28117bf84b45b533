"""The Django form of a record, generated from its worksheet."""

import json
from functools import cached_property
from typing import Any

from django import forms
from django.http import QueryDict

from worksheets.controls import RowControls, row_controls, without_hashes
from worksheets.manual import Context, Desk
from worksheets.notation import NotationError
from worksheets.record import Field, Record
from worksheets.sheet import Part, Row, lay_out, read_rows

AS_FORM, AS_TEXT = "form", "text"


class RecordField(forms.Field):
    """The record that the page was laid out from."""

    widget = forms.HiddenInput

    def prepare_value(self, value: Any) -> Any:
        return json.dumps(value.to_json(), ensure_ascii=False) if isinstance(value, Record) else value

    def to_python(self, value: Any) -> Record:
        try:
            record = Record.from_json(json.loads(value or "[]"))
            for field in record:
                "".join([field.tag, field.indicators, *(code + text for code, text in field.subfields)]).encode()
        except (TypeError, ValueError, RecursionError) as error:
            raise forms.ValidationError(str(error)) from error
        return record


class RecordForm(forms.Form):
    """Rows come and go in the browser, so they are not declared fields.

    Each sends its key as `row`, and `KEY.tag`, `KEY.at`, `KEY.indicator`, `KEY.code` and `KEY.value`.
    The order of the page is the order of the data.
    """

    mode = forms.ChoiceField(choices=[(AS_FORM, AS_FORM), (AS_TEXT, AS_TEXT)], widget=forms.HiddenInput)
    source = RecordField(required=False)
    text = forms.Field(required=False)

    def __init__(self, data: QueryDict | None, context: Context, desk: Desk, **options: Any) -> None:
        super().__init__(data, auto_id=False, **options)
        self.sent = data or QueryDict()
        self.context = context
        self.desk = desk
        self.record = Record()
        self.row_keys: list[str] = []  # the row of each field of `record`
        self.bad_line = 0

    @classmethod
    def showing(cls, record: Record, context: Context, desk: Desk, mode: str = AS_FORM, text: str = "") -> "RecordForm":
        initial: dict[str, object]
        if mode == AS_TEXT:
            initial = {"mode": mode, "text": text or context.manual.notation.write(record) + "\n"}
        else:
            initial = {"mode": mode, "source": record}
        form = cls(None, context, desk, initial=initial)
        form.record = record
        form.row_keys = [f"r{at}" for at in range(len(record.fields))]
        return form

    @cached_property
    def parts(self) -> list[tuple[Part, list[RowControls]]]:
        return [
            (part, [self._controls(row, f"s{p}n{n}") for n, row in enumerate(part.rows)])
            for p, part in enumerate(lay_out(self.record, self.context, self.desk))
        ]

    def _controls(self, row: Row, spare_key: str) -> RowControls:
        return row_controls(spare_key if row.at is None else f"r{row.at}", row, self.record, self.context)

    def clean(self) -> None:
        if self.cleaned_data.get("mode") == AS_TEXT:
            try:
                self.record = self.context.manual.notation.read(self.cleaned_data["text"].replace("\0", ""))
            except NotationError as error:
                self.bad_line = error.number
                raise forms.ValidationError(str(error.message)) from error
        elif not self.errors:
            keys = self.sent.getlist("row")
            placed = read_rows(list(map(self.row, keys)), self.cleaned_data["source"], self.context, self.desk)
            self.record = Record(field for _, field in placed)
            self.row_keys = [keys[index] for index, _ in placed]

    def row(self, key: str) -> Row:
        tag, at = self.sent.get(f"{key}.tag", ""), self.sent.get(f"{key}.at", "")
        subfields = list(zip(self.sent.getlist(f"{key}.code"), self.sent.getlist(f"{key}.value"), strict=False))
        if (definition := self.context.definition(tag)) and definition.positional:
            subfields = [(code, value if code else without_hashes(value)) for code, value in subfields]
        field = Field(tag, "".join(self.sent.getlist(f"{key}.indicator")), tuple(subfields))
        return Row(field, int(at) if at.isdecimal() and len(at) < 9 else None)
