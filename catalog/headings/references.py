"""See-references, which lead from a form that is not used to the heading that is."""

from collections.abc import Iterable, Iterator, Sequence

from django.db import transaction
from django.db.models import Q, QuerySet

from catalog.accounts.permissions import require_role
from catalog.models import Batch, Role, User
from catalog.models.headings import SeeReference
from catalog.search.tree import And, Heading, Index, Not, Or, Query, Words, all_of, any_of, wanted_leaves
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.indexing.headings import LONGEST_HEADING, bare
from worksheets.indexing.words import key, words

_KINDS = {Index.AUTHOR: "name", Index.SUBJECT: "subject", Index.SERIES: "series", Index.PUBLISHER: "publisher"}
_LONGEST_RUN = 8  # words

_NO_HEADING = Text("Escriba un encabezamiento con letras o cifras.", "Type a heading with letters or digits.")
_TOO_LONG = Text("Un encabezamiento admite hasta {most} caracteres.", "A heading may have up to {most} characters.")
_CIRCULAR = Text("«{text}» no puede remitir a sí mismo.", "“{text}” cannot refer to itself.")
_UNUSED = Text(
    "«{target}» remite a su vez a «{further}»: remita a la forma que se usa.",
    "“{target}” refers in turn to “{further}”: refer to the form that is used.",
)


def in_force() -> QuerySet[SeeReference]:
    return SeeReference.objects.filter(
        Q(withdrawn_by__isnull=True) | Q(withdrawn_by__undone_at__isnull=False), made_by__undone_at__isnull=True
    )


def see_references() -> Iterable[tuple[str, str, str]]:
    """(kind, from, to), in order."""
    return sorted(in_force().values_list("kind", "source", "target"), key=lambda row: (row[0], key(row[1]), row))


def checked_heading(text: str) -> str:
    text = bare("".join(character if character.isprintable() else " " for character in text))
    if len(text) > LONGEST_HEADING:
        raise InputError(_TOO_LONG.format(most=LONGEST_HEADING))
    if not key(text):
        raise InputError(_NO_HEADING)
    return text


@transaction.atomic
def add_reference(actor: User | None, kind: str, source: str, target: str) -> None:
    """What led to `source` goes on to `target`, so that no reference leads to another."""
    require_role(actor, Role.SUPERVISOR)
    source, target = checked_heading(source), checked_heading(target)
    if source == target:
        raise InputError(_CIRCULAR.format(text=source))
    if further := in_force().filter(kind=kind, source=target).first():
        raise InputError(_UNUSED.format(target=target, further=further.target))
    for earlier in in_force().filter(kind=kind, target=source):
        earlier.delete()
        _keep(kind, earlier.source, target, None)
    _keep(kind, source, target, None)


def remove_reference(actor: User | None, pk: int) -> None:
    require_role(actor, Role.SUPERVISOR)
    SeeReference.objects.filter(pk=pk).delete()


@transaction.atomic
def refer_after_merge(kind: str, gone: Sequence[str], target: str, batch: Batch, from_them: bool) -> None:
    """What led to the forms that are gone now leads to the new one, and the new one leads nowhere else."""
    outdated = list(in_force().filter(Q(target__in=gone) | Q(source=target), kind=kind))
    SeeReference.objects.filter(pk__in=[own.pk for own in outdated]).update(withdrawn_by=batch)
    for source in sorted({*(own.source for own in outdated), *(gone if from_them else ())}):
        # A form that differs only in accents or punctuation is found without help.
        if key(source) != key(target) and not in_force().filter(kind=kind, source=source, target=target).exists():
            _keep(kind, source, target, batch)


def _keep(kind: str, source: str, target: str, batch: Batch | None) -> None:
    derived = {"key": key(source), "sorted_key": _sorted_key(source), "made_by": batch, "withdrawn_by": None}
    SeeReference.objects.update_or_create(kind=kind, source=source, target=target, defaults=derived)


def _sorted_key(text: str) -> str:
    return " ".join(sorted(words(text)))[:LONGEST_HEADING]


def following_references(query: Query) -> Query:
    """Words that spell an unused form, in any order, also find the heading that it refers to."""
    keys = {own for parts in _runs(query) for _, _, own in _stretches(parts)}
    references = list(in_force().filter(sorted_key__in=keys)) if keys else []
    return _followed(query, references) if references else query


def _runs(query: Query) -> Iterator[Sequence[Query]]:
    if isinstance(query, And | Words):
        yield query.parts if isinstance(query, And) else (query,)
    if isinstance(query, And | Or | Not):
        for part in (query.part,) if isinstance(query, Not) else query.parts:
            yield from _runs(part)


def _stretches(parts: Sequence[Query]) -> Iterator[tuple[int, int, str]]:
    """(start, end, sorted key) of the words side by side."""
    for start in range(len(parts)):
        text = ""
        for end, part in enumerate(parts[start : start + _LONGEST_RUN], start + 1):
            if not isinstance(part, Words) or part.truncated or part.index not in (Index.ANY, *_KINDS):
                break
            text += " " + part.text
            yield start, end, _sorted_key(text)


def _followed(query: Query, references: list[SeeReference]) -> Query:
    if isinstance(query, Not):
        return Not(_followed(query.part, references))
    if isinstance(query, Or):
        return any_of(_followed(part, references) for part in query.parts)
    if not isinstance(query, And | Words):
        return query
    parts = query.parts if isinstance(query, And) else (query,)
    for start, end, own in sorted(_stretches(parts), key=lambda stretch: stretch[0] - stretch[1]):
        first = parts[start]
        kind = _KINDS.get(first.index) if isinstance(first, Words) else None
        if found := [Heading(r.kind, r.target) for r in references if r.sorted_key == own and kind in (None, r.kind)]:
            rest = [_followed(all_of(side), references) for side in (parts[:start], parts[end:]) if side]
            return all_of([any_of([all_of(parts[start:end]), *found]), *rest])
    return all_of(part if isinstance(part, Words) else _followed(part, references) for part in parts)


def references_behind(query: Query) -> list[SeeReference]:
    """Those that `following_references` has followed in making this query."""
    headings = {(leaf.kind, leaf.text) for leaf in wanted_leaves(query) if isinstance(leaf, Heading)}
    if not headings:
        return []
    keys = {own for parts in _runs(query) for _, _, own in _stretches(parts)}
    return [own for own in in_force().filter(sorted_key__in=keys).order_by("pk") if (own.kind, own.target) in headings]
