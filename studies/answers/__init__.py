"""The answers that a study gives to its library's properties."""


def register() -> None:
    pass
