"""Authoring objectives, endpoints and estimands."""

from importlib import import_module


def register() -> None:
    import_module("studies.objectives.checks")
