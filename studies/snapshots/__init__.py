"""Named snapshots, and undo."""


def register() -> None:
    pass
