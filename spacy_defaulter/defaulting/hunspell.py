"""Writes paradigms as a Hunspell dictionary with suffix rules."""

from collections.abc import Iterable, Mapping

from spacy_defaulter.core.marks import shared_length

_MOST_FLAGS = 65_000
# An affix file gives these a meaning of their own, and has no way to escape them.
_SPECIAL = frozenset("/[]^.0#\\")

Suffixes = tuple[tuple[str, str], ...]


def hunspell_files(paradigms: Iterable[tuple[str, str, Iterable[str]]]) -> tuple[str, str]:
    """The `.dic` and `.aff` texts for lemmas with their category and forms.

    Lemmas that inflect alike share a flag. A form that no suffix gives is listed with its stem.
    """
    flags: dict[Suffixes, int] = {}
    lines: dict[str, None] = {}
    signs: set[str] = set()
    for lemma, pos, forms in paradigms:
        # Hunspell checks one word at a time.
        words = sorted({word for form in (lemma, *forms) for word in form.split()})
        signs.update(sign for word in words for sign in word if not sign.isalpha())
        is_word = " " not in lemma
        rules = {word: _suffix(lemma, word) for word in words if is_word and word != lemma}
        suffixes = tuple(rule for rule in rules.values() if rule)
        if suffixes and len(flags) < _MOST_FLAGS:
            flags.setdefault(suffixes, len(flags) + 1)
        flag = flags.get(suffixes)
        if is_word:
            lines[f"{_escaped(lemma)}{f'/{flag}' if flag else ''} po:{pos}"] = None
        whole = {form for form in forms if " " not in form}
        for word in words:
            if word != lemma and not (flag and rules[word]):
                stem = f" st:{lemma} po:{pos}" if is_word and word in whole else ""
                lines[_escaped(word) + stem] = None
    # Hunspell refuses a count of 0.
    dictionary = "".join(f"{line}\n" for line in (max(len(lines), 1), *lines))
    return dictionary, _affix_file(flags, signs)


def _suffix(lemma: str, form: str) -> tuple[str, str] | None:
    shared = shared_length(lemma, form)
    strip, add = lemma[shared:], form[shared:]
    return (strip, add) if shared > 1 and _SPECIAL.isdisjoint(strip + add) else None


def _escaped(word: str) -> str:
    return word.replace("/", "\\/")


def _affix_file(flags: Mapping[Suffixes, int], signs: set[str]) -> str:
    lines = ["SET UTF-8", "FLAG num"]
    if signs:
        lines.append(f"WORDCHARS {''.join(sorted(signs))}")
    for suffixes, flag in flags.items():
        lines += "", f"SFX {flag} N {len(suffixes)}"
        lines += (f"SFX {flag} {strip or 0} {add or 0} {strip or '.'}" for strip, add in suffixes)
    return "".join(f"{line}\n" for line in lines)
