import pytest

from mdr.concepts.canonical import CanonicalElement
from mdr.concepts.homes import domain_of, homes_of
from mdr.concepts.items import ConceptItem, TemplateItem
from mdr.concepts.kinds import Concept, ConceptCollection, ConceptTemplate
from mdr.concepts.leaves import items_of
from mdr.concepts.sdtm import SdtmClass, SdtmDomain, Variable
from mdr.concepts.tree import model_tree
from mdr.content.parsing import BadContent, parse_content
from mdr.content.parts import Key
from tests.mdr.items import starter_catalogue

STARTER = starter_catalogue()
PULSE = STARTER.get(Concept, "pulse-rate")
UNITS = {"terms": [{"value": "kg"}, {"value": "g"}]}


def with_items(**contents):
    return STARTER.with_changes({Key(c.kind, identifier): c for identifier, c in contents.items()})


def faults(content, **others):
    return " ".join(with_items(new=content, **others).faults_of(Key(content.kind, "new")))


def pulse_with(element, **fields):
    others = [item for item in PULSE.items if item.element != element]
    return PULSE.replace(items=[*others, ConceptItem(element=element, **fields)])


def places(concept, catalogue=STARTER, identifier="new"):
    homes = homes_of(concept, domain_of(identifier, concept, catalogue), catalogue)
    return {home.leaf.path: (home.place, home.dataset, home.variable) for home in homes}


def test_the_model_has_six_parts_and_each_leaf_its_own_path():
    tree = model_tree(STARTER)
    paths = [path.path for part in tree for element in part.elements for path in element.paths]
    assert [part.name for part in tree] == [
        "identifier",
        "result",
        "qualifier",
        "timing",
        "comment",
        "category",
    ]
    assert len(paths) == len(set(paths))
    assert {"result.quantity.value", "result.null-flavour.code", "qualifier.position.coding.code"} < set(
        paths
    )


def test_a_concept_needs_its_templates_mandatory_items():
    without_result = PULSE.replace(items=[item for item in PULSE.items if item.element != "result"])
    assert "lacks the item “Result”" in faults(without_result)


@pytest.mark.parametrize(
    ("element", "fields", "fault"),
    [
        ("route", {"type": "coding"}, "has no such item"),
        ("result", {"type": "date"}, "and not date"),
        ("position", {"type": "coding", "choices": {"code_list": "sex"}}, "does not allow"),
        ("position", {"type": "coding", "choices": {"terms": [{"value": "FLYING"}]}}, "does not allow"),
        ("position", {"type": "coding", "source": "fixed"}, "just one term"),
        ("method", {"type": "text", "source": "fixed"}, "just one term"),
        ("method", {"type": "text", "cdash_name": "VSPOS"}, "Two of its values have the CDASH name VSPOS"),
        ("result", {"type": "quantity", "units": UNITS, "standard_unit": "kg"}, "no conversion from “g”"),
        (
            "result",
            {"type": "quantity", "units": UNITS, "standard_unit": "LB"},
            "“LB” is not among its units",
        ),
        (
            "result",
            {"type": "coding", "choices": UNITS, "scores": [{"value": "t", "score": 1}]},
            "has a score",
        ),
    ],
)
def test_a_concept_cannot_widen_its_template_or_contradict_itself(element, fields, fault):
    assert fault in faults(pulse_with(element, **fields))


def test_a_concept_takes_fewer_terms_than_a_template_that_lists_them_and_never_more():
    item = TemplateItem(element="result", types=["coding"], cdash_name="--ORRES", choices=UNITS)
    template = ConceptTemplate(name="Few", items=[item])

    def taking(**choices):
        items = [ConceptItem(element="result", type="coding", choices=choices)]
        return faults(Concept(name="One", template="few", items=items), few=template)

    assert taking(terms=[{"value": "kg"}]) == ""
    assert "does not allow" in taking(terms=[{"value": "kg"}, {"value": "LB"}])
    assert "does not allow" in taking(cdisc_list="C71620")


def test_a_collected_item_needs_a_cdash_name():
    template = ConceptTemplate(name="Nameless", items=[{"element": "result", "types": ["text"]}])
    concept = Concept(name="One", template="nameless", items=[{"element": "result", "type": "text"}])
    assert "needs a CDASH name" in faults(concept, nameless=template)


def test_a_birth_date_identifies_a_patient_though_its_concept_forgets_to_say_so():
    concept = Concept(name="Born", template="demographic", items=[{"element": "birth", "type": "date"}])
    assert items_of(concept, STARTER)[0].is_identifying


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"type": "number", "minimum": 2, "maximum": 1}, "maximum"),
        ({"type": "quantity", "minimum": 2}, "standard_unit"),
        ({"type": "quantity", "standard_unit": "kg"}, "units"),
        ({"type": "text", "decimals": 1}, "decimals"),
        ({"type": "text", "cdash_name": "TOOLONGNAME"}, "cdash_name"),
    ],
)
def test_a_bad_item_is_refused_at_its_field(fields, field):
    with pytest.raises(BadContent) as refusal:
        parse_content(ConceptItem, {"element": "result", **fields})
    assert list(refusal.value.faults) == [(field,)]


def test_a_template_and_a_tie_keep_to_their_elements_types():
    template = ConceptTemplate(name="Odd", items=[{"element": "position", "types": ["date"]}])
    tied = Variable(name="--POS", ties=[{"element": "position", "leaf": "date.value"}])
    assert "cannot be of the type date" in faults(template)
    assert "has no leaf date.value" in faults(SdtmClass(name="Odd", variables=[tied]))


def test_a_new_qualifier_has_no_home_until_a_class_ties_it():
    cuff = CanonicalElement(name="Cuff", part="qualifier", types=["text"])
    concept, path = pulse_with("cuff", type="text"), "qualifier.cuff.text.value"
    assert places(concept, with_items(cuff=cuff))[path] == ("none", "", "")

    findings = STARTER.get(SdtmClass, "findings")
    variable = Variable(name="--CUFF", ties=[{"element": "cuff", "leaf": "text.value"}])
    tied = with_items(cuff=cuff, findings=findings.replace(variables=[*findings.variables, variable]))
    assert places(concept, tied)[path] == ("variable", "VS", "VSCUFF")


def test_a_domain_that_names_a_concept_comes_before_its_templates():
    heart = SdtmDomain(name="Heart", code="CV", sdtm_class="findings", concepts=["pulse-rate"])
    found = places(PULSE, with_items(CV=heart), "pulse-rate")
    assert found["result.quantity.value"] == ("variable", "CV", "CVORRES")


def test_a_domains_own_tie_comes_before_its_classs():
    own = Variable(name="VSPOSTUR", ties=[{"element": "position", "leaf": "coding.code"}])
    domain = STARTER.get(SdtmDomain, "VS")
    found = places(PULSE, with_items(VS=domain.replace(variables=[*domain.variables, own])))
    assert found["qualifier.position.coding.code"] == ("variable", "VS", "VSPOSTUR")


def test_two_domains_cannot_take_one_template_or_one_code():
    assert "already goes to VS" in faults(SdtmDomain(name="Other", code="XV", templates=["vital-sign"]))
    assert "has the code VS too" in faults(SdtmDomain(name="Other", code="VS"))


def test_an_extra_item_is_supplemental_unless_it_bears_a_variables_name():
    extra = [{"name": name, "label": name, "type": "text"} for name in ("--RHYTHM", "VSTOXGR")]
    found = places(PULSE.replace(extra_items=extra))
    assert found["extra.VSRHYTHM.text.value"] == ("supplemental", "SUPPVS", "VSRHYTHM")
    assert found["extra.VSTOXGR.text.value"] == ("variable", "VS", "VSTOXGR")


def test_a_concept_with_no_domain_lists_every_value_as_homeless():
    assert set(places(PULSE.replace(template="finding")).values()) == {("none", "", "")}


def test_a_collection_asks_once_only_what_its_concepts_ask_alike():
    def sharing(element, *concepts):
        return faults(ConceptCollection(name="Both", concepts=concepts, shared_elements=[element]))

    assert sharing("position", "pulse-rate", "weight") == ""
    assert "different types" in sharing("collected", "pulse-rate", "weight")
    assert "None of its concepts" in sharing("route", "pulse-rate")
