"""The text of a file, whichever usual encoding it was saved in."""

import codecs
import re
from collections.abc import Callable

from core.errors import BadFile
from core.files.incoming import IncomingFile, check_size

SAMPLE_BYTES = 200_000

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32-LE",
    codecs.BOM_UTF32_BE: "UTF-32-BE",
    codecs.BOM_UTF16_LE: "UTF-16-LE",
    codecs.BOM_UTF16_BE: "UTF-16-BE",
    codecs.BOM_UTF8: "UTF-8",
}
ZIP_SIGNATURE = b"PK\x03\x04"
OFFICE_97_SIGNATURE = b"\xd0\xcf\x11\xe0"
SIGNATURES = {
    ZIP_SIGNATURE: "a ZIP archive or an Office document",
    OFFICE_97_SIGNATURE: "an Office document",
    b"%PDF-": "a PDF document",
    b"{\\rtf": "an RTF document",
    b"\x1f\x8b": "a gzip archive",
    b"7z\xbc\xaf": "a 7z archive",
    b"Rar!\x1a": "a RAR archive",
    b"\x89PNG": "a PNG image",
    b"\xff\xd8\xff": "a JPEG image",
    b"GIF89a": "a GIF image",
    b"PAR1\x15": "a Parquet file",
    b"HEADER RECORD*******": "a SAS transport file",
}
CODE_PAGES = [
    *("cp1250", "cp1251", "cp1252", "cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp874"),
    *("cp932", "cp949", "cp950", "gb18030", "euc_jp", "koi8_r", "mac_roman", "cp850"),
]

CONTROL_BYTE = re.compile(rb"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
# How UTF-8 spells Western accents and punctuation. No Western text in a code page has these bytes.
WESTERN_UTF8 = re.compile(rb"[\xc2\xc3][\xa0-\xbf]|\xe2\x80[\x90-\xbf]")
# What other code pages look like when read as cp1252: runs of accents, or symbols inside words.
NOT_WESTERN = re.compile(r"[À-ÿ]{3}|[^\x00-\x7f]{4}|[^\W\d][‚ƒ„†‡ˆ‰‹¡¢£¤¥¦§¨¬¯³¸¹¼¾¿][^\W\d]|[a-z][ŠŽŸ]")


def decode(file: IncomingFile, warn: Callable[[str], None]) -> str:
    check_size(file.name, len(file.content))
    for signature, kind in SIGNATURES.items():
        if file.content.startswith(signature):
            raise BadFile(file.name, "", f"this looks like {kind}, not a text file.")
    text = _decode(file, warn).lstrip("\ufeff")
    if not text or text.isspace():
        raise BadFile(file.name, "", "the file is empty.")
    if "\0" in text:
        place = _last_line(text[: text.index("\0")])
        raise BadFile(file.name, place, "there is a zero byte: the file is damaged, or is not text.")
    return text


def _decode(file: IncomingFile, warn: Callable[[str], None]) -> str:
    encoding = _unicode_encoding(file.content)
    if not encoding and _is_binary(file.content[:SAMPLE_BYTES]):
        raise BadFile(file.name, "", "this looks like binary data, not a text file.")
    try:
        return file.content.decode(encoding or "UTF-8")
    except UnicodeDecodeError as error:
        if encoding or _is_damaged_utf8(error):
            raise _damaged(file, encoding or "UTF-8", error) from error
    code_page = _code_page(file)
    try:
        text = file.content.decode(code_page)
    except UnicodeDecodeError as error:
        raise _damaged(file, code_page, error) from error
    warn(
        f"{file.name} is not UTF-8 and was read as {code_page}. "
        "If letters or symbols look wrong, save it as UTF-8 and load it again."
    )
    return text


def _unicode_encoding(content: bytes) -> str | None:
    for mark, encoding in BYTE_ORDER_MARKS.items():
        if content.startswith(mark):
            return encoding
    # In UTF-16, digits, separators and Latin letters have a zero byte, always on the same side.
    sample = content[:SAMPLE_BYTES]
    even, odd = sample[0::2].count(0), sample[1::2].count(0)
    if max(even, odd) > max(len(sample) / 20, 4 * min(even, odd)):
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    return None


def _is_binary(sample: bytes) -> bool:
    return len(CONTROL_BYTE.findall(sample)) > max(4, len(sample) / 20)


def _is_damaged_utf8(error: UnicodeDecodeError) -> bool:
    """Tell UTF-8 with a fault from a code page: reading the first as the second spoils every accent."""
    content = error.object
    # A last byte on its own may be the "é" of a code page, unless it is one that starts WESTERN_UTF8.
    if _is_cut(error) and (error.end - error.start > 1 or content[-1] in b"\xc2\xc3\xe2"):
        return True
    readable = content.decode("utf-8", "ignore")
    sound_characters = len(readable) - len(readable.encode("ascii", "ignore"))
    stray_bytes = len(content) - len(readable.encode())
    return sound_characters >= stray_bytes or (bool(WESTERN_UTF8.search(content)) and _is_western(content))


def _is_cut(error: UnicodeDecodeError) -> bool:
    return error.reason in ("unexpected end of data", "truncated data", "incomplete multibyte sequence")


def _damaged(file: IncomingFile, encoding: str, error: UnicodeDecodeError) -> BadFile:
    place = _last_line(file.content[: error.start].decode(encoding, "replace"))
    if _is_cut(error):
        return BadFile(file.name, place, "the file is cut short in the middle of a character.")
    cause = (
        f"the file is {encoding}, but the byte 0x{file.content[error.start]:02X} here is not. "
        "Type the character again and save the file as UTF-8."
    )
    return BadFile(file.name, place, cause)


def _last_line(text: str) -> str:
    breaks = text.count("\n") or text.count("\r")
    return f"line {breaks + 1}"


def _telling_lines(content: bytes) -> bytes:
    """Only lines with more than ASCII say anything about the code page."""
    return b"\n".join(line for line in content.splitlines() if not line.isascii())[:SAMPLE_BYTES]


def _is_western(content: bytes) -> bool:
    try:
        text = _telling_lines(content).decode("cp1252")
    except UnicodeDecodeError:
        return False
    return 10 * len(NOT_WESTERN.findall(text)) < len(re.findall(r"[^\x00-\x7f]+", text))


def _code_page(file: IncomingFile) -> str:
    # Detectors often take a few Western accents for another alphabet, so cp1252 has the first claim.
    if _is_western(file.content):
        return "cp1252"
    from charset_normalizer import from_bytes

    sample = _telling_lines(file.content)
    if len(sample) == SAMPLE_BYTES:
        sample = sample.rpartition(b"\n")[0] or sample
    match = from_bytes(sample, cp_isolation=CODE_PAGES, preemptive_behaviour=False).best()
    if match is None:
        raise BadFile(file.name, "", "the encoding cannot be recognised. Save the file as UTF-8.")
    return match.encoding
