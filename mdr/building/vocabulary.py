"""The words of objectives and endpoints, reduced so that spelling, number and usual synonyms do not count."""

import re
from functools import lru_cache

WORD = re.compile(r"[^\W_]+")
SPELLINGS = [("ae", "e"), ("oe", "e"), ("iz", "is"), ("our", "or")]
SYNONYMS = {
    "change": "fall fallen reduction reduce decrease difference lowering lower drop improvement cfb",
    "proportion": "percentage incidence share fraction",
    "episode": "event",
    "hypoglycaemia": "hypoglycaemic",
    "kidney": "renal",
    "lung": "pulmonary",
    "heart": "cardiac",
    "liver": "hepatic",
    "stop": "stopping stopped discontinue discontinuation withdraw withdrawal withdrawn",
    "loss": "lose lost losing",
    "below": "less under",
    "above": "greater exceeding",
    "medication": "therapy",
    "eosinophil": "eosinophilic",
}
ABBREVIATIONS = {
    "bp": "blood pressure",
    "ae": "adverse event",
    "teae": "treatment emergent adverse event",
    "sae": "serious adverse event",
    "alt": "alanine aminotransferase",
    "ast": "aspartate aminotransferase",
    "uln": "upper limit of normal",
    "electrocardiogram": "ecg",
    "a1c": "hba1c",
}
# They say nothing of what is studied, or how.
FILLERS = (
    "a an the of in on at to for from by with without and or as is are be was were has have had that this "
    "who whose which their its it s up after before during over between per each any all one if whether how "
    "patient subject participant adult people study trial objective endpoint primary secondary exploratory "
    "assess evaluate compare determine demonstrate investigate explore characterise describe show examine "
    "effect efficacy versus vs against than treatment dose baseline mean week day month year hour end"
)
# They say how something is measured, and not what.
MANNERS = (
    "change proportion number rate time first least below above target response risk prevention control "
    "often soon bring rise long new level"
)


def stem(word: str) -> str:
    for written, plain in SPELLINGS if len(word) > 5 else ():
        word = word.replace(written, plain)
    if len(word) > 3:
        word = re.sub(r"(?<![su])s$", "", re.sub("ies$", "y", word))
    return re.sub("(ing|ed|e)$", "", word) if len(word) > 5 else word


MEANINGS = {stem(other): stem(word) for word, others in SYNONYMS.items() for other in others.split()}


def words(text: str) -> tuple[str, ...]:
    return tuple(reduced for word in WORD.findall(text.casefold()) for reduced in _reduced(word))


@lru_cache(maxsize=20_000)
def _reduced(word: str) -> tuple[str, ...]:
    in_full = ABBREVIATIONS.get(word) or ABBREVIATIONS.get(word.removesuffix("s"), word)
    return tuple(MEANINGS.get(each, each) for each in map(stem, in_full.split()))


FILLER, MANNER = frozenset(words(FILLERS)), frozenset(words(MANNERS))


def telling(text: str) -> frozenset[str]:
    """Its words, without fillers and numbers."""
    return frozenset(word for word in words(text) if word not in FILLER and not word.isdigit())
