"""Check, import and export: beside their peers, and as the catalogue grows."""

import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.measuring import TEJUELO, Run, count_records, run, scratch_catalogue

_PYMARC = "import pymarc, sys\nfor _ in pymarc.MARCReader(open(sys.argv[1], 'rb')): pass"
_ZEBRA = """\
profilePath: /usr/share/idzebra-2.0/tab
attset: bib1.att
recordType: grs.marcxml.marc21
storeData: 1
storeKeys: 1
register: {folder}:50G
keyTmpDir: {folder}
lockDir: {folder}
"""


def _zebraidx(file: Path) -> Run:
    with tempfile.TemporaryDirectory() as folder:
        settings = Path(folder, "zebra.cfg")
        settings.write_text(_ZEBRA.format(folder=folder))
        return run(["zebraidx", "-c", settings, "update", file])


def _ours(file: Path) -> dict[str, Run]:
    with scratch_catalogue() as environment:
        out = Path(environment["TEJUELO_HOME"], "out.mrc")
        runs = {
            "check": run([*TEJUELO, "check", file], environment, allowed=1),
            "import": run([*TEJUELO, "import", file], environment),
            "export": run([*TEJUELO, "export", "--format", "marc", "-o", out], environment),
        }
        if count_records(out) != count_records(file):
            sys.exit(f"{count_records(file)} records went in and {count_records(out)} came out")
        return runs


def beside_peers(file: Path, repeats: int) -> None:
    peers: dict[str, tuple[str, str, Callable[[], Run]]] = {
        "check": ("marcvalidate", "marcvalidate", lambda: run(["marcvalidate", file])),
        "import": ("zebraidx", "zebraidx", lambda: _zebraidx(file)),
        "export": ("pymarc reading", sys.executable, lambda: run([sys.executable, "-c", _PYMARC, file])),
    }
    ours = [_ours(file) for _ in range(repeats)]
    print(f"{count_records(file):,} records, best of {repeats}")
    for work, (name, program, peer) in peers.items():
        best = min(runs[work] for runs in ours)
        line = f"{work:7}{best.seconds:7.2f} s{best.megabytes:5.0f} MB   {name}"
        if shutil.which(program):
            theirs = min(peer() for _ in range(repeats))
            print(f"{line} {theirs.seconds:.2f} s   ratio {best.seconds / theirs.seconds:.2f}")
        else:
            print(f"{line} is not installed")


def as_it_grows(small: Path, large: Path) -> None:
    before, after = _ours(small), _ours(large)
    growth = count_records(large) / count_records(small)
    print(f"{count_records(large):,} records; the ratio is the time a record against {count_records(small):,}")
    for work, own in after.items():
        ratio = own.seconds / before[work].seconds / growth
        print(f"{work:7}{own.seconds:7.1f} s{own.megabytes:5.0f} MB   ratio {ratio:.2f}")
