"""All that is worked out from a record, once, for whoever shows or indexes it."""

from collections.abc import Mapping
from dataclasses import dataclass

from django.utils.functional import cached_property  # Python 3.11's takes one lock for all instances

from worksheets.checks.rules import Finding, Severity
from worksheets.checks.running import check
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion
from worksheets.display.describing import describe_marc21
from worksheets.display.description import Description
from worksheets.manual import Context
from worksheets.record import Record

OFF = "off"


@dataclass(frozen=True)
class Analysis:
    """Touches no database, so that an import can spread it over processes."""

    record: Record
    context: Context
    severities: Mapping[str, str]  # a library's changes to the rules

    @cached_property
    def conversion(self) -> Conversion:
        return self.context.manual.to_marc21(self.record, self.context)

    @property
    def marc(self) -> Record:
        return self.conversion.record

    @cached_property
    def description(self) -> Description:
        return self.context.manual.restyle(describe_marc21(self.marc), self.record, self.context)

    @cached_property
    def copies(self) -> list[Copy]:
        return self.context.manual.copies(self.record)

    @cached_property
    def findings(self) -> list[Finding]:
        own = self.severities
        return [
            finding._replace(severity=Severity(own[finding.rule])) if finding.rule in own else finding
            for finding in check(self.record, self.context)
            if own.get(finding.rule) != OFF
        ]
