"""`tejuelo worker`"""

import argparse

from django.core.management import call_command


def configure(parser: argparse.ArgumentParser) -> None:
    pass


def run(options: argparse.Namespace) -> int:
    call_command("db_worker", "--no-reload", "--no-startup-delay", interval=0.3, verbosity=0)
    return 0
