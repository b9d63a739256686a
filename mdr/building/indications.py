"""What a study treats or observes."""

from collections.abc import Iterator
from typing import Annotated

from mdr.content.parts import Content, Line, Name, Refers
from mdr.terminology.kinds import OtherCode


class TherapeuticArea(Content):
    kind = "therapeutic-area"
    label = "therapeutic area"
    plural = "therapeutic areas"
    about = "A field of medicine. A study's choice of indications depends on it."

    codes: tuple[OtherCode, ...] = ()

    def search_words(self) -> Iterator[str]:
        yield from (other.code for other in self.codes)


class Indication(Content):
    kind = "indication"
    label = "indication"
    plural = "indications"
    about = "A disease or condition that a study treats or observes. It leads to objective templates."

    therapeutic_area: Annotated[Name, Refers("therapeutic-area")]
    synonyms: tuple[Line, ...] = ()
    codes: tuple[OtherCode, ...] = ()

    def search_words(self) -> Iterator[str]:
        yield from (*self.synonyms, *(other.code for other in self.codes))
