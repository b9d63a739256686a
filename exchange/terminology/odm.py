"""The rows of NCI's ODM XML, laid out as those of its text."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from core.errors import BadFile
from core.files.incoming import IncomingFile, check_size
from core.tables.grid import tidy
from exchange.terminology.layout import COLUMNS
from exchange.terminology.naming import Claim, claim_of_title, date_in
from exchange.terminology.rows import Rows
from mdr.terminology.published import SYNONYM_SEPARATOR, package_name

NCI = "{http://ncicb.nci.nih.gov/xml/odm/EVS/CDISC}"
FILE_OID = re.compile(r"CDISC_CT\.(?P<package>.+)\.(?P<date>[\d-]+)")
Element: TypeAlias = etree._Element


def odm_rows(file: IncomingFile) -> Rows:
    root = _parse(file)
    lists = list(root.iter("{*}CodeList"))
    if etree.QName(root).localname != "ODM" or not any(each.get(f"{NCI}ExtCodeID") for each in lists):
        raise BadFile(file.name, "", "this XML is not a release of terminology in NCI's ODM form.")
    elements, rows = [], []
    for listed in lists:
        code, name = _attribute(listed, f"{NCI}ExtCodeID"), _attribute(listed, "Name")
        extensible = _attribute(listed, f"{NCI}CodeListExtensible")
        value = _text(listed, f"{NCI}CDISCSubmissionValue")
        elements.append(listed)
        rows.append((code, "", extensible, name, value, *_texts(listed, "{*}Description/{*}TranslatedText")))
        for term in listed.iterchildren("{*}EnumeratedItem", "{*}CodeListItem"):
            term_code, value = _attribute(term, f"{NCI}ExtCodeID"), _attribute(term, "CodedValue")
            elements.append(term)
            rows.append((term_code, code, "", name, value, *_texts(term, f"{NCI}CDISCDefinition")))
    columns = [[row[position] for row in rows] for position in range(len(COLUMNS))]
    return Rows(file.name, columns, lambda index: _place(elements[index]), list(_claims(root)))


def _parse(file: IncomingFile) -> Element:
    check_size(file.name, len(file.content))
    parser = etree.XMLParser(
        resolve_entities=False, no_network=True, load_dtd=False, remove_comments=True, remove_pis=True
    )
    try:
        root = etree.fromstring(file.content, parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+, column \d+$", "", error.msg).strip()
        raise BadFile(
            file.name, f"line {error.lineno}", f"the XML is damaged or cut short: {cause}"
        ) from error
    # Its entities would be left out of texts without a word.
    if root.getroottree().docinfo.doctype:
        raise BadFile(file.name, "", "XML with a DOCTYPE is not read. NCI's files have none.")
    return root


def _claims(root: Element) -> Iterator[Claim]:
    if found := FILE_OID.fullmatch(root.get("FileOID", "")):
        yield Claim(_place(root), package_name(found["package"]), date_in(found["date"]))
        return
    for version in root.iter("{*}MetaDataVersion"):
        if claim := claim_of_title(_place(version), version.get("Description") or version.get("Name", "")):
            yield claim


def _texts(element: Element, definition: str) -> tuple[str, str, str]:
    synonyms = filter(None, (tidy(each.text or "") for each in element.iterchildren(f"{NCI}CDISCSynonym")))
    return SYNONYM_SEPARATOR.join(synonyms), _text(element, definition), _text(element, f"{NCI}PreferredTerm")


def _text(element: Element, path: str) -> str:
    return tidy(element.findtext(path) or "")


def _attribute(element: Element, name: str) -> str:
    return tidy(element.get(name, ""))


def _place(element: Element) -> str:
    return f"line {element.sourceline}"
