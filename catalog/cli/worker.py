"""`tejuelo worker`"""

import argparse
import math
import signal

from catalog.backups import shelf
from catalog.jobs import pruning, pulse, running, supervising, working
from catalog.jobs.working import Chore
from catalog.quality import recomputing
from catalog.search import tallies

CHORES = [
    Chore(pulse.beat, pulse.SECONDS),
    Chore(running.resume_abandoned, 2),
    Chore(recomputing.after_upgrade, math.inf),
    Chore(shelf.start_if_due, 60),
    Chore(tallies.catch_up, 60),  # after an import that was interrupted
    Chore(pruning.prune, 3600),
]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--attached", action="store_true", help=argparse.SUPPRESS)  # started by `serve`


def run(options: argparse.Namespace) -> int:
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, lambda *_: working.stop())
    if options.attached:
        supervising.when_the_server_ends(working.stop)
    working.work(CHORES)
    return 0
