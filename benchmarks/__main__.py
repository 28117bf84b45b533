import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks import commands
from benchmarks.measuring import TEJUELO, count_records, run, sample_file, scratch_catalogue

_FILE = "a file of MARC 21 records in ISO 2709, or how many to make from the reference corpus"


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("file", nargs="?", default="20000", help=_FILE)
    parser.add_argument("--repeats", type=int, default=3)
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument("--grown", metavar="FILE", help="compare the time a record with that on this larger file")
    instead.add_argument("--pages", action="store_true", help="import the file, then time the pages")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="tejuelo-bench-") as folder:
        file = sample_file(options.file, Path(folder))
        if options.grown:
            commands.as_it_grows(file, sample_file(options.grown, Path(folder)))
        elif options.pages:
            with scratch_catalogue() as environment:
                loaded = run([*TEJUELO, "import", file], environment)
                print(f"{count_records(file):,} records imported in {loaded.seconds:.0f} s, {loaded.megabytes:.0f} MB")
                sys.stdout.flush()
                subprocess.run([sys.executable, "-m", "benchmarks.pages"], env=environment, check=True)
        else:
            commands.beside_peers(file, options.repeats)


if __name__ == "__main__":
    main()
