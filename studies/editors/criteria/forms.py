from typing import Any

from studies.design.codes import CRITERION_CODE, unused_code
from studies.design.population import Criteria, Criterion
from studies.editors.criteria.codes import (
    Coded,
    approved_codes,
    code_for_words,
    coded_criteria,
    is_misused,
    taken_codes,
)
from studies.editors.forms import require_if_changed
from studies.parts.fields import LineField, ProseField
from studies.parts.forms import PartForm

CODE_HELP = "IETESTCD. It stays when the criterion moves. Leave it empty to have one made."


class CriterionForm(PartForm[Criterion]):
    holds = Criterion

    text = ProseField(required=True, is_statement=True)
    number = LineField(
        label="Own number", max_length=20, help_text="Such as 16b. Leave it empty to have it counted."
    )
    code = LineField(label="Short code", max_length=50, help_text=CODE_HELP)
    name = LineField(label="Short name", max_length=200)
    subcategory = LineField(max_length=200, help_text="Such as major or minor.")

    def prepare(self) -> None:
        self.noun = f"{self.parent.kind} criterion"  # type: ignore[misc]
        self.everything = coded_criteria(self.authoring.design)
        self.own_code = next((c.code for c in self.everything if c.criterion.uid == self.node.uid), "")
        self.approved = approved_codes(self.authoring.version)
        if self._is_misused(self.node, self.own_code):
            note = "An approved version has this code for other words. Save, and it gets a new one."
            self.fields["code"].help_text = f"IETESTCD. {note}"
        elif self.own_code.upper() in self.approved and not self.authoring.version.minor:
            note = "An approved version has this code. New words get a new code, unless you type one."
            self.fields["code"].help_text = f"IETESTCD. {note}"

    def clean_number(self) -> str:
        section = self.authoring.design.section(type(self._section))
        others = {criterion.number for criterion in section.criteria if criterion.uid != self.node.uid}
        fault = "Another criterion has this number."
        return require_if_changed(self, "number", lambda number: fault if number in others else "")

    def clean_code(self) -> str:
        return require_if_changed(self, "code", self._code_fault)

    def clean(self) -> None:
        if self.errors or "code" not in self.changed_data:
            return
        worded = (
            self.node.replace(text=self.cleaned_data["text"]) if "text" in self.changed_data else self.node
        )
        if self._is_misused(worded, self.cleaned_data["code"]):
            fault = "An approved version has this code for other words. Leave it empty to have one made."
            self.add_error("code", fault)

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        if changes.get("code"):
            return changes
        version, design = self.authoring.version, self.authoring.design
        if self.is_new or "code" in changes:
            section = design.section(type(self._section))
            return changes | {"code": unused_code(section, taken_codes(version, design))}
        changed = self.node.replace(**changes)
        # A minor version only corrects, so its criteria stay the ones that they were.
        if ("text" in changes and not version.minor) or self._is_misused(changed, self.own_code):
            held = {c.code.upper() for c in self.everything if c.criterion.uid != changed.uid}
            code = code_for_words(self._coded(changed, self.own_code), self.approved, held)
            if code != self.own_code:
                changes["code"] = code
        return changes

    @property
    def _section(self) -> Criteria:
        assert isinstance(self.parent, Criteria)
        return self.parent

    def _coded(self, criterion: Criterion, code: str) -> Coded:
        design = self.authoring.design
        return Coded(design, design.section(type(self._section)), criterion, code)

    def _is_misused(self, criterion: Criterion, code: str) -> bool:
        return is_misused(self._coded(criterion, code), self.approved, self.authoring.version)

    def _code_fault(self, code: str) -> str:
        if not CRITERION_CODE.fullmatch(code):
            return "Use up to 8 letters, digits and underscores, and no digit first."
        others = (coded for coded in self.everything if coded.criterion.uid != self.node.uid)
        return (
            "Another criterion has this code." if any(c.code.upper() == code.upper() for c in others) else ""
        )
