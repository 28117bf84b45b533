import zipfile

import pytest

from tests.worksheets.formats.files import items, master, records, texts, written
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.formats.reading import open_source
from worksheets.mappings.profile import Column, profile

VERSIONS = [
    (1, [(18, b"Vieja")]),
    (2, [(18, b"Borrada")]),
    (4, [(18, "Río".encode("cp850") + b"^Sde #oro"), (3005, b"x" * 600)]),
    (1, [(18, b"Nueva"), (20, b"")]),
]
CURRENT = [(1, "18 Nueva"), (4, f"18 Río^sde #oro\n3005 {'x' * 600}")]
LAYOUTS = [("<ih6xHHH", "<HHH"), ("<ih8xHHH", "<HHH"), ("<ii6xIHH", "<HII"), ("<ii8xIHH", "<H2xII")]


def numbered(read):
    return list(zip([item.number for item in read], texts(read, "isis"), strict=True))


def base(folder, **options):
    for name, data in zip(["LIBROS.MST", "LIBROS.XRF"], master(VERSIONS, deleted=[2], **options), strict=True):
        (folder / name).write_bytes(data)
    return folder / "LIBROS.MST"


def read(paths):
    return list(open_source(paths, manuals.get("isis")))


@pytest.mark.parametrize("shift", [0, 3, 6])
@pytest.mark.parametrize(("header", "entry"), LAYOUTS)
def test_a_master_gives_its_current_records_with_their_mfns_in_every_layout(tmp_path, header, entry, shift):
    assert numbered(read(base(tmp_path, header=header, entry=entry, shift=shift))) == CURRENT


def test_a_locked_record_is_not_a_deleted_one(tmp_path):
    assert numbered(read(base(tmp_path, locked=[4]))) == CURRENT


def test_the_two_files_may_come_in_any_order_and_under_any_name(tmp_path):
    base(tmp_path)
    paths = [(tmp_path / "LIBROS.XRF").rename(tmp_path / "a"), (tmp_path / "LIBROS.MST").rename(tmp_path / "b")]
    assert numbered(read(paths)) == CURRENT


def test_a_zipped_folder_gives_the_base_and_its_field_names(tmp_path):
    base(tmp_path)
    with zipfile.ZipFile(tmp_path / "base.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(tmp_path / "LIBROS.MST", "data/LIBROS.MST")
        archive.write(tmp_path / "LIBROS.XRF", "data/LIBROS.XRF")
        archive.writestr("data/LIBROS.FST", "18 4 v18\n")
        archive.writestr("data/LIBROS.FDT", f"W:LIBROS\r\n***\r\n{'Título':30}{'s':20}18 200 0 0\r\n".encode("cp850"))
    source = open_source(tmp_path / "base.zip", manuals.get("isis"))
    assert numbered(list(source)) == CURRENT
    assert profile(source)[0] == Column(
        "18", "Título", 2, ("Nueva", "Río^sde #oro"), {"": ("Nueva", "Río"), "s": ("de #oro",)}
    )


def test_a_master_without_its_index_is_refused(tmp_path):
    path = base(tmp_path)
    (tmp_path / "LIBROS.XRF").unlink()
    with pytest.raises(InputError, match=r"Falta el archivo \.xrf de «LIBROS\.MST»"):
        read(path)


def test_a_truncated_master_sets_aside_what_is_missing(tmp_path):
    path = base(tmp_path)
    path.write_bytes(path.read_bytes()[:400])
    assert numbered(read(path)) == [(1, "MFN 1 is not where the .xrf says."), (4, "MFN 4 is cut short or damaged.")]


def test_an_id_file_keeps_its_mfns():
    data = b"!ID 000007\r\n!v018!Uno^sdos\r\n!v3006!a\r\n!ID 000009\r\n!v018!Tres\r\n"
    assert numbered(items(data, "isis")) == [(7, "18 Uno^sdos\n3006 a"), (9, "18 Tres")]


def test_leader_tags_that_an_export_cut_to_three_digits_are_restored():
    cut = records(["300 c\n300 e\n300 m\n301 7\n301 a\n245 00^aMapa\n300 ^a1 mapa"], "isis")
    assert texts(items(written(cut, "isis", "isis"))) == [
        "LDR 00000cem#a22000007a#4500\n245 00 $aMapa\n300 ## $a1 mapa"
    ]


def test_an_export_whose_lines_an_editor_trimmed_is_read_whole():
    text = f"18 {'x' * 42} y"
    data = written(records([text], "isis"), "isis", "isis")
    assert texts(items(data.replace(b" \r\n", b"\n"), "isis"), "isis") == [text]
