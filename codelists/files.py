"""Reading definition files."""

from pathlib import Path
from typing import Any

import yaml

# The base loader leaves every scalar a string, so the tag 008 and the code `no` stay what they look like.
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


def read_yaml(path: Path) -> dict[str, Any]:
    return yaml.load(path.read_text(encoding="utf-8"), Loader=_LOADER) or {}
