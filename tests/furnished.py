"""A catalogue with one of everything that a route can name, and an address for each route."""

from contextlib import suppress
from dataclasses import dataclass

from django.test import Client
from django.urls import NoReverseMatch, get_resolver, reverse

from catalog.adapting import services as adapting
from catalog.backups import shelf
from catalog.exchange import downloads, tables
from catalog.exchange.forms import ExportForm
from catalog.headings import references
from catalog.holdings.views import handle_of
from catalog.models import Draft, Job, Role, User
from catalog.models.copying import Target
from catalog.models.headings import SeeReference
from catalog.review import workflow
from catalog.search import keeping
from catalog.search.selection import Selection
from catalog.sharing import switch
from tests.catalog.editing.page_forms import EditorPage
from tests.catalog.exchange import steps
from tests.factories import BOOK, make_entry, make_library, make_user, retype
from worksheets import manuals
from worksheets.adapting.adaptation import Adaptation, LocalField
from worksheets.adapting.files import WorksheetFile

_QUERIES = {
    **dict.fromkeys(
        ["editing:subfield", "editing:suggest-codes", "editing:suggest-fields", "editing:suggest-subfields"],
        "manual=marc21&tag=041&code=a&q=es",
    ),
    "headings:rename": "kind=name&heading=Quiroga,+Horacio",
}


def route_names():
    return sorted(
        f"{task.namespace}:{name}"
        for task in get_resolver().url_patterns
        for name in {route.name for route in task.url_patterns} - {None}
    )


def routes_to_walk():
    """Last come those whose effects no rollback undoes."""
    return sorted(route_names(), key=lambda route: {"backups:remove": 1, "accounts:sign-out": 2}.get(route, 0))


def plain_addresses():
    """Of the routes that name nothing."""
    for route in route_names():
        with suppress(NoReverseMatch):
            yield reverse(route)


@dataclass
class Furnished:
    people: dict[str, User]
    arguments: dict[str, dict]  # by route, by task, or under "" for all
    editor_form: list

    def address(self, route):
        task, name = route.split(":")
        given = self.arguments[""] | self.arguments.get(task, {}) | self.arguments.get(route, {})
        pattern = next(own for own in get_resolver().namespace_dict[task][1].url_patterns if own.name == name)
        path = reverse(route, kwargs={key: given[key] for key in pattern.pattern.regex.groupindex})
        return f"{path}?{_QUERIES[route]}" if route in _QUERIES else path


def furnish(settings, folder):
    """All belongs to the cataloguer or to her library. The outsider supervises another."""
    settings.TEJUELO_HOME, settings.TEJUELO_BACKUPS = folder, folder / "backups"
    library, marc21 = make_library(), manuals.get("marc21")
    people = {
        "cataloguer": make_user("ana", Role.CATALOGUER, library),
        "outsider": make_user("olga", Role.SUPERVISOR, make_library("B2")),
        "supervisor": make_user("sara", Role.SUPERVISOR, library),
        "admin": make_user("adela", Role.ADMIN, library),
    }
    ana, sara, admin = people["cataloguer"], people["supervisor"], people["admin"]
    client = Client()
    client.force_login(ana)

    entry = make_entry(BOOK + "952 ## $aBC$bBC$p152\n", actor=ana)
    retype(entry, "126 páginas", "128 páginas", ana)
    workflow.submit(ana, entry.number)
    twin = make_entry(actor=ana)
    workflow.submit(ana, twin.number)
    workflow.approve(sara, twin.number, twin.version)
    editor = EditorPage(client, f"/records/{entry.number}/edit/")
    editor.type("500", "a", "Sin guardar.")
    editor.post("keep")

    adaptation = Adaptation.of(marc21.worksheets["book"], "Donaciones")
    adaptation.fields["990"] = LocalField("Donante")
    worksheet = adapting.create(sara, WorksheetFile(marc21, "book", adaptation))
    finished = steps.import_file(client, steps.marc(steps.book("kifki")) + b"00099 no es un registro\x1d")
    staged = steps.upload(client, {"libros.csv": "Título;Autor\nMaría;Isaacs, Jorge\n".encode()})
    form = ExportForm({"format": "isis", "to": "bibes"})
    assert form.is_valid()
    export = downloads.start(ana, form.order(ana, Selection.from_params({})))
    failed = Job.objects.get(pk=export.pk)
    failed.pk, failed.state = None, Job.State.FAILED
    failed.save()
    table = tables.save(ana, "Nuestra base", tables.named("cepal"))
    references.add_reference(sara, "name", "Quiroga Forteza, Horacio", "Quiroga, Horacio")
    search = keeping.save_search(ana, "Quiroga", Selection.of_words("quiroga"))
    target = Target.objects.create(name="Apagado", address="http://127.0.0.1/", enabled=False)
    switch.turn_on(admin, "Biblioteca BC", "bc@example.org", "example.org")
    shelf.start(admin)

    arguments = {
        "": {"number": entry.number, "version": 2, "manual_id": "marc21", "worksheet_id": "book"},
        "accounts": {"pk": library.pk},
        "adapting": {"pk": worksheet.pk, "part": 0, "at": 0, "tag": "990"},
        "administration": {"pk": library.pk, "manual_id": "unsaac"},
        "administration:account": {"pk": ana.pk},
        "administration:reset-password": {"pk": ana.pk},
        "backups": {"name": shelf.contents()[0].path.name},
        "copying": {"pk": target.pk},
        "duplicates": {"kept": entry.number, "one": entry.number, "other": twin.number},
        "editing": {"token": Draft.objects.get().token},
        "exchange": {"pk": finished.pk},
        **{f"exchange:{name}": {"pk": staged.pk} for name in ("import", "discard", "import-table")},
        **{f"exchange:{name}": {"pk": table.pk} for name in ("table", "download-table", "delete-table")},
        **{f"exchange:{name}": {"pk": export.pk} for name in ("exported", "losses")},
        "headings": {"pk": SeeReference.objects.get().pk},
        "holdings": {"handle": handle_of(marc21.copies(entry.record)[0])},
        "jobs": {"pk": export.pk},
        "jobs:resume": {"pk": failed.pk},
        "mending": {"pk": finished.batch_id},
        "printing": {"tab": "cards", "what": "card"},
        "search": {"pk": search.pk},
        "sharing": {"number": twin.number},
    }
    return Furnished(people, arguments, editor.pairs)
