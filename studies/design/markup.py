"""The words of XHTML, in which USDM gives criteria, objectives and other long texts."""

import html
import re
from string import ascii_lowercase

BLOCKS = "p|div|br|hr|ul|ol|li|dl|dt|dd|table|caption|thead|tbody|tfoot|tr|td|th|h[1-6]|blockquote|pre"
STRUCK = ("s", "del", "strike")
INLINE = "a|b|i|u|em|strong|span|small|big|font|code|sub|sup|ins|mark|abbr|img|col|colgroup|figure|figcaption"
ATTRIBUTES = r"""(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>]+))*\s*/?"""
# Only well-formed tags that HTML knows are markup: "<5 or >10" and "a<b and c>d" are what someone typed.
TAG = re.compile(rf"<(/?)({BLOCKS}|{INLINE}|{'|'.join(STRUCK)}|usdm:\w+)({ATTRIBUTES})>", re.IGNORECASE)
ENTITY = re.compile(r"&(?:#\d{1,7}|#x[0-9a-fA-F]{1,6}|\w{2,8});")
BLOCK_NAMES = re.compile(BLOCKS, re.IGNORECASE)
# Raised letters that are no power.
SUFFIX = re.compile(r"(?:st|nd|rd|th|TM|®|™|©|&reg;|&trade;)\s*</", re.IGNORECASE)
BULLET = "• "
# How a quoted value begins.
QUOTE_START = "<usdm:"
ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv")
# While the lines are made, this ends a list item's marker, which stays on the line of its words.
MARKER_END = "\x01"


def begins_with_block(text: str) -> bool:
    tag = TAG.match(text.lstrip())
    return bool(tag and BLOCK_NAMES.fullmatch(tag[2]))


def paragraphs(typed: str) -> str:
    """XHTML that reads as exactly this text. Words that need no escape stay bare."""
    if not re.search(r"[<&\n]", typed):
        return typed
    return "".join(f"<p>{html.escape(line, quote=False)}</p>" for line in typed.splitlines() if line)


def has_formatting(text: str) -> bool:
    """Whether the XHTML holds more than paragraphs and quoted values."""
    return any(not re.fullmatch(r"p|div|br|usdm:\w+", tag[2], re.IGNORECASE) for tag in TAG.finditer(text))


def strip_markup(text: str) -> str:
    """The words, with a line for each paragraph, list item or table row."""
    if TAG.search(text):
        text = TAG.sub(_StandIns(), " ".join(text.replace(MARKER_END, " ").split()))
        text = re.sub(rf"(?:{BULLET}{MARKER_END}\s*)+(?={BULLET})|{MARKER_END}\s*", "", text)
    return ENTITY.sub(lambda entity: html.unescape(entity[0]), text)


class _StandIns:
    """What each tag leaves behind, in order."""

    def __init__(self) -> None:
        # For each open list, the number of its next item and how it counts, or None where it has bullets.
        self.lists: list[tuple[int, str] | None] = []
        self.cells = 0

    def __call__(self, tag: re.Match[str]) -> str:
        name, opens = tag[2].lower(), not tag[1]
        if name in STRUCK:
            return "[struck out: " if opens else "]"
        if name == "sup" and opens:
            return "" if SUFFIX.match(tag.string, tag.end()) else "^"  # Or 10<sup>9</sup> would become 109.
        if name == "img" and opens:
            return _attribute(tag, "alt") or "[image]"
        if name == "li" and opens:
            return f"\n{self._marker()}{MARKER_END}"
        if name in ("td", "th"):
            self.cells += opens
            return " | " if opens and self.cells > 1 else ""
        if name in ("tr", "table"):
            self.cells = 0
        elif name in ("ol", "ul"):
            self._follow_list(tag, opens)
        elif self.cells and name in ("p", "div", "br"):
            return " "
        return "\n" if BLOCK_NAMES.fullmatch(name) else ""

    def _follow_list(self, tag: re.Match[str], opens: bool) -> None:
        start = _attribute(tag, "start")
        if not opens:
            del self.lists[-1:]
        else:
            first = int(start) if re.fullmatch("[0-9]{1,6}", start) else 1
            self.lists.append((first, _attribute(tag, "type")) if tag[2].lower() == "ol" else None)

    def _marker(self) -> str:
        if not self.lists or self.lists[-1] is None:
            return BULLET
        number, style = self.lists[-1]
        self.lists[-1] = (number + 1, style)
        letters = {"a": ascii_lowercase, "i": ROMAN}.get(style.lower(), ())
        around = "".join(f"{outer[0] - 1}." for outer in self.lists[:-1] if outer and not outer[1])
        label = letters[number - 1] if 0 < number <= len(letters) else f"{around}{number}"
        return f"({label.upper() if style.isupper() else label}) "


def _attribute(tag: re.Match[str], name: str) -> str:
    found = re.search(rf"""\s{name}\s*=\s*(?:"([^"]*)"|'([^']*)')""", tag[3], re.IGNORECASE)
    return (found[1] or found[2] or "") if found else ""
