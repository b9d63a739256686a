import unicodedata

# What Unicode does not take apart, as it is typed on a plain keyboard.
PLAIN = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe"}
    | dict.fromkeys("‘’ʼ", "'")
    | dict.fromkeys("“”„", '"')
    | dict.fromkeys("‐‒–—−", "-")
    | dict.fromkeys("\u00ad\u200b\ufeff", "")
)


def storable(text: str) -> str:
    """The text with what a database refuses, NUL and lone surrogates, written as escapes."""
    return text.encode("utf-8", "backslashreplace").decode().replace("\0", "\\x00")


def folded(text: str) -> str:
    """The text as searches compare it: without case or accents, which databases treat differently."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text)
    return "".join(c for c in letters if not unicodedata.combining(c)).casefold().translate(PLAIN)
