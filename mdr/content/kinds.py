"""The kinds of library item. Upper floors register their own."""

from collections.abc import Mapping
from functools import cache

from django.utils.module_loading import import_string

from core.errors import NotFound
from mdr.content.parts import Content

_paths: dict[str, list[str]] = {}


def register_kinds(family: str, module: str, *classes: str) -> None:
    """The family is a heading in the library's pages. The module is imported on first use."""
    _paths.setdefault(family, []).extend(f"{module}.{name}" for name in classes)
    kinds.cache_clear()


def families() -> dict[str, list[type[Content]]]:
    return {family: [import_string(path) for path in paths] for family, paths in _paths.items()}


@cache
def kinds() -> Mapping[str, type[Content]]:
    return {cls.kind: cls for classes in families().values() for cls in classes}


def find_kind(name: str) -> type[Content]:
    if name not in kinds():
        raise NotFound(f"There is no kind of item “{name}”. There are: {', '.join(kinds())}.")
    return kinds()[name]
