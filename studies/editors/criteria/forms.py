from typing import Any

from studies.design.codes import CRITERION_CODE, reworded_code, unused_code
from studies.design.population import Criteria, Criterion
from studies.editors.criteria.codes import Coded, approved_codes, coded_criteria, taken_codes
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
        # A minor version only corrects, so its criteria stay the ones that they were.
        self.approved = approved_codes(self.authoring.version) if not self.authoring.version.minor else {}
        if self.own_code.upper() in self.approved:
            note = "An approved version has this code. New words get a new code, unless you type one."
            self.fields["code"].help_text = f"IETESTCD. {note}"

    def clean_number(self) -> str:
        section = self.authoring.design.section(type(self._section))
        others = {criterion.number for criterion in section.criteria if criterion.uid != self.node.uid}
        fault = "Another criterion has this number."
        return require_if_changed(self, "number", lambda number: fault if number in others else "")

    def clean_code(self) -> str:
        return require_if_changed(self, "code", self._code_fault)

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        if changes.get("code") or not (self.is_new or changes.keys() & {"code", "text"}):
            return changes
        version, design = self.authoring.version, self.authoring.design
        section, taken = design.section(type(self._section)), taken_codes(version, design)
        if self.is_new or "code" in changes:
            changes["code"] = unused_code(section, taken)
        elif code := self._code_for_words(section, taken, self.node.replace(**changes)):
            changes["code"] = code
        return changes

    @property
    def _section(self) -> Criteria:
        assert isinstance(self.parent, Criteria)
        return self.parent

    def _code_for_words(self, section: Criteria, taken: set[str], changed: Criterion) -> str:
        """The code under which these words were approved, or else a new one for an approved criterion."""
        words = Coded(self.authoring.design, section, changed, "").words
        held = {coded.code.upper() for coded in self.everything if coded.criterion.uid != changed.uid}
        for code, earlier in self.approved.items():
            if earlier.criterion.uid == changed.uid and earlier.words == words and code not in held:
                return earlier.code
        return reworded_code(section, self.own_code, taken) if self.own_code.upper() in self.approved else ""

    def _code_fault(self, code: str) -> str:
        if not CRITERION_CODE.fullmatch(code):
            return "Use up to 8 letters, digits and underscores, and no digit first."
        others = (coded for coded in self.everything if coded.criterion.uid != self.node.uid)
        return (
            "Another criterion has this code." if any(c.code.upper() == code.upper() for c in others) else ""
        )
