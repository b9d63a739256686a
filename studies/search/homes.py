"""The kinds of node that are read on a page of their own, and not in their section."""

HOMES: dict[str, str] = {}


def register_home(url_name: str, *kinds: str) -> None:
    """A search then leads to this page of the version."""
    HOMES.update(dict.fromkeys(kinds, url_name))
