"""What holds for only a part of the study, or for none of it, is not given as holding for all."""

from core.accounts.actors import OPERATOR
from exchange.loading import store_found
from tests.exchange.trips import columns, datasets, has, read, summary, usdm
from tests.exchange.usdm.objects import find
from tests.exchange.usdm.sample import sample


def test_a_cohorts_criterion_names_its_cohort(client, administrator, organisation):
    document = sample()
    find(document, "population")["criterionIds"].remove("smoker")
    find(document, "elderly")["criterionIds"] = ["smoker"]
    found = read(document)
    assert columns(datasets(found.design)["TI"], "IESCAT")[2:] == ["Elderly", ""]
    version = store_found(actor=OPERATOR, found=found, organisation=organisation)
    client.force_login(administrator)
    assert (
        client.get(f"{version.get_absolute_url()}pages/other-sections/").text.count("Only for Elderly") == 1
    )


def test_an_intervention_that_the_design_does_not_name_is_kept_out_of_ts():
    document = sample()
    spare = {name: find(document, "zephyr")[name] for name in ("role", "type", "instanceType")}
    document["study"]["versions"][0]["studyInterventions"].append(spare | {"id": "spare", "name": "Spare"})
    found = read(document)
    assert summary(found.design, "TRT") == summary(read(sample()).design, "TRT") != []
    assert has(found.warnings, "“Spare” is no part of this design")
    assert find(usdm(found.design), "spare")["name"] == "Spare"


def test_a_sponsor_has_its_duns_number_and_no_other():
    document = sample()
    assert summary(read(document).design, "SPONSOR", "TSVALCD", "TSVCDREF") == [("", "")]
    find(document, "maker").update(identifierScheme="D-U-N-S", identifier="12-345-6789")
    assert summary(read(document).design, "SPONSOR", "TSVALCD", "TSVCDREF") == [
        ("12-345-6789", "D-U-N-S NUMBER")
    ]


def test_an_age_range_that_runs_backwards_is_doubtful():
    document = sample()
    find(document, "ages")["minValue"]["value"] = 70
    assert has(read(document).warnings, "The lowest age, 70 years, is above the highest, 64 years.")
