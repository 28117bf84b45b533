import gettext
import re
import shutil
import subprocess
import sys
from pathlib import Path

import polib
import pytest

ROOT = Path(__file__).parent.parent.parent
MESSAGES = Path("catalog/locale/es/LC_MESSAGES/django.po")


def placeholders(text):
    return set(re.findall(r"%\(\w+\)[sd]|%[sd]|\{\w*\}", text))


@pytest.mark.skipif(not shutil.which("xgettext"), reason="needs GNU gettext")
def test_every_message_of_the_source_has_its_spanish(tmp_path):
    for folder in ("catalog", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("__pycache__"))
    command = [sys.executable, "-m", "django", "makemessages", "--locale", "es", "--settings", "catalog.site.settings"]
    subprocess.run(command, cwd=tmp_path, check=True)
    found = polib.pofile(tmp_path / MESSAGES)
    assert [entry.msgid for entry in found if not entry.obsolete and not entry.translated()] == []


def test_the_compiled_spanish_is_up_to_date_and_asks_for_no_value_that_the_english_lacks():
    with (ROOT / MESSAGES).with_suffix(".mo").open("rb") as stream:
        compiled = gettext.GNUTranslations(stream)
    for entry in polib.pofile(ROOT / MESSAGES):
        key = f"{entry.msgctxt}\x04{entry.msgid}" if entry.msgctxt else entry.msgid
        spanish = entry.msgstr_plural[1] if entry.msgid_plural else entry.msgstr
        assert (compiled.ngettext(key, "", 2) if entry.msgid_plural else compiled.gettext(key)) == spanish
        assert placeholders(spanish) <= placeholders(entry.msgid + entry.msgid_plural), entry.msgid
