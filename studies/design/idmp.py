"""The identifiers of IDMP, ISO's standards for naming medicinal products, and what they must look like."""

import re
from string import ascii_uppercase, digits

MPID, PHPID, PCID = "MPID", "PhPID", "PCID"
SCHEMES = {
    MPID: "MPID, of the medicinal product",
    PHPID: "PhPID, of the pharmaceutical product",
    PCID: "PCID, of the package",
}
# The code systems of substances.
UNII, SMS = "UNII", "EMA SMS"
UNII_ALPHABET = digits + ascii_uppercase


def format_fault(scheme: str, text: str) -> str:
    """Why this is no identifier of the scheme, or blank. Each region lays out its own, so little is fixed."""
    if scheme in SCHEMES and not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._/-]{3,99}", text):
        return f"The {scheme} must have 4 to 100 letters, digits, dots, slashes and hyphens, and no spaces."
    if scheme in (MPID, PCID) and not re.match("[A-Z]{2}", text):
        return f"The {scheme} must begin with the two capitals of its country or region, such as EU or US."
    if scheme == SMS and not re.fullmatch("[0-9]{12}", text):
        return "An SMS identifier has 12 digits."
    if scheme == UNII and not re.fullmatch("[0-9A-Z]{10}", text):
        return "A UNII has 10 capitals and digits, such as 9100L32L2N."
    if scheme == UNII and text[9] != UNII_ALPHABET[sum(map(UNII_ALPHABET.index, text[:9])) % 36]:
        return "The last character of this UNII does not check the other nine. Look for a typing error."
    return ""
