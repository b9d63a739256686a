"""Imports and exports as jobs: how pages and the API start them, and what the worker then does."""

from django.urls import reverse

from core.files.incoming import IncomingFile
from core.jobs.running import Run
from core.jobs.services import start_job
from core.models import Job, Organisation, User
from exchange.exporting import comparison_for, make_export, record_export
from exchange.formats import find_format
from exchange.loading import chosen_organisation, existing_study, read_file, store_found
from studies.access import find_design, find_study, find_version, require, require_may_start
from studies.authoring import authoring_of
from studies.comparing.sides import Side
from studies.models import ProtocolVersion, Study
from studies.roles import Ability
from studies.services.editing import listed_facts


def start_preview(*, actor: User, file: IncomingFile, study: Study | None = None, number: str = "") -> Job:
    """`study` is the one whose draft the file is meant to replace, and `number` one that it may be for."""
    require_may_start(actor)
    arguments = {"study": study and study.pk, "sha256": file.sha256}
    return start_job(
        actor=actor,
        kind="import-preview",
        title=f"Read {file.name}",
        arguments=arguments,
        files=[file],
        chain=study.chain if study else _chain_of(actor, number),
    )


def start_load(
    *,
    actor: User,
    file: IncomingFile,
    number: str = "",
    organisation: Organisation | None = None,
    replace: bool = False,
) -> Job:
    require_may_start(actor)
    if not number or not existing_study(actor, number, replace=replace):
        organisation = chosen_organisation(actor, organisation)
    arguments = {"number": number, "organisation": organisation and organisation.pk, "replace": replace}
    return start_job(
        actor=actor,
        kind="import",
        title=f"Import {file.name}",
        arguments=arguments,
        files=[file],
        chain=_chain_of(actor, number),
    )


def _chain_of(actor: User, number: str) -> str:
    """A job on a study's chain is hidden with that study."""
    study = Study.objects.visible_to(actor).filter(number__iexact=number).first()
    return study.chain if study else ""


def start_export(
    *,
    actor: User,
    version: ProtocolVersion,
    format_name: str,
    file_type: str | None = None,
    snapshot: str = "",
    since: str = "",
) -> Job:
    study = version.study
    require(actor, Ability.EXPORT_DESIGN, study)
    chosen = find_format(format_name)
    file_type = chosen.file_type(file_type)
    comparison = comparison_for(chosen, Side(version, find_design(version, snapshot)), since)
    what = f"{version}, snapshot “{snapshot[:40]}”" if snapshot else version
    return start_job(
        actor=actor,
        kind="export",
        title=f"{chosen.label} of {what} ({chosen.file_types[file_type]})",
        arguments={
            "study": study.pk,
            "version": version.number,
            "format": chosen.name,
            "file_type": file_type,
            "snapshot": snapshot,
            "since": comparison.old.key if comparison else "",
        },
        chain=study.chain,
    )


def preview(run: Run) -> None:
    (file,) = run.files()
    run.progress(10, f"Reading {file.name}")
    found = read_file(file)
    if study := run.arguments["study"]:
        for doubt in found.doubts_about_replacing(authoring_of(find_version(find_study(run.actor, study)))):
            run.warn(doubt)
    else:
        run.warnings += found.doubts_about_starting(run.actor)
    run.warnings += found.warnings
    with run.finishing() as outcome:
        outcome.summary = f"Found {found.summary()}. Nothing is stored yet."
        outcome.link = (reverse("import-preview", args=[run.job.pk]), "Review and import")
        outcome.chain = run.job.chain or _chain_of(run.actor, found.number)
        outcome.data = listed_facts(found.design) | {
            "file": file.name,
            "number": found.number,
            "counts": [{"number": number, "of": things} for number, things in found.counts()],
        }


def load(run: Run) -> None:
    (file,) = run.files()
    run.progress(10, f"Reading {file.name}")
    found = read_file(file)
    run.progress(70, "Storing the design")
    with run.finishing() as outcome:
        version = store_found(
            actor=run.actor,
            found=found,
            number=run.arguments["number"],
            organisation=Organisation.objects.filter(pk=run.arguments["organisation"]).first(),
            replace=run.arguments["replace"],
        )
        run.warnings += found.warnings
        outcome.summary = f"{version} is a draft with {found.summary()}."
        outcome.link = (version.get_absolute_url(), "Open the study")
        outcome.chain = version.study.chain
        previews = run.actor.jobs.filter(kind="import-preview", chain="", arguments__sha256=file.sha256)
        previews.update(chain=outcome.chain)
        outcome.data = {"study": version.study.pk, "version": version.number}


def export(run: Run) -> None:
    arguments = run.arguments
    version = find_version(find_study(run.actor, arguments["study"]), arguments["version"])
    run.progress(10, "Writing the files")
    made = make_export(
        actor=run.actor,
        version=version,
        format_name=arguments["format"],
        file_type=arguments["file_type"],
        snapshot=arguments["snapshot"],
        since=arguments["since"],
    )
    run.warnings += made.warnings
    name, content = made.download()
    with run.finishing() as outcome:
        record_export(actor=run.actor, export=made)
        outcome.file(name, content)
        outcome.summary = f"Wrote {', '.join(made.files)}."
        outcome.link = (reverse("study-exports", kwargs=version.url_arguments), "Back to the exports")
