"""Records to search for, and searching as the page does."""

from catalog.search.results import search
from catalog.search.selection import Selection
from tests.factories import make_entry


def book(title, *fields, year="1985", language="spa", leader="nam", **options):
    lines = [
        f"LDR 00000{leader}#a2200000#i#4500",
        f"008 210520s{year}####ag############000#0#{language}#d",
        f"245 00 $a{title}",
        *fields,
    ]
    return make_entry("\n".join([lines[0], *sorted(lines[1:], key=lambda line: line[:3])]), **options)


def titles(query, order=""):
    return [entry.title for entry in search(Selection.of_words(query), None, order).entries]


def found(query):
    return {entry.title for entry in Selection.of_words(query).entries(None)}
