"""The roles that people hold in a study, and the one table of what each may do."""

from django.db import models


class Role(models.TextChoices):
    OWNER = "owner"
    DESIGNER = "designer"
    APPROVER = "approver"
    DOCTOR = "doctor"
    NURSE = "nurse"
    MONITOR = "monitor"
    DATA_MANAGER = "data_manager", "Data manager"
    STATISTICIAN = "statistician"
    RESEARCHER = "researcher"
    SPONSOR = "sponsor"


class Ability(models.TextChoices):
    VIEW = "view", "see the study and its team"
    EXPORT_DESIGN = "export_design", "export the design"
    EDIT_DESIGN = "edit_design", "change the design"
    COMMENT = "comment", "comment on the design"
    LOCK_SECTION = "lock_section", "lock and unlock sections"
    SUBMIT_VERSION = "submit_version", "submit and amend versions"
    APPROVE_VERSION = "approve_version", "approve and reject versions"
    READ_AUDIT = "read_audit", "read the audit trail"
    MANAGE_TEAM = "manage_team", "give and take roles"
    START_STUDY = "start_study", "start another study of the organisation"


# All that is left to an administrator in a disabled study.
READING = {Ability.VIEW, Ability.EXPORT_DESIGN, Ability.READ_AUDIT}

# An administrator may do all of these in every study. A standards curator has no part in a study as such.
ROLES_THAT_MAY: dict[Ability, set[Role]] = {
    Ability.VIEW: set(Role),
    Ability.EXPORT_DESIGN: set(Role) - {Role.DOCTOR, Role.NURSE},
    Ability.EDIT_DESIGN: {Role.OWNER, Role.DESIGNER},
    Ability.COMMENT: set(Role),
    Ability.LOCK_SECTION: {Role.OWNER, Role.DESIGNER},
    Ability.SUBMIT_VERSION: {Role.OWNER, Role.DESIGNER},
    Ability.APPROVE_VERSION: {Role.APPROVER},
    Ability.READ_AUDIT: {Role.OWNER, Role.DESIGNER, Role.APPROVER, Role.MONITOR, Role.DATA_MANAGER},
    Ability.MANAGE_TEAM: {Role.OWNER},
    Ability.START_STUDY: {Role.OWNER, Role.DESIGNER},
}
