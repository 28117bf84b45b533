"""Putting more things in order than memory holds, the same way whichever database has the catalogue."""

import pickle
import sqlite3
from collections.abc import Iterator, Sequence
from typing import Generic, TypeVar

Thing = TypeVar("Thing")
LAST = "\U0010ffff"  # a part of a key that files after every other


class Sorter(Generic[Thing]):
    """Add everything, then read it once. Things with equal keys keep their order."""

    def __init__(self) -> None:
        # Without a name, SQLite keeps a small cache and spills to a file that goes when it is closed.
        self._store = sqlite3.connect("", check_same_thread=False)
        self._store.execute("CREATE TABLE things (key BLOB, thing BLOB)")
        self._count = 0

    def add(self, key: Sequence[str], thing: Thing) -> None:
        self._store.execute("INSERT INTO things VALUES (?, ?)", ("\0".join(key).encode(), pickle.dumps(thing)))
        self._count += 1

    def __len__(self) -> int:
        return self._count

    def __iter__(self) -> Iterator[Thing]:
        self._store.execute("CREATE INDEX filed ON things (key)")
        for (thing,) in self._store.execute("SELECT thing FROM things ORDER BY key, rowid"):
            yield pickle.loads(thing)

    def __del__(self) -> None:
        self._store.close()
