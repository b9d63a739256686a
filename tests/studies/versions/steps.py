"""The steps that take a version through review, for any test that needs an approved one."""

from core.accounts.actors import OPERATOR
from studies.access import find_version
from studies.authoring import authoring_of
from studies.design.population import Exclusion
from studies.sections.locks import lock_section
from studies.sections.readiness import open_sections
from studies.services.editing import change_node
from studies.versions.reviewing import approve_version, submit_version
from tests.conftest import PASSWORD


def fresh(version):
    return find_version(version.study, version.number)


def lock_all(version, actor=OPERATOR):
    for place in open_sections(authoring_of(version)):
        lock_section(actor=actor, version=version, section=place.key)


def submit(version, actor=OPERATOR):
    lock_all(version, actor)
    return submit_version(actor=actor, version=version)


def approve(version, approver, password=PASSWORD):
    """The approver needs a full name."""
    return approve_version(actor=approver, version=version, password=password, seen=version.design().digest)


def reword(version, text, actor=OPERATOR):
    """The fourth exclusion criterion, which says "Has an eGFR below 45 mL/min/1.73 m2."."""
    criterion = version.design().section(Exclusion).criteria[3]
    change_node(actor=actor, version=version, seen=criterion, changes={"text": text})
