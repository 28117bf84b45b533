import io
import json

import pytest

from worksheets.errors import InputError
from worksheets.mappings import shipped
from worksheets.mappings.table import Row, Table

YAML = 'manual: marc21\nmarkup: true\nrows:\n  - source: Año de edición\n    target: 500$a\n    prefix: "Edición: "\n'
TABLE = Table("marc21", (Row("Año de edición", "500$a", prefix="Edición: "),), markup=True)


def read(data):
    return shipped.read(io.BytesIO(data), "tabla")


@pytest.mark.parametrize(
    "data",
    [
        *(YAML.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")),
        YAML.replace("  ", "\t").encode(),
        YAML.replace(": ", ":\xa0").encode(),
        YAML.replace("true", "True").encode(),
        json.dumps(TABLE.to_json(), indent="\t").encode(),
    ],
)
def test_a_table_is_the_same_however_an_editor_saved_it(data):
    assert read(data) == TABLE


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (YAML.replace("    target", "   target").encode(), "look at line 5"),
        (b'{"manual": "marc21", "rows": [{"source": "1", "target": "500$a", "prefix": null}]}', "“prefix”"),
        (rb'{"manual": "marc21", "rows": [{"source": "\u0000", "target": "500$a"}]}', "“source”"),
        (b"[" * 100_000, "is not an equivalence table"),
        (b" " * (1 << 21), "up to 1 MB"),
    ],
    ids=["indentation", "null", "null character", "nesting", "size"],
)
def test_a_faulty_table_is_refused_with_its_cause(data, cause):
    with pytest.raises(InputError) as refusal:
        read(data)
    assert cause in refusal.value.message.en
