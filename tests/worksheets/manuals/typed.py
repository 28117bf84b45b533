"""A manual as a test uses it: records go in and come out as tagged text."""

from datetime import datetime

from worksheets import manuals
from worksheets.assists import complete
from worksheets.checks.running import check, fix_all
from worksheets.manual import Desk
from worksheets.notation import MARC

DESK = Desk(datetime(2026, 3, 9, 10, 30), "DB-PR", "Biblioteca de la Presidencia", "CEC")


class Typed:
    def __init__(self, manual_id, model):
        self.manual = manuals.get(manual_id)
        self.model = model

    def read(self, text):
        return self.manual.notation.read(text)

    def lines(self, record):
        return self.manual.notation.write(record).splitlines()

    def varied(self, changes=""):
        """The model record, with these lines in place of those with their tags. A bare tag drops its field."""
        changed = self.read(changes)
        record = self.read(self.model).without(*changed.by_tag)
        for field in changed:
            record = record.added(field, self.manual.tag_order) if field.subfields else record
        return record

    def findings(self, record):
        found = check(record, self.manual.context(record))
        return sorted((finding.tag, finding.rule, finding.severity.value) for finding in found)

    def new_lines(self, before, after):
        return [line for line in self.lines(after) if line not in self.lines(before)]

    def fixed(self, record, rule):
        return self.new_lines(record, fix_all(record, self.manual.context(record), {rule}))

    def assisted(self, record):
        return complete(record, self.manual.context(record), {assist.id for assist in self.manual.assists})[0]

    def to_marc(self, record):
        return self.manual.to_marc21(record, self.manual.context(record))

    def marc_lines(self, record, *tags):
        marc = self.to_marc(record).record
        return [MARC.write_field(field) for field in marc if not tags or field.tag in tags]

    def from_marc(self, text):
        return self.manual.from_marc21(MARC.read(text))


def marc_faults(marc):
    found = check(marc, manuals.get("marc21").context(marc))
    return [(finding.tag, finding.rule, finding.message.en) for finding in found if finding.severity != "hint"]


def lost(conversion):
    return [(loss.tag, loss.value) for loss in conversion.losses]
