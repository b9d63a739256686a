"""The objectives, endpoints and estimand of DEMO-T2D."""

from mdr.building.filling import Values
from mdr.building.templates import Template
from mdr.content.parts import Key
from mdr.models import Collection
from studies.design.objectives import (
    AnalysisPopulation,
    Endpoint,
    Estimand,
    IntercurrentEvent,
    Objective,
    Objectives,
)
from studies.design.tree import DesignTree
from studies.objectives.setting import Setting
from studies.objectives.statements import templated_fields
from studies.standards.catalogue import study_catalogue
from studies.store.editing import with_node

DOSES = ["low-dose", "high-dose"]
# Each secondary objective's uid and words, with those of its endpoints.
SECONDARY = {
    ("over-time", "To assess the effect of EZT-101 on glucose control over time, and on body weight"): {
        "early-hba1c": "Change in HbA1c from baseline to Week 4 and Week 8",
        "hba1c-target": "Proportion of patients with HbA1c below 7.0% at Week 12",
        "glucose": "Change in fasting plasma glucose from baseline to Week 12",
        "weight": "Change in body weight from baseline to Week 12",
    },
    ("safety", "To assess the safety and tolerability of EZT-101"): {
        "adverse-events": "Treatment-emergent adverse events",
        "hypoglycaemia": "Episodes of hypoglycaemia",
    },
}
# By uid: the template, and the slots that differ from its defaults. One objective stays in its own words.
TEMPLATES: dict[str, tuple[str, Values]] = {
    "objective-primary": ("glycaemic-control", {"treatment": DOSES, "comparator": "placebo"}),
    "objective-safety": ("safety-and-tolerability", {"compound": "EZT-101"}),
    "endpoint-primary": ("hba1c-change", {}),
    "endpoint-early-hba1c": ("hba1c-change", {"timepoints": ["Week 4", "Week 8"]}),
    "endpoint-hba1c-target": ("hba1c-target", {}),
    "endpoint-glucose": ("fasting-glucose-change", {}),
    "endpoint-weight": ("weight-change", {}),
    "endpoint-adverse-events": ("adverse-event-incidence", {}),
    "endpoint-hypoglycaemia": ("hypoglycaemia-count", {}),
}


def objectives() -> Objectives:
    """In their own words, which need no library."""
    change = "Change in HbA1c from baseline to Week 12"
    primary = Endpoint(uid="endpoint-primary", level="primary", purpose="Efficacy", text=change)
    aim = "To compare the effect of two doses of EZT-101 with that of placebo on HbA1c after 12 weeks"
    listed = [Objective(uid="objective-primary", level="primary", text=aim, endpoints=[primary])]
    for (name, text), measures in SECONDARY.items():
        purpose = "Safety" if name == "safety" else "Efficacy"
        endpoints = [
            Endpoint(uid=f"endpoint-{key}", level="secondary", purpose=purpose, text=words)
            for key, words in measures.items()
        ]
        listed.append(Objective(uid=f"objective-{name}", level="secondary", text=text, endpoints=endpoints))
    analysed = AnalysisPopulation(name="Full analysis set", text="All randomised patients who took a dose")
    events = {
        "Study drug is stopped": "Treatment policy: later values are used",
        "Rescue medication is started": "Hypothetical: as if it had not been",
    }
    estimand = Estimand(
        name="Primary estimand",
        population=analysed.uid,
        interventions=[*DOSES, "placebo"],
        endpoint=primary.uid,
        summary_measure="Difference in mean change between each dose and placebo",
        events=[IntercurrentEvent(text=text, strategy=strategy) for text, strategy in events.items()],
    )
    return Objectives(objectives=listed, estimands=[estimand], analysis_populations=[analysed])


def from_templates(design: DesignTree, collection: Collection | None) -> DesignTree:
    setting = Setting(study_catalogue(collection, design), design, collection)
    for uid, (identifier, given) in TEMPLATES.items():
        node = design.by_uid[uid]
        assert isinstance(node, Objective | Endpoint)
        template = setting.catalogue.find(Key(f"{node.kind}-template", identifier))
        if isinstance(template, Template) and setting.fill(template, given).is_complete:
            fields = templated_fields(setting, node, identifier, template, given)
            design = with_node(design, node.replace(**fields))
    return design
