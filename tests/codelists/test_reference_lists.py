"""The lists and layouts against the reference tables. docs/manuals/marc21.md explains the differences."""

import json
import re

import pytest

import codelists
from codelists import layouts
from tests.codelists.schema import current, schema
from tests.shared import corpus

MATERIALS = {
    "All Materials": "books",
    "Books": "books",
    "Computer Files": "computer",
    "Continuing Resources": "continuing",
    "Maps": "maps",
    "Mixed Materials": "mixed",
    "Music": "music",
    "Visual Materials": "visual",
}


def reference_layouts():
    fields = schema()["fields"]
    yield "leader", fields["LDR"]["positions"]
    for tag in ("006", "008"):
        for name, kind in fields[tag]["types"].items():
            yield f"{tag}-{MATERIALS[name]}", kind["positions"]
    categories = fields["007"]["types"]
    for code, category in categories["Common"]["positions"]["00"]["codes"].items():
        yield f"007-{code}", categories[category["label"]].get("positions", {})


def accepts(position, code):
    if position.pattern and re.fullmatch(position.pattern, code.split("-")[0] or code):  # a range, as 001-999
        return True
    return code in position.codes or (position.several and set(code) <= position.codes.by_code.keys())


def test_every_position_and_code_of_the_fixed_fields_is_there():
    added, seen = {}, set()
    for layout_id, theirs in reference_layouts():
        seen.add(layout_id)
        positions = {own.span: own for own in layouts.layout(layout_id).positions}
        for span, entry in theirs.items():
            own, codes = positions[span], entry.get("codes")
            if isinstance(codes, dict) and not own.computed:
                assert [code for code in codes if not accepts(own, code)] == []
                assert [
                    code.code for code in own.codes.by_code.values() if code.obsolete and code.code in current(codes)
                ] == []
                if extra := {code.code for code in own.codes} - current(codes) - {"|"}:
                    added[layout_id, span] = "".join(sorted(extra))
    assert len(seen) == 1 + 7 + 7 + 15
    assert added == {
        ("006-continuing", "04"): "ghjrst",
        ("007-a", "01"): "j",
        ("007-g", "06"): "g",
        ("007-g", "07"): "uy",
        ("007-s", "01"): "r",
        ("007-v", "06"): "g",
        ("008-music", "24-29"): "g",
        ("008-visual", "22"): "fg",
    }


@pytest.mark.parametrize(
    ("name", "address", "width", "added"),
    [
        ("countries", "countries/countries_code.html", 0, 3),
        ("languages", "languages/language_code.html", 0, 2),
        ("areas", "geoareas/", 7, 0),
        ("relators", "relators/relaterm.html", 0, 35),
    ],
)
def test_a_list_offers_the_current_codes_and_knows_the_withdrawn_ones(name, address, width, added):
    theirs = schema()["codelists"][f"https://www.loc.gov/marc/{address}"]["codes"]
    in_use = {code.ljust(width, "-") for code in current(theirs) if not code.startswith("-")}
    own = codelists.get(name)
    offered = {code.code for code in own}
    assert (in_use - offered, len(offered - in_use)) == (set(), added)
    assert [code for code in theirs if code.lstrip("-").ljust(width, "-") not in own] == []


@pytest.mark.parametrize(("kind", "lacking"), [("content", ["performed movement"]), ("media", []), ("carrier", [])])
def test_rdas_english_and_spanish_terms_lead_to_the_same_code(kind, lacking):
    graph = json.loads(corpus(f"reference/rda-{kind}.jsonld").read_text(encoding="utf-8"))["@graph"]
    terms = [own["prefLabel"] for own in graph if "prefLabel" in own and "Deprecated" not in own["prefLabel"]["en"]]
    find = codelists.get(f"rda_{kind}").find
    assert len(terms) >= 8
    assert [term["en"] for term in terms if not find(term["en"]) or find(term["en"]) != find(term["es"])] == lacking
