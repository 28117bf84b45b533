"""What codes mean. Each file of `lists/` is a code list, named after the file."""

from functools import cache
from pathlib import Path

from codelists.codes import Code, CodeList
from codelists.files import read_yaml

_LISTS = Path(__file__).parent / "lists"
# Where records hold the Spanish term instead of the code.
_TERMS = {
    "relator_terms": "relators",
    "rda_content_terms": "rda_content",
    "rda_media_terms": "rda_media",
    "rda_carrier_terms": "rda_carrier",
}


@cache
def get(name: str) -> CodeList:
    if name in _TERMS:
        return CodeList(lambda: (Code(own.name.es, own.name, synonyms=own.synonyms) for own in get(_TERMS[name])))
    return CodeList(lambda: CodeList.parse(read_yaml(_LISTS / f"{name}.yaml")).by_code.values())
