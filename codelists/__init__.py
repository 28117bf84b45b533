"""What codes mean. Each file of `lists/` is a code list, named after the file."""

from functools import cache
from pathlib import Path

from codelists.codes import CodeList
from codelists.files import read_yaml

_LISTS = Path(__file__).parent / "lists"


@cache
def get(name: str) -> CodeList:
    return CodeList(lambda: CodeList.parse(read_yaml(_LISTS / f"{name}.yaml")).by_code.values())
