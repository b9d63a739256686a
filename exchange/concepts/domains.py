"""Domains as a load leaves them. What the library already says of a domain is completed, and not lost."""

from collections.abc import Iterable

from django.utils.text import slugify

from mdr.concepts.items import is_short_name
from mdr.concepts.sdtm import SdtmClass, SdtmDomain, Variable, variables_of
from mdr.concepts.specializations import SdtmSpecialization
from mdr.content.catalogue import Catalogue
from mdr.content.parts import Content, Key


class Domains:
    """The library's domains by their codes, and the changes to them and to their classes."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.changes: dict[Key, Content] = {}
        self.catalogue = catalogue
        self.classes = catalogue.all(SdtmClass)
        found = catalogue.all(SdtmDomain)
        self.identifiers = {domain.code: identifier for identifier, domain in found.items()}
        self.by_code = {domain.code: domain for domain in found.values()}

    def complete(self, read: SdtmDomain) -> None:
        """From the table of variables, which has the last word on all but the ties."""
        known = self.by_code.get(read.code) or read
        ours = {variable.name: variable for variable in known.variables}
        variables = [v.replace(ties=ours.pop(v.name).ties) if v.name in ours else v for v in read.variables]
        # One with only a name came from a specialization, and the guide does not bear it out.
        variables += [
            v for v in ours.values() if known.standard or v.label or v.ties or v.name in known.key_variables
        ]
        sdtm_class = self._class_named(read) if read.sdtm_class else known.sdtm_class
        standard = read.standard or known.standard
        self._put(known.replace(sdtm_class=sdtm_class, standard=standard, variables=variables))

    def provide_for(self, specialization: SdtmSpecialization) -> None:
        """A domain that no guide describes is made from its specializations."""
        code = specialization.domain
        domain = self.by_code.get(code)
        if domain is None:
            topics = [v.name for v in specialization.variables if v.role.casefold() == "topic"]
            self._put(domain := SdtmDomain(name=code, code=code, sdtm_class=self._class_of(code, topics)))
        if domain.standard:
            return
        known = variables_of(domain, self.catalogue)
        names = [v.name for v in specialization.variables if not v.is_non_standard and v.name not in known]
        if added := [Variable(name=name) for name in names if is_short_name(name)]:
            self._put(domain.replace(variables=[*domain.variables, *added]))

    def place(self, concepts: dict[str, tuple[str, str]]) -> None:
        """Send each concept, given with its template and its domain's code, to that domain alone."""
        for code, domain in list(self.by_code.items()):
            named = {concept for concept in domain.concepts if concept not in concepts}
            for concept, (template, wanted) in concepts.items():
                if wanted == code and template not in domain.templates:
                    named.add(concept)
            if named != set(domain.concepts):
                self._put(domain.replace(concepts=sorted(named)))

    def _put(self, domain: SdtmDomain) -> None:
        if domain.code not in self.identifiers:
            is_taken = domain.code in self.identifiers.values()
            self.identifiers[domain.code] = f"{domain.code}-domain" if is_taken else domain.code
        self.by_code[domain.code] = domain
        self.changes[Key(SdtmDomain.kind, self.identifiers[domain.code])] = domain

    def _class_named(self, read: SdtmDomain) -> str:
        slug = slugify(read.sdtm_class)[:80].strip("-_") or "other"
        for identifier, known in self.classes.items():
            if slug in (identifier, slugify(known.name)):
                return identifier
        topics = [v.name for v in read.variables if v.role.casefold() == "topic"]
        self.classes[slug] = SdtmClass(name=read.sdtm_class[:400], parent=self._class_of(read.code, topics))
        self.changes[key := Key(SdtmClass.kind, slug)] = self.classes[slug]
        self.catalogue = self.catalogue.with_changes({key: self.classes[slug]})
        return slug

    def _class_of(self, code: str, topics: Iterable[str]) -> str:
        """A domain's topic tells its class: --TESTCD is that of findings."""
        general = {f"--{name.removeprefix(code)}" for name in topics}
        for identifier, known in sorted(self.classes.items()):
            if any(v.name in general and v.role.casefold() == "topic" for v in known.variables):
                return identifier
        return ""
