import pytest

from core.errors import BadFile
from core.files.decoding import decode
from core.files.incoming import IncomingFile

WESTERN = "name,dose\nMüller,5 µg ±1\nRenée’s café,37 °C\n"


def decoded(content):
    warnings = []
    return decode(IncomingFile("a.csv", content), warnings.append), warnings


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_is_read_without_a_warning(encoding):
    assert decoded(WESTERN.encode(encoding)) == (WESTERN, [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (WESTERN, "cp1252"),
        ("name\nRené", "cp1252"),
        ("визит,описание\nСкрининг,Пациент подписал согласие на участие\n", "cp1251"),
        ("来院,説明\nスクリーニング,患者は試験への参加に同意しました\n", "cp932"),
    ],
)
def test_a_code_page_is_read_with_a_warning(text, encoding):
    found, [warning] = decoded(text.encode(encoding))
    assert found == text
    assert f"read as {encoding}" in warning


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "a.csv: the file is empty"),
        (b"\xef\xbb\xbf \n", "the file is empty"),
        (b"\x89PNG\r\n", "a PNG image"),
        (bytes(range(256)), "binary data"),
        (b"a long enough first line\nand\0 a second one", "line 2: there is a zero byte"),
        ("a\n漢".encode()[:-1], "line 2: the file is cut short"),
        ("a\nb".encode("utf-16")[:-1], "line 2: the file is cut short"),
        ("Müller\n".encode() + "Renée\n".encode("cp1252"), "line 2: the file is UTF-8, but the byte 0xE9"),
    ],
)
def test_what_is_not_sound_text_is_refused(content, message):
    with pytest.raises(BadFile, match=message):
        decoded(content)
