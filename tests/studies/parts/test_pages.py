from urllib.parse import urlencode

import pytest

from studies.design.population import Inclusion
from studies.sections.links import version_url
from studies.sections.locks import lock_section


@pytest.fixture
def designer(starter, member, client):
    user = member("designer")
    client.force_login(user)
    return user


def test_a_criterion_is_edited_from_its_page(designer, client, version):
    first = version.design().section(Inclusion).criteria[0]
    url = version_url(version, "study-part-edit", uid=first.uid)
    page = client.get(version_url(version, "study-page", "participants-page"))
    assert urlencode({"uid": first.uid}) in page.text
    assert first.text in client.get(url).text
    client.post(url, {"text": "Has consented.", "number": "1"})
    assert version.design().by_uid[first.uid].text == "Has consented."
    lock_section(actor=designer, version=version, section="inclusion")
    assert "is locked" in client.post(url, {"text": "Other", "number": "1"}).text
