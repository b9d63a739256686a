import pytest
from django.test import Client
from django.urls import reverse
from lxml import html

from mdr.access import open_library


class Visitor:
    """One user in one library. Pages are named without their prefix and their organisation."""

    def __init__(self, library):
        self.library, self.client = library, Client()
        self.client.force_login(library.actor)

    def url(self, name, /, *arguments):
        return reverse(f"library-{name}", args=[self.library.organisation.pk, *arguments])

    def get(self, name, /, *arguments, **query):
        return self.client.get(self.url(name, *arguments), query, follow=True)

    def post(self, name, /, *arguments, **data):
        return self.client.post(self.url(name, *arguments), data, follow=True)

    def reads(self, name, /, *arguments, **query):
        response = self.get(name, *arguments, **query)
        assert response.status_code == 200
        return text_of(response)


def main_of(response):
    return html.fromstring(response.text).find(".//main")


def text_of(response):
    return " ".join(" ".join(main_of(response).itertext()).split())


def rows_of(response, table=0):
    rows = main_of(response).findall(".//table")[table].xpath("./*/tr")
    return [[" ".join(cell.text_content().split()) for cell in row] for row in rows]


@pytest.fixture
def ada(library):
    return Visitor(library)


@pytest.fixture
def ben(reviewer):
    return Visitor(reviewer)


@pytest.fixture
def reader(make_user, organisation):
    return Visitor(open_library(make_user("rita"), organisation))
