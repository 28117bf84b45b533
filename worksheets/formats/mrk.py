"""MARCMaker text, as MarcEdit also writes it: `=245  10$aTitle`, with `\\` for a blank and mnemonics in braces."""

import re
from collections.abc import Iterator

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import marc, marc8
from worksheets.formats.base import Encoded, Reader, Tags, split, with_plain_line_ends
from worksheets.formats.encodings import MARC8, Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import LEADER, Field, Record

_RESERVED = {"$": "dollar", "{": "lcub", "}": "rcub", "\\": "bsol"}
_LETTERS = """Lstrok Ł Ostrok Ø Dstrok Đ THORN Þ AElig Æ OElig Œ softsign ʹ middot · flat ♭ reg ® plusmn ± Ohorn Ơ
    Uhorn Ư mlrhring ʼ mllhring ʻ lstrok ł ostrok ø dstrok đ thorn þ aelig æ oelig œ hardsign ʺ inodot ı pound £ eth ð
    ohorn ơ uhorn ư deg ° scriptl ℓ phono ℗ copy © sharp ♯ iquest ¿ iexcl ¡ eszett ß euro €""".split()  # noqa: SIM905
_MARKS = """hooka 0309 grave 0300 acute 0301 circ 0302 tilde 0303 macr 0304 breve 0306 dot 0307 uml 0308 diaer 0308
    caron 030C ring 030A llig FE20 rlig FE21 rcommaa 0315 dblac 030B candra 0310 cedil 0327 ogon 0328 dotb 0323
    dbldotb 0324 ringb 0325 dblunder 0333 under 0332 commab 0326 rcedil 031C breveb 032E ldbltil FE22 rdbltil FE23
    commaa 0313""".split()  # noqa: SIM905
_CHARACTERS = {name: character for character, name in _RESERVED.items()} | dict(
    zip(_LETTERS[::2], _LETTERS[1::2], strict=True)
)
_DIACRITICS = {name: chr(int(point, 16)) for name, point in zip(_MARKS[::2], _MARKS[1::2], strict=True)}
_MNEMONIC = re.compile(rf"((?:\{{(?:{'|'.join(_DIACRITICS)})\}})*)(\{{[\w+]+\}}|.|$)", re.DOTALL)
_NUMBERED = re.compile(r"U\+(?!D[89A-F])([0-9A-F]{4})")
_TO_ESCAPE = re.compile(r"[${}\\\0-\x1f]")
_FIELD_START = re.compile(r"(?<!\n)\n++(?==[0-9A-Za-z]{3}(?: |$))", re.MULTILINE)
_SUBFIELD = re.compile(r"\$(.)([^$]*)", re.DOTALL)

_NO_FIELD = Text(
    "Una línea no empieza por «=» y una etiqueta: «{line}»", "A line does not start with “=” and a tag: “{line}”"
)


class MrkReader(Reader):
    tags = Tags.MARC
    usual_encoding = MARC8

    def cut(self, part: Part) -> Iterator[Piece]:
        """A record starts at its leader; in a file without leaders, after a blank line."""
        has_leaders = re.search(rb"=(?:LDR|000) ", part.head())
        boundary = re.compile(rb"\n(?==(?:LDR|000) )" if has_leaders else rb"\n(?:[ \t]*\n)+")
        pieces = split(with_plain_line_ends(part.chunks()), boundary)
        return (piece for piece in pieces if re.search(rb"=\w{3}[ \xc2]", piece.data))

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        text = re.sub(r"(?m)^[ \t]+$", "", decoding.text(data.rstrip(b"\x1a"))).strip("\n")
        text = re.sub("(?m)^=...\xa0.*", lambda line: line[0].replace("\xa0", " "), text)  # pasted from a web page
        return Record(map(_field, _FIELD_START.split(text)))


def _field(line: str) -> Field:
    if not line.startswith("=") or line[4:5].strip() or len(line) < 4:
        raise InputError(_NO_FIELD.format(line=line.partition("\n")[0][:60]))
    tag = line[1:4]
    content = line[6 if line[4:6] == "  " else 5 :].replace("\n", " ")  # a long field may go on in the next line
    if tag in (LEADER, "000"):
        return marc.leader_field(_unescape(content.replace("\\", " ")))
    if marc.is_control(tag):
        content = content if tag in ("006", "007", "008") and "\\" not in content else content.rstrip(" ")
        return marc.control_field(tag, _unescape(content.replace("\\", " ")))
    head = content.partition("$")[0]
    subfields = [(code, _unescape(value)) for code, value in _SUBFIELD.findall(content)]
    head = _unescape(head[:2].replace("\\", " ") + head[2:])
    return marc.data_field(tag, head[:2], [("", head[2:]), *subfields] if head[2:].strip() else subfields)


def _unescape(text: str) -> str:
    return marc8.joined_halves(_MNEMONIC.sub(_character, text)) if "{" in text else text


def _character(match: re.Match[str]) -> str:
    """A character followed by the diacritics that were written before it."""
    marks = "".join(_DIACRITICS[name] for name in re.findall(r"\w+", match[1]))
    name = match[2][1:-1]
    if numbered := _NUMBERED.fullmatch(name):
        return chr(int(numbered[1], 16)) + marks
    if name[1:] in _DIACRITICS and name not in _CHARACTERS:  # as in {aacute}
        return name[0] + _DIACRITICS[name[1:]] + marks
    return _CHARACTERS.get(name, match[2]) + marks


def encode(record: Record) -> Encoded:
    leader, fields, losses = marc.fit(record)
    lines = [f"={LEADER}  {_escape(leader)}"]
    for tag, indicators, subfields in fields:
        if marc.is_control(tag):
            content = _escape(subfields[0][1]).replace(" ", "\\")
        else:
            content = _escape(indicators).replace(" ", "\\")
            content += "".join(f"${code}{_escape(value)}" for code, value in subfields)
        lines.append(f"={tag}  {content}")
    return Encoded("\r\n".join([*lines, "", ""]).encode(), tuple(losses))


def _escape(text: str) -> str:
    return _TO_ESCAPE.sub(lambda match: "{" + _RESERVED.get(match[0], f"U+{ord(match[0]):04X}") + "}", text)
