"""The panels of concepts, their templates, and SDTM's classes and domains."""

from collections.abc import Iterable
from decimal import Decimal
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING, Any

from django import template
from django.template.context import Context

from mdr.content.catalogue import Catalogue
from mdr.content.parts import Key
from mdr.page import item_url

if TYPE_CHECKING:
    from mdr.concepts.items import Conversion
    from mdr.concepts.sdtm import Tie
    from mdr.concepts.specializations import SpecializedValue
    from mdr.terminology.kinds import Choices

register = template.Library()
SPECIALIZATIONS = ("sdtm-specialization", "crf-specialization")


@register.inclusion_tag("mdr/concepts/concept_panel.html", takes_context=True)
def concept_panel(context: Context) -> dict[str, Any]:
    from mdr.concepts.homes import domain_of, homes_of
    from mdr.concepts.sdtm import SdtmDomain
    from mdr.concepts.twins import twins_of

    library, catalogue, concept = context["library"], context["catalogue"], context["content"]
    key = context["version"].key
    domain = domain_of(key.identifier, concept, catalogue)
    homes = homes_of(concept, domain, catalogue)
    twins = twins_of(library, key.identifier, concept)
    published = [] if concept.publication else [each for each, twin in twins.items() if twin.publication]
    uses = library.released().filter(item__kind__in=SPECIALIZATIONS).defer("fields", "searchable")
    return {
        "library": library,
        "catalogue": catalogue,
        "items": [(item, list(own)) for item, own in groupby(homes, lambda home: home.leaf.item)],
        "domain": domain,
        "domain_identifier": next((k for k, d in catalogue.all(SdtmDomain).items() if d == domain), ""),
        "concept": concept,
        "twins": twins.items(),
        "warnings": concept.warnings(catalogue),
        "specializations": [
            (each, owner if owner != key.identifier else "")
            for owner in (key.identifier, *published)
            for each in uses.referring_to(Key(key.kind, owner))
        ],
    }


@register.inclusion_tag("mdr/concepts/variables.html", takes_context=True)
def variables_panel(context: Context) -> dict[str, Any]:
    """A domain's variables are shown with the labels and ties that they take from its class."""
    from mdr.concepts.sdtm import SdtmDomain, variables_of

    content, catalogue = context["content"], context["catalogue"]
    variables = content.variables
    if is_domain := isinstance(content, SdtmDomain):
        variables = list(variables_of(content, catalogue).values())[: len(variables)]
    return {"catalogue": catalogue, "variables": variables, "is_domain": is_domain}


@register.inclusion_tag("mdr/concepts/specialization.html", takes_context=True)
def specialization_panel(
    context: Context, heading: str, values: "Iterable[SpecializedValue]"
) -> dict[str, Any]:
    from mdr.concepts.kinds import Concept
    from mdr.views.showing import Layout

    library, catalogue = context["library"], context["catalogue"]
    layout = Layout(catalogue, partial(item_url, library.organisation.pk))
    concept = catalogue.get(Concept, context["content"].concept)
    properties = concept.publication.properties if concept and concept.publication else ()
    labels = {each.identifier: each.label for each in properties}
    shown = {"name", "mandatory", "data_type", "length", "choices"}
    rows = [(each, labels.get(each.concept_property), layout.facts(each, without=shown)) for each in values]
    return {"library": library, "catalogue": catalogue, "heading": heading, "rows": rows}


@register.inclusion_tag("mdr/concepts/paths.html", takes_context=True)
def element_paths(context: Context) -> dict[str, Any]:
    from mdr.concepts.tree import model_tree

    elements = {each.identifier: each for part in model_tree(context["catalogue"]) for each in part.elements}
    return {"library": context["library"], "element": elements[context["version"].key.identifier]}


@register.inclusion_tag("mdr/concepts/terms.html", takes_context=True)
def terms_summary(context: Context, choices: "Choices") -> dict[str, Any]:
    catalogue = context["catalogue"]
    is_whole = choices.cdisc_list and not choices.terms
    return {
        "library": context["library"],
        "choices": choices,
        "list_name": catalogue.name_of(Key("code-list", choices.code_list)),
        "terms": () if is_whole else choices.allowed(catalogue),
    }


@register.simple_tag(takes_context=True)
def url_of(context: Context, kind: str, identifier: str) -> str:
    return item_url(context["library"].organisation.pk, Key(kind, identifier))


@register.filter
def element_name(identifier: str, catalogue: Catalogue) -> str:
    return catalogue.name_of(Key("canonical-element", identifier))


@register.filter
def element_stem(identifier: str, catalogue: Catalogue) -> str:
    from mdr.concepts.canonical import CanonicalElement

    element = catalogue.get(CanonicalElement, identifier)
    return element.stem(identifier) if element else identifier


@register.filter
def tie_path(tie: "Tie", catalogue: Catalogue) -> str:
    return f"{element_stem(tie.element, catalogue)}.{tie.leaf}"


@register.filter
def exact(number: Decimal) -> str:
    return format(number, "f")


@register.filter
def formula(conversion: "Conversion") -> str:

    text = conversion.unit + (f" × {conversion.multiplier:f}" if conversion.multiplier != 1 else "")
    if conversion.offset:
        text += f" {'+' if conversion.offset > 0 else '−'} {abs(conversion.offset):f}"
    if conversion.divisor == 1:
        return text
    return f"{f'({text})' if conversion.offset else text} ÷ {conversion.divisor:f}"
