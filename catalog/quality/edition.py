"""Telling one state of the rules from another."""

import hashlib
from functools import cache
from pathlib import Path

import codelists
import worksheets

_NOT_RULES = {"formats", "mappings"}


@cache
def current() -> str:
    """A fingerprint of all the code and data that findings may depend on."""
    digest = hashlib.sha256()
    for package in (codelists, worksheets):
        root = Path(package.__path__[0])
        for file in sorted([*root.rglob("*.py"), *root.rglob("*.yaml")], key=Path.as_posix):
            if file.relative_to(root).parts[0] not in _NOT_RULES:
                digest.update(file.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
