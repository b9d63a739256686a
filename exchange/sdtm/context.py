"""What the builders of the trial design datasets share."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from designer.design import Arm, Arms, Element
from exchange.formats import Warn
from exchange.sdtm.variables import MAX_BYTES, cleaned, shortened
from mdr.content.catalogue import Catalogue
from soa.schedule import Schedules
from soa.timing import Offset, offsets
from studies.design.checks import repeated
from studies.design.codes import distinct_names
from studies.design.text import one_line, plain_text
from studies.design.tree import DesignTree
from studies.design.values import Rule
from studies.store.nodes import Node

Key = TypeVar("Key")
ROOM_FOR_A_NUMBER = len(" (99999)")


@dataclass(frozen=True)
class Context:
    design: DesignTree
    warn: Warn
    catalogue: Catalogue | None = None

    def text(self, text: str | Rule | None, holder: Node | None = None) -> str:
        """One line of plain words, as a dataset holds them."""
        return cleaned(one_line(plain_text(self.design, str(text or ""), holder)))

    @cached_property
    def arms(self) -> Arms:
        return self.design.section(Arms)

    @cached_property
    def schedules(self) -> Schedules:
        return self.design.section(Schedules)

    @cached_property
    def offsets(self) -> dict[str, Offset]:
        return offsets(self.schedules)

    @cached_property
    def codes(self) -> dict[str, str]:
        """ARMCD and ETCD by uid."""
        return self.arms.arm_codes() | self.arms.element_codes()

    @cached_property
    def descriptions(self) -> dict[str, str]:
        """ARM and ELEMENT by uid."""
        return self._describe(self.arms.arms, "ARM") | self._describe(self.arms.elements, "ELEMENT")

    def distinct(self, texts: Mapping[Key, str], variable: str) -> dict[Key, str]:
        """The texts cut to fit, and numbered where they then repeat, so that each names one thing."""
        repeats = set(repeated(map(shortened, texts.values())))
        if repeats:
            self.warn(f"{variable} would be the same for different rows, so its repeats are numbered.")
        fitted = []
        for text in texts.values():
            limit = MAX_BYTES - ROOM_FOR_A_NUMBER if shortened(text) in repeats else MAX_BYTES
            fitted.append(shortened(text, limit))
            if fitted[-1] != text:
                self.warn(f"{variable} “{shortened(text, 60)}” was cut short, to fit {MAX_BYTES} bytes.")
        return dict(zip(texts, distinct_names(fitted), strict=True))

    def _describe(self, nodes: Sequence[Arm | Element], variable: str) -> dict[str, str]:
        """CDISC maps the description here. It must name one code, so where it cannot, the name stands in."""
        texts = [self.text(node.description) for node in nodes]
        if not all(texts) or len(set(map(shortened, texts))) < len(texts):
            if any(texts):
                self.warn(
                    f"{variable} holds names, as the {nodes[0].kind}s' descriptions are missing or repeat."
                )
            texts = [self.text(node.name) or self.codes[node.uid] for node in nodes]
        return self.distinct({node.uid: text for node, text in zip(nodes, texts, strict=True)}, variable)
