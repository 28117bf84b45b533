"""Writing pages as PDF, each as it comes.

ReportLab's canvas keeps every page until the end, and a catalogue's card sets are hundreds of thousands of pages.
So ReportLab only reads and subsets the font here. The text is UTF-16: a character's number is its CID.
"""

import zlib
from array import array
from collections.abc import Iterable, Iterator
from hashlib import sha256
from itertools import islice
from typing import IO, NamedTuple

from catalog.printing import fonts
from catalog.printing.drawing import MM, Page

_ROOT, _PAGES, _RESOURCES, _INFO = 1, 2, 3, 4
_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


class Written(NamedTuple):
    pages: int
    missing: frozenset[str] = frozenset()  # the characters that the font lacks


def write_pdf(pages: Iterable[Page], out: IO[bytes], title: str, offset: tuple[float, float] = (0, 0)) -> Written:
    """`offset` moves everything right and down, in millimetres."""
    document = _Document(out, offset)
    for page in pages:
        document.add_page(page)
    document.finish(title)
    return Written(len(document.pages), frozenset(document.missing))


class _Document:
    def __init__(self, out: IO[bytes], offset: tuple[float, float]) -> None:
        self.out, self.offset, self.position = out, offset, 0
        self.starts = array("q", [0] * (_INFO + 1))  # of each object, by number
        self.pages = array("q")
        self.used: dict[bool, set[str]] = {False: set(), True: set()}  # by boldness
        self.missing: set[str] = set()
        self._write(b"%PDF-1.6\n%\xe2\xe3\xcf\xd3\n")

    def add_page(self, page: Page) -> None:
        contents = self._stream("\n".join(self._operators(page)).encode())
        self.pages.append(
            self._object(
                f"<</Type/Page/Parent {_PAGES} 0 R/MediaBox[0 0 {page.width:.3f} {page.height:.3f}]"
                f"/Resources {_RESOURCES} 0 R/Contents {contents} 0 R>>"
            )
        )

    def finish(self, title: str) -> None:
        faces = "".join(f"/F{bold:d} {self._font(bold)} 0 R" for bold, used in self.used.items() if used)
        self._object(f"<</Font<<{faces}>>>>", _RESOURCES)
        kids = "\n".join(f"{number} 0 R" for number in self.pages)
        self._object(f"<</Type/Pages/Count {len(self.pages)}/Kids[{kids}]>>", _PAGES)
        # Cards and labels only register at their true size.
        preferences = "/PrintScaling/None/DisplayDocTitle true"
        self._object(f"<</Type/Catalog/Pages {_PAGES} 0 R/Lang(es)/ViewerPreferences<<{preferences}>>>>", _ROOT)
        self._object(f"<</Title<FEFF{title.encode('utf-16-be', 'replace').hex()}>/Producer(Tejuelo)>>", _INFO)
        table, size = self.position, len(self.starts)
        self._write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        for start in islice(self.starts, 1, None):
            self._write(b"%010d 00000 n \n" % start)
        self._write(b"trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\n" % (size, _ROOT, _INFO))
        self._write(b"startxref\n%d\n%%%%EOF\n" % table)

    def _operators(self, page: Page) -> Iterator[str]:
        right, down = self.offset
        yield f"1 0 0 1 {right * MM:.2f} {page.height - down * MM:.2f} cm 0.3 w BT"
        face = None
        for x, y, text, size, bold in page.runs:
            if not text:
                continue
            if lacking := fonts.missing(text, bold):
                self.missing |= lacking
                text = "".join(fonts.STAND_IN if own in lacking else own for own in text)
            self.used[bold].update(text)
            if face != (bold, size):
                face = bold, size
                yield f"/F{bold:d} {size:.2f} Tf"
            yield f"1 0 0 1 {x:.2f} {-y:.2f} Tm<{text.encode('utf-16-be').hex()}>Tj"
        yield "ET"
        for line in page.lines:
            yield f"{line.x:.2f} {-line.y:.2f} m {line.to_x:.2f} {-line.to_y:.2f} l S"
        for bar in page.bars:
            yield f"{bar.x:.3f} {-bar.y:.3f} {bar.width:.3f} {-bar.height:.3f} re f"

    def _font(self, bold: bool) -> int:
        face, codes = fonts.font(bold).face, sorted(map(ord, self.used[bold]))
        program, glyphs = fonts.subset(codes, bold)
        tag = "".join(chr(ord("A") + byte % 26) for byte in sha256(program).digest()[:6])
        name = f"/{tag}+{fonts.font(bold).fontName}"
        descriptor = self._object(
            f"<</Type/FontDescriptor/FontName{name}/Flags 4/FontBBox[{' '.join(str(round(n)) for n in face.bbox)}]"
            f"/ItalicAngle 0/Ascent {face.ascent:.0f}/Descent {face.descent:.0f}/CapHeight {face.capHeight:.0f}"
            f"/StemV {face.stemV}/FontFile2 {self._stream(program, f'/Length1 {len(program)}')} 0 R>>"
        )
        glyph_map = self._stream(b"".join(glyphs.get(code, 0).to_bytes(2) for code in range(codes[-1] + 1)))
        widths = "\n".join(f"{code}[{face.charWidths[code]:.2f}]" for code in codes)
        descendant = self._object(
            f"<</Type/Font/Subtype/CIDFontType2/BaseFont{name}/FontDescriptor {descriptor} 0 R/W[{widths}]"
            f"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/CIDToGIDMap {glyph_map} 0 R>>"
        )
        return self._object(
            f"<</Type/Font/Subtype/Type0/BaseFont{name}/Encoding/Identity-H/DescendantFonts[{descendant} 0 R]"
            f"/ToUnicode {self._stream(_to_unicode(codes))} 0 R>>"
        )

    def _stream(self, data: bytes, keys: str = "") -> int:
        packed = zlib.compress(data, 3)
        head = f"<</Filter/FlateDecode/Length {len(packed)}{keys}>>"
        return self._object(b"%b\nstream\n%b\nendstream" % (head.encode(), packed))

    def _object(self, body: str | bytes, number: int = 0) -> int:
        if not number:
            number = len(self.starts)
            self.starts.append(0)
        self.starts[number] = self.position
        self._write(b"%d 0 obj\n%b\nendobj\n" % (number, body.encode() if isinstance(body, str) else body))
        return number

    def _write(self, data: bytes) -> None:
        self.out.write(data)
        self.position += len(data)


def _to_unicode(codes: list[int]) -> bytes:
    """What lets a reader search and copy the text. A block holds at most 100 characters."""
    blocks = (codes[at : at + 100] for at in range(0, len(codes), 100))
    return _TO_UNICODE.format(
        "\n".join(
            "\n".join([f"{len(block)} beginbfchar", *(f"<{code:04X}> <{code:04X}>" for code in block), "endbfchar"])
            for block in blocks
        )
    ).encode()
