"""`tejuelo user add`, `tejuelo user password` and `tejuelo user list`"""

import argparse
import getpass
import os
import sys

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction

from catalog.accounts import first_run, managing
from catalog.models import Library, Role, User
from codelists.text import Text
from worksheets.errors import InputError

_ADD = Text(
    "crea una cuenta; pide la contraseña o la toma de TEJUELO_PASSWORD",
    "create an account; the password comes from a prompt or TEJUELO_PASSWORD",
)
_PASSWORD = Text("cambia la contraseña de una cuenta", "give an account a new password")
_LIST = Text("enumera las cuentas", "list the accounts")
_LIBRARY = Text(
    "código de una biblioteca suya (repetible); por omisión, la primera que se creó",
    "code of a library of hers (repeatable); default: the first that was created",
)
_PROMPT, _AGAIN = Text("Contraseña: ", "Password: "), Text("Otra vez: ", "Again: ")
_DIFFERENT = Text("Las dos contraseñas no coinciden.", "The two passwords differ.")
_NO_PASSWORD = Text(
    "Falta la contraseña: use una terminal o la variable TEJUELO_PASSWORD.",
    "No password: use a terminal, or set TEJUELO_PASSWORD.",
)
_EXISTS = Text(
    "Ya existe la cuenta «{name}». Para cambiar su contraseña: tejuelo user password {name}",
    "The account “{name}” exists. To change its password: tejuelo user password {name}",
)
_NO_ACCOUNT = Text("No existe la cuenta «{name}».", "There is no account “{name}”.")
_NO_LIBRARY = Text(
    "No existe la biblioteca «{code}». Las hay: {known}.", "There is no library “{code}”. There are: {known}."
)
_ADDED = Text("Se creó la cuenta {name} ({role}) en {libraries}.", "Created {name} ({role}) in {libraries}.")
_NO_ADMIN = Text(
    "Todavía nadie administra esta instalación: tejuelo user add NOMBRE --role admin",
    "Nobody administers this installation yet: tejuelo user add NAME --role admin",
)
_CHANGED = Text("La cuenta {name} tiene una contraseña nueva.", "{name} has a new password.")
_INACTIVE = Text("desactivada", "deactivated")


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    add = actions.add_parser("add", help=str(_ADD), description=str(_ADD))
    add.add_argument("name", metavar="NAME")
    add.add_argument("--role", choices=Role.values, default=Role.CATALOGUER.value)
    add.add_argument("--library", metavar="CODE", action="append", default=[], help=str(_LIBRARY))
    add.set_defaults(action=_add)
    password = actions.add_parser("password", help=str(_PASSWORD), description=str(_PASSWORD))
    password.add_argument("name", metavar="NAME")
    password.set_defaults(action=_reset)
    actions.add_parser("list", help=str(_LIST)).set_defaults(action=_list)


def run(options: argparse.Namespace) -> int:
    try:
        options.action(options)
    except ValidationError as error:
        cause = " ".join(error.messages)
        raise InputError(Text(cause, cause)) from error
    return 0


def _add(options: argparse.Namespace) -> None:
    account = User(username=_valid_name(options.name), role=options.role)
    if existing := User.objects.filter(username__iexact=account.username).first():
        raise InputError(_EXISTS.format(name=existing.username))
    account.set_password(_password_for(account))
    with transaction.atomic():
        libraries = _libraries(options.library)
        managing.add_account(None, account, libraries)
    names = ", ".join(map(str, libraries))
    print(_ADDED.format(name=account.username, role=account.get_role_display(), libraries=names))
    if not User.objects.filter(role=Role.ADMIN, is_active=True).exists():
        print(_NO_ADMIN, file=sys.stderr)


def _valid_name(name: str) -> str:
    return str(User._meta.get_field("username").clean(User.normalize_username(name), None))


def _libraries(codes: list[str]) -> list[Library]:
    first = first_run.first_library(*codes[:1])
    known = {library.code: library for library in Library.objects.all()}
    for code in codes:
        if code not in known:
            raise InputError(_NO_LIBRARY.format(code=code, known=", ".join(known)))
    return [known[code] for code in codes] or [first]


def _reset(options: argparse.Namespace) -> None:
    account = User.objects.filter(username=_valid_name(options.name)).first()
    if account is None:
        raise InputError(_NO_ACCOUNT.format(name=options.name))
    managing.reset_password(None, account, _password_for(account))
    print(_CHANGED.format(name=account.username))


def _list(_options: argparse.Namespace) -> None:
    for account in User.objects.order_by("username").prefetch_related("libraries"):
        codes = ",".join(library.code for library in account.libraries.all())
        print(account.username, account.role, codes, *([] if account.is_active else [_INACTIVE]), sep="\t")


def _password_for(account: User) -> str:
    password = os.environ.get("TEJUELO_PASSWORD") or _ask()
    validate_password(password, account)
    return password


def _ask() -> str:
    if not sys.stdin.isatty():
        raise InputError(_NO_PASSWORD)
    try:
        password, again = getpass.getpass(str(_PROMPT)), getpass.getpass(str(_AGAIN))
    except EOFError as error:
        raise InputError(_NO_PASSWORD) from error
    if password != again:
        raise InputError(_DIFFERENT)
    return password
