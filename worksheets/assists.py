"""Clerical work that the workbench does for the cataloguer, who can switch each piece off."""

from __future__ import annotations

from collections.abc import Callable, Container
from typing import TYPE_CHECKING, NamedTuple

from codelists.text import Text
from worksheets.edits import Edits, apply
from worksheets.record import Record

if TYPE_CHECKING:
    from worksheets.manual import Context


class Assist(NamedTuple):
    """`propose` finds nothing more to do on its own result."""

    id: str
    name: Text
    propose: Callable[[Record, Context], Edits]


class Proposal(NamedTuple):
    assist: Assist
    edits: Edits
    applied: bool


def complete(record: Record, context: Context, active: Container[str]) -> tuple[Record, list[Proposal]]:
    """The record after the active assists, in the manual's order, and what each assist has to offer."""
    proposals = []
    for assist in context.manual.assists:
        if edits := assist.propose(record, context):
            proposals.append(Proposal(assist, edits, assist.id in active))
            if assist.id in active:
                record = apply(record, edits, context.manual.tag_order)
    return record, proposals
