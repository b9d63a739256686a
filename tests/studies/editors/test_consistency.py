from designer.design import Arms
from studies.answers.facts import with_values
from studies.authoring import authoring_of
from studies.design.checks import findings
from studies.design.planning import THERAPEUTIC_AREAS
from studies.design.values import Code
from studies.editors.consistency import contradictions


def on(day):
    return {"milestone_date": day, "milestone_type": "Anticipated"}


def found(version, design):
    both = [*contradictions(authoring_of(version, design)), *findings(design)]
    return [(each.property, each.blocks) for each in both if each.property]


def test_a_contradiction_names_the_answer_that_mends_it(starter, version):
    # The demo's study enrols 180, has three arms and lists two sites, in two countries.
    cases = [
        ({}, []),
        ({"planned_completion": {"participants": "180"}}, []),
        ({"planned_completion": {"participants": "181"}}, [("planned_completion", True)]),
        ({"planned_enrolment": {"participants": "100", "participants_up_to": "170"}}, []),
        (
            {"characteristics": ["Single Country", "Multiple Countries"]},
            [("characteristics", True), ("characteristics", False)],
        ),
        ({"characteristics": ["Single-Centre"]}, [("characteristics", False)]),
        (
            {"characteristics": ["Single-Centre", "Multicentre"]},
            [("characteristics", True), ("characteristics", False)],
        ),
        ({"sex": ["F", "M"]}, []),
        ({"sex": ["F", "BOTH"]}, [("sex", True)]),
        ({"participant_type": "PATIENTS"}, []),
        ({"participant_type": "HEALTHY VOLUNTEERS"}, [("healthy_subjects", True)]),
        ({"model": "SINGLE GROUP"}, [("model", False)]),
        ({"study_start": on("2026-03-15"), "primary_completion": on("2026-03")}, []),
        (
            {"study_start": on("2026-03-15"), "primary_completion": on("2026-02")},
            [("primary_completion", True)],
        ),
        ({"primary_completion": on("2027-03"), "study_end": on("2026-12-31")}, [("study_end", True)]),
        ({"therapeutic_areas": ["cardiology"]}, []),
    ]
    authoring = authoring_of(version)
    for values, expected in cases:
        assert found(version, with_values(authoring.catalogue, authoring.design, values)) == expected, values


def test_one_arm_is_doubted_in_a_randomised_blinded_parallel_study(starter, version):
    arms = version.design().section(Arms)
    design = version.design().with_sections(arms.replace(arms=arms.arms[:1]))
    assert found(version, design) == [("characteristics", False), ("blinding", False), ("model", False)]


def test_areas_that_the_library_lacks_are_a_warning(starter, version):
    design = version.design().with_fact(THERAPEUTIC_AREAS, (Code(code="X", decode="Mild dementia"),))
    assert found(version, design) == [("therapeutic_areas", False)]
