"""What a curator reads of a release's impact: each change with its state, and what they reach."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.governance.catalogues import request_catalogue
from mdr.governance.models import OPEN, ChangeRequest
from mdr.governance.uses import Affected, Use, affected_by, outside_uses
from mdr.terminology.comparing import Difference
from mdr.terminology.impact.effects import Effect
from mdr.terminology.impact.survey import Survey
from mdr.terminology.models import DeclinedChange, Release
from mdr.terminology.services import compare_releases, predecessor, successor

STATES = ("open", "adopted", "declined")


@dataclass(frozen=True)
class Proposed:
    effect: Effect
    item_name: str
    list_name: str
    # The open request that holds a draft of the item, whether or not that takes the change.
    request: ChangeRequest | None
    is_adopted: bool
    declined: DeclinedChange | None

    @property
    def state(self) -> str:
        return "adopted" if self.is_adopted else "declined" if self.declined else "open"


@dataclass(frozen=True)
class Followed:
    """A list that items take whole. They have its new terms in any collection that holds the release."""

    cdisc_list: str
    name: str
    since: Release
    added: int
    removed: int
    renamed: int
    items: list[Key]


@dataclass(frozen=True)
class CodeInStudies:
    """A removed or renamed term whose code studies hold themselves."""

    difference: Difference
    uses: list[Use]


class Impact:
    """A release that a newer one of its package has superseded has none."""

    def __init__(self, library: Library, release: Release) -> None:
        library.require_curator()
        self.library, self.release = library, release
        self.successor, self.predecessor = successor(library, release), predecessor(library, release)

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.library, self.release)

    @cached_property
    def changes(self) -> list[Proposed]:
        """An adopted change is listed until its request is released."""
        if self.successor:
            return []
        library, survey = self.library, self.survey
        drafts = library.versions().filter(state__in=OPEN).select_related("request").defer("fields")
        requests = {draft.key: draft.request for draft in drafts}
        declines = DeclinedChange.objects.filter(organisation=library.organisation)
        declined = {each.effect: each for each in declines.select_related("declined_by")}

        @cache
        def as_drafted(request: ChangeRequest) -> Catalogue:
            return request_catalogue(library, request)

        @cache
        def left_in_draft(key: Key) -> set[Effect]:
            return set(survey.effects_of(key, as_drafted(requests[key])))

        found = [
            Proposed(
                effect,
                survey.catalogue.name_of(effect.key),
                survey.histories[effect.cdisc_list].name,
                requests.get(effect.key),
                effect.key in requests and effect not in left_in_draft(effect.key),
                declined.get(effect.id),
            )
            for effect in survey.effects()
        ]
        return sorted(found, key=lambda each: (each.effect.key.kind, each.item_name, each.effect.key))

    @cached_property
    def followed(self) -> list[Followed]:
        return [] if self.successor else sorted(self._followed(), key=lambda each: each.name)

    @cached_property
    def inherited(self) -> list[Effect]:
        """The changes to the enterprise's items, which a sponsor's studies use and cannot decide on."""
        survey = self.survey
        keys = [] if self.successor else sorted(survey.bound.keys() - survey.own)
        return [effect for key in keys for effect in survey.direct_effects(key, survey.catalogue)]

    @cached_property
    def affected(self) -> Affected:
        """The items that use those which change, and the studies that use either."""
        keys = [each.effect.key for each in self.changes if each.state != "declined"]
        keys += [key for each in self.followed for key in each.items]
        keys += [effect.key for effect in self.inherited]
        return affected_by(self.library, list(dict.fromkeys(keys)))

    @cached_property
    def codes_in_studies(self) -> list[CodeInStudies]:
        if self.successor or not self.predecessor:
            return []
        lost = [
            (Key("term", each.code), each)
            for each in compare_releases(self.predecessor, self.release)
            if each.code and (each.change == "removed" or each.field == "submission_value")
        ]
        # A study is given once for all the keys asked about, so ask until no more turn up.
        waiting = {key for key, _ in lost}
        uses: dict[Key, list[Use]] = {}
        while used := {use.key for use in outside_uses(self.library, waiting)} & waiting:
            uses |= {key: outside_uses(self.library, [key]) for key in used}
            waiting -= used
        return [CodeInStudies(difference, uses[key]) for key, difference in lost if key in uses]

    def _followed(self) -> Iterator[Followed]:
        takers: dict[str, dict[Key, None]] = {}
        for key in sorted(self.survey.own & self.survey.bound.keys()):
            for binding in self.survey.bound[key]:
                if not binding.terms:
                    takers.setdefault(binding.cdisc_list, {})[key] = None
        for code, keys in takers.items():
            history = self.survey.histories.get(code)
            if history and history.now and history.before:
                old, new = history.before.by_code, history.now.by_code
                renamed = sum(old[each].value != new[each].value for each in old.keys() & new.keys())
                counts = len(new.keys() - old.keys()), len(old.keys() - new.keys()), renamed
                if any(counts):
                    yield Followed(code, history.name, history.before.row.release, *counts, list(keys))
