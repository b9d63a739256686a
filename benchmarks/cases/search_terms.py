"""A term search through the API, with two releases and the starter library loaded."""

from collections.abc import Callable, Iterator
from functools import partial

from django.test import Client
from django.urls import reverse

from benchmarks.bench import Bench
from benchmarks.releases import DATES, has_public_releases, public_release, synthetic_release
from benchmarks.report import Comparison, Figure, Within
from core.accounts.actors import OPERATOR
from core.accounts.services import create_token, create_user, default_organisation
from core.files.incoming import IncomingFile
from exchange.terminology.reader import read_release
from mdr.access import open_library
from mdr.terminology import search
from mdr.terminology.models import Release
from mdr.terminology.services import load_release

LIMIT = Figure("the limit", 0.050)
# As they are typed: letters that nearly every term has, words, a code, and what nothing has.
TEXTS = ["a", "c", "e a", "gl", "gluco", "pro ta", "blood pressure", "C25298", "zzz"]


def run(bench: Bench) -> Iterator[Comparison]:
    organisation = default_organisation()
    user = create_user(actor=OPERATOR, username="searcher", organisations=[organisation])
    token = create_token(actor=OPERATOR, user=user, name="Benchmark")[1]
    client = Client(headers={"Authorization": f"Token {token}", "Host": "localhost"})

    def ask(text: str, releases: list[int]) -> None:
        address = reverse("api-library-terms", args=[organisation.pk])
        response = client.get(address, {"search": [text], "release": list(map(str, releases))})
        if response.status_code != 200:
            raise RuntimeError(f"The search answered {response.status_code}.")

    synthetic = [synthetic_release(bench.terms, day) for day in DATES]
    yield from _compare(bench, ask, synthetic, f"two synthetic releases of {bench.terms:,} terms")
    if has_public_releases(bench):
        yield from _compare(bench, ask, [public_release(bench, day) for day in DATES], "two SDTM releases")


def _compare(
    bench: Bench, ask: Callable[[str, list[int]], None], files: list[IncomingFile], name: str
) -> Iterator[Comparison]:
    library = open_library(OPERATOR, default_organisation())
    both = [load_release(library=library, read=read_release(file, warn=print))[0].pk for file in files]
    for what, releases in ((f"slowest search with {name}", []), ("  in both at once", both)):
        seconds = bench.minima(*(partial(ask, text, releases) for text in TEXTS))
        yield Comparison(Figure(what, max(seconds)), LIMIT, Within(1))
    (first,) = bench.minima(partial(ask, TEXTS[0], []), before=search.lines_of.cache_clear)
    yield Comparison(Figure("  a process's first, which reads the index", first), LIMIT, Within(1))
    Release.objects.all().delete()
