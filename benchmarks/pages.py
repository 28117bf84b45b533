"""Server time of the pages that people wait for, on the scratch catalogue that the environment names."""

import gc
import random
import re
import statistics
import time
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

from catalog.site.startup import set_up_django

set_up_django()

from django.test import Client  # noqa: E402
from django.urls import reverse  # noqa: E402

from benchmarks.editor_forms import form_data  # noqa: E402
from catalog.models import Entry, Library, Role, User  # noqa: E402

SAMPLES = 100
FIELDS = 40


def report(name: str, requests: Iterable[Callable[[], Any]]) -> None:
    times = []
    for request in requests:
        started = time.perf_counter()
        response = request()
        times.append((time.perf_counter() - started) * 1000)
        if response.status_code != 200:
            raise SystemExit(f"{name}: status {response.status_code}")
    del times[0]  # the first request of a process loads templates and definitions
    p95 = statistics.quantiles(times, n=20)[-1]
    print(f"{name:34} median {statistics.median(times):6.1f} ms   p95 {p95:6.1f} ms", flush=True)


def main() -> None:
    user = User.objects.create_user("benchmark", role=Role.SUPERVISOR)
    user.libraries.set(Library.objects.all())
    client = Client(SERVER_NAME="localhost")
    client.force_login(user)
    chance = random.Random(1)
    numbers = chance.sample(range(1, Entry.objects.count() + 1), min(Entry.objects.count(), 200 * SAMPLES))
    entries = list(Entry.objects.filter(pk__in=numbers))
    chance.shuffle(entries)
    # Words are drawn from titles, so the commonest words are searched for most often.
    words = [found for entry in entries if (found := re.findall(r"[^\W\d]{2,}", entry.title))][:SAMPLES]
    one_word = [chance.choice(own) for own in words]
    names = [entry.author[: chance.randint(2, 6)] for entry in entries if entry.author][:SAMPLES]

    def gets(route: str, queries: Iterable[dict[str, str]]) -> list[Callable[[], Any]]:
        return [partial(client.get, reverse(route), query) for query in queries]

    report("search with facets, one word", gets("search:results", ({"q": word} for word in one_word)))
    report("search with facets, three words", gets("search:results", ({"q": " ".join(own[:3])} for own in words)))
    report("search with facets, no query", gets("search:results", [{}] * 20))
    report("type-ahead", gets("headings:suggest", ({"kind": "name", "q": name} for name in names)))
    report("dictionary", gets("search:dictionary", ({"start": word} for word in one_word)))
    report("dashboard", gets("quality:dashboard", [{}] * 20))
    long_ones = sorted(entries, key=lambda entry: abs(len(entry.fields) - FIELDS))[:SAMPLES]
    forms = [form_data(user, entry) for entry in long_ones]
    size = statistics.median(len(entry.fields) for entry in long_ones)
    del entries
    gc.collect()  # or the pages would pay for looking through the sample
    post = partial(client.post, content_type="application/x-www-form-urlencoded", headers={"HX-Request": "true"})
    report(f"live preview, {size:.0f} fields", (partial(post, reverse("editing:preview"), form) for form in forms))
    report(f"save, {size:.0f} fields", (partial(post, reverse("editing:save"), form) for form in forms))
    if Entry.objects.filter(version=2).count() != len(forms):
        raise SystemExit("some saves were not stored")


if __name__ == "__main__":
    main()
