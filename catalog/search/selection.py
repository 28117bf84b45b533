"""A set of records named by a query string, which printing, export and batch changes take."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from urllib.parse import parse_qsl, urlencode

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from catalog.models import Entry, User
from catalog.models.entries import EntryQuerySet
from catalog.models.search import BasketItem, SavedSearch, SearchFacts
from catalog.search import facets
from catalog.search.engines import NUMBER
from catalog.search.matching import condition
from catalog.search.ranges import numbered
from catalog.search.reading import read
from catalog.search.tree import Heading, Query
from codelists.text import Text
from worksheets.errors import InputError

_KEYS = ("q", "numbers", "basket", "saved", "heading", *facets.NAMES)
# The chooser sends all of its controls, and in `choose` which of them count.
_CHOICES = {"all": (), "numbers": ("numbers",), "q": ("q",), "saved": ("saved",), "basket": ("basket",)}

_NOT_SAVED = Text("Esa búsqueda guardada ya no existe.", "That saved search no longer exists.")
_NO_OWNER = Text("La cesta es de cada persona: inicie sesión.", "A basket is personal: sign in.")
_LEFT_BLANK = Text(
    "Falta indicar qué registros: escriba los números o la búsqueda.",
    "Say which records: type the numbers or the search.",
)
_BLANK = "blank"


@dataclass(frozen=True)
class Selection:
    """Keys: `q`, `numbers` ("1-50, 70"), `basket`, `saved`, `heading` ("name:Quiroga, Horacio") and the facets.

    A record has to satisfy them all. With none, it is every record outside the bin.
    """

    query_string: str = ""

    @classmethod
    def from_params(cls, params: Mapping[str, object]) -> "Selection":
        """Keep the keys that select, and ignore the rest."""
        choice = str(params.get("choose", ""))
        if choice == "given":
            params, choice = dict(parse_qsl(str(params.get("given", "")))), ""
        own = {key: _cleaned(params.get(key, "")) for key in _CHOICES.get(choice, (*_KEYS, _BLANK))}
        if choice == "basket":
            own["basket"] = "1"
        if own and choice in _CHOICES and not any(own.values()):
            # An empty box must never be taken for the whole catalogue.
            own[_BLANK] = choice
        return cls(urlencode({key: value for key, value in own.items() if value}))

    @classmethod
    def of_words(cls, words: str) -> "Selection":
        return cls.from_params({"q": words})

    @cached_property
    def params(self) -> dict[str, str]:
        return dict(parse_qsl(self.query_string))

    def changed(self, **values: str) -> "Selection":
        """With these keys set, or dropped if empty."""
        return self.from_params(self.params | values)

    @cached_property
    def query(self) -> Query | None:
        return read(self.params["q"]) if "q" in self.params else None

    def entries(self, user: User | None) -> EntryQuerySet:
        """In order of number. Raises InputError for a malformed query or range."""
        entries = Entry.objects.live().filter(self._by_number(user))
        entries = entries.order_by(NUMBER if self.params.keys() & {"q", "heading", "saved"} else "pk")
        if narrowed := self._by_facets():
            return entries.filter(pk__in=SearchFacts.objects.filter(narrowed).values("pk"))
        return entries

    def facts(self, user: User | None) -> QuerySet[SearchFacts]:
        """The same records, by the narrow table that is quick to count and sort."""
        return SearchFacts.objects.filter(self._by_number(user), self._by_facets())

    def _by_facets(self) -> Q:
        return Q(*(facets.narrowing(key, self.params[key]) for key in facets.NAMES if key in self.params))

    def _by_number(self, user: User | None) -> Q:
        params, found = self.params, Q()
        if _BLANK in params:
            raise InputError(_LEFT_BLANK)
        if self.query is not None:
            found &= condition(self.query)
        if "heading" in params:
            kind, _colon, text = params["heading"].partition(":")
            found &= condition(Heading(kind, text))
        if "numbers" in params:
            found &= numbered(params["numbers"])
        if "basket" in params:
            if user is None:
                raise InputError(_NO_OWNER)
            found &= Q(pk__in=BasketItem.objects.filter(owner=user).values("entry_id"))
        if "saved" in params:
            saved = self.saved_search
            if saved is None or (user and saved.owner_id != user.pk):
                raise InputError(_NOT_SAVED)
            found &= Q(pk__in=Selection(saved.query_string).changed(saved="").facts(user).values("pk"))
        return found

    @cached_property
    def saved_search(self) -> SavedSearch | None:
        pk = self.params.get("saved", "")
        return SavedSearch.objects.filter(pk=pk).first() if pk.isascii() and pk.isdigit() and len(pk) < 19 else None

    def describe(self) -> str:
        return " · ".join(self.labels().values()) or _("The whole catalogue")

    def labels(self) -> dict[str, str]:
        """Each key in words."""
        return {key: self._label(key, value) for key, value in self.params.items()}

    def _label(self, key: str, value: str) -> str:
        if key in facets.NAMES:
            return f"{facets.NAMES[key]}: {facets.labeller(key)(value)}"
        match key:
            case "q":
                return _("Search: %s") % value
            case "numbers":
                return _("Records %s") % value
            case "basket":
                return _("My basket")
            case "saved":
                return _("Saved search: %s") % (self.saved_search or value)
            case "heading":
                return _("Heading: %s") % value.partition(":")[2]
        return _("No records chosen")


def _cleaned(value: object) -> str:
    return str(value or "").replace("\0", " ").encode(errors="replace").decode().strip()
