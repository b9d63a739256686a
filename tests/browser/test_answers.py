from datetime import date

from playwright.sync_api import expect

from core.accounts.actors import OPERATOR
from mdr.governance.collections import publish_collection
from studies.authoring import authoring_of
from studies.roles import Role
from studies.sections.links import version_url
from studies.services.starting import start_study, titled
from studies.services.team import give_role
from tests.mdr.items import released
from tests.mdr.properties.conftest import make_list, service  # noqa: F401
from tests.mdr.properties.parts import TIMEPOINT, coded, group, prop, when

DRUGS = [{"value": "Insulin", "parents": ["Diabetes"]}, {"value": "Statin", "parents": ["Heart"]}]
ASKED = {
    "area": coded("Diabetes", "Heart", name="Area", required=True),
    "drug": coded(*DRUGS, name="Drug", depends_on="area"),
    "cold": prop("boolean", "Kept cold"),
    "how": prop(name="How", required=True, shown_when=when("cold", "yes")),
    "kits": prop("integer", "Kits", bounds={"lowest": "1"}),
    "dose": prop("decimal", "Dose"),
    "link": prop("url", "Manual"),
    "day": prop("date", "First delivery"),
    "hour": prop("time", "Dosing time"),
    "moment": prop("timestamp", "Released at"),
    "keeper": prop("user", "Keeper", roles=["designer"]),
    "product": prop("outside-list", "Product", outside_list="Products"),
    "visits": prop("compound", "Visits", parts=["unit", "number"], many=True),
}
# By label: what is typed, and how it then reads.
TYPED = {
    "How": ("On dry ice", "On dry ice"),
    "Kits": ("40", "40"),
    "Dose": ("1.50", "1.50"),
    "Manual": ("https://example.org/kits", "https://example.org/kits"),
    "First delivery": ("2026-03-09", "9 Mar 2026"),
    "Dosing time": ("08:30", "08:30"),
    "Released at": ("2026-03-01T14:05", "1 Mar 2026, 14:05"),
}


def test_every_type_of_property_is_answered_in_a_study(page, sign_in, library, make_user, make_list):  # noqa: F811
    make_list()
    supply = group(*ASKED, name="Supply")
    released(library, **ASKED, **TIMEPOINT, supply=supply, front=group(level="page", groups=["supply"]))
    publish_collection(library=library, name="Ours", effective_date=date(2024, 1, 1))
    version = start_study(actor=OPERATOR, number="S-1", organisation=library.organisation, design=titled("A"))
    user = make_user("dee", name="Dee Signer")
    give_role(actor=OPERATOR, study=version.study, user=user, role=Role.DESIGNER)
    sign_in(user)
    page.goto(version_url(version, "study-page", "front"))
    page.get_by_role("link", name="Edit the answers of Supply").click()
    form = page.get_by_role("form", name="Answers")

    def field(label):
        return form.get_by_label(label, exact=True)

    field("Area").select_option("Heart")
    expect(field("Drug").get_by_role("option")).to_have_text(["", "Statin"])
    expect(field("How")).to_be_hidden()
    field("Yes").check()
    field("Kits").fill("0")
    expect(form.get_by_text("This must be at least 1.")).to_be_visible()
    for label, (typed, _) in TYPED.items():
        field(label).fill(typed)
    for label, choice in {"Drug": "Statin", "Keeper": "Dee Signer", "Product": "Beta"}.items():
        field(label).select_option(label=choice)
    form.get_by_role("button", name="Add another").click()
    for row, number in enumerate(("2", "6")):
        form.locator("select[name='property-visits/unit']").nth(row).select_option("Week")
        field("Number").nth(row).fill(number)
    expect(form.get_by_role("status")).to_contain_text("Complete")
    form.get_by_role("button", name="Save").click()

    read = [
        "Heart",
        "Statin",
        "Yes",
        *(words for _, words in TYPED.values()),
        "Dee Signer",
        "Beta",
        "Week 2 Week 6",
    ]
    expect(page.locator("#section-supply .answers dd")).to_have_text(read)

    page.get_by_role("link", name="Edit the answers of Supply").click()
    field("No").check()
    expect(form.get_by_text("Saving removes")).to_contain_text("How (On dry ice)")
    form.get_by_role("button", name="Save").click()
    expect(page.get_by_text("What no longer applies was removed")).to_be_visible()
    assert authoring_of(version).values.keys() == ASKED.keys() - {"how"}
