"""Starting a study, and the attributes that are then fixed."""


def register() -> None:
    pass
