"""What is stored. The models that several tasks share are named here; a task's own are in its module."""

from catalog.models import (  # noqa: F401  Django learns of a model by its import
    administration,
    copying,
    duplicates,
    exchange,
    headings,
    holdings,
    printing,
    quality,
    review,
    search,
    sharing,
)
from catalog.models.accounts import Library, Role, User
from catalog.models.drafts import Draft
from catalog.models.entries import Batch, Counter, Entry, Revision, Status
from catalog.models.jobs import Job
from catalog.models.worksheets import LocalWorksheet

__all__ = [
    "Batch",
    "Counter",
    "Draft",
    "Entry",
    "Job",
    "Library",
    "LocalWorksheet",
    "Revision",
    "Role",
    "Status",
    "User",
]
