"""Categories as numbers, and what the lexicon says of a spelling as the bits of one number."""

CATEGORIES = (
    *("NOUN", "VERB", "ADJ", "ADV", "PROPN", "AUX", "X", "NUM", "SYM", "INTJ"),
    *("ADP", "CCONJ", "DET", "PART", "PRON", "PUNCT", "SCONJ", ""),
)
NOUN, VERB, ADJ, ADV, PROPN, AUX, X, NUM, SYM, INTJ = range(10)
PUNCT, NO_CATEGORY = 15, 17
#: The bit `1 << pos` says that the spelling is a lemma of that category. Auxiliaries are verbs.
IS_LEMMA = (1 << 17) - 1
IS_OPEN_LEMMA = (1 << 5) - 1
#: Where it is a lemma: in a list with categories, in the training text, among the user's entries,
#: or in a list of derivations. With none of these, its category was inferred.
IN_LIST, IN_TEXT, IN_ENTRIES, IN_DERIVATIONS = 1 << 17, 1 << 18, 1 << 19, 1 << 20
#: It is a form of another lemma: of any, of one that is no verb, or a noun's plural.
IS_FORM, IS_NOMINAL_FORM, IS_PLURAL = 1 << 21, 1 << 22, 1 << 23
#: As a lemma it is written so.
IS_LOWER, IS_CAPITALISED = 1 << 24, 1 << 25
#: The genders that it has as a noun's lemma begin at this bit.
GENDER_SHIFT = 26
GENDERS = ("Masc", "Fem", "Neut", "Com")
ZIPF_SHIFT = 30
#: Frequencies are in so many steps for each unit of the Zipf scale.
ZIPF_STEPS = 4
LOWER, TITLE, UPPER = range(3)


def zipf_of(marks: int) -> int:
    return marks >> ZIPF_SHIFT


def genders_of(marks: int) -> int:
    """A bit for each of `GENDERS`; 0 if none is known."""
    return marks >> GENDER_SHIFT & 15


def is_listed(marks: int) -> bool:
    """Whether it has a listing, and not only a frequency."""
    return marks & (IS_LEMMA | IS_FORM) != 0


def joined_marks(first: int, second: int) -> int:
    zipf = max(first >> ZIPF_SHIFT, second >> ZIPF_SHIFT)
    return (first | second) & ((1 << ZIPF_SHIFT) - 1) | zipf << ZIPF_SHIFT


def gender_bits(morph: str) -> int:
    bits: int = 0
    for feature in morph.split("|"):
        if feature.startswith("Gender="):
            for value in feature[7:].split(","):
                bits |= 1 << GENDERS.index(value) if value in GENDERS else 0
    return bits


def case_of(word: str) -> int:
    """`UPPER` for a word in capitals, `TITLE` for any other that begins with one, or `LOWER`."""
    if not word or not word[0].isupper():
        return LOWER
    return UPPER if len(word) > 1 and word.isupper() else TITLE


def with_case(key: str, case: int) -> str:
    if case == LOWER:
        return key
    return key.upper() if case == UPPER else key[:1].upper() + key[1:]


def shared_length(a: str, b: str) -> int:
    """How many letters two words share at their beginning."""
    size: int = min(len(a), len(b))
    for at in range(size):
        if a[at] != b[at]:
            return at
    return size
