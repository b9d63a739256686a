"""A small made-up study in asthma, as USDM 4.0, with every kind of node and the traps of real files."""

from tests.exchange.usdm.objects import alias, code, duration, linked, named, numbered, quantity, rule, thing
from tests.exchange.usdm.sample_schedule import schedule

YEAR, WEEK, MILLIGRAM = ("C29848", "Year"), ("C29844", "Week"), ("C28253", "Milligram")


def sample():
    version = thing(
        "StudyVersion",
        "version",
        versionIdentifier="3",
        rationale="Asthma is common.",
        studyDesigns=[_design()],
        abbreviations=[thing("Abbreviation", abbreviatedText="FEV1", expandedText="Forced volume in 1 s")],
        conditions=[
            named(
                "Condition", "note", "a", text="Before the dose.", appliesToIds=["fev1"], contextIds=["dose"]
            )
        ],
        **_identification(),
        **_interventions(),
        **_criterion_texts(),
    )
    study = thing("Study", "5b1f0c52-7d0e-4c0b-9d55-0a8f6f1f2c11", name="BREEZE", versions=[version])
    return numbered({"study": study, "usdmVersion": "4.0.0", "systemName": "Tests", "systemVersion": "1"})


def _identification():
    def organisation(uid, label, kind, **attributes):
        return named(
            "Organization", uid, label, type=kind, identifierScheme="Own", identifier=uid, **attributes
        )

    site = named("StudySite", "site", "Harbour clinic", country=code("DNK", "Denmark", "ISO 3166 1 alpha3"))
    name = thing("PersonName", "name", text="Test Contact", familyName="Contact", givenNames=["Test"])
    person = named("AssignedPerson", "person", None, personName=name, jobTitle="Physician")
    plan = code("C215674", "Pediatric Investigation Plan")
    return {
        "titles": [
            thing("StudyTitle", "brief", text="Breeze", type=code("C207615", "Brief Study Title")),
            thing(
                "StudyTitle", "title", text="Zephyr in Asthma", type=code("C207616", "Official Study Title")
            ),
        ],
        "studyIdentifiers": [
            thing("StudyIdentifier", "registered", text="REG-0042", scopeId="registry"),
            thing("StudyIdentifier", "number", text="BRZ-201", scopeId="maker"),
        ],
        "referenceIdentifiers": [
            thing("ReferenceIdentifier", "plan", text="P-7", scopeId="maker", type=plan)
        ],
        "organizations": [
            organisation("maker", "Made-up Pharma", code("C54149", "Drug Company"), managedSites=[site]),
            organisation("registry", "Test Registry", code("C93453", "Study Registry")),
        ],
        "roles": [
            named("StudyRole", "sponsor", None, code=code("C70793", "Sponsor"), organizationIds=["maker"]),
            named(
                "StudyRole", "expert", None, code=code("C51876", "Medical Expert"), assignedPersons=[person]
            ),
        ],
    }


def _interventions():
    def ingredient(uid, label, role):
        strength = thing("Strength", name="STRENGTH", numerator=quantity(2.5, MILLIGRAM))
        substance = named("Substance", f"{uid}-substance", label, strengths=[strength])
        return thing("Ingredient", uid, role=role, substance=substance)

    def intervention(uid, label, role, dose, product):
        given = named(
            "Administration",
            f"{uid}-daily",
            None,
            dose=quantity(dose, MILLIGRAM),
            route=alias("C38288", "Oral Route of Administration", code("26643006", "Oral", "SNOMED")),
            frequency=alias("C25473", "Daily"),
            duration=duration(4, WEEK),
            administrableProductId=product,
        )
        kind = code("C1909", "Pharmacologic Substance")
        return named("StudyIntervention", uid, label, role=role, type=kind, administrations=[given])

    tablet = named(
        "AdministrableProduct",
        "tablet",
        "Usual tablet",
        administrableDoseForm=alias("C42998", "Tablet Dosage Form"),
        productDesignation=code("C202579", "IMP"),
        pharmacologicClass=code("N01", "Airway opener", "MED-RT"),
        identifiers=[thing("AdministrableProductIdentifier", "tablet-code", text="T-5", scopeId="maker")],
        ingredients=[
            ingredient("active", "Oldamol", code("100000072072", "Active", "HL7")),
            ingredient("filler", "Lactose", code("100000072082", "Excipient", "HL7")),
        ],
    )
    return {
        "administrableProducts": [tablet],
        "studyInterventions": [
            intervention("zephyr", "Zephyr", code("C41161", "Experimental Intervention"), 12.5, None),
            intervention("usual", "Usual care", code("C68609", "Active Comparator"), 5, "tablet"),
        ],
    }


def _criterion_texts():
    youngest = '<usdm:ref klass="Quantity" id="youngest" attribute="value"></usdm:ref>'
    tags = [thing("ParameterMap", tag="min_age", reference=youngest)]
    texts = {
        "age": '<p>Is at least <usdm:tag name="min_age"/> years old</p>',
        "asthma": "<p>Has:</p><ul><li>asthma</li><li>eosinophils &lt; 10<sup>9</sup>/L</li></ul>",
        "smoker": "Smokes",
        "pregnant": "Is pregnant",
    }
    return {
        "dictionaries": [named("SyntaxTemplateDictionary", "tags", None, parameterMaps=tags)],
        "eligibilityCriterionItems": [
            named("EligibilityCriterionItem", f"{uid}-text", None, text=text, dictionaryId="tags")
            for uid, text in texts.items()
        ],
    }


def _design():
    asthma = [code("195967001", "Asthma", "SNOMED", "2024-03")]
    return named(
        "InterventionalStudyDesign",
        "design",
        "The design",
        rationale="A parallel design is the simplest.",
        studyType=code("C98388", "Interventional Study"),
        studyPhase=alias("C15601", "Phase II Trial"),
        blindingSchema=alias("C15228", "Double Blind Study"),
        model=code("C82639", "Parallel Study"),
        intentTypes=[code("C49656", "Treatment Study")],
        subTypes=[code("C49666", "Efficacy Study"), code("C49667", "Safety Study")],
        characteristics=[code("C46079", "Randomized")],
        therapeuticAreas=[code("RESP", "Respiratory", "Sponsor", "1")],
        indications=[named("Indication", "indication", "Mild asthma", codes=asthma, isRareDisease=False)],
        biospecimenRetentions=[
            named(
                "BiospecimenRetention", "blood", None, description="Blood", isRetained=True, includesDNA=True
            )
        ],
        studyInterventionIds=["zephyr", "usual"],
        extensionAttributes=[thing("ExtensionAttribute", url="urn:other:budget", valueInteger=7)],
        **_population(),
        **_objectives(),
        **_arms(),
        **schedule(),
    )


def _population():
    def criterion(uid, category, number, **attributes):
        attributes |= {"category": code(*category), "identifier": number, "criterionItemId": f"{uid}-text"}
        return named("EligibilityCriterion", uid, None, **attributes)

    def ages(uid, low, high):
        return thing("Range", uid, minValue=low, maxValue=quantity(high, YEAR), isApproximate=False)

    inclusion, exclusion = ("C25532", "Inclusion Criteria"), ("C25370", "Exclusion Criteria")
    major = thing("CommentAnnotation", text="Subcategory", codes=[code("M", "MAJOR", "Sponsor")])
    elderly = ages("old-ages", quantity(65, YEAR), 80)
    population = named(
        "StudyDesignPopulation",
        "population",
        None,
        description="Adults with asthma",
        includesHealthySubjects=False,
        plannedEnrollmentNumber=quantity(90.0),
        plannedSex=[code("C16576", "Female"), code("C20197", "Male")],
        plannedAge=ages("ages", quantity(18, YEAR, "youngest"), 64),
        criterionIds=["age", "asthma", "smoker", "pregnant"],
        cohorts=[
            named("StudyCohort", "elderly", "Elderly", includesHealthySubjects=False, plannedAge=elderly)
        ],
    )
    criteria = [
        criterion("age", inclusion, "1"),
        criterion("asthma", inclusion, "2", notes=[major]),
        criterion("smoker", exclusion, "1"),
        criterion("pregnant", exclusion, "1"),
    ]
    return {"population": population, "eligibilityCriteria": linked(criteria)}


def _objectives():
    primary = code("C94496", "Primary Endpoint")
    endpoint = named("Endpoint", "endpoint", None, text="FEV1 at Week 4", purpose="Efficacy", level=primary)
    level = code("C85826", "Primary Objective")
    rescue = named("IntercurrentEvent", "rescue", None, text="Rescue inhaler", strategy="Treatment policy")
    estimand = named(
        "Estimand",
        "estimand",
        None,
        populationSummary="Difference in means",
        analysisPopulationId="treated",
        variableOfInterestId="endpoint",
        interventionIds=["zephyr"],
        intercurrentEvents=[rescue],
    )
    return {
        "objectives": [
            named("Objective", "objective", None, text="To ease breathing", level=level, endpoints=[endpoint])
        ],
        "estimands": [estimand],
        "analysisPopulations": [named("AnalysisPopulation", "treated", None, text="All who took a dose")],
    }


def _arms():
    """The two Zephyr arms share a path, which has two elements in one cell."""

    def epoch(uid, label, kind):
        return named("StudyEpoch", uid, label, type=code(kind, f"{label} Epoch"))

    def element(uid, label, start, end):
        rules = {"transitionStartRule": rule(start), "transitionEndRule": end and rule(end)}
        return named("StudyElement", uid, label, description=f"{label} element", **rules)

    def arm(uid, label):
        origin = {"dataOriginDescription": "Sites", "dataOriginType": code("C188866", "Within Study")}
        kind = code("C174266", "Investigational Arm")
        return named("StudyArm", uid, label, description=f"{label} arm", type=kind, **origin)

    treatments = {"morning": ["low", "full"], "evening": ["low", "full"], "control": ["care"]}
    cells = [
        thing("StudyCell", f"{uid}-{at}", armId=uid, epochId=at, elementIds=list(elements))
        for uid, given in treatments.items()
        for at, elements in (("screening", ["wait"]), ("treatment", given), ("follow-up", ["rest"]))
    ]
    return {
        "epochs": linked(
            [
                epoch("screening", "Screening", "C202487"),
                epoch("treatment", "Treatment", "C101526"),
                epoch("follow-up", "Follow-up", "C202578"),
            ]
        ),
        "elements": [
            element("wait", "Screen", "Consent", "Randomised"),
            element("low", "Low", "First dose", "One week has passed"),
            element("full", "Full", "First full dose", "Last dose"),
            element("care", "Care", "First usual tablet", "Last usual tablet"),
            element("rest", "Rest", "Last dose", None),
        ],
        "arms": [arm("morning", "Morning"), arm("evening", "Evening"), arm("control", "Control")],
        "studyCells": cells,
    }
