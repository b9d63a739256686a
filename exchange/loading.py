"""Loading a study from a file: first read it, then store what was found."""

from dataclasses import dataclass

from django.db import transaction
from django.utils import timezone

from core.accounts.actors import Actor
from core.audit.trail import Change
from core.errors import Conflict, Invalid
from core.files.incoming import IncomingFile
from core.models import Organisation
from designer.design import Arms
from exchange.usdm.reader import read_usdm
from exchange.usdm.remainder import has_unread_answers, is_our_export
from exchange.warnings import Warnings
from mdr.access import collection_on
from mdr.content.catalogue import Catalogue
from soa.schedule import Activities, Schedules
from studies.access import (
    abilities,
    areas_of,
    find_version,
    organisations_to_start_in,
    require,
    require_may_start,
)
from studies.authoring import Authoring, authoring_of
from studies.design.checks import finding_texts
from studies.design.identification import SPONSOR_VERSION, STUDY_NAME, Identification
from studies.design.interventions import Interventions
from studies.design.objectives import Objectives
from studies.design.population import Exclusion, Inclusion
from studies.design.text import one_line
from studies.design.tree import DesignTree
from studies.models import NUMBER_LENGTH, ProtocolVersion, Study
from studies.roles import Ability
from studies.services.editing import load_design
from studies.services.starting import start_study
from studies.standards.catalogue import study_catalogue
from studies.starting.areas import why_outside
from studies.starting.attributes import AREA_ATTRIBUTE, held_attributes
from studies.starting.authorised import authorised_for
from studies.starting.guard import keeping_fixed
from studies.starting.models import AREA
from studies.starting.numbers import check_number, taken
from studies.versions.labels import distinct_label

IMPORTED = "Imported a USDM file"


@dataclass(frozen=True)
class Found:
    file: IncomingFile
    design: DesignTree
    warnings: list[str]

    @property
    def number(self) -> str:
        """The protocol number that the file suggests, if any."""
        own = self.design.section(Identification).sponsor_identifier() or self.design.fact(STUDY_NAME) or ""
        return one_line(own)[:NUMBER_LENGTH].strip()

    def counts(self) -> list[tuple[int, str]]:
        design = self.design
        arms, schedules, aims = design.section(Arms), design.section(Schedules), design.section(Objectives)
        counted = [
            (len(arms.arms), "arm", "arms"),
            (len(arms.epochs), "epoch", "epochs"),
            (len(arms.elements), "element", "elements"),
            (len(schedules.schedules), "schedule", "schedules"),
            (len(schedules.visit_numbers()), "visit", "visits"),
            (len(design.section(Activities).activities), "activity", "activities"),
            (sum(len(visit.marks) for visit in schedules.columns()), "mark", "marks"),
            (len(aims.objectives), "objective", "objectives"),
            (sum(len(objective.endpoints) for objective in aims.objectives), "endpoint", "endpoints"),
            (len(aims.estimands), "estimand", "estimands"),
            (
                sum(len(design.section(kind).criteria) for kind in (Inclusion, Exclusion)),
                "criterion",
                "criteria",
            ),
            (len(design.section(Interventions).interventions), "intervention", "interventions"),
        ]
        return [(number, one if number == 1 else several) for number, one, several in counted]

    def summary(self) -> str:
        return ", ".join(f"{number} {things}" for number, things in self.counts() if number) or "no design"

    def doubts_about_starting(self, actor: Actor) -> list[str]:
        """Refuses a study that would be outside the actor's areas, whatever its number."""
        if not areas_of(actor):
            return []
        reason, may_be_given = "", False
        for organisation in organisations_to_start_in(actor):
            catalogue = study_catalogue(collection_on(organisation, timezone.localdate()), self.design)
            held = held_attributes(catalogue, self.design)[AREA]
            if not (reason := why_outside(actor, held)):
                return []
            entries = authorised_for(actor).filter(organisation=organisation)
            may_be_given |= entries.exists() and not AREA_ATTRIBUTE.is_named(catalogue, held)
        if reason and not may_be_given:
            raise Invalid(reason)
        return [f"{reason} You can import it only under the number of an authorised study."] if reason else []

    def doubts_about_replacing(self, draft: Authoring) -> list[str]:
        loaded, notes = keeping_fixed(draft, self.design)
        old, new = (design.section(Identification).sponsor_identifier() for design in (draft.design, loaded))
        if old and old != new:
            return [
                f"This may be another study: the sponsor's identifier is “{new}”, and was “{old}”.",
                *notes,
            ]
        return notes


def read_file(file: IncomingFile) -> Found:
    """This stores nothing, and belongs outside any transaction."""
    warn = Warnings()
    design = read_usdm(file, warn)
    for finding in finding_texts(design):
        warn(finding)
    return Found(file, design, warn.texts())


def existing_study(actor: Actor, number: str, *, replace: bool) -> Study | None:
    """The study whose draft a load under this number would replace, if there is one and it may."""
    check_number(number)
    study = Study.objects.filter(number__iexact=number).first()
    if study and actor.is_administrator:
        require(actor, Ability.EDIT_DESIGN, study)
    if study and Ability.EDIT_DESIGN not in abilities(actor, study):
        raise taken(number)
    if study and not replace:
        raise Conflict(
            f"{study} exists. Choose another number, or load the file into that study to replace its draft.",
            field="number",
        )
    return study


def chosen_organisation(actor: Actor, organisation: Organisation | None) -> Organisation:
    require_may_start(actor, organisation)
    choices = [organisation] if organisation else list(organisations_to_start_in(actor))
    if len(choices) > 1:
        names = ", ".join(choice.name for choice in choices)
        raise Invalid(f"Choose the organisation that the study belongs to: {names}.", field="organisation")
    return choices[0]


@transaction.atomic
def store_found(
    *,
    actor: Actor,
    found: Found,
    number: str = "",
    organisation: Organisation | None = None,
    replace: bool = False,
) -> ProtocolVersion:
    """It adds to the file's warnings those that only the study's standards can give."""
    number = number or found.number
    if not number:
        raise Invalid(f"{found.file.name} gives no protocol number. Choose one.", field="number")
    details = [Change("File", "", found.file.name), Change("SHA-256", "", found.file.sha256)]
    if study := existing_study(actor, number, replace=replace):
        version = find_version(study)
        draft, design = authoring_of(version), found.design
        if has_unread_answers(design):
            design = _answered(found, draft.catalogue, draft.design)
        if is_our_export(design):
            # Imported here, so that loading a new study does not wait for the writer.
            from exchange.usdm.returning import returned

            design = returned(draft, design)
        design, notes = keeping_fixed(draft, design)
        # The label that our own export made is not the sponsor's.
        if design.fact(SPONSOR_VERSION) == distinct_label(version, draft.design):
            design = design.with_fact(SPONSOR_VERSION, draft.design.fact(SPONSOR_VERSION))
        details += [Change("Fixed", "", note) for note in notes]
        load_design(actor=actor, version=version, design=design, action=IMPORTED, details=details)
        return version
    owner, design = chosen_organisation(actor, organisation), found.design
    if has_unread_answers(design):
        catalogue = study_catalogue(collection_on(owner, timezone.localdate()), design)
        design = _answered(found, catalogue, DesignTree())
    return start_study(
        actor=actor, number=number, organisation=owner, design=design, action=IMPORTED, details=details
    )


def _answered(found: Found, catalogue: Catalogue, held: DesignTree) -> DesignTree:
    # Imported here, because few files have answers.
    from exchange.usdm.answers import with_answers

    warn = Warnings()
    design = with_answers(found.design, catalogue, held, warn)
    found.warnings.extend(warn.texts())
    return design
