from mdr.content.parts import Key
from mdr.elements.kinds import DataElement, DataElementConcept
from mdr.page import item_url
from tests.mdr.items import code_list, coded_domain, drafted, released

ELEMENT = DataElement(name="Grade of rash", concept="rash", value_domain="grade")


def page_of(client, library):
    client.force_login(library.actor)
    return client.get(item_url(library.organisation.pk, Key("data-element", "element"))).text


def test_an_element_is_shown_with_its_concept_and_its_domains_terms(client, library):
    concept = DataElementConcept(name="Rash", object_class="Skin lesion", characteristic="Extent")
    domain = coded_domain("severity", "MILD", "<b>")
    released(library, element=ELEMENT, rash=concept, grade=domain, severity=code_list("MILD", "FATAL", "<b>"))
    page = page_of(client, library)
    assert all(words in page for words in ["Skin lesion", "Extent", "MILD", "&lt;b&gt;"])
    assert "FATAL" not in page


def test_a_draft_whose_parts_are_missing_still_has_a_page(client, library):
    drafted(library, element=ELEMENT)
    assert page_of(client, library).count("The library lacks this item.") == 2
