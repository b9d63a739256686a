"""The top bar's search, by a user who sees many studies, beside reading all their designs."""

from collections.abc import Iterator
from functools import partial
from itertools import count

from django.db import transaction
from django.test import Client
from django.urls import reverse

from benchmarks.bench import Bench
from benchmarks.report import Comparison, Faster, Figure, Within
from core.accounts.actors import OPERATOR
from core.accounts.services import create_user, default_organisation
from eztrial.demo.diabetes import diabetes_design
from studies.design.population import Criterion, Inclusion
from studies.models import IndexedVersion, ProtocolVersion
from studies.roles import Role
from studies.search.index import refresh, searched_versions
from studies.services.editing import add_node
from studies.services.starting import start_study
from studies.services.team import assign
from studies.store import storage

# A letter that nearly every text has, a word in every study, two words, one study, and what nothing has.
TEXTS = ["e", "diabetes", "week 12", "search-2", "zzz"]
serial = count(1)


def run(bench: Bench) -> Iterator[Comparison]:
    organisation = default_organisation()
    user = create_user(actor=OPERATOR, username="finder", organisations=[organisation])
    with transaction.atomic():
        versions = [
            start_study(
                actor=OPERATOR, number=f"SEARCH-{n}", organisation=organisation, design=diabetes_design()
            )
            for n in range(bench.studies)
        ]
        for version in versions:
            assign(OPERATOR, version.study, user, Role.DESIGNER)
    refresh(searched_versions(user))
    client = Client(headers={"Host": "localhost"})
    client.force_login(user)

    def ask(text: str) -> None:
        if (status := client.get(reverse("search"), {"q": text}).status_code) != 200:
            raise RuntimeError(f"The search answered {status}.")

    def read_all() -> None:
        storage.cache.clear()
        for version in versions:
            version.design()

    *searches, reading = bench.medians(*(partial(ask, text) for text in TEXTS), read_all)
    baseline = Figure("reading every design", reading)
    yield Comparison(
        Figure(f"slowest search of {bench.studies:,} studies", max(searches)), baseline, Faster(10)
    )
    (edited,) = bench.medians(partial(ask, "diabetes"), before=partial(_edit, versions[0]))
    yield Comparison(Figure("  the first after an edit", edited), baseline, Faster(10))
    (cold,) = bench.medians(lambda: refresh(searched_versions(user)), before=_forget)
    yield Comparison(Figure("  building the whole index", cold), baseline, Within())


def _edit(version: ProtocolVersion) -> None:
    node = Criterion(text=f"Meets condition {next(serial)}")
    add_node(actor=OPERATOR, version=version, parent=Inclusion(), field="criteria", node=node)


def _forget() -> None:
    IndexedVersion.objects.all().delete()
    storage.cache.clear()
