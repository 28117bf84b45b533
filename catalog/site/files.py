"""Files that are either whole or absent."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

PARTIAL = ".part"


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """An empty file, private to its owner, that takes the name `path` once it is written and on the disk."""
    descriptor, name = tempfile.mkstemp(PARTIAL, f"{path.name}.", path.parent)
    os.close(descriptor)
    partial = Path(name)
    try:
        yield partial
        with partial.open("r+b") as written:
            os.fsync(written.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
