"""A designer at a study's pages, who sends each form as a browser would."""

from dataclasses import dataclass

from django.test import Client
from lxml import html

from studies.models import ProtocolVersion
from studies.sections.links import version_url


@dataclass
class Desk:
    client: Client
    version: ProtocolVersion

    @property
    def design(self):
        return self.version.design().completed()

    def page(self, identifier):
        """The words of one of the library's pages."""
        reply = self.client.get(version_url(self.version, "study-page", identifier))
        assert reply.status_code == 200
        return " ".join(html.fromstring(reply.text).text_content().split())

    def add_url(self, parent, field):
        return version_url(self.version, "study-part-add", parent=parent, field=field)

    def edit_url(self, uid):
        return version_url(self.version, "study-part-edit", uid=uid)

    def send(self, url, **typed):
        (form,) = html.fromstring(self.client.get(url).text).xpath("//form[contains(@class, 'part-form')]")
        assert typed.keys() <= {each.name for each in form.inputs}
        values = {}
        for name, value in form.form_values():
            values.setdefault(name, []).append(value.replace("\n", "\r\n"))
        return self.client.post(url, values | typed)

    def add(self, parent, field, **typed):
        assert faults(self.send(self.add_url(parent, field), **typed)) == []
        return getattr(self.design.by_uid[parent], field)[-1]

    def edit(self, uid, **typed):
        assert faults(self.send(self.edit_url(uid), **typed)) == []
        return self.design.by_uid[uid]

    def refusal(self, url, **typed):
        before = self.design.digest
        said = " ".join(faults(self.send(url, **typed)))
        assert self.design.digest == before
        return said

    def move(self, uid, position):
        self.client.post(version_url(self.version, "study-part-move", uid=uid), {"position": position})

    def remove(self, uid):
        url = version_url(self.version, "study-part-remove", uid=uid)
        return self.client.post(url, {"seen": self.design.by_uid[uid].digest}, follow=True)


def faults(reply):
    if reply.status_code == 302:
        return []
    said = [each.text_content().strip() for each in html.fromstring(reply.text).xpath("//*[@data-refused]")]
    return said or [f"Status {reply.status_code}"]
