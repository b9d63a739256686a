"""What is given: products, and the interventions that administer them."""

from studies.design.tree import Section, register_section
from studies.design.values import Amount, Code, Period, Quantity
from studies.store.nodes import Node, Ref


class Ingredient(Node):
    kind = "ingredient"

    # The substance's.
    name: str = ""
    role: Code | None = None
    # So much of it, such as 10 mg, in so much of the product, such as 1 mL.
    strength: Amount | None = None
    per: Quantity | None = None
    # The substance's identifiers, such as its UNII.
    codes: tuple[Code, ...] = ()

    @property
    def strength_words(self) -> str:
        return " per ".join(str(part) for part in (self.strength, self.per) if part) if self.strength else ""


class ProductIdentifier(Node):
    kind = "product identifier"

    text: str = ""
    # One of IDMP's, as `studies.design.idmp` names them. Blank for any other identifier.
    scheme: str = ""
    issuer: Ref = ""


class Product(Node):
    kind = "product"

    name: str = ""
    description: str = ""
    dose_form: Code | None = None
    designation: Code | None = None
    pharmacologic_class: Code | None = None
    ingredients: tuple[Ingredient, ...] = ()
    identifiers: tuple[ProductIdentifier, ...] = ()


class Administration(Node):
    kind = "administration"

    name: str = ""
    description: str = ""
    product: Ref = ""
    dose: Quantity | None = None
    route: Code | None = None
    frequency: Code | None = None
    duration: Period | None = None

    @property
    def summary(self) -> str:
        return ", ".join(str(part) for part in (self.dose, self.route, self.frequency, self.duration) if part)

    @property
    def caption(self) -> str:
        return f"regimen “{words}”" if (words := self.name or self.summary) else "regimen"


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

    def giving(self, product: str) -> list[Intervention]:
        """The interventions that administer the product with this uid."""
        return [each for each in self.interventions if product in each.references]
