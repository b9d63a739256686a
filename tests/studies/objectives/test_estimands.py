import pytest

from studies.design.objectives import IntercurrentEvent
from studies.sections.links import version_url
from studies.sections.locks import lock_section

ESTIMAND = {
    "name": "Supplementary",
    "endpoint": "endpoint-primary",
    "interventions": ["low-dose", "placebo"],
    "summary_measure": "Difference in means",
    "population": "(new)",
    "new_population_name": "Per protocol",
    "new_population_text": "All without a major deviation",
}


def test_a_population_is_made_on_the_way(add, section):
    add("section:objectives", "estimands", **ESTIMAND)
    population = section().analysis_populations[-1]
    assert (population.name, population.text) == ("Per protocol", "All without a major deviation")
    assert section().estimands[-1].population == population.uid


def test_a_refused_estimand_leaves_no_population_behind(add, section, designer, version):
    refused = add("section:objectives", "estimands", **ESTIMAND | {"new_population_text": ""})
    assert list(refused.context["form"].errors) == ["new_population_text"]
    lock_section(actor=designer, version=version, section="objectives")
    assert "All without a major deviation" in add("section:objectives", "estimands", **ESTIMAND).text
    assert len(section().analysis_populations) == 1


def test_an_event_takes_one_of_the_five_strategies(add, section, client, version):
    estimand = section().estimands[0].uid
    assert list(add(estimand, "events", text="Death").context["form"].errors) == ["strategy"]
    add(estimand, "events", text="Death", strategy="composite-variable", details="counts as failure")
    event = section().estimands[0].events[-1]
    assert event.strategy == "Composite variable: counts as failure"
    edit = version_url(version, "study-part-edit", uid=event.uid)
    client.post(edit, {"text": "Death", "strategy": "while-on-treatment"})
    assert section().estimands[0].events[-1].strategy == "While on treatment"


@pytest.mark.parametrize(
    ("text", "handling"),
    [
        ("Treatment Policy – Keep measuring.", ("treatment-policy", "Keep measuring.")),
        ("while-on-treatment strategy", ("while-on-treatment", "")),
        ("Composite: a failure", ("composite-variable", "a failure")),
        ("Principal stratum - those who tolerate it", ("principal-stratum", "those who tolerate it")),
        ("Hypothetical values are never used", ("", "Hypothetical values are never used")),
    ],
)
def test_a_strategy_is_recognised_only_where_the_text_names_it(text, handling):
    assert IntercurrentEvent(strategy=text).handling == handling
