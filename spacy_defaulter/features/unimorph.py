"""UniMorph tags to UD categories and features, and back."""

import re
from functools import lru_cache

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.ud import format_morph

_CATEGORIES = {
    "N": "NOUN", "PROPN": "PROPN", "V": "VERB", "ADJ": "ADJ", "ADV": "ADV", "AUX": "AUX",
    "PRO": "PRON", "DET": "DET", "ART": "DET", "ADP": "ADP", "NUM": "NUM", "CONJ": "CCONJ",
    "COMP": "SCONJ", "PART": "PART", "INTJ": "INTJ",
}  # fmt: skip
# In the order in which `to_unimorph` writes them.
_FEATURES = {
    "VerbForm": {"NFIN": "Inf", "V.PTCP": "Part", "V.CVB": "Ger", "V.MSDR": "Vnoun", "FIN": "Fin"},
    "Polarity": {"POS": "Pos", "NEG": "Neg"},
    "Voice": {"ACT": "Act", "PASS": "Pass", "MID": "Mid", "CAUS": "Cau", "RECP": "Rcp"},
    "Mood": {"IND": "Ind", "SBJV": "Sub", "IMP": "Imp", "COND": "Cnd", "POT": "Pot", "OPT": "Opt"},
    "Tense": {"PRS": "Pres", "PST": "Past", "FUT": "Fut"},
    "Case": {
        "NOM": "Nom", "ACC": "Acc", "DAT": "Dat", "GEN": "Gen", "VOC": "Voc", "INS": "Ins",
        "ERG": "Erg", "ABS": "Abs", "PRT": "Par", "FRML": "Ess", "TRANS": "Tra", "COM": "Com",
        "PRIV": "Abe", "IN+ESS": "Ine", "IN+ABL": "Ela", "IN+ALL": "Ill", "AT+ESS": "Ade",
        "AT+ABL": "Abl", "AT+ALL": "All", "ON+ESS": "Sup", "ON+ABL": "Del", "ON+ALL": "Sub",
        "ESS": "Loc", "BEN": "Ben", "COMPV": "Cmp", "EQTV": "Equ", "TERM": "Ter",
    },
    "Person": {"0": "0", "1": "1", "2": "2", "3": "3", "4": "4"},
    "Clusivity": {"INCL": "In", "EXCL": "Ex"},
    "Animacy": {"ANIM": "Anim", "INAN": "Inan", "HUM": "Hum", "NHUM": "Nhum"},
    "Gender": {"MASC": "Masc", "FEM": "Fem", "NEUT": "Neut", "MASC+FEM": "Com"},
    "Number": {"SG": "Sing", "PL": "Plur", "DU": "Dual", "TRI": "Tri", "PAUC": "Pauc"},
    "Definite": {"DEF": "Def", "INDF": "Ind", "SPEC": "Spec"},
    "Degree": {"CMPR": "Cmp", "SPRL": "Sup", "EQT": "Equ"},
    "Aspect": {"IPFV": "Imp", "PFV": "Perf", "PROG": "Prog", "HAB": "Hab", "PROSP": "Prosp"},
    "Perfect": {"PRF": "Yes"},
    "Polite": {"FORM": "Form", "INFM": "Infm", "ELEV": "Elev", "HUMB": "Humb"},
    "Evident": {"FH": "Fh", "NFH": "Nfh"},
    "Reflex": {"REFL": "Yes"},
}  # fmt: skip
_VALUES = {tag: (name, value) for name, tags in _FEATURES.items() for tag, value in tags.items()}
_TAGS = {pair: tag for tag, pair in _VALUES.items()}
# Second names, which go in one direction only.
_VALUES |= {"NDEF": _VALUES["INDF"], "LOC": _VALUES["ESS"], "ABL": _VALUES["AT+ABL"]}
_TAGS |= {("VerbForm", name): "V.CVB" for name in ("Conv", "Sup", "Gdv")}
# UniMorph 4 nests tags: a verb's subject is NOM(3,SG), and a noun's case and number DAT(PL).
_NESTED = re.compile(r"([^;,()]{0,30})\(((?:[^()]|\([^()]*\))*)\)")
# UD has tenses of their own for what UniMorph calls the aspects of the past.
_PAST_TENSES = {"IPFV": "Imp", "PFV": "Past", "PRF": "Pqp"}


def is_unimorph(features: str) -> bool:
    """Whether these are UniMorph tags rather than UD features."""
    return "=" not in features and features.strip() not in ("", "_")


@lru_cache(maxsize=4096)
def from_unimorph(tags: str, strict: bool = False) -> tuple[str, str]:
    """The UPOS ("" if no tag gives one) and the UD features of tags such as `V;IND;PST;3;SG`.

    A tag with no counterpart in UD is left out. With `strict` it is an error, unless it is
    one of UniMorph's language-specific tags.
    """
    names = _flat_tags(tags)
    pos = ""
    values: dict[str, set[str]] = {}
    if "PST" in names and (aspect := next((n for n in names if n in _PAST_TENSES), None)):
        names = [name for name in names if name not in ("PST", aspect)]
        values["Tense"] = {_PAST_TENSES[aspect]}
    for tag in names:
        pos = pos or _CATEGORIES.get(tag.partition(".")[0], "")
        if tag in _VALUES:
            name, value = _VALUES[tag]
            values.setdefault(name, set()).add(value)
        elif strict and tag not in _CATEGORIES and not tag.startswith("LGSPEC"):
            raise DefaulterError(f"{tag!r} in {tags!r} is no UniMorph tag that has a UD feature")
    if pos in ("VERB", "AUX") and values:
        values.setdefault("VerbForm", {"Fin"})
    return pos, format_morph(values)


def _flat_tags(tags: str) -> list[str]:
    """Single tags, without nesting, alternatives (`DAT/GEN`) and combinations (`PRF+PROG`)."""
    text = tags.upper()
    is_verb = any(tag.strip() in ("V", "AUX") for tag in text.split(";"))

    def flattened(match: re.Match[str]) -> str:
        outer, inner = match[1].strip(), _NESTED.sub(r"\1(...)", match[2]).replace(",", ";")
        # Other nested tags are not the word's own, but those of an object or a possessor.
        if is_verb:
            return inner if outer == "NOM" else outer + "(...)"
        return f"{outer};{inner}" if outer in _FEATURES["Case"] else outer + "(...)"

    names = []
    for name in map(str.strip, re.split("[;/]", _NESTED.sub(flattened, text))):
        parts = name.split("+")
        # IN+ESS is one case, and MASC+FEM one gender.
        names += parts if name not in _VALUES and all(p in _VALUES for p in parts) else [name]
    return list(filter(None, names))


@lru_cache(maxsize=4096)
def to_unimorph(pos: str, morph: str, has_imperfect: bool = False) -> str:
    """The UniMorph tags of a UPOS and UD features. Features with no counterpart are left out.

    In a paradigm that has an imperfect, the plain past indicative is the perfective one.
    """
    features = dict(pair.split("=", 1) for pair in morph.split("|") if "=" in pair)
    category = next((tag for tag, upos in _CATEGORIES.items() if upos == pos), "X")
    tags = ["V" if pos == "AUX" else category]
    aspect = {"Imp": "IPFV", "Pqp": "PRF"}.get(features.get("Tense", ""))
    if has_imperfect and (features.get("Tense"), features.get("Mood")) == ("Past", "Ind"):
        aspect = "PFV"
    if aspect:
        features["Tense"] = "Past"
    for name, ordered in _FEATURES.items():
        found = {_TAGS.get((name, value)) for value in features.get(name, "").split(",")}
        tag = "/".join(tag for tag in ordered if tag in found)
        if tag.startswith("V.") and tags == ["V"]:
            tags = [tag]
        elif tag and tag != "FIN":
            tags.append(tag)
    return ";".join([*tags, aspect] if aspect else tags)
