"""Going through the library's items for the effects of one release."""

from functools import cached_property

from mdr.access import Library
from mdr.content.catalogue import Catalogue
from mdr.content.fields import all_parts, references
from mdr.content.parts import Key
from mdr.governance.catalogues import current_catalogue, entries
from mdr.governance.uses import dependants
from mdr.terminology.impact.carrying import mentions_to_mend
from mdr.terminology.impact.effects import Effect, effect_of_move, effects_on
from mdr.terminology.impact.history import histories
from mdr.terminology.models import Release
from mdr.terminology.rules import Binding


class Survey:
    """Items are set against the release itself, so it does not matter which releases were skipped."""

    def __init__(self, library: Library, release: Release) -> None:
        self.library = library
        self.catalogue = current_catalogue(library)
        self.own = set(entries(library.released().filter(item__organisation=library.organisation)))
        self.bound = {key: found for key in self.catalogue if (found := _bindings(self.catalogue, key))}
        codes = {binding.cdisc_list for found in self.bound.values() for binding in found}
        self.histories = histories(library, release, codes)

    def effects(self) -> list[Effect]:
        """On the organisation's own items, as they are in force."""
        keys = self.own & {*self.bound, *self._may_name_values}
        return [effect for key in sorted(keys) for effect in self.effects_of(key, self.catalogue)]

    def direct_effects(self, key: Key, catalogue: Catalogue) -> list[Effect]:
        """On the terms that the item holds itself."""
        return [
            effect
            for binding in _bindings(catalogue, key)
            if (history := self.histories.get(binding.cdisc_list))
            for effect in effects_on(key, binding, history)
        ]

    def effects_of(self, key: Key, catalogue: Catalogue) -> list[Effect]:
        found = self.direct_effects(key, catalogue)
        if key in self._may_name_values:
            held = {(effect.cdisc_list, effect.old) for effect in found}
            found += [e for e in self._named(key, catalogue) if (e.cdisc_list, e.old) not in held]
        return list(dict.fromkeys(found))

    @cached_property
    def _moving(self) -> dict[Key, set[str]]:
        """The lists that move values with no decision here: those taken whole, and the enterprise's."""
        moving: dict[Key, set[str]] = {}
        for key, found in self.bound.items():
            for binding in found:
                history = self.histories.get(binding.cdisc_list)
                if history and (not binding.terms or key not in self.own) and history.moves:
                    moving.setdefault(key, set()).add(history.code)
        return moving

    @cached_property
    def _may_name_values(self) -> set[Key]:
        return {*self._moving, *(user.key for user in dependants(self.library, self._moving))}

    def _named(self, key: Key, catalogue: Catalogue) -> list[Effect]:
        reached = [key]
        for each in reached:
            content = catalogue.find(each)
            reached += [used for used in (references(content) if content else ()) if used not in reached]
        return [
            effect_of_move(key, self.histories[code], mention.value)
            for code in sorted({code for each in reached for code in self._moving.get(each, ())})
            for mention in mentions_to_mend(catalogue, key, self.histories[code].moves)
        ]


def _bindings(catalogue: Catalogue, key: Key) -> list[Binding]:
    parts = all_parts(content) if (content := catalogue.find(key)) else ()
    return [part for part in parts if isinstance(part, Binding) and part.cdisc_list]
