from typing import Any

from designer.design import ARM_CODE_LENGTH, Arm, Arms
from studies.design.codes import short_codes
from studies.design.interventions import Intervention
from studies.design.text import name_of
from studies.editors.forms import require_if_changed
from studies.parts.fields import CodeField, LineField, ProseField, RefsField
from studies.parts.forms import PartForm


class ArmForm(PartForm[Arm]):
    holds = Arm

    name = LineField(required=True, max_length=200)
    code = LineField(
        max_length=ARM_CODE_LENGTH,
        help_text=f"ARMCD: up to {ARM_CODE_LENGTH} characters. Leave it empty to have one made.",
    )
    type = CodeField("arm-type")
    description = ProseField(rows=2)
    interventions = RefsField(Intervention)

    def prepare(self) -> None:
        design = self.authoring.design
        section = design.section(Arms).with_codes()
        self.others = [arm for arm in section.arms if arm.uid != self.node.uid]
        on_path = [uid for uid, by in section.given(self.node).items() if by and uid in design.by_uid]
        if names := "; ".join(name_of(design, design.by_uid[uid]) for uid in on_path):
            self.fields["interventions"].help_text = f"Its elements already give these: {names}."

    def clean_name(self) -> str:
        return self._distinct("name")

    def clean_code(self) -> str:
        return self._distinct("code")

    def changes(self) -> dict[str, Any]:
        changes = super().changes()
        # The code is fixed now, so that a later renaming leaves it as it is.
        if (self.is_new or "code" in changes) and not changes.get("code"):
            given = [*(arm.code for arm in self.others), ""]
            names = [*(arm.name for arm in self.others), self.cleaned_data["name"]]
            changes["code"] = short_codes(given, names, ARM_CODE_LENGTH, "ARM")[-1]
        return changes

    def _distinct(self, name: str) -> str:
        taken, fault = {getattr(arm, name).casefold() for arm in self.others}, f"Another arm has this {name}."
        return require_if_changed(self, name, lambda text: fault if text.casefold() in taken else "")
