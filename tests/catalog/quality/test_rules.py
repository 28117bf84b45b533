import pytest
from django.core.exceptions import PermissionDenied

from catalog.cli.worker import CHORES
from catalog.models import Entry, Job, Library, Role
from catalog.models.quality import Assessment, Tally
from catalog.quality import recomputing
from catalog.quality.severities import set_severities
from tests.catalog.quality.catalogues import WRONG_ISBN, counts, findings_by_rule, load
from tests.factories import BOOK, make_library, make_user, read

RULE = "isbn-check-digit"


@pytest.fixture(autouse=True)
def records(library):
    load(library, [read(WRONG_ISBN), read(BOOK)])
    load(make_library("OTRA"), [read(WRONG_ISBN)])


def errors_and_warnings():
    return list(Entry.objects.order_by("pk").values_list("errors", "warnings"))


def test_a_library_changes_a_severity_for_its_own_records_alone(client_of, supervisor):
    client_of(supervisor).post("/quality/rules/", {RULE: "warning", "no-such-rule": "off"})
    assert Library.objects.get(code="BC").severities == {RULE: "warning"}
    assert Job.objects.get().total == 1
    assert errors_and_warnings() == [(0, 1), (0, 0), (1, 0)]
    assert (counts(supervisor).clean, counts(supervisor).by_severity()) == (2, {"warning": 1})


def test_a_rule_turned_off_and_on_again_finds_its_records_again(supervisor, library):
    set_severities(supervisor, library, {RULE: "off"})
    assert findings_by_rule(supervisor) == {}
    set_severities(supervisor, library, {RULE: ""})
    assert findings_by_rule(supervisor) == {RULE: 1}
    assert set(Entry.objects.values_list("version", flat=True)) == {1}


@pytest.mark.parametrize(("value", "told"), [("", "No hubo cambios"), ("grave", "«grave» no es una gravedad")])
def test_no_change_or_an_unknown_severity_starts_no_work(client_of, supervisor, value, told):
    assert told in client_of(supervisor).post("/quality/rules/", {RULE: value}, follow=True).text
    assert not Job.objects.exists()


def test_only_a_supervisor_of_the_library_changes_its_rules(cataloguer, library):
    for actor in (cataloguer, make_user("lejana", Role.SUPERVISOR, make_library("OTRA"))):
        with pytest.raises(PermissionDenied):
            set_severities(actor, library, {RULE: "off"})


def test_after_an_upgrade_the_worker_checks_once_what_older_rules_judged(admin):
    # An earlier version, which did not have the rule.
    Assessment.objects.all().delete()
    Tally.objects.all().delete()
    Library.objects.update(severities={RULE: "off"})
    recomputing.after_upgrade()
    Library.objects.update(severities={})
    for model in (Assessment, Tally):
        model.objects.update(edition="earlier")
    assert findings_by_rule(admin) == {}

    assert recomputing.after_upgrade in [chore[0] for chore in CHORES]
    recomputing.after_upgrade()
    assert (findings_by_rule(admin), counts(admin).records) == ({RULE: 2}, 3)
    assert errors_and_warnings() == [(1, 0), (0, 0), (1, 0)]
    assert not Tally.objects.filter(edition="earlier").exists()
    assert recomputing.after_upgrade() is None


def test_the_dashboard_says_when_its_figures_are_moving(client_of, supervisor, library):
    set_severities(supervisor, library, {RULE: "off"})
    assert "aún pueden variar" not in client_of(supervisor).get("/quality/").text
    Job.objects.update(state=Job.State.RUNNING)
    assert "aún pueden variar" in client_of(supervisor).get("/quality/").text
