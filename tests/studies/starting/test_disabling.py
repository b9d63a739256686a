"""Disabled studies, and the current study."""

import pytest

from core.accounts.actors import OPERATOR
from core.errors import Conflict, Invalid, NotAllowed
from core.models import AuditEntry, Notification
from exchange.loading import store_found
from studies.design.identification import RATIONALE
from studies.models import Study
from studies.sections.locks import lock_section
from studies.services.editing import set_fact
from studies.services.starting import move_study, start_study, titled
from studies.starting.disabling import disable_study, enable_study
from tests.exchange import trips
from tests.exchange.usdm.sample import sample
from tests.studies.starting.conftest import join


@pytest.fixture
def version(organisation):
    return start_study(actor=OPERATOR, number="AIR-1", organisation=organisation, design=titled("Air"))


def disable(version):
    disable_study(actor=OPERATOR, study=version.study, reason="Funding ended")


def test_only_an_administrator_disables_and_with_a_reason(version, member, administrator):
    with pytest.raises(NotAllowed):
        disable_study(actor=member("owner"), study=version.study, reason="Mine")
    for reason in (" ", "A\0"):
        with pytest.raises(Invalid):
            disable_study(actor=administrator, study=version.study, reason=reason)
    disable(version)
    assert AuditEntry.objects.get(action="Disabled the study").reason == "Funding ended"
    with pytest.raises(Conflict, match="already disabled"):
        disable(version)


def test_a_disabled_study_takes_no_write_even_from_the_operator(version, administrator, elsewhere):
    disable(version)
    writes = [
        lambda: set_fact(actor=OPERATOR, version=version, fact=RATIONALE, value="Why"),
        lambda: lock_section(actor=administrator, version=version, section="identification"),
        lambda: store_found(actor=OPERATOR, found=trips.read(sample()), number="AIR-1", replace=True),
        lambda: move_study(actor=administrator, study=version.study, organisation=elsewhere),
        lambda: join(version, administrator),
    ]
    for write in writes:
        with pytest.raises(Conflict, match="AIR-1 is disabled"):
            write()


def test_the_team_loses_a_disabled_study_and_gets_it_back(client, api, version, member, administrator):
    owner, address = member("owner"), version.get_absolute_url()
    client.force_login(owner)
    api(administrator).post(f"/api/v1/studies/{version.study.pk}/disable/", {"reason": "Funding <ended>"})
    assert client.get(address).status_code == 404 and "AIR-1" not in client.get("/studies/").text
    assert not Notification.objects.visible_to(owner).exists()

    client.force_login(administrator)
    assert "Reason: Funding &lt;ended&gt;" in client.get(address).text
    client.post(f"/studies/{version.study.pk}/enable/")
    client.force_login(owner)
    assert "This study is disabled" not in client.get(address).text
    assert Study.objects.visible_to(owner).exists() and Notification.objects.visible_to(owner).exists()


def test_admin_disables_and_enables(client, version, administrator, organisation):
    client.force_login(administrator)
    address, form = f"/admin/studies/study/{version.study.pk}/change/", {"organisation": organisation.pk}
    assert "Say why" in client.post(address, form | {"is_disabled": "on"}).text
    client.post(address, form | {"is_disabled": "on", "disabled_reason": "Stopped"})
    assert Study.objects.values_list("is_disabled", "disabled_reason").get() == (True, "Stopped")
    client.post(address, form)
    assert Study.objects.values_list("is_disabled", "disabled_reason").get() == (False, "")


def test_the_current_study_outlasts_a_sign_in_until_it_is_lost(client, version, member, organisation):
    nurse = member("nurse")
    other = start_study(actor=OPERATOR, number="OTHER", organisation=organisation, design=titled(""))
    join(other, nurse)
    client.force_login(nurse)
    assert client.get("/").url == "/studies/"
    client.get(other.get_absolute_url())
    client.get(version.get_absolute_url())
    client.get(f"/api/v1/studies/{other.study.pk}/versions/")
    client.logout()
    client.force_login(nurse)
    assert client.get("/").url == version.study.get_absolute_url() and "AIR-1" in client.get("/jobs/").text

    disable(version)
    assert "AIR-1" not in client.get("/jobs/").text and client.get("/").url == "/studies/"
    enable_study(actor=OPERATOR, study=version.study)
    assert client.get("/").url == "/studies/"
