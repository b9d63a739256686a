"""The columns of NCI's text and workbooks, which CDISC Library's CSV has too."""

CODE = "Code"
LIST_CODE = "Codelist Code"
EXTENSIBLE = "Codelist Extensible (Yes/No)"
LIST_NAME = "Codelist Name"
VALUE = "CDISC Submission Value"
SYNONYMS = "CDISC Synonym(s)"
DEFINITION = "CDISC Definition"
PREFERRED_TERM = "NCI Preferred Term"
COLUMNS = (CODE, LIST_CODE, EXTENSIBLE, LIST_NAME, VALUE, SYNONYMS, DEFINITION, PREFERRED_TERM)

# Only the CSV has this, with values such as "DDF CT 2025-09-26".
STANDARD_AND_DATE = "Standard and Date"
