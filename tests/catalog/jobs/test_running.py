from datetime import timedelta

from django.utils import timezone

from catalog.jobs.running import Outcome, advance, resume_abandoned, start
from catalog.models import Job
from codelists.text import Text
from tests.factories import make_user
from worksheets.errors import InputError


def count(job, to):
    first = job.checkpoint.get("next", 0)
    advance(job, to, to, {"next": to})
    job.folder.mkdir(parents=True, exist_ok=True)
    (job.folder / "cuenta.txt").write_text("hecho")
    return Outcome(f"{first} a {to}", "cuenta.txt")


def refuse(job):
    raise InputError(Text("No sirve", "No good"))


def test_a_job_offers_its_file_to_its_owner_alone(cataloguer, client_of):
    job = start(cataloguer, "Contar", count, to=5)
    assert "0 a 5" in client_of(cataloguer).get(job.get_absolute_url()).content.decode()
    assert b"".join(client_of(cataloguer).get(f"/jobs/{job.pk}/file/").streaming_content) == b"hecho"
    assert client_of(make_user("otra")).get(f"/jobs/{job.pk}/file/").status_code == 404


def test_bad_input_fails_the_job_with_its_cause(cataloguer):
    start(cataloguer, "Fallar", refuse)
    assert (Job.objects.get().state, Job.objects.get().message) == ("failed", "No sirve")


def test_only_a_job_whose_worker_fell_silent_goes_on_from_its_checkpoint(cataloguer):
    silent, alive = (start(cataloguer, "Contar", count, to=5) for _ in range(2))
    Job.objects.update(state="running", checkpoint={"next": 3}, message="")
    Job.objects.filter(pk=silent.pk).update(alive_at=timezone.now() - timedelta(minutes=5))
    resume_abandoned()
    assert dict(Job.objects.values_list("pk", "message")) == {silent.pk: "3 a 5", alive.pk: ""}
