"""One search over studies, their text and the library."""


def register() -> None:
    pass
