"""From nothing to an approved amendment and its comparison, with no file and no admin site."""

from playwright.sync_api import expect

from core.accounts.actors import OPERATOR
from core.accounts.services import update_user
from core.verification import faults
from studies.models import State, Study
from tests.conftest import PASSWORD


def follow(page, name):
    page.get_by_role("link", name=name, exact=True).click()


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).click()


def section(page, title):
    return page.get_by_role("region", name=title, exact=True)


def enter(scope, values):
    for label, value in values.items():
        listed = scope.get_by_role("combobox", name=label, exact=True)
        control = scope.get_by_label(label, exact=True).or_(listed).first
        if value is True:
            control.check()
        elif control.evaluate("element => element.tagName") == "SELECT":
            control.select_option(label=value)
        else:
            control.fill(value)


def add(page, title, button, values):
    section(page, title).get_by_role("link", name=button, exact=True).click()
    enter(page, values)
    press(page, "Save")


def start(page):
    follow(page, "Studies")
    follow(page, "New study")
    enter(page, {"Protocol number": "BP-1", "Title": "Tensolol in hypertension", "Compound": "Tensolol"})
    enter(page, {"Therapeutic area": "Cardiology", "Indication": "Hypertension"})
    enter(page, {"Study type": "Interventional", "Phase": "Phase 3", "Participant type": "Patients"})
    press(page, "Start the study")
    follow(page, "Team")
    enter(page, {"Person": "Ada Approver (ada)", "Role": "Approver"})
    press(page, "Give the role")


def answer(page):
    follow(page, "Checks")
    follow(page, "“Model” needs an answer.")
    enter(page, {"Model": "Parallel", "Mitigation": True, "Efficacy": True, "Blinding": "Double blind"})
    press(page, "Save")
    follow(page, "Checks")
    follow(page, "“Age” needs an answer.")
    enter(page.get_by_role("group", name="Planned to enrol"), {"Participants": "400"})
    enter(page, {"Youngest: Number": "18", "Youngest: Unit": "years", "Both": True})
    press(page, "Save")
    add(
        page,
        "Inclusion criteria",
        "Add a criterion",
        {"Text": "Has a systolic pressure of at least 140 mmHg."},
    )


def treat(page):
    follow(page, "Treatment")
    add(page, "Interventions", "Add a product", {"Name": "Tensolol tablet", "Substance": "Tensolol"})
    add(page, "Interventions", "Add an intervention", {"Name": "Tensolol", "Product": "Tensolol tablet"})
    add(page, "Interventions", "Add an intervention", {"Name": "Placebo"})
    add(page, "Arms", "Add an arm", {"Name": "Active", "Tensolol": True})
    add(page, "Arms", "Add an arm", {"Name": "Control", "Placebo": True})


def aim(page):
    title, variable = "Objectives and endpoints", "Change in systolic pressure at Week 12"
    follow(page, "Objectives")
    add(page, title, "Add an objective", {"Primary": True, "Text": "To show that Tensolol lowers pressure"})
    add(page, title, "Add an endpoint", {"Text": variable})
    # Phase 3 is confirmatory, so the primary objective needs its estimand.
    expect(page.get_by_role("button", name=f"Lock {title}")).to_be_disabled()
    add(page, title, "Add a population", {"Name": "Full analysis set", "Who is in it": "All randomised"})
    estimand = {
        "Variable": variable,
        "Population": "Full analysis set: All randomised",
        "Tensolol": True,
        "Placebo": True,
    }
    add(page, title, "Add an estimand", estimand | {"Summary measure": "Difference in means"})
    follow(page, "Add an intercurrent event")
    enter(page, {"Event": "Rescue medication"})
    page.get_by_label("Hypothetical").check()
    press(page, "Save")


def submit(page):
    follow(page, "Checks")
    press(page, "Lock all that are complete")
    follow(page, "Submit for review")
    press(page, "Submit for review")


def approve(page):
    follow(page, "Studies")
    page.get_by_role("main").get_by_role("link", name="BP-1", exact=True).click()
    follow(page, "Review and sign")
    page.get_by_label("Your password").fill(PASSWORD)
    press(page, "Sign and approve")


def test_a_new_study_becomes_an_approved_amendment(page, sign_in, starter, member, make_user):
    designer = member("designer")
    approver = update_user(actor=OPERATOR, user=make_user("ada"), name="Ada Approver")
    sign_in(designer)
    for step in (start, answer, treat, aim, submit):
        step(page)
    sign_in(approver)
    approve(page)

    sign_in(designer)
    follow(page, "Amend or correct")
    page.get_by_label("Amendment 2.0").check()
    enter(page, {"Reason": "Too few patients qualify", "Inclusion criteria": True})
    press(page, "Start the draft")
    follow(page, "Participants")
    expect(section(page, "Population").get_by_role("link", name="Edit")).to_have_count(0)
    section(page, "Inclusion criteria").get_by_role("link", name="Edit").click()
    enter(page, {"Text": "Has a systolic pressure of at least 135 mmHg."})
    press(page, "Save")
    submit(page)
    sign_in(approver)
    approve(page)

    follow(page, "Compare")
    expect(page.locator("main del")).to_have_text(["140"])
    expect(page.locator("main ins")).to_have_text(["135"])
    versions = Study.objects.get(number="BP-1").versions
    assert [(each.number, each.state) for each in versions] == [
        ("2.0", State.APPROVED),
        ("1.0", State.APPROVED),
    ]
    assert not list(faults())
