"""Two made-up releases, so that the demo has changes to adopt. Their codes are not CDISC's."""

from datetime import date

from mdr.terminology.kinds import CodeList
from mdr.terminology.published import Publication, PublishedList, PublishedTerm

PACKAGE = "Synthetic"
LIST_CODE = "C9900000"


def _release(day: date, terms: dict[int, str]) -> Publication:
    name = "State of a Returned Tablet"
    published = [
        PublishedTerm(f"C990000{number}", value, "", f"The tablet is {value.lower()}.", value.capitalize())
        for number, value in terms.items()
    ]
    listed = PublishedList(
        LIST_CODE, "TABSTATE", name, "A synthetic code list.", name, name, "Yes", published
    )
    return Publication(PACKAGE, day, [listed])


SPRING_2024 = _release(date(2024, 2, 1), {1: "WHOLE", 2: "BROKEN", 3: "WET", 4: "UNUSABLE"})
AUTUMN_2025 = _release(date(2025, 9, 1), {1: "INTACT", 2: "BROKEN", 3: "WET", 5: "CRUSHED", 6: "DISCOLOURED"})


def tablet_states() -> CodeList:
    """The whole list of 2024, and one term of the sponsor's own, which the release of 2025 adds too."""
    terms = [{"value": term.submission_value, "code": term.code} for term in SPRING_2024.lists[0].terms]
    return CodeList(
        name="State of a returned tablet",
        cdisc_list=LIST_CODE,
        follows_whole_list=True,
        terms=[*terms, {"value": "CRUSHED"}],
    )
