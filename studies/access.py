"""Who may do what in a study. `studies.roles` has the table."""

from collections.abc import Iterator

from django.db.models import CharField, Exists, ExpressionWrapper, OuterRef, Q, QuerySet, TextField, Value
from django.db.models.functions import Cast, Concat

from core.accounts.actors import Actor
from core.audit.chains import Chain
from core.errors import Conflict, NotAllowed, NotFound
from core.jobs.registry import Guard
from core.models import Organisation, User
from studies.models import CHAIN_PREFIX, Design, ProtocolVersion, Study, StudyRole
from studies.roles import READING, ROLES_THAT_MAY, Ability, Role
from studies.starting.models import AREA, AreaLimit

NO_SUCH_STUDY = "There is no such study."


def roles_of(actor: Actor, study: Study) -> set[Role]:
    if not isinstance(actor, User):
        return set()
    held = StudyRole.rows.held_by(actor).filter(content_object=study)
    return {Role(name) for name in held.values_list("permission__codename", flat=True)}


def abilities(actor: Actor, study: Study) -> set[Ability]:
    if not actor.is_active:
        return set()
    if actor.is_administrator:
        return set(READING if _is_disabled(study) else Ability)
    roles = roles_of(actor, study)
    return {ability for ability, allowed in ROLES_THAT_MAY.items() if roles & allowed}


def require(actor: Actor, ability: Ability, study: Study) -> None:
    held = abilities(actor, study)
    if Ability.VIEW not in held:
        raise NotFound(NO_SUCH_STUDY)
    if ability not in held and _is_disabled(study):
        raise Conflict(f"{study} is disabled, and takes no change until an administrator enables it again.")
    if ability not in held:
        roles = ", ".join(role.label.lower() for role in Role if role in ROLES_THAT_MAY[ability])
        raise NotAllowed(f"To {ability.label} of {study}, you need one of these roles: {roles}.")


def _is_disabled(study: Study) -> bool:
    # A job or a command may have read the study long ago.
    return Study.objects.filter(pk=study.pk, is_disabled=True).exists()


def areas_of(actor: Actor) -> list[str]:
    """The therapeutic areas that the actor is limited to. None are no limit."""
    if actor.is_administrator or not isinstance(actor, User):
        return []
    return list(actor.area_limits.values_list("area", flat=True))


def organisations_to_start_in(actor: Actor) -> QuerySet[Organisation]:
    if actor.is_administrator:
        return Organisation.objects.all()
    studies = Study.objects.allowing(actor, Ability.START_STUDY)
    return Organisation.objects.filter(pk__in=studies.values("organisation"))


def require_may_start(actor: Actor, organisation: Organisation | None = None) -> None:
    allowed = organisations_to_start_in(actor)
    if not (allowed.filter(pk=organisation.pk) if organisation else allowed).exists():
        raise NotAllowed(
            "Only an administrator, or an owner or designer in the organisation, may start a study."
        )


def find_study(actor: Actor, pk: int) -> Study:
    study = Study.objects.visible_to(actor).select_related("organisation").filter(pk=pk).first()
    if study is None:
        raise NotFound(NO_SUCH_STUDY)
    return study


def find_version(study: Study, number: str | None = None) -> ProtocolVersion:
    """The version with this number, or else the newest."""
    version = (study.versions.numbered(number) if number else study.versions).first()
    if version is None:
        known = ", ".join(version.number for version in study.versions)
        raise NotFound(f"{study} has no version {number}. It has: {known}.")
    return version


def find_design(version: ProtocolVersion, snapshot: str = Design.WORKING) -> Design:
    designs = {design.name: design for design in version.designs.all()}
    if snapshot not in designs:
        known = ", ".join(f"“{name}”" for name in designs if name) or "none"
        raise NotFound(f"{version} has no snapshot “{snapshot}”. It has: {known}.")
    return designs[snapshot]


def audit_chains(actor: Actor) -> Iterator[Chain]:
    for study in Study.objects.allowing(actor, Ability.READ_AUDIT):
        yield Chain(study.chain, study.number)


def job_guard(needs: Ability, **kind: str) -> Guard:
    """Hides a study's jobs, or those of one `kind`, from an owner who has since lost the ability."""

    def guard(user: User) -> Q:
        key = Concat(Value(CHAIN_PREFIX), Cast("pk", CharField()))
        chains = Study.objects.allowing(user, needs).annotate(key=key).values("key")
        return ~Q(chain__startswith=CHAIN_PREFIX, **kind) | Q(chain__in=chains)

    return guard


def notification_guard(user: User) -> Q:
    """Hides the notifications that lead to a study which the user no longer sees."""
    address = Concat(Value("/studies/"), Cast("pk", TextField()), Value("/"), output_field=TextField())
    studies = Study.objects.visible_to(user).alias(link=ExpressionWrapper(OuterRef("link"), TextField()))
    return ~Q(link__regex=r"^/studies/[0-9]+/") | Q(Exists(studies.filter(link__startswith=address)))


def possible_members(study: Study) -> QuerySet[User]:
    limits = AreaLimit.objects.filter(user=OuterRef("pk"))
    shared = limits.filter(area__in=study.attributes.filter(name=AREA).values("value"))
    members = User.objects.filter(is_active=True, organisations=study.organisation_id)
    return members.filter(Q(is_administrator=True) | ~Exists(limits) | Exists(shared)).order_by(
        "name", "username"
    )
