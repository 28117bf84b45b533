def media_of_carrier(code: str) -> str:
    """A carrier's code starts with its medium's, except that film, `m`, is projected, `g`."""
    return "g" if code.startswith("m") else code[:1]
