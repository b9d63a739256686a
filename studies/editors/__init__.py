"""The forms and panels of identification, planning, population, criteria and interventions."""

from importlib import import_module

# By the parent's kind and its field.
FORMS = {
    ("identification", "titles"): "identification.TitleForm",
    ("identification", "identifiers"): "identification.IdentifierForm",
    ("identification", "related"): "identification.ReferenceForm",
    ("identification", "parties"): "identification.PartyForm",
    ("identification", "responsibilities"): "identification.ResponsibilityForm",
    ("organisation", "sites"): "identification.SiteForm",
    ("responsibility", "contacts"): "identification.ContactForm",
    ("planning", "indications"): "planning.IndicationForm",
    ("planning", "biospecimens"): "planning.BiospecimenForm",
    ("population", "cohorts"): "population.CohortForm",
    ("inclusion", "criteria"): "criteria.forms.CriterionForm",
    ("exclusion", "criteria"): "criteria.forms.CriterionForm",
    ("interventions", "products"): "products.ProductForm",
    ("product", "ingredients"): "products.IngredientForm",
    ("product", "identifiers"): "products.ProductIdentifierForm",
    ("interventions", "interventions"): "interventions.InterventionForm",
    ("intervention", "administrations"): "interventions.AdministrationForm",
}


def register() -> None:
    from studies.parts.registry import register_form
    from studies.sections.panels import register_panel

    for section in ("identification", "planning", "population", "interventions"):
        register_panel(section, f"studies/editors/{section}.html")
    for section in ("inclusion", "exclusion"):
        register_panel(section, "studies/editors/criteria.html")
    for (parent, field), form in FORMS.items():
        register_form(parent, field, f"studies.editors.{form}")
    for checks in ("checks", "consistency", "criteria.checks"):
        import_module(f"studies.editors.{checks}")
