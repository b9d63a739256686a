"""How complete each section is, and what stands in the way of its lock."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from mdr.properties.sheet import Sheet, assess
from studies.authoring import Authoring
from studies.design.checks import Finding, findings
from studies.design.tree import Section
from studies.models import SectionLock
from studies.sections.guards import is_or_are, titles, why_closed
from studies.sections.layout import Place

LibraryCheck = Callable[[Authoring], Iterable[Finding]]
_checks: list[LibraryCheck] = []


def register_library_check(check: LibraryCheck) -> LibraryCheck:
    """For a check that needs the study's standards. One that needs only the design uses `register_check`."""
    _checks.append(check)
    return check


@dataclass(frozen=True)
class Standing:
    place: Place
    part: Section
    sheet: Sheet
    findings: list[Finding]
    lock: SectionLock | None
    # Why it takes no edit, and which open sections its lock waits for.
    why_closed: str
    awaited: list[Place]

    @property
    def digest(self) -> str:
        return self.part.digest

    @property
    def is_empty(self) -> bool:
        return not (self.part.size or self.part.facts)

    @property
    def blockers(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.blocks]

    @property
    def percent(self) -> int:
        """Sound parts and required answers, out of those and what must be mended."""
        wrong = {finding.property or finding.uid or finding for finding in self.blockers}
        answered = sum(state.required and key not in wrong for key, state in self.sheet.states.items())
        done = answered + sum(uid not in wrong for uid in self.part.by_uid)
        return 100 * done // (done + len(wrong)) if wrong else 100

    @property
    def is_ready_to_lock(self) -> bool:
        """Whether approval needs its lock, and nothing stands in the way of that."""
        return not (self.lock or self.place.is_informational or self.why_not_lockable)

    @property
    def why_not_lockable(self) -> str:
        if blockers := self.blockers:
            more = f" And {len(blockers) - 3} more." if len(blockers) > 3 else ""
            first = " ".join(finding.text for finding in blockers[:3])
            return f"“{self.place.title}” is not complete. {first}{more}"
        if self.awaited:
            awaited = f"{titles(self.awaited)} {is_or_are(self.awaited)}"
            return f"“{self.place.title}” cannot be locked until {awaited}."
        return ""


def standings(authoring: Authoring) -> dict[str, Standing]:
    """Of every section, by key, in order."""
    layout = authoring.layout
    locks = {lock.section: lock for lock in authoring.version.locks.select_related("locked_by")}
    found = [*findings(authoring.design), *(finding for check in _checks for finding in check(authoring))]
    result = {}
    for key, place in layout.places.items():
        sheet = assess(authoring.asked, place.branch.property_keys, stored=authoring.values)
        asked = list(_unanswered(place, sheet))
        told = {finding.property for finding in asked}
        own = [
            f
            for f in found
            if (layout.place_of_property(f.property) or layout.places.get(f.section)) is place
        ]
        result[key] = Standing(
            place=place,
            part=layout.part(authoring.design, key),
            sheet=sheet,
            findings=sorted(
                [*asked, *(f for f in own if f.property not in told)], key=lambda f: not f.blocks
            ),
            lock=locks.get(key),
            why_closed=why_closed(layout, place, set(locks)),
            awaited=layout.awaited(place.branch.group.lock_after, set(locks)),
        )
    return result


def _unanswered(place: Place, sheet: Sheet) -> Iterator[Finding]:
    for key, state in sheet.states.items():
        name = state.field.property.name
        if state.fault or state.lacks:
            is_blank = state.value is None and not state.fault
            text = f"“{name}” needs an answer." if is_blank else f"{name}: {state.fault or state.lacks}"
            yield Finding(text, place.key, property=key, blocks=True)
