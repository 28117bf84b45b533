"""The articles that a title does not file on, by MARC language code."""

import re
from functools import cache

# An apostrophe or a hyphen joins the article to the next word.
_ARTICLES = {
    "spa": "el la lo los las un una unos unas",
    "cat": "el la els les un una uns unes l'",
    "glg": "o a os as un unha uns unhas",
    "por": "o a os as um uma uns umas",
    "fre": "le la les un une l'",
    "ita": "il lo la i gli le un uno una l' un' gl'",
    "eng": "the a an",
    "ger": "der die das ein eine",
    "dut": "de het een",
    "ara": "al- el-",
    "heb": "ha- he-",
    "dan": "den det de en et",
    "nor": "den det de en ei et",
    "swe": "den det de en ett",
    "hun": "a az egy",
}
_OPENING = r"[\"'«“‘¿¡\[(.…\- ]*"


@cache
def _pattern(language: str) -> re.Pattern[str]:
    articles = [
        article.replace("'", "['’]") + ("" if article[-1] in "'-" else " ") for article in _ARTICLES[language].split()
    ]
    return re.compile(rf"{_OPENING}(?:{'|'.join(articles)}){_OPENING}(?=\w)", re.IGNORECASE)


def leading_article(title: str, language: str) -> int:
    """How many characters the article takes, with the punctuation around it. Punctuation alone counts for nothing."""
    match = _pattern(language).match(title) if language in _ARTICLES else None
    return match.end() if match else 0
