import json
import os
import subprocess
import sys
from collections import Counter

from catalog.cli import main
from catalog.models import Batch, Entry
from tests.catalog.quality.catalogues import counts, findings_by_rule
from tests.shared import corpus

END_OF_RECORD = b"\x1d"
# Fixing and undoing all of them takes over a minute.
MENDED = slice(None, None, 1 if os.environ.get("TEJUELO_WHOLE_CORPUS") else 12)


def imported(path, chosen=slice(None)):
    data = b"".join(corpus(f"marc21/koha-{name}.mrc").read_bytes() for name in ("books-1", "books-2", "theses"))
    path.write_bytes(b"".join(record + END_OF_RECORD for record in data.split(END_OF_RECORD)[:-1][chosen]))
    assert main(["import", str(path)]) == 0
    return path


def test_the_dashboards_counts_are_those_of_the_check_command(supervisor, tmp_path):
    command = [sys.executable, "-m", "catalog.cli", "check", imported(tmp_path / "koha.mrc"), "--json"]
    lines = subprocess.run(command, capture_output=True, check=False).stdout.splitlines()
    findings, shown = [json.loads(line) for line in lines], counts(supervisor)
    faulty = {own["record"] for own in findings if own["severity"] == "error"}
    assert (shown.records, shown.clean) == (1344, 1344 - len(faulty))
    by_kind = Counter()
    for kind, count in shown.findings():
        by_kind[kind.rule, kind.severity, kind.tag] += count
    assert by_kind == Counter((own["rule"], own["severity"], own["tag"]) for own in findings)


def test_fixing_all_leaves_only_what_is_uncertain_and_undoing_restores_every_record(sara, supervisor, tmp_path):
    imported(tmp_path / "koha.mrc", MENDED)
    before, original = counts(supervisor), dict(Entry.objects.values_list("pk", "fields"))
    uncertain = Counter()
    for kind, count in before.findings():
        uncertain[kind.rule] += 0 if kind.fixable else count

    sara.post("/mending/fix/")
    assert counts(supervisor).clean > before.clean
    assert Counter(findings_by_rule(supervisor)) <= uncertain

    sara.post(f"/mending/batches/{Batch.objects.get(kind='fix').pk}/undo/")
    assert dict(Entry.objects.values_list("pk", "fields")) == original
    assert counts(supervisor) == before
