"""Starting a study that is written here, from nothing or as a copy."""

from collections.abc import Mapping
from datetime import date

from django.db import transaction
from django.utils import timezone

from core.accounts.actors import Actor
from core.audit.trail import Change
from core.errors import Invalid
from core.models import Organisation
from core.text import storable
from mdr.access import collection_on
from mdr.governance.catalogues import collection_catalogue
from mdr.properties.sheet import defaults
from studies.access import find_version, require_may_start
from studies.answers.facts import with_values
from studies.design.identification import Identification, Title
from studies.design.tree import DesignTree
from studies.models import ProtocolVersion, Study
from studies.sections.layout import layout_of
from studies.services.starting import start_study
from studies.starting.attributes import ATTRIBUTES
from studies.starting.authorised import authorised_attributes, claim_number
from studies.starting.copying import copied_design, inherited_attributes, require_may_copy
from studies.starting.models import AREA
from studies.starting.numbers import check_number
from studies.starting.sponsor import numbered


@transaction.atomic
def begin_study(
    *,
    actor: Actor,
    number: str,
    title: str,
    organisation: Organisation,
    acronym: str = "",
    effective_date: date | None = None,
    copy_of: Study | None = None,
    attributes: Mapping[str, str] | None = None,
) -> ProtocolVersion:
    """`attributes` are by name. A copy takes its source's for those that are not among them, even blank."""
    require_may_start(actor, organisation)
    check_number(number)
    entry = claim_number(actor, number, organisation)
    number = entry.number if entry else number
    chosen = authorised_attributes(entry, attributes or {})
    day = effective_date or timezone.localdate()
    collection = collection_on(organisation, day)
    catalogue = collection_catalogue(collection)

    design, details = DesignTree(), []
    if copy_of:
        require_may_copy(actor, copy_of, organisation)
        source = find_version(copy_of)
        inherited = inherited_attributes(source, catalogue)
        if chosen.get(AREA, inherited.get(AREA)) != inherited.get(AREA):
            inherited.pop("indication", None)
        chosen = inherited | chosen
        design = copied_design(source, organisation, collection, chosen.get("indication", ""))
        details.append(Change("Copy of", "", str(source)))

    layout, answered = (
        layout_of(catalogue),
        {*design.facts, *(a.key for a in ATTRIBUTES if chosen.get(a.name))},
    )
    usual = {
        k: v for k, v in defaults(catalogue).items() if k not in answered and layout.place_of_property(k)
    }
    design = with_values(catalogue, design, usual)
    return start_study(
        actor=actor,
        number=number,
        organisation=organisation,
        design=numbered(_with_titles(design, title, acronym), number, organisation),
        effective_date=day,
        is_synthetic=bool(copy_of and copy_of.is_synthetic),
        attributes=chosen,
        details=details,
    )


def _with_titles(design: DesignTree, title: str, acronym: str) -> DesignTree:
    for field, text in (("title", title), ("acronym", acronym)):
        if text != storable(text):
            raise Invalid("This holds a character that cannot be stored.", field=field)
    titles = [Title(type="official", text=title), Title(type="acronym", text=acronym)]
    section = design.section(Identification)
    return design.with_sections(section.replace(titles=[each for each in titles if each.text]))
