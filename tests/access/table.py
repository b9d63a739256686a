"""The words in which expectations are stated. Nothing here comes from the product's own table of roles."""

from dataclasses import dataclass, field

ROLES = {
    "owner",
    "designer",
    "approver",
    "doctor",
    "nurse",
    "monitor",
    "data_manager",
    "statistician",
    "researcher",
    "sponsor",
}
ADMINISTRATOR = {"administrator"}
TEAM = ROLES | ADMINISTRATOR
# The stranger is in the study's organisation, with no role. The outsider owns a study in another.
OTHERS = {"curator", "stranger", "outsider"}
SIGNED_IN = TEAM | OTHERS
SIGNED_OUT = "signed out"
ANYONE = SIGNED_IN | {SIGNED_OUT}

MANAGERS = {"owner", "administrator"}
EDITORS = {"owner", "designer", "administrator"}
STARTERS = EDITORS | {"outsider"}
AUDITORS = {"owner", "designer", "approver", "monitor", "data_manager", "administrator"}
EXPORTERS = TEAM - {"doctor", "nurse"}

STUDY = "/studies/{study}"
VERSION = "/studies/{study}/versions/1.0"
API = "/api/v1"


@dataclass(frozen=True)
class May:
    """These people get this status, or their own in `but`, for this data. Bytes are sent as a file."""

    who: set[str]
    status: int = 200
    data: dict = field(default_factory=dict)
    but: dict[str, int] = field(default_factory=dict)


class Url:
    """Each method that the URL takes is a `May`, or just those who get a 200.

    The others are refused: who is signed out must sign in, who is not in `seen_by` gets the same 404 as for
    an id that does not exist, and the rest get a 403. A method that is not named must be a 405.
    """

    def __init__(self, path, *, seen_by=SIGNED_IN, takes_any_method=False, **methods):
        self.path = path
        self.seen_by = seen_by
        # Django admin answers an unknown method as it does a GET.
        self.takes_any_method = takes_any_method
        self.methods = {name: may if isinstance(may, May) else May(may) for name, may in methods.items()}
