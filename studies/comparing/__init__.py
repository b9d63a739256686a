"""Two designs compared, in a clinician's words."""


def register() -> None:
    pass
