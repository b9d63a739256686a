"""Which activities a study needs."""

from dataclasses import dataclass
from typing import get_args

from mdr.building.activities import Activity, ActivityGroup, Need, NeedRule
from mdr.building.scope import StudyKind
from mdr.content.catalogue import Catalogue

STRICTEST_FIRST: tuple[Need, ...] = get_args(Need)


@dataclass(frozen=True)
class ListedActivity:
    identifier: str
    activity: Activity
    concepts: tuple[str, ...]
    need: Need
    # None where the activity's usual need holds.
    rule: NeedRule | None


@dataclass(frozen=True)
class ListedGroup:
    identifier: str
    group: ActivityGroup
    activities: list[ListedActivity]


def deciding_rule(activity: Activity, study: StudyKind) -> NeedRule | None:
    """The narrowest that fits, so that an exception can relax a rule. Of equally narrow, the strictest.

    A study of several diseases needs what the most demanding of them would need alone.
    """

    def leniency(rule: NeedRule | None) -> int:
        return STRICTEST_FIRST.index((rule or activity).need)

    def narrowest(one: StudyKind) -> NeedRule | None:
        fitting = (rule for rule in activity.rules if rule.fits(one))
        return min(fitting, key=lambda rule: (-rule.narrowness, leniency(rule)), default=None)

    return min(map(narrowest, study.each_disease()), key=leniency)


def need_of(activity: Activity, study: StudyKind) -> Need:
    return (deciding_rule(activity, study) or activity).need


def activities_by_group(catalogue: Catalogue, study: StudyKind) -> list[ListedGroup]:
    """In the order of a schedule: by position, and then by name. Empty groups are left out."""
    members: dict[str, list[ListedActivity]] = {}
    for identifier, activity in sorted(catalogue.all(Activity).items(), key=_order):
        rule, concepts = deciding_rule(activity, study), activity.all_concepts(catalogue)
        listed = ListedActivity(identifier, activity, concepts, (rule or activity).need, rule)
        members.setdefault(activity.group, []).append(listed)
    # A sponsor's activity may outlive the enterprise's group.
    groups = {name: catalogue.get(ActivityGroup, name) or ActivityGroup(name=name) for name in members}
    return [ListedGroup(name, group, members[name]) for name, group in sorted(groups.items(), key=_order)]


def collectors(catalogue: Catalogue) -> dict[str, list[str]]:
    """The activities that collect each concept. The one that collects least besides comes first."""
    collected = {name: activity.all_concepts(catalogue) for name, activity in catalogue.all(Activity).items()}
    found: dict[str, list[str]] = {}
    for name in sorted(collected, key=lambda name: (len(collected[name]), name)):
        for concept in collected[name]:
            found.setdefault(concept, []).append(name)
    return found


def _order(item: tuple[str, Activity | ActivityGroup]) -> tuple[int, str, str]:
    identifier, content = item
    return content.position, content.name.casefold(), identifier
