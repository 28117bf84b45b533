from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.models import Library
from catalog.models.sharing import Sharing
from catalog.search.reading import read
from catalog.search.scanning import QueryError
from catalog.search.tree import NOTHING, Index, Leaf, Query, Words, all_of, with_leaves
from worksheets.indexing.words import words


class SharingForm(forms.ModelForm[Sharing]):
    class Meta:
        model = Sharing
        fields = ["name", "email", "namespace"]


class SearchForm(forms.Form):
    """A choice that is not offered counts as none: an old link should still search."""

    q = forms.CharField(label=_("Search the catalogue"), required=False)
    within = forms.ChoiceField(
        label=_("Search in"),
        required=False,
        choices=[
            ("", _("Everything")),
            (Index.TITLE.value, _("Title")),
            (Index.AUTHOR.value, _("Author")),
            (Index.SUBJECT.value, _("Subject")),
            (Index.SERIES.value, _("Series")),
        ],
    )
    library = forms.ModelChoiceField(
        Library.objects.all(), label=_("Library"), required=False, to_field_name="code", empty_label=_("All libraries")
    )

    def __init__(self, data: Any) -> None:
        super().__init__({name: data.get(name, "").replace("\0", " ") for name in self.base_fields})
        self.is_valid()

    def query(self) -> Query | None:
        """Raises InputError for one that is too long. What is not well formed is taken as plain words."""
        text = self.cleaned_data["q"]
        if not text:
            return None
        try:
            query = read(text, public=True)
        except QueryError:
            query = all_of(map(Words, words(text))) if words(text) else NOTHING
        return with_leaves(query, self._narrowed)

    def _narrowed(self, leaf: Leaf) -> Leaf:
        within = self.cleaned_data.get("within")
        if within and isinstance(leaf, Words) and leaf.index is Index.ANY:
            return Words(leaf.text, Index(within), leaf.truncated)
        return leaf
