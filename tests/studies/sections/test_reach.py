"""What a lock holds outside its own section."""

import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict
from mdr.building.activities import Activity, ActivityGroup
from studies.authoring import authoring_of
from studies.design.objectives import Endpoint, Objective, Objectives
from studies.design.population import AGE, POPULATION
from studies.design.sources import OwnItems
from studies.models import SectionLock
from studies.sections.locks import lock_section, unlock_section
from studies.services.editing import replace_design, set_fact
from studies.services.starting import start_study, titled
from studies.standards.own import define_item
from tests.exchange.trips import columns, datasets, read
from tests.exchange.usdm.sample import sample


def older(design, years):
    """The sample's first criterion quotes the lowest age, which is 18."""
    age = design.fact(AGE)
    return age.replace(low=age.low.replace(value=years))


def test_a_locked_criterion_keeps_the_value_that_it_quotes(organisation):
    design = read(sample()).design
    version = start_study(actor=OPERATOR, number="S-1", organisation=organisation, design=design)
    lock_section(actor=OPERATOR, version=version, section="inclusion")
    said = "“Inclusion criteria” is locked, and its criterion 1 “Is at least 18 years old” quotes"
    with pytest.raises(Conflict, match=said):
        set_fact(actor=OPERATOR, version=version, fact=AGE, value=older(design, 21))
    with pytest.raises(Conflict, match=said):
        replace_design(actor=OPERATOR, version=version, design=design.with_fact(AGE, None), action="Restored")
    set_fact(actor=OPERATOR, version=version, fact=POPULATION, value="Nothing quotes this.")

    unlock_section(actor=OPERATOR, version=version, section="inclusion")
    set_fact(actor=OPERATOR, version=version, fact=AGE, value=older(design, 21))
    assert columns(datasets(version.design())["TI"], "IETEST")[0] == "Is at least 21 years old"


def test_a_lock_holds_the_own_items_that_its_section_uses(starter, organisation):
    objective = Objective(text="Eat well.", endpoints=[Endpoint(text="Diet kept.", activities=["diet"])])
    design = titled("Diet").with_sections(Objectives(objectives=[objective]))
    version = start_study(actor=OPERATOR, number="S-1", organisation=organisation, design=design)
    group = next(iter(authoring_of(version).catalogue.all(ActivityGroup)))

    def define(identifier, name):
        content = Activity(name=name, group=group)
        define_item(actor=OPERATOR, version=version, identifier=identifier, content=content)

    define("diet", "Diet advice")
    SectionLock.objects.create(version=version, section="objectives", locked_at=version.started_at)
    with pytest.raises(Conflict, match="is locked, and uses the study's own activity “Diet advice”"):
        define("diet", "Fasting")
    with pytest.raises(Conflict, match="is locked, and uses"):
        without = version.design().with_sections(OwnItems())
        replace_design(actor=OPERATOR, version=version, design=without, action="Restored")
    define("walk", "A walk")
    define("walk", "A long walk")
    with pytest.raises(Conflict, match="The activity “walk” already exists"):
        content = Activity(name="Again", group=group)
        define_item(actor=OPERATOR, version=version, identifier="walk", content=content, seen="")
