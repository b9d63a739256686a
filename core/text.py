def storable(text: str) -> str:
    """The text with what a database refuses, NUL and lone surrogates, written as escapes."""
    return text.encode("utf-8", "backslashreplace").decode().replace("\0", "\\x00")
