"""How many characters at the start of a title do not file."""

from codelists.articles import leading_article


def nonfiling(title: str, language: str) -> int:
    """The count for an indicator, which holds one digit."""
    count = leading_article(title, language)
    return count if count <= 9 else 0
