"""Eligibility criteria that many studies share."""

import re
from collections.abc import Iterator
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mdr.building.indications import Indication
from mdr.building.scope import StudyKind
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, FieldFault, Name, Prose, Refers, require_distinct

TEST_CODE = re.compile("[A-Za-z_][A-Za-z0-9_]{0,7}")


class Criterion(Content):
    kind = "criterion"
    label = "eligibility criterion"
    plural = "eligibility criteria"
    about = "A condition that lets a patient into a study, or keeps them out."

    category: Literal["inclusion", "exclusion"]
    text: Prose = Field(min_length=1, description="As the protocol prints it.")
    code: Name = Field(title="Short code", description="SDTM's IETESTCD: at most 8 characters.")
    indications: tuple[Annotated[Name, Refers(Indication.kind)], ...] = Field(
        (), description="Those that it suits. Leave this empty for every indication."
    )

    @model_validator(mode="after")
    def _check_criterion(self) -> Self:
        if not TEST_CODE.fullmatch(self.code):
            raise FieldFault("code", "Use up to 8 letters, digits and underscores, and no digit first.")
        require_distinct("indications", self.indications)
        return self

    def search_words(self) -> Iterator[str]:
        yield from (self.code, self.text)


def criteria_for(catalogue: Catalogue, study: StudyKind) -> dict[str, Criterion]:
    """Inclusion before exclusion; in each, those for the study's indication before the general ones."""
    suited = [
        (identifier, criterion)
        for identifier, criterion in catalogue.all(Criterion).items()
        if not criterion.indications or not study.indications.isdisjoint(criterion.indications)
    ]
    suited.sort(key=lambda item: (item[1].category != "inclusion", not item[1].indications, item[1].name))
    return dict(suited)
