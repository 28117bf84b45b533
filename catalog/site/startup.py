"""What a command does before it touches the catalogue."""

import os

import django
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection
from django.db.migrations.executor import MigrationExecutor
from django.utils import translation

from codelists.text import Text
from worksheets.errors import InputError

_NO_DATABASE = Text("No se puede abrir la base de datos: {cause}", "The database cannot be opened: {cause}")


def set_up_django(language: str = "es") -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catalog.site.settings")
    try:
        django.setup()
    except ImproperlyConfigured as error:
        raise InputError(Text(str(error), str(error))) from error
    translation.activate(language)


def prepare_database() -> None:
    """Create the database, or bring it up to this version."""
    try:
        executor = MigrationExecutor(connection)
    except DatabaseError as error:
        raise InputError(_NO_DATABASE.format(cause=" ".join(str(error).split()))) from error
    if executor.migration_plan(executor.loader.graph.leaf_nodes()):
        call_command("migrate", verbosity=0, interactive=False)
