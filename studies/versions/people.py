"""Who decides on a version, and who hears of it."""

from collections.abc import Iterable

from core.accounts.actors import Actor, user_of
from core.errors import NotAllowed
from core.models import User
from core.notifications.services import notify
from studies.access import possible_members, require, roles_of
from studies.models import Review, Study
from studies.roles import ROLES_THAT_MAY, Ability

OWN_SUBMISSION = "You submitted this version, so another approver must decide on it."


def holders(study: Study, ability: Ability) -> list[User]:
    """Those whose role gives them the ability. Being an administrator is not enough."""
    roles = study.roles.filter(permission__codename__in=ROLES_THAT_MAY[ability])
    return list(possible_members(study).filter(pk__in=roles.values("user")))


def approvers(study: Study, submitter: Actor | None) -> list[User]:
    return [user for user in holders(study, Ability.APPROVE_VERSION) if user != submitter]


def is_approver(actor: Actor, study: Study) -> bool:
    return bool(roles_of(actor, study) & ROLES_THAT_MAY[Ability.APPROVE_VERSION])


def require_approver(actor: Actor, study: Study) -> None:
    require(actor, Ability.APPROVE_VERSION, study)
    if not is_approver(actor, study):
        raise NotAllowed(f"Only a person who holds the role of approver in {study} may approve or reject.")


def require_another(actor: Actor, review: Review) -> None:
    if review.submitted_by == actor:
        raise NotAllowed(OWN_SUBMISSION)


def tell(actor: Actor, users: Iterable[User], text: str, link: str) -> None:
    """Reasons stay out of the text, because it is also sent by e-mail."""
    notify(users=[user for user in users if user != user_of(actor)], text=f"{actor} {text}.", link=link)
