"""What a browser sends from the editor."""

import json
from urllib.parse import urlencode

from catalog.editing.state import Editor
from catalog.models import Entry, User


def form_data(user: User, entry: Entry) -> str:
    """The whole form of an entry with every assist on, and a word added to its longest value."""
    editor = Editor.for_entry(user, entry)
    state = {name: value for name, value in editor.state_form.initial.items() if value is not None}
    assists = " ".join(assist.id for assist in entry.manual.assists)
    pairs = [*(state | {"assists": assists, "mode": "form", "source": json.dumps(entry.fields)}).items()]
    rows = [row for _part, own in editor.show(entry.record).parts for row in own]
    longest = max((own for row in rows if not row.layout for own in row.controls), key=lambda own: len(own.value))
    for row in rows:
        pairs += [("row", row.key), (f"{row.key}.tag", row.tag), (f"{row.key}.at", "" if row.at is None else row.at)]
        pairs += [(f"{row.key}.indicator", indicator.value) for indicator in row.indicators]
        for control in row.controls:
            typed = control.value + (" más" if control is longest else "")
            pairs += [(f"{row.key}.code", control.code), (f"{row.key}.value", typed)]
    return urlencode(pairs)
