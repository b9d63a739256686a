"""TA and TE."""

from collections.abc import Iterator
from itertools import groupby

from designer.design import Element
from exchange.sdtm.context import Context
from exchange.sdtm.variables import Row
from soa.schedule import PlannedVisit


def ta_rows(context: Context) -> Iterator[Row]:
    section = context.arms
    epochs = context.distinct({e.uid: context.text(e.name) or "Epoch" for e in section.epochs}, "EPOCH")
    for arm in section.arms:
        route = section.route(arm)
        leaps = _leaps(context, arm.uid, epochs)
        for order, (stop, following) in enumerate(zip(route, [*route[1:], None], strict=False), 1):
            ends_epoch = following is None or following.epoch.uid != stop.epoch.uid
            transitions = [
                context.text(stop.step.transition),
                *(leaps.get(stop.epoch.uid, []) if ends_epoch else []),
            ]
            yield {
                "ARMCD": context.codes[arm.uid],
                "ARM": context.descriptions[arm.uid],
                "TAETORD": order,
                "ETCD": context.codes[stop.element.uid],
                "ELEMENT": context.descriptions[stop.element.uid],
                "TABRANCH": context.text(stop.onward.rule if stop.onward else None),
                "TATRANS": "; ".join(filter(None, transitions)),
                "EPOCH": epochs[stop.epoch.uid],
            }


def _leaps(context: Context, arm: str, epochs: dict[str, str]) -> dict[str, list[str]]:
    """For each epoch, the decisions of the schedule that lead out of it."""
    leaps: dict[str, list[str]] = {}
    for schedule in context.schedules.serving(arm):
        epoch = ""
        for visit in schedule.visits:
            epoch = visit.epoch or epoch
            for route in visit.routes:
                target = context.design.by_uid.get(route.target)
                if isinstance(target, PlannedVisit) and target.epoch in epochs and target.epoch != epoch:
                    words = (context.text(route.condition), f"go to {epochs[target.epoch]}")
                    leaps.setdefault(epoch, []).append(": ".join(filter(None, words)))
    return leaps


def te_rows(context: Context) -> Iterator[Row]:
    for element in context.arms.elements:
        code = context.codes[element.uid]
        start, end = context.text(element.start_rule), context.text(element.end_rule)
        duration = context.text(element.duration) or ("" if end else _scheduled_duration(context, element))
        if not start:
            context.warn(f"TE: {code} has no start rule.")
        if not end and not duration:
            end = _end_by_succession(context, element)
            instead = "TEENRL names what follows it" if end else "TEENRL and TEDUR are blank"
            context.warn(f"TE: {code} has neither an end rule nor a planned duration, so {instead}.")
        yield {
            "ETCD": code,
            "ELEMENT": context.descriptions[element.uid],
            "TESTRL": start,
            "TEENRL": end,
            "TEDUR": duration,
        }


def _scheduled_duration(context: Context, element: Element) -> str:
    """The length of its epoch, if the element fills that and the length is the same wherever it stands."""
    lengths: set[int | None] = set()
    for arm in context.arms.arms:
        route = context.arms.route(arm)
        cells = [(epoch, list(stops)) for epoch, stops in groupby(route, lambda stop: stop.epoch.uid)]
        epochs = [None, *(epoch for epoch, _ in cells), None]
        for index, (_, stops) in enumerate(cells):
            if any(stop.element.uid == element.uid for stop in stops):
                neighbours = epochs[index : index + 3]
                lengths.add(_epoch_length(context, arm.uid, neighbours) if len(stops) == 1 else None)
    length = lengths.pop() if len(lengths) == 1 else None
    if not length:
        return ""
    duration = f"P{length // 7}W" if length % 7 == 0 else f"P{length}D"
    code = context.codes[element.uid]
    context.warn(f"TE: {code} has no end rule. Its TEDUR, {duration}, is taken from the schedule.")
    return duration


def _epoch_length(context: Context, arm: str, neighbours: list[str | None]) -> int | None:
    """An epoch may begin anywhere between two visits, so only visits on both sides of a boundary date it."""
    visits = [visit for schedule in context.schedules.serving(arm) for visit in schedule.visits]
    if any(visit.type == "decision" for visit in visits):
        return None
    days: list[list[int]] = []
    for epoch in neighbours:
        offsets = [context.offsets.get(visit.uid) for visit in visits if visit.epoch == epoch]
        if not offsets or not all(offsets):
            return None
        days.append([offset.elapsed_days for offset in offsets if offset])
    before, during, after = days
    gaps = {min(during) - max(before), min(after) - max(during)}
    return min(after) - min(during) if gaps in ({0}, {1}) else None


def _end_by_succession(context: Context, element: Element) -> str:
    """Elements leave no gaps, so one ends where the next begins."""
    endings = set()
    for arm in context.arms.arms:
        route = context.arms.route(arm)
        for stop in route:
            if stop.element.uid == element.uid:
                endings.add("end of the study" if stop is route[-1] else "start of the next element")
    return ", or ".join(sorted(endings, reverse=True)).capitalize()
