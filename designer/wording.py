"""The words for changes to epochs, elements, arrows and arms."""

from designer.design import Arm, Arrow, Element, Step
from studies.comparing.registry import register_field, register_item, register_link
from studies.comparing.words import Words


def _step(step: Step, words: Words) -> str:
    return f"{words.named(step.element)} in {words.named(step.epoch)}"


def _arrow(arrow: Arrow, words: Words) -> str:
    return f"from {words.named(arrow.source)} to {words.named(arrow.target)}"


def _path(path: tuple[str, ...], words: Words) -> str:
    return " → ".join(map(words.named, path))


register_link(Step, _step)
register_link(Arrow, _arrow)
register_item(Step, lambda spot, words: _step(spot.node, words))
register_item(Arrow, lambda spot, words: f"arrow {_arrow(spot.node, words)}")
register_field(Arm, "path", "path", _path)
register_field(Arm, "code", "short code")
register_field(Element, "code", "short code")
register_field(Element, "start_rule", "start")
register_field(Element, "end_rule", "end")
register_field(Step, "transition", "rule for skipping or repeating")
register_field(Step, "is_also_end", "a path may end here")
register_field(Arrow, "source", "start")
register_field(Arrow, "target", "end")
register_field(Arrow, "rule", "who goes this way")
register_field(Arrow, "ratio", "share of the randomisation")
