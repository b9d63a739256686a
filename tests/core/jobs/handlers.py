"""Jobs for tests."""

from core.accounts.actors import OPERATOR
from core.accounts.services import create_institution
from core.errors import BadFile
from core.files.incoming import IncomingFile
from core.jobs.registry import register_job
from core.jobs.services import start_job

# Called in the middle of a run, by tests that need something to happen then.
meanwhile = []


def shout(run):
    run.progress(40, "Shouting")
    run.warn("It was <b>loud</b>.")
    while meanwhile:
        meanwhile.pop()()
    with run.finishing() as outcome:
        create_institution(actor=OPERATOR, name=f"Made by {run.job.pk}, try {run.job.attempts}")
        if run.arguments.get("end") == "refuse":
            raise BadFile("in.txt", "line 2", "it is too quiet.")
        if run.arguments.get("end") == "crash":
            raise KeyError("an internal detail")
        outcome.file(run.arguments.get("name", "out.txt"), run.files()[0].content.upper())
        outcome.summary, outcome.data, outcome.link = "Shouted.", {"words": 1}, ("/profile/", "Go on")


def start_shouting(owner, **arguments):
    register_job("shout", f"{__name__}.shout")
    files = [IncomingFile("in.txt", b"hello")]
    return start_job(actor=owner, kind="shout", title="Shout", arguments=arguments, files=files)
