"""Some manuals prescribe the codes of their libraries, and check each record against them."""

from django.utils.translation import gettext as _

from catalog.models import Library
from codelists.codes import Code
from worksheets import manuals


def prescribed(manual_id: str) -> list[Code]:
    manual = manuals.get(manual_id)
    return list(manual.code_list(manual.libraries)) if manual.libraries else []


def by_manual() -> dict[str, list[Code]]:
    return {manual.id: codes for manual in manuals.every() if (codes := prescribed(manual.id))}


def without_a_library(manual_id: str) -> list[Code]:
    taken = {code.casefold() for code in Library.objects.values_list("code", flat=True)}
    return [code for code in prescribed(manual_id) if code.code.casefold() not in taken]


def objection_to(library: Library) -> str:
    codes = [code.code for code in prescribed(library.manual)]
    if not codes or library.code in codes:
        return ""
    return _(
        "The manual does not list the library code %(code)s, so this library's records will show an error. "
        "Choose one such as %(examples)s under Settings, Libraries."
    ) % {"code": library.code, "examples": ", ".join(codes[:3])}
