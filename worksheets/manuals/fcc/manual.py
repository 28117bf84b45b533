"""The FCC manual."""

from codelists.text import Text
from worksheets.manuals.common.isis_manual import IsisManual
from worksheets.notation import Notation


class Fcc(IsisManual):
    id = "fcc"
    name = Text("FCC", "FCC")
    notation = Notation("@", upper_case_codes=True)
    isis_tags = {"NIB": 900} | {f"AA{letter}": 901 + n for n, letter in enumerate("ABCDEF")}
    local_tags = range(910, 1000)


MANUAL = Fcc()
