"""Stands in for the catalogue in a dry run, where a real import would find the file's earlier records."""

import sqlite3

from django.utils.translation import gettext as _

from catalog.duplicates import index
from catalog.duplicates.matching import duplicates_in
from catalog.exchange.preparing import Arrival
from catalog.storage import indexing
from worksheets.likeness.blocks import BLOCK
from worksheets.likeness.profile import FINE_BITS, Profile

_FINE = (1 << FINE_BITS) - 1
_SCHEMA = """
    CREATE TABLE records (id INTEGER PRIMARY KEY, file, position, profile);
    CREATE TABLE keys (kind, key, record, PRIMARY KEY (kind, key, record)) WITHOUT ROWID;
"""
_NEAR = """
    SELECT id, profile FROM keys JOIN records ON id = record
    WHERE kind = ? AND key BETWEEN ? AND ? ORDER BY key LIMIT ?
"""


class Seen:
    def __init__(self) -> None:
        self.files: list[str] = []  # the last is being read
        self.part = indexing.indexers().index(index)
        self.store = sqlite3.connect("")  # a temporary file, so that memory does not grow with the records
        self.store.executescript(_SCHEMA)

    def close(self) -> None:
        self.store.close()

    def add(self, arrival: Arrival) -> str:
        """Which earlier record it duplicates and why, or nothing."""
        own: index.Print | None = arrival.prepared.extract.parts[self.part] if arrival.prepared else None
        if own is None:
            return ""
        keys = {*enumerate(own.keys[:3]), *((3, key) for key in own.keys.numbers)}
        earlier = {at: Profile.unpacked(packed) for at, packed in {row for key in keys for row in self._near(*key)}}
        row = (len(self.files), arrival.position, own.packed)
        record = self.store.execute("INSERT INTO records VALUES (NULL, ?, ?, ?)", row).lastrowid
        self.store.executemany("INSERT INTO keys VALUES (?, ?, ?)", [(*key, record) for key in keys])
        if not earlier or not (found := duplicates_in(own.profile, earlier)):
            return ""
        return f"{self._which(found[0][0])} {str(found[0][1].reason).rstrip('.')}."

    def _near(self, kind: int, key: int) -> list[tuple[int, str]]:
        """As in the catalogue: the first of the key's block, and where that is full, those with the very key."""
        rows = self.store.execute(_NEAR, (kind, key & ~_FINE, key | _FINE, BLOCK)).fetchall()
        return rows + self.store.execute(_NEAR, (kind, key, key, BLOCK)).fetchall() if len(rows) == BLOCK else rows

    def _which(self, record: int) -> str:
        file, position = self.store.execute("SELECT file, position FROM records WHERE id = ?", [record]).fetchone()
        if file == len(self.files):
            return _("Like the one in position %s of this file.") % str(position)
        names = {"position": position, "file": self.files[file - 1]}
        return _("Like the one in position %(position)s of %(file)s.") % names
