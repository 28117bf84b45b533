"""Cataloguers at their browsers, and what must hold after they have worked through a fault."""

import threading
import uuid
from contextlib import closing, contextmanager
from datetime import timedelta
from http.client import HTTPConnection, HTTPException
from typing import NamedTuple
from urllib.parse import urlencode

from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.db.models import F, Max
from django.test import Client, override_settings
from django.utils import timezone

from catalog.exchange import staging
from catalog.models import Entry, Job
from catalog.search.selection import Selection
from catalog.storage import indexing, numbers
from tests.factories import BOOK
from tests.faults.installation import until
from worksheets import manuals

RECORDS = 3000  # three transactions, so that a fault after the first has time to land
TOKEN = "t" * 32
TITLE = "Cuentos de la selva"


class Answer(NamedTuple):
    status: int  # 0 if the connection failed
    headers: dict
    text: str


def ask(port, path, data=None, headers=()):
    headers = dict(headers) | ({"Content-Type": "application/x-www-form-urlencoded"} if data else {})
    with closing(HTTPConnection("127.0.0.1", port, timeout=90)) as server:
        try:
            server.request("POST" if data else "GET", path, data and urlencode(data), headers)
            response = server.getresponse()
            return Answer(response.status, response.headers, response.read().decode())
        except (OSError, HTTPException) as error:
            return Answer(0, {}, str(error))


def new_word():
    return "z" + uuid.uuid4().hex[:12].translate(str.maketrans("0123456789", "ghijklmnop"))


class Desk:
    """Saves as the editor does, and remembers what the server acknowledged."""

    def __init__(self, user):
        client = Client()
        client.force_login(user)
        cookies = f"sessionid={client.cookies['sessionid'].value}; csrftoken={TOKEN}"
        self.headers = {"Cookie": cookies, "X-CSRFToken": TOKEN, "HX-Request": "true"}
        worksheet = next(iter(manuals.get("marc21").worksheets))
        self.form = {"manual": "marc21", "worksheet": worksheet, "library": user.library.pk, "mode": "text"}
        self.saved, self.refusals, self.unsaved = {}, [], None

    def save(self, port):
        """A new record, or again the one whose Save got no answer."""
        token, word = self.unsaved = self.unsaved or (uuid.uuid4(), new_word())
        data = self.form | {"token": token, "sequence": 1, "text": BOOK.replace(TITLE, f"Cuentos {word}")}
        answer = ask(port, "/editor/save/", data, self.headers)
        if address := answer.headers.get("HX-Redirect"):
            self.saved[word], self.unsaved = int(address.split("/")[2]), None
        else:
            self.refusals.append(answer)
        return bool(address)


@contextmanager
def saving_meanwhile(desks, port):
    """Each desk saves one record after another, until one fails or the block ends."""
    ended = threading.Event()

    def work(desk):
        while not ended.is_set() and desk.save(port):
            pass

    threads = [threading.Thread(target=work, args=[desk]) for desk in desks]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        ended.set()
        for thread in threads:
            thread.join()


def many_records(count):
    record = "LDR 00000nam#a2200000#i#4500\n245 00 $aLote {}.\n650 #4 $aFichas.\n"
    return "\n".join(record.format(new_word()) for _ in range(count)).encode()


def for_the_worker(installation):
    """What the test's own process starts is queued for the installation's worker."""
    tasks = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
    return override_settings(TEJUELO_HOME=installation.home, TASKS=tasks)


def queue_import(installation, actor, count):
    with for_the_worker(installation):
        staging.start(staging.upload(actor, actor.library, [SimpleUploadedFile("lote.txt", many_records(count))]))
    return Job.objects.latest("pk")


def now_at(job):
    job.refresh_from_db()
    assert job.state != Job.State.FAILED, job.message
    return job


def finish(job):
    until(lambda: now_at(job).state == Job.State.DONE)


def let_silence_pass():
    """Spares the test the seconds after which a silent job counts as abandoned."""
    Job.objects.update(alive_at=timezone.now() - timedelta(minutes=5))


def assert_nothing_lost(desks=(), imported=0):
    saved = {number: word for desk in desks for word, number in desk.saved.items()}
    assert len(saved) == sum(len(desk.saved) for desk in desks), "a number was given twice"
    titles = dict(Entry.objects.values_list("pk", "title"))
    assert {number: titles.get(number) for number in saved} == {n: f"Cuentos {word}" for n, word in saved.items()}
    assert len(set(titles.values())) == len(titles) == len(saved) + imported
    assert numbers.peek(*numbers.RECORDS) > max(titles)
    assert not Entry.objects.annotate(last=Max("revisions__version")).exclude(last=F("version")).exists()
    assert_index_agrees()


def assert_index_agrees():
    live = dict(Entry.objects.live().order_by("pk").values_list("pk", "title"))
    for word in ("Cuentos", "Lote"):
        found = Selection.of_words(f"title:{word}").entries(None).values_list("pk", flat=True)
        assert sorted(found) == [number for number, title in live.items() if title.startswith(word)]
    derived = [model for model in apps.get_models() if getattr(model, "derived", False) and hasattr(model, "entry")]
    for model in derived:
        if model._meta.pk.name == "entry":
            assert sorted(model.objects.values_list("pk", flat=True)) == list(live), model
    sample = list(live)[:: len(live) // 40 + 1]
    before = {model: _rows(model, sample) for model in derived}
    indexing.reindex(sample)
    for model, rows in before.items():
        assert _rows(model, sample) == rows, model
    if connection.vendor == "sqlite":
        with connection.cursor() as cursor:
            assert cursor.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def _rows(model, sample):
    columns = [field.attname for field in model._meta.fields if field.name != "id"]
    return sorted(model.objects.filter(entry__in=sample).values_list(*columns))
