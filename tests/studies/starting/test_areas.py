import json

import pytest

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.audit.chains import readable_chains
from core.errors import Conflict, Invalid, NotAllowed
from core.files.incoming import IncomingFile
from core.models import AuditEntry, Job, Notification
from exchange.jobs import start_export, start_preview
from mdr.access import open_library
from mdr.content.parts import Key
from studies.access import abilities, possible_members
from studies.answers.services import change_answers
from studies.design.planning import THERAPEUTIC_AREAS
from studies.design.values import Code
from studies.models import Study
from studies.standards.uses import study_uses
from studies.starting.areas import limit_areas, limits_of
from studies.starting.authorised import authorise_study
from studies.starting.models import AreaLimit
from tests.exchange.trips import usdm
from tests.studies.starting.conftest import join


def limited(user, *areas):
    limit_areas(actor=OPERATOR, user=user, areas=areas)
    return user


def set_areas(version, *areas):
    change_answers(actor=OPERATOR, version=version, section="planning", values={"therapeutic_areas": areas})


def test_a_limited_user_gets_no_role_in_another_area_or_in_none(begin, version, make_user):
    ada = limited(make_user("ada"), "cardiology")
    for other in (version, begin(attributes={})):
        assert ada not in possible_members(other.study)
        with pytest.raises(Invalid, match="is limited to therapeutic areas"):
            join(other, ada)


def test_one_shared_area_is_enough_and_cannot_be_edited_away(begin, make_user):
    version = begin(attributes={})
    set_areas(version, "cardiology", "oncology")
    ada = join(version, limited(make_user("ada"), "oncology", "neurology"))
    with pytest.raises(Conflict, match="ada has a role"):
        set_areas(version, "cardiology")
    set_areas(version, "neurology")
    assert list(Study.objects.visible_to(ada)) == [version.study]


def test_a_limited_user_starts_studies_only_in_their_areas(client, begin, member):
    designer = limited(member("designer"), "respiratory")
    for attributes in ({}, {"therapeutic_area": "cardiology"}):
        with pytest.raises(Invalid, match="You are limited"):
            begin(actor=designer, attributes=attributes)
    assert begin(actor=designer).study in Study.objects.visible_to(designer)
    client.force_login(designer)
    page = client.get("/studies/new/").text
    assert "Respiratory medicine" in page and "Cardiology" not in page


def test_a_new_limit_takes_away_the_roles_outside_it(begin, version, member):
    heart = begin(attributes={"therapeutic_area": "cardiology"})
    designer = limited(join(heart, member("designer")), "cardiology")
    assert (version.study.roles.count(), list(Study.objects.visible_to(designer))) == (0, [heart.study])
    assert (
        "now limited" in AuditEntry.objects.get(chain=version.study.chain, action="Took a role away").reason
    )
    (change,) = AuditEntry.objects.get(action="Changed a user's therapeutic areas").changes
    assert (change["old"], change["new"]) == ("All", "Cardiology")


def test_even_a_role_that_was_left_behind_shows_nothing(api, version, member, organisation):
    designer = member("designer")
    start_export(actor=designer, version=version, format_name="usdm", file_type=None)

    def seen():
        return [
            len(list(study_uses(open_library(designer, organisation), [Key("property", "phase")]))),
            Job.objects.visible_to(designer).count(),
            Notification.objects.visible_to(designer).count(),
            len(readable_chains(designer)),
            bool(abilities(designer, version.study)),
            *(api(designer).get(f"/api/v1/{name}/").json()["count"] for name in ("studies", "roles")),
        ]

    assert seen() == [1] * 7
    AreaLimit.objects.create(user=designer, area="cardiology")
    assert seen() == [0] * 7


def test_an_administrator_has_no_limit(version, administrator, make_user):
    with pytest.raises(Invalid, match="cannot be limited"):
        limited(administrator, "cardiology")
    promoted = update_user(
        actor=OPERATOR, user=limited(make_user("ada"), "cardiology"), is_administrator=True
    )
    assert Study.objects.visible_to(join(version, promoted)).count() == 1


def test_administrators_set_limits_in_admin_and_by_rest(api, client, starter, administrator, make_user):
    ada = make_user("ada")
    with pytest.raises(NotAllowed):
        limit_areas(actor=ada, user=ada, areas=[])
    client.force_login(administrator)
    form = {"username": "ada", "is_active": "on", "therapeutic_areas": ["oncology", "cardiology"]}
    client.post(f"/admin/core/user/{ada.pk}/change/", form)
    address = f"/api/v1/users/{ada.pk}/therapeutic-areas/"
    assert api(ada).get(address).json() == {"therapeutic_areas": ["cardiology", "oncology"]}
    rest = api(administrator)
    for wrong in ({}, {"therapeutic_areas": ["astrology"]}, {"therapeutic_areas": "oncology"}, []):
        assert rest.put(address, wrong, format="json").status_code == 400
    assert rest.put(address, {}).status_code == 400
    rest.put(address, {"therapeutic_areas": []}, format="json")
    assert limits_of(ada) == []


def test_a_preview_names_the_files_area_and_the_users(begin, version, member, organisation, finish):
    designer = limited(member("designer"), "respiratory")

    def preview(design):
        file = IncomingFile("study.json", json.dumps(usdm(design)).encode())
        return finish(start_preview(actor=designer, file=file))

    heart = begin(attributes={"therapeutic_area": "cardiology"}).design()
    unknown = heart.with_fact(THERAPEUTIC_AREAS, (Code(code="X", decode="Wheeze", system="Own"),))
    assert not preview(version.design()).error
    assert (
        "You are limited to Respiratory medicine, and this study is in “Cardiology”." in preview(heart).error
    )
    assert "“Wheeze”, which the library does not list" in preview(unknown).error
    authorise_study(actor=OPERATOR, organisation=organisation, number="AIR-2", therapeutic_area="respiratory")
    assert preview(heart).error and "only under the number of an authorised" in preview(unknown).warnings[0]
