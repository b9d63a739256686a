"""Each model lives with its subject. Django finds them here."""

from core.accounts.models import ApiToken, Attempt, Institution, Organisation, User
from core.audit.models import AuditEntry, ChainHead
from core.jobs.models import Job
from core.notifications.models import Notification
from core.signatures.models import Signature

__all__ = [
    "ApiToken",
    "Attempt",
    "AuditEntry",
    "ChainHead",
    "Institution",
    "Job",
    "Notification",
    "Organisation",
    "Signature",
    "User",
]
