"""Placing an order, and reading what comes out."""

import os
import shutil
from io import BytesIO
from typing import NamedTuple

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

from catalog.printing import press
from catalog.printing.order import Order
from catalog.printing.run import Run
from tests.factories import make_entry, make_library


class Printout(NamedTuple):
    data: bytes
    notes: list
    warnings: list

    @property
    def pages(self):
        return PdfReader(BytesIO(self.data), strict=True).pages

    @property
    def texts(self):
        """Of each page, on one line."""
        return [" ".join(page.extract_text().split()) for page in self.pages]

    @property
    def sheets(self):
        """A workbook's rows, by sheet, without the headings."""
        workbook = load_workbook(BytesIO(self.data))
        return {sheet.title: [tuple(own or "" for own in row) for row in sheet.values][1:] for sheet in workbook}

    @property
    def rows(self):
        return next(iter(self.sheets.values()))


def printed(product, actor=None, **options):
    run, out = Run(actor, Order(product, **{"library": make_library().pk, **options})), BytesIO()
    press.produce(run, out)
    run.on_acceptance()
    return Printout(out.getvalue(), run.notes, run.warnings)


def laid_out(product, **options):
    return list(press.pages(Run(None, Order(product, library=make_library().pk, **options))))


def downloaded(response):
    return Printout(response.getvalue(), [], [])


def book(title, author="", *more, skip=0, **options):
    heading = [f"100 1# $a{author}"] if author else []
    return make_entry("\n".join([*heading, f"245 {len(heading)}{skip} $a{title}", *more]), **options)


def program(name):
    if not (path := shutil.which(name)):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {name} on PATH")
    return path
