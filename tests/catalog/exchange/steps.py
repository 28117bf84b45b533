"""Uploading, importing and downloading, as the pages do."""

import io
import zipfile

from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.exchange.forms import ImportForm
from catalog.models import Entry
from catalog.models.exchange import Import
from tests.worksheets.formats.files import LEADER_LINE, records, written

WORKS = {
    "selva": ("Quiroga, Horacio.", "Cuentos de la selva", "Losada", "1985"),
    "kifki": ("Walsh, María Elena.", "Dailan Kifki", "Sudamericana", "1996"),
    "ríos": ("Arguedas, José María.", "Ríos profundos", "Horizonte", "1972"),
    "maría": ("Isaacs, Jorge.", "María", "Norma", "1989"),
}


def book(work, *lines):
    author, title, publisher, year = WORKS[work]
    described = [f"100 1# $a{author}", f"245 10 $a{title}.", f"260 ## $aLima :$b{publisher},$c{year}."]
    return "\n".join([LEADER_LINE, *described, *lines])


def marc(*texts):
    return written(records(texts), "marc")


def zipped(files):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return stream.getvalue()


def send(client, files):
    """`files` are {name: bytes}, or one file's bytes or text."""
    if not isinstance(files, dict):
        files = {"libros.mrc": files.encode() if isinstance(files, str) else files}
    return client.post("/exchange/", {"files": [SimpleUploadedFile(name, data) for name, data in files.items()]})


def upload(client, files):
    response = send(client, files)
    assert response.status_code == 302, response.context["error"]
    return Import.objects.latest("pk")


def choose(client, run, **choices):
    """Post the staged page's form with these choices changed."""
    run.refresh_from_db()
    response = client.post(run.get_absolute_url(), ImportForm(run).initial | choices)
    run.refresh_from_db()
    return response


def import_file(client, files, **choices):
    run = upload(client, files)
    choose(client, run, start="", **choices)
    assert run.finished_at, run.job and run.job.message
    return run


def counts(run):
    return run.read, run.stored, run.skipped, run.rejected


def notes(run, kind):
    return list(run.notes.filter(kind=kind).order_by("position", "pk").values_list("position", "number", "message"))


def titles():
    return dict(Entry.objects.live().order_by("pk").values_list("pk", "title"))


def text_of(number):
    entry = Entry.objects.get(pk=number)
    return entry.manual.notation.write(entry.record)


def downloaded(response):
    assert response.status_code == 200
    return b"".join(response.streaming_content)
