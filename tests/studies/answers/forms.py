"""What a browser would send for a page's form."""

from lxml import html

from studies.sections.links import version_url


def posted(text):
    form = html.fromstring(text).xpath("//form[@aria-label='Answers']")[0]
    for blank_row in form.xpath(".//template"):
        blank_row.drop_tree()
    data = {}
    for each in form.xpath(".//input | .//select | .//textarea"):
        if each.get("type") not in ("checkbox", "radio") or each.checked:
            value = each.get("value", "") if each.tag == "input" else each.value or ""
            data.setdefault(each.name, []).append(value.replace("\n", "\r\n"))
    return data


class Form:
    """The form of a section, opened now."""

    def __init__(self, client, version, section):
        self.client, self.url = client, version_url(version, "study-answers", section)
        self.data = posted(client.get(self.url).text)

    def save(self, choices=None, **typed):
        """A part is named with __, as in age__minimum_age__time_amount."""
        self.data |= {f"property-{key.replace('__', '/')}": value for key, value in typed.items()}
        answer = self.client.post(self.url, self.data | (choices or {}))
        if answer.status_code == 200:
            self.data = posted(answer.text)
        return answer
