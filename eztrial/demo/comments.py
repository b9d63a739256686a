"""What the team has said of the draft of DEMO-HTN."""

from collections.abc import Mapping

from core.models import User
from studies.comments.services import reply, resolve_thread, start_thread
from studies.models import ProtocolVersion
from studies.roles import Role


def discuss(draft: ProtocolVersion, team: Mapping[Role, User]) -> None:
    designer = team[Role.DESIGNER]
    text = "Does a change of dose, without a change of drug, restart the 4 weeks?"
    doses = start_thread(actor=team[Role.NURSE], version=draft, section="inclusion", text=text)
    resolve_thread(actor=designer, thread=doses, text="Yes: both the drugs and their doses must be stable.")

    text = "We exclude high potassium, but not poor kidney function. Should there be a lowest eGFR?"
    kidneys = start_thread(actor=team[Role.DOCTOR], version=draft, section="exclusion", text=text)
    reply(
        actor=designer, thread=kidneys, text="I propose 45 mL/min/1.73 m². Can your site recruit with that?"
    )

    text = "The primary endpoint names three weeks. Which one is the study powered for?"
    start_thread(actor=team[Role.STATISTICIAN], version=draft, section="objectives", text=text)
