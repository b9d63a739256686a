"""Threads of comments on sections."""


def register() -> None:
    pass
