"""Review, approval and amendment of protocol versions."""


def register() -> None:
    pass
