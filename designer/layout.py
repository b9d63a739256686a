"""Where the schematic's shapes go. Epochs are columns, and each arm has a lane.

Neighbouring lanes share a box where their arms share a step. Every arrow keeps to its lane, so none crosses
another or runs through a box.
"""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, groupby, pairwise

from core.durations import duration_words
from designer.design import Arm, Arms, Element, Stop
from studies.design.text import one_line, words_of

LINE = 16
LABEL_WIDTH, BOX_WIDTH = 140, 132
GAP, RULE_GAP = 36, 116
PADDING, LANE_GAP = 10, 14
# The width of a letter in the widest of the usual fonts, at the two sizes in use.
LETTER, SMALL_LETTER = 8.4, 6.7
SHARED = ("#eef1f3", "#9aa7b0")
PALETTE = [
    ("#dff1f2", "#2b8b94"),
    ("#e3ecfb", "#4a78c2"),
    ("#fbeedd", "#c4862f"),
    ("#efe6f8", "#8a63b8"),
    ("#e4f3e3", "#4f9a55"),
    ("#fbe6ea", "#c25d75"),
]


@dataclass(frozen=True)
class Line:
    text: str
    x: int
    y: int
    small: bool = False


@dataclass(frozen=True)
class Box:
    x: int
    y: int
    width: int
    height: int
    lines: Sequence[Line]
    colours: tuple[str, str] = SHARED


@dataclass(frozen=True)
class Link:
    start: int
    end: int
    y: int
    lines: Sequence[Line]


@dataclass(frozen=True)
class Schematic:
    width: int
    height: int
    epochs: Sequence[Box]
    arms: Sequence[Box]
    steps: Sequence[Box]
    links: Sequence[Link]


Words = list[tuple[str, bool]]
Lane = dict[int, Stop]


def wrapped(text: str, width: int, *, small: bool = False) -> Words:
    """Lines that fit the width, each with whether it is in small type."""
    room = width / (SMALL_LETTER if small else LETTER)
    lines = [""]
    for word in "".join(filter(str.isprintable, one_line(words_of(text)))).split():
        if _length(f"{lines[-1]} {word}".strip()) <= room:
            lines[-1] = f"{lines[-1]} {word}".strip()
            continue
        lines.append("")
        for letter in word:
            if _length(lines[-1] + letter) > room:
                lines.append("")
            lines[-1] += letter
    return [(line, small) for line in lines if line]


def _length(text: str) -> float:
    return sum(1.7 if unicodedata.east_asian_width(c) in "WF" else 1.2 if c.isupper() else 0.95 for c in text)


def lay_out(section: Arms) -> Schematic:
    return _Layout(section).schematic()


class _Layout:
    def __init__(self, section: Arms) -> None:
        self.section = section
        # Arms that begin alike stand together, so that they can share their first boxes.
        rank = {step.uid: index for index, step in enumerate(section.steps)}
        self.arms = sorted(section.arms, key=lambda arm: [rank.get(uid, 0) for uid in arm.path])
        routes = [section.route(arm) for arm in self.arms]
        depths = [
            max([1, *(sum(stop.epoch.uid == epoch.uid for stop in route) for route in routes)])
            for epoch in section.epochs
        ]
        self.first_columns = [0, *accumulate(depths)]
        self.lanes = [self._lane(route) for route in routes]

        branching = {column for lane in self.lanes for column, stop in lane.items() if _rule_words(stop)}
        self.gaps = [RULE_GAP if column in branching else GAP for column in range(self.first_columns[-1])]
        self.lefts = list(accumulate((BOX_WIDTH + gap for gap in self.gaps), initial=LABEL_WIDTH + GAP // 2))
        self.headings = [
            wrapped(epoch.name, depth * BOX_WIDTH)
            for epoch, depth in zip(section.epochs, depths, strict=True)
        ]
        self.header = LINE * max(map(len, self.headings), default=1) + 2 * PADDING
        heights = (
            self._lane_height(arm, lane) + LANE_GAP for arm, lane in zip(self.arms, self.lanes, strict=True)
        )
        self.tops = list(accumulate(heights, initial=self.header))

    def _lane(self, route: list[Stop]) -> Lane:
        free = {
            epoch.uid: first for epoch, first in zip(self.section.epochs, self.first_columns, strict=False)
        }
        lane = {}
        for stop in route:
            lane[free[stop.epoch.uid]] = stop
            free[stop.epoch.uid] += 1
        return dict(sorted(lane.items()))

    def _lane_height(self, arm: Arm, lane: Lane) -> int:
        lines = [2, len(_arm_words(arm)), *(len(_step_words(stop)) for stop in lane.values())]
        lines += [len(_rule_words(stop)) for stop in lane.values()]
        return LINE * max(lines) + 2 * PADDING

    def schematic(self) -> Schematic:
        width = self.lefts[-1] - (self.gaps[-1] if self.gaps else GAP) + GAP // 2
        arms = [self._box(0, LABEL_WIDTH - PADDING, [n], _arm_words(arm)) for n, arm in enumerate(self.arms)]
        return Schematic(width, self.tops[-1], self._epochs(), arms, self._steps(), self._links())

    def _epochs(self) -> list[Box]:
        boxes = []
        for heading, (first, following) in zip(self.headings, pairwise(self.first_columns), strict=True):
            left, right = self.lefts[first] - PADDING, self.lefts[following - 1] + BOX_WIDTH + PADDING
            lines = _centred(heading, (left + right) // 2, self.header // 2)
            boxes.append(Box(left, 0, right - left, self.tops[-1], lines))
        return boxes

    def _steps(self) -> list[Box]:
        distinctive = [element.uid for element in self.section.elements if self._tells_arms_apart(element)]
        colours = {uid: PALETTE[n % len(PALETTE)] for n, uid in enumerate(distinctive)}
        boxes = []
        for column, left in enumerate(self.lefts[:-1]):
            for lanes in self._together([_step_at(lane, column) for lane in self.lanes]):
                stop = self.lanes[lanes[0]][column]
                boxes.append(
                    self._box(
                        left, BOX_WIDTH, lanes, _step_words(stop), colours.get(stop.element.uid, SHARED)
                    )
                )
        return boxes

    def _tells_arms_apart(self, element: Element) -> bool:
        """Only such elements get a colour. With one arm, all do."""
        places = {tuple(c for c, stop in lane.items() if stop.element is element) for lane in self.lanes}
        return len(places) > 1 or len(self.lanes) == 1

    def _links(self) -> list[Link]:
        links = []
        for column, left in enumerate(self.lefts[:-1]):
            targets = [next((later for later in lane if later > column), None) for lane in self.lanes]
            ways = [
                (_step_at(lane, column), _step_at(lane, target), target)
                if column in lane and target
                else None
                for lane, target in zip(self.lanes, targets, strict=True)
            ]
            for lanes in self._together(ways):
                stop, target = self.lanes[lanes[0]][column], targets[lanes[0]] or 0
                top, height = self._span(lanes)
                words, start = _rule_words(stop), left + BOX_WIDTH
                y = top + (height + LINE * len(words)) // 2
                lines = _centred(words, start + RULE_GAP // 2, y - LINE * len(words) // 2 - 4)
                links.append(Link(start, self.lefts[target], y, lines))
        return links

    def _together(self, keys: Sequence[object]) -> list[list[int]]:
        """Runs of neighbouring lanes that have the same key."""
        return [list(run) for key, run in groupby(range(len(keys)), keys.__getitem__) if key]

    def _span(self, lanes: list[int]) -> tuple[int, int]:
        return self.tops[lanes[0]], self.tops[lanes[-1] + 1] - self.tops[lanes[0]] - LANE_GAP

    def _box(
        self, x: int, width: int, lanes: list[int], words: Words, colours: tuple[str, str] = SHARED
    ) -> Box:
        y, height = self._span(lanes)
        return Box(x, y, width, height, _centred(words, x + width // 2, y + height // 2), colours)


def _step_at(lane: Lane, column: int) -> str | None:
    return lane[column].step.uid if column in lane else None


def _centred(words: Words, x: int, middle: int) -> list[Line]:
    first = middle - LINE * len(words) // 2 + 12
    return [Line(text, x, first + LINE * n, small) for n, (text, small) in enumerate(words)]


def _arm_words(arm: Arm) -> Words:
    return wrapped(arm.name or arm.code, LABEL_WIDTH - PADDING)


def _step_words(stop: Stop) -> Words:
    room, element = BOX_WIDTH - PADDING, stop.element
    # A name such as "EL1" is only a code, and says nothing without its description.
    described = element.description[:80] if element.name in ("", element.code) else ""
    notes = [described, duration_words(element.duration), str(stop.step.transition or "")]
    return wrapped(element.name or element.code, room) + [
        w for note in notes for w in wrapped(note, room, small=True)
    ]


def _rule_words(stop: Stop) -> Words:
    return wrapped(str(stop.onward.rule or ""), RULE_GAP - 2 * PADDING, small=True) if stop.onward else []
