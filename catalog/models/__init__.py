"""What is stored."""

import pkgutil
from importlib import import_module

from catalog.models.accounts import Library, Role, User
from catalog.models.drafts import Draft
from catalog.models.entries import Batch, Counter, Entry, Revision, Status
from catalog.models.jobs import Job
from catalog.models.worksheets import LocalWorksheet

for _module in pkgutil.iter_modules(__path__):
    import_module(f"{__name__}.{_module.name}")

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
