"""Biomedical concepts, the canonical model under them, and SDTM's ties to that."""


def register() -> None:
    from mdr.content.kinds import register_kinds

    register_kinds("Biomedical concepts", "mdr.concepts.kinds")
