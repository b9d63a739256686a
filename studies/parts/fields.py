"""Form fields that show a node's value, and give a new one."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from django import forms

from mdr.building.scope import terms_of
from mdr.terminology.kinds import Term
from studies.authoring import Authoring
from studies.design.markup import QUOTE_START, begins_with_block, has_formatting
from studies.design.rewording import reworded
from studies.design.text import as_stored, name_of, one_line, plain_text
from studies.design.tree import DesignTree
from studies.design.values import Code, cdisc
from studies.store.nodes import Node

LONGEST = 20_000
# What XML cannot hold, and so no export or document can.
UNPRINTABLE = re.compile("[\x00-\x08\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class PartField(forms.Field):
    """Optional unless it says otherwise. It is left out of an edit while it holds what `show` gave."""

    def __init__(self, *, required: bool = False, **options: Any) -> None:
        super().__init__(required=required, **options)

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        """Get ready for this node, and give what the inputs hold for its value."""
        return value


class LineField(PartField, forms.CharField):
    def __init__(self, *, max_length: int = 2_000, **options: Any) -> None:
        super().__init__(**options)
        self.longest = max_length
        self.is_markup = False
        self.shown = ""
        # The imported XHTML, if that is what it holds, and how to read that.
        self.markup = ""
        self.read: Callable[[str], str] = str

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.shown = one_line(plain_text(authoring.design, value))
        self.warn_of_flattening(value, is_markup=begins_with_block(value))
        return self.shown

    def warn_of_flattening(self, stored: str, *, is_markup: bool) -> None:
        losses = ["its formatting is lost"] if is_markup and has_formatting(stored) else []
        if QUOTE_START in stored:
            losses.append("the values that it quotes from the design no longer follow their changes")
        if losses:
            change = "more than a few words of " if self.markup else ""
            quoted = ", or a quoted value" if self.markup and QUOTE_START in stored else ""
            warning = f"If you change {change}this imported text{quoted}, it may become plain words: "
            warning += f"{', and '.join(losses)}."
            self.help_text = f"{warning} {self.help_text}".strip()

    def to_python(self, value: Any) -> str:
        return " ".join(str(super().to_python(value)).split())

    def has_changed(self, initial: Any, data: Any) -> bool:
        return self.to_python(initial) != self.to_python(data)

    def clean(self, value: Any) -> str:
        text: str = super().clean(value)
        if self.has_changed(self.shown, text):
            # Not the input's own limit, with which a browser cuts pasted text without a word.
            if len(text) > self.longest:
                raise forms.ValidationError(
                    f"This may have {self.longest:,} characters, and has {len(text):,}."
                )
            if unfit := UNPRINTABLE.search(text):
                place = f"U+{ord(unfit[0]):04X}, at position {unfit.start() + 1}"
                raise forms.ValidationError(f"This holds a character that cannot be printed: {place}.")
        kept = reworded(self.markup, text, self.read) if self.markup and text else None
        return kept or as_stored(text, is_markup=self.is_markup)


class ProseField(LineField):
    """Several lines. A statement is the text of a criterion or the like: imported, that is XHTML."""

    def __init__(self, *, is_statement: bool = False, rows: int = 3, **options: Any) -> None:
        super().__init__(max_length=LONGEST, widget=forms.Textarea({"rows": rows}), **options)
        self.is_statement = is_statement

    def to_python(self, value: Any) -> str:
        return "\n".join(line.rstrip() for line in str(value or "").strip().splitlines())

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.is_markup = self.is_statement and bool(node.extra)
        self.shown = plain_text(authoring.design, value, node if self.is_statement else None)
        if self.is_markup or begins_with_block(value):
            self.markup = value
            self.read = partial(plain_text, authoring.design, holder=node if self.is_statement else None)
        self.warn_of_flattening(value, is_markup=bool(self.markup))
        lines = sum(1 + len(line) // 90 for line in self.shown.splitlines())
        self.widget.attrs["rows"] = max(self.widget.attrs["rows"], min(lines + 1, 20))
        return self.shown


class FlagField(PartField, forms.BooleanField):
    pass


class YesNoField(PartField, forms.NullBooleanField):
    """A flag that may be left open."""

    def __init__(self, **options: Any) -> None:
        choices = [("", "Not stated"), ("true", "Yes"), ("false", "No")]
        super().__init__(widget=forms.Select(choices=choices), **options)

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        return "" if value is None else str(value).lower()

    def has_changed(self, initial: Any, data: Any) -> bool:
        return self.to_python(initial) != self.to_python(data)


def code_of(term: Term, system: str = "") -> Code:
    """`system` names the source of a term that is not CDISC's."""
    if term.code:
        return cdisc(term.code, str(term), term.value)
    return Code(code=term.value, decode=str(term), system=system)


class _Coded(PartField):
    """Terms of one of the library's code lists. An imported code that the list lacks stays on offer."""

    def __init__(self, code_list: str, *, system: str = "", **options: Any) -> None:
        super().__init__(**options)
        self.code_list, self.system = code_list, system
        self.codes: dict[str, Code] = {}

    def offer(self, authoring: Authoring, held: tuple[Code, ...]) -> tuple[list[tuple[str, str]], list[str]]:
        terms = terms_of(authoring.catalogue, self.code_list)
        labels = {term.value: str(term) for term in terms}
        self.codes, chosen = {term.value: code_of(term, self.system) for term in terms}, []
        if not terms:
            self.help_text = (
                f"The study's standards lack the code list “{self.code_list}”. A curator can add it."
            )
        for code in held:
            value = next((t.value for t in terms if code.means(t.code or t.value, t.value)), str(code))
            labels.setdefault(value, str(code))
            self.codes[value] = code
            chosen.append(value)
        return list(labels.items()), chosen


class CodeField(_Coded, forms.ChoiceField):
    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        choices, chosen = self.offer(authoring, (value,) if value else ())
        self.choices = [("", ""), *choices]
        return next(iter(chosen), "")

    def clean(self, value: Any) -> Code | None:
        return self.codes.get(super().clean(value) or "")


class CodesField(_Coded, forms.MultipleChoiceField):
    widget = forms.CheckboxSelectMultiple

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.choices, chosen = self.offer(authoring, value)
        return list(dict.fromkeys(chosen))

    def clean(self, value: Any) -> tuple[Code, ...]:
        return tuple(self.codes[chosen] for chosen in dict.fromkeys(super().clean(value)))


class _Referring(PartField):
    """Other nodes of the design, of one kind."""

    def __init__(self, kind: type[Node], **options: Any) -> None:
        super().__init__(**options)
        self.kind = kind

    def offer(self, design: DesignTree, held: tuple[str, ...]) -> list[tuple[str, str]]:
        labels = {
            uid: name_of(design, node) for uid, node in design.by_uid.items() if type(node) is self.kind
        }
        missing = {
            uid: f"Some {self.kind.kind} that the design lacks" for uid in held if uid and uid not in labels
        }
        return list((labels | missing).items())


class RefField(_Referring, forms.ChoiceField):
    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.choices = [("", ""), *self.offer(authoring.design, (value,))]
        return value


class RefsField(_Referring, forms.MultipleChoiceField):
    widget = forms.CheckboxSelectMultiple

    def show(self, authoring: Authoring, node: Node, value: Any) -> Any:
        self.choices = offered = self.offer(authoring.design, value)
        if not offered:
            self.help_text = f"The design has no {self.kind.kind} to choose yet."
        return list(dict.fromkeys(value))

    def clean(self, value: Any) -> tuple[str, ...]:
        return tuple(dict.fromkeys(super().clean(value)))
