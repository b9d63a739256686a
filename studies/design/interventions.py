"""What is given: products, and the interventions that administer them."""

from studies.design.tree import Section, register_section
from studies.design.values import Code, Period, Quantity
from studies.store.nodes import Node, Ref


class Ingredient(Node):
    kind = "ingredient"

    name: str = ""
    role: Code | None = None


class Product(Node):
    kind = "product"

    name: str = ""
    description: str = ""
    dose_form: Code | None = None
    designation: Code | None = None
    pharmacologic_class: Code | None = None
    ingredients: tuple[Ingredient, ...] = ()


class Administration(Node):
    kind = "administration"

    name: str = ""
    description: str = ""
    product: Ref = ""
    dose: Quantity | None = None
    route: Code | None = None
    frequency: Code | None = None
    duration: Period | None = None


class Intervention(Node):
    kind = "intervention"

    name: str = ""
    description: str = ""
    role: Code | None = None
    type: Code | None = None
    minimum_response: Quantity | None = None
    administrations: tuple[Administration, ...] = ()


@register_section
class Interventions(Section):
    kind = "interventions"
    title = "Interventions"

    products: tuple[Product, ...] = ()
    interventions: tuple[Intervention, ...] = ()
