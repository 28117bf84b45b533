"""Form fields that several tasks use."""

from typing import Any

from django import forms

from worksheets.record import nfc


class LineField(forms.CharField):
    """Text as a record stores it: composed characters and single spaces."""

    def to_python(self, value: Any) -> str:
        return nfc(" ".join((super().to_python(value) or "").split()))
