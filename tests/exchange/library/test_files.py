import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.errors import BadFile
from core.files.incoming import IncomingFile
from exchange.library.files import read_library, write_library
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from tests.mdr.items import code_list, starter_catalogue

GOOD = """\
eztrial-library: 1
code-list:
  answers:
    name: Answers
    description:
    terms:
      - {value: NO}
      - {value: 010}
      - {value: null}
"""
KEY = Key("code-list", "answers")


def read(files):
    proposals = read_library([IncomingFile(name, content) for name, content in files.items()], print)
    return {key: proposal.content for key, proposal in proposals.items()}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_plain_values_stay_text(encoding):
    content = GOOD.replace("\n", "\r\n").encode(encoding)
    assert read({"a.yaml": content}) == {KEY: code_list("NO", "010", "null", name="Answers")}


def test_the_starter_library_reads_back_as_it_was_written():
    assert read(write_library(starter_catalogue())) == starter_catalogue().contents


@given(st.text(st.characters(codec="utf-8", exclude_characters="\0"), max_size=200))
def test_any_text_reads_back(text):
    contents = {KEY: code_list(f"<{text}>", description=text)}
    assert read(write_library(Catalogue(contents))) == contents


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("library: 1", "library: 2", "line 1: the file should say “eztrial-library: 1”"),
        ("code-list", "codes", "line 2: .*no kind of item “codes”"),
        ("  answers", "  two words", "line 3: .*cannot be an identifier"),
        ("description", "name", "line 5: “name” is given twice"),
        ("{value: 010}", "{valu: 010}", "line 8: code-list “answers”: Terms, row 2, Value: This is required"),
        ("010", "X, label: Nausea, vomiting", "line 8: .*“vomiting”: There is no such field. .* in quotes"),
        ("010", "NO", "line 6: .*Terms: “NO” is listed twice"),
        ("010}", "010", "line 9: this is not valid YAML"),
        ("010", "*other", "line 8: an alias"),
        ("010", '"\\0"', "line 8: .*cannot be stored"),
        pytest.param("010", "[" * 50 + "]" * 50, "line 8: the limit is 40 levels", id="deep"),
        ("null}\n", "null}\n---\na: b\n", "line 10: a second document"),
    ],
)
def test_a_fault_is_named_with_its_line(old, new, message):
    with pytest.raises(BadFile, match=f"^a.yaml, {message}"):
        read({"a.yaml": GOOD.replace(old, new).encode()})


def test_an_item_may_stand_in_one_file_only():
    with pytest.raises(BadFile, match=r"b\.yaml, line 3: the code list “answers” is also in a\.yaml"):
        read({"a.yaml": GOOD.encode(), "b.yaml": GOOD.encode()})


def test_words_that_yaml_takes_for_a_comment_are_warned_of():
    warnings, text = [], GOOD.replace("Answers", "Réponse #2").replace("terms:", "terms:  # A real comment")
    read_library([IncomingFile("a.yaml", text.encode())], warnings.append)
    assert warnings == ["a.yaml, line 4: “#2” is read as a comment. Quote the text to keep it."]
