MAX_WARNINGS = 200
MAX_LENGTH = 500


class Warnings:
    """Collects warnings, each once. A file may have thousands, of which people read the first."""

    def __init__(self) -> None:
        self._texts: dict[str, None] = {}

    def __call__(self, text: str) -> None:
        # A file's own words appear in warnings, and must not steer a terminal.
        text = "".join(c if c.isprintable() else " " for c in text[: MAX_LENGTH + 1])
        self._texts[text if len(text) <= MAX_LENGTH else f"{text[:MAX_LENGTH]}…"] = None

    def texts(self) -> list[str]:
        texts = list(self._texts)
        more = len(texts) - MAX_WARNINGS
        return texts if more <= 0 else [*texts[:MAX_WARNINGS], f"There are {more:,} more warnings."]
