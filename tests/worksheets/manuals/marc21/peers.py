"""Our findings beside those of marclint and marcvalidate, by kind of fault.

python -m tests.worksheets.manuals.marc21.peers FILE...
"""

import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.worksheets.manuals.marc21.records import findings, read
from worksheets.formats.writing import Target
from worksheets.manuals.marc21.manual import MANUAL

# The libraries behind the two commands, which do not print a record's position themselves.
PERL = r"""
use MARC::File::USMARC; use MARC::Lint; use MARC::Schema;
binmode STDOUT, ':utf8';
my ($file, $lint, $schema, $n) = (MARC::File::USMARC->in($ARGV[0]), MARC::Lint->new, MARC::Schema->new, 0);
while (my $record = $file->next) {
    $lint->check_record($record);
    print "$n\tmarclint\t", substr($_, 0, 3), "\t", s/\s/ /gr, "\n" for $lint->warnings;
    my @fields = map { $_->is_control_field ? [$_->tag, undef, undef, '_', $_->data]
        : [$_->tag, $_->indicator(1), $_->indicator(2), map { @$_ } $_->subfields] } $record->fields;
    print "$n\tmarcvalidate\t$_->{tag}\t$_->{error}\n" for $schema->check({record => \@fields});
    $n++;
}
"""

# A kind of fault, the peers' words for it, and our rules for it.
KINDS = {
    "undefined field": ("unknown field", "unknown-field"),
    "repeated field": ("^field is not rep|Field is not rep", "repeated-field"),
    "indicator": ("Indicator . must|unknown .* indicator|non-numeric", "invalid-indicator obsolete-indicator"),
    "undefined subfield": ("is not allowed|unknown subfield", "unknown-subfield obsolete-subfield"),
    "repeated subfield": ("is not repeatable", "repeated-subfield"),
    "no 245 or no $a": ("No 245|Must have a subfield|too few", "missing-field missing-title"),
    "245 $a not first": ("First subfield", "title-not-first missing-title"),
    "non-filing count": ("First word", "nonfiling-count invalid-indicator"),
    "245 separators": ("preceded by", "isbd-punctuation stray-spaces"),
    "245 final full stop": ("Must end with|final punctuation", "final-full-stop"),
    "245 $h brackets": ("square brackets", "medium-brackets"),
    "245 $c initials": ("initials", "spaced-initials"),
    "language or area code": ("^04[13]", "unknown-code obsolete-code"),
    "ISBN": ("^020", "isbn-check-digit isbn-form"),
    "control character": ("control character", "control-character"),
    "other": ("", "several-main-entries script-link"),
}


def peer_reports(records):
    """{(peer, kind): {(record's index, tag)}}"""
    target = Target("marc", "marc21")
    with TemporaryDirectory() as folder:
        path = Path(folder) / "records.mrc"
        with path.open("wb") as file, target.writer(file) as writer:
            for record in records:
                writer.add(target.encode(record, MANUAL.context(record)))
        assert writer.count == len(records)
        output = subprocess.run(["perl", "-e", PERL, path], capture_output=True, check=True).stdout
    reports = defaultdict(set)
    for line in output.decode(errors="replace").split("\n")[:-1]:
        index, peer, tag, message = line.split("\t")
        kind = next(kind for kind, (words, _) in KINDS.items() if re.search(words, message))
        reports[peer, kind].add((int(index), tag))
    return reports


def compare(records):
    """{(peer, kind): (reported, those that we do not report)}, leaving out local fields."""
    ours = {(index, own.tag, own.rule) for index, record in enumerate(records) for own in findings(record)}
    comparison = {}
    for (peer, kind), places in sorted(peer_reports(records).items()):
        reported = {(index, tag) for index, tag in places if not MANUAL.is_local(tag)}
        rules = [*KINDS[kind][1].split(), "obsolete-field", "unknown-field"]
        comparison[peer, kind] = reported, {own for own in reported if all((*own, rule) not in ours for rule in rules)}
    return comparison


if __name__ == "__main__":
    everything = [record for name in sys.argv[1:] for record in read(Path(name))]
    for (peer, kind), (reported, missed) in compare(everything).items():
        print(f"{peer:13} {kind:22} {len(reported):6} reported {len(reported) - len(missed):6} found here too")
