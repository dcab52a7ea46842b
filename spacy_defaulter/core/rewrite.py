"""The one way in which letters are rewritten. Paradigms, affixes and endings compile to it."""

from spacy_defaulter.core.buffers import unchecked
from spacy_defaulter.core.hashing import hash_text

VOWELS = "aeiouyàáâãäåāăąæèéêëēėęěìíîïīįıòóôõöøōőœùúûüūůűųýÿаеёиіоуыэюяαεηιουωάέήίόύώ"
_IS_VOWEL = bytes([chr(code) in VOWELS for code in range(0x460)])
# A bit for each from a to z.
_BASIC_VOWELS = 0x1104111


@unchecked
def is_vowel(letter: int) -> bool:
    if letter < 128:
        return 97 <= letter <= 122 and _BASIC_VOWELS >> letter - 97 & 1 != 0
    return _is_other_vowel(letter)


def _is_other_vowel(letter: int) -> bool:
    table: bytes = _IS_VOWEL
    return letter < 0x460 and table[letter] != 0


@unchecked
def syllables_within(text: str, start: int, end: int) -> int:
    count: int = 0
    before: int = 0
    for at in range(max(start, 0), min(end, len(text))):
        vowel: int = is_vowel(ord(text[at]))
        count += vowel & ~before
        before = vowel
    return count


def after_last_vowel(text: str, end: int) -> int:
    """In `text[:end]`; 0 if it has none."""
    while end > 0 and not is_vowel(ord(text[end - 1])):
        end -= 1
    return end


@unchecked
def has_at(text: str, part: str, at: int) -> bool:
    """Whether `part` stands in the text from that place on."""
    if at < 0 or at + len(part) > len(text):
        return False
    for index in range(len(part)):  # noqa: SIM110 (a generator cannot be compiled)
        if text[at + index] != part[index]:
            return False
    return True


def _redoubled(text: str, ending: int, was_double: bool, is_double: bool) -> str:
    end = len(text) - ending
    if not (was_double or is_double):
        return text
    if end < 1 + was_double or (was_double and text[end - 1] != text[end - 2]):
        return ""
    return text[: end - was_double] + text[end - is_double :]


class Rewrite:
    """From a base to a form: the ending `strip` gives way to `add`, and before it `old` to `new`.

    With no `reach`, `old` is all of the root's last vowels, and a consonant follows them. Otherwise
    it is the last such letters among the root's last `reach`.
    """

    strip: str
    add: str
    old: str
    new: str
    reach: int
    #: Whether the root's last letter stands twice in the base, and in the form: blog, blogger.
    base_doubles: bool
    form_doubles: bool
    #: Whether it changes nothing.
    is_idle: bool
    #: For cues.
    name: int

    def __init__(self, strip: str, add: str, old: str, new: str, reach: int) -> None:
        self.strip = strip
        self.add = add
        self.old = old
        self.new = new
        self.reach = reach
        self.base_doubles = self.form_doubles = False
        self.is_idle = strip == add and old == new
        self.name = hash_text(f"{old}>{new} {strip}>{add}")

    def double(self, in_base: bool, in_form: bool) -> None:
        self.base_doubles = in_base
        self.form_doubles = in_form
        self.is_idle &= in_base == in_form
        self.name ^= in_base + 2 * in_form

    def fits(self, base: str) -> bool:
        end = len(base) - len(self.strip)
        return has_at(base, self.strip, end) and self._place(base, end, self.old) >= 0

    def apply(self, base: str) -> str:
        """The form, or nothing if the base has not the shape for it."""
        form = self._changed(base, self.strip, self.add, self.old, self.new)
        return _redoubled(form, len(self.add), self.base_doubles, self.form_doubles)

    def undo(self, form: str) -> str:
        """The base, or nothing."""
        base = self._changed(form, self.add, self.strip, self.new, self.old)
        return _redoubled(base, len(self.strip), self.form_doubles, self.base_doubles)

    def _changed(self, text: str, ending: str, other: str, inside: str, instead: str) -> str:
        end = len(text) - len(ending)
        at = self._place(text, end, inside) if has_at(text, ending, end) else -1
        if at < 0:
            return ""
        if inside:
            return text[:at] + instead + text[at + len(inside) : end] + other
        return text if ending == other else text[:end] + other

    def _place(self, text: str, end: int, letters: str) -> int:
        """Where the letters that change stand in a root, or -1."""
        if not letters:
            return 0
        if self.reach:
            for at in range(end - len(letters), max(0, end - self.reach) - 1, -1):
                if has_at(text, letters, at):
                    return at
            return -1
        last = after_last_vowel(text, end)
        first = last - len(letters)
        if last == end or not has_at(text, letters, first):
            return -1
        return -1 if first > 0 and is_vowel(ord(text[first - 1])) else first
