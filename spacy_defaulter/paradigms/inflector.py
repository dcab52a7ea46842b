"""Generation: the forms of any lemma, listed or not."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.features.morph import override, parse_morph
from spacy_defaulter.features.upos import parse_upos
from spacy_defaulter.formats.labels import clean_morph
from spacy_defaulter.lexicon.entries import Entry, Form
from spacy_defaulter.lexicon.lexicon import Lexicon
from spacy_defaulter.lexicon.spelling import fold, is_code, plain
from spacy_defaulter.paradigms.choice import Choice, Chooser, rules_of
from spacy_defaulter.paradigms.dictionary import Dictionary
from spacy_defaulter.paradigms.entry_keys import like_of, roots_of
from spacy_defaulter.paradigms.forms import FormTable, Slot, spell_out, split_phrase
from spacy_defaulter.paradigms.overriding import with_forms, with_roots
from spacy_defaulter.paradigms.phrases import Phrases, Shape, Shapes, cells_of, with_given
from spacy_defaulter.paradigms.rules import Rule
from spacy_defaulter.paradigms.scheme import Category
from spacy_defaulter.paradigms.selection import compare, fits, only, parse_request, without
from spacy_defaulter.paradigms.table import ANY, Paradigm, Paradigms

_NOUNS = ("NOUN", "PROPN")
MAX_MODELS = 20
# The terms of a field share a few hundred adjectives.
_MOST_MODIFIERS = 1024


class Inflector:
    """`lexicon` has the pack's words; `entries` are the user's, and outrank it.

    `shapes` finds the head of a noun of several words. Without it, nothing agrees.
    """

    def __init__(
        self,
        paradigms: Paradigms,
        lexicon: Lexicon,
        entries: Iterable[Entry] = (),
        shapes: Shapes | None = None,
    ) -> None:
        self.paradigms = paradigms
        self.lexicon = lexicon
        self.chooser = Chooser(paradigms, lexicon)
        self.shapes = shapes
        modifier = lru_cache(_MOST_MODIFIERS)(
            lambda word, pos: self._table(word, pos, "", None, (), {})
        )
        self.phrases = Phrases(paradigms, lexicon, modifier)
        self.user_listings = Dictionary(entries, self.chooser, self.entry_paradigm)
        self.user_listings.index()

    def __reduce__(self) -> tuple:
        return Inflector, (self.paradigms, self.lexicon, self.user_listings.entries, self.shapes)

    def paradigm(
        self,
        lemma: str,
        pos: str | None = None,
        features: str = "",
        *,
        like: str | None = None,
        forms: Iterable[tuple[str, str]] = (),
        seen: Sequence[Form] = (),
    ) -> FormTable:
        """All forms of a lemma; without `pos`, in its likeliest category.

        `features` are the lemma's own, such as its gender. `like` is a word that inflects in the
        same way. `forms`, pairs of form and features, steer the choice of paradigm and override it.
        `seen` do so too, but give way to those. Without any of the three, the user's entry for the
        lemma is used if there is one, and if it has these features.
        """
        lemma, features = _clean(lemma), clean_morph(features)
        given = [Form(form, parse_request(morph)[1]) for form, morph in forms]
        pos = parse_upos(pos) if pos else self.categories(like or lemma)[0]
        entry = None if like or given or seen else self._entry(lemma, pos, features)
        if entry and not compare(entry.morph, features)[0]:
            return self.entry_paradigm(entry)
        return self._table(lemma, pos, features, like, given, {}, seen)

    def entry_paradigm(self, entry: Entry) -> FormTable:
        """All forms of an entry, by its `features`, `like`, `roots` and `forms`."""
        said = (entry.morph, like_of(entry), entry.forms, roots_of(entry))
        return self._table(_clean(entry.lemma), entry.pos, *said)

    def inflect(self, lemma: str, features: str = "", pos: str | None = None) -> list[Form]:
        """The forms with these UD features or UniMorph tags; the defaults put the best first.

        Features that no cell has are an error.
        """
        tagged, wanted = parse_request(features)
        tables = []
        for table in self._tables(_clean(lemma), pos or tagged, wanted):
            if found := table.select(wanted):
                return found
            tables.append(table)
        pairs = wanted.split("|")
        unknown = [p for p in pairs if not any(fits(s.selectors, p) for s in tables[0].slots)]
        missing = "|".join(unknown) or wanted
        raise DefaulterError(f"no form of the {tables[0].pos} {lemma!r} has {missing}")

    def best_guess(self, lemma: str, features: str, pos: str | None = None) -> str:
        """One form in any case: the nearest, if no cell has these features."""
        tagged, wanted = parse_request(features, strict=False)
        tables = list(self._tables(_clean(lemma), pos or tagged, wanted))
        return next((t for t in tables if t.select(wanted)), tables[0]).nearest(wanted)

    def inflect_as(self, lemma: str, pos: str, current_morph: str, wanted: str) -> str | None:
        """The form with the wanted features that keeps most of the current ones, if any."""
        tagged, features = parse_request(wanted)
        if not lemma.strip():
            return None
        current = clean_morph(current_morph)
        for table in self._tables(_clean(lemma), pos or tagged, current):
            if found := table.select(features, current):
                return found[0].form
        return None

    def categories(self, lemma: str) -> list[str]:
        """The categories that a lemma has or could have, the likeliest first."""
        key, capital = fold(lemma), lemma[:1].isupper()
        roots = [(root.capital, root.pos) for root in self.paradigms.roots(key)]
        roots += [(x.lemma[:1].isupper(), x.pos) for x in self.lexicon.lemmas(key) if x.pos]
        found = [entry.pos for entry in self.user_listings.homonyms(lemma)]
        found += [pos for _, pos in sorted(roots, key=lambda root: root[0] != capital)]
        schemes = self.paradigms.categories
        found += [pos for pos, c in schemes.items() if c.reflexive and c.reflexive.fullmatch(key)]
        if self.is_noun_phrase(lemma):
            found.append("NOUN")
        guessed = self.paradigms.guesses(ANY, "capital" if capital else "lower", key)
        found += [pos for pos in (*guessed, *schemes) if schemes[pos].admits(lemma)]
        return list(dict.fromkeys(found)) or ["NOUN"]

    def cited(self, entry: Entry) -> list[Form]:
        """Those of an entry's forms whose features name the lemma's own cell."""
        table = self._table(_clean(entry.lemma), entry.pos, entry.morph, None, (), {})
        category = self.paradigms.category(entry.pos)
        if category is None or not table.name:
            return []
        asked = ((form, only(form.morph, category.variable)) for form in entry.forms)
        own = {table.slots[0].selectors}
        return [f for f, m in asked if m and {slot.selectors for slot in table.plainest(m)} == own]

    def check_model(self, like: str, pos: str) -> None:
        """Raises unless the word is an entry or a listed lemma that inflects as `pos` does."""
        key, category = fold(like), self.paradigms.category(pos)
        rows: list = [*self.user_listings.homonyms(like), *self.lexicon.lemmas(key)]
        rows += self.paradigms.listed.lookup(key)
        # German *gehen* is a verb, although there is the noun *Gehen*.
        found = {row.pos for row in rows if row.lemma == like} or {row.pos for row in rows}
        if category is None:
            raise DefaulterError(f"a word of the category {pos} does not inflect")
        if like in self.paradigms.hierarchy[category.pos] or found & {pos, category.pos}:
            return
        if found := found - {""}:
            raise DefaulterError(
                f"“{like}” is {' or '.join(sorted(found))}, and no model for {pos}"
            )
        raise DefaulterError(f"“{like}” is no known dictionary form, so it cannot be a model")

    def shape(self, lemma: str, pos: str) -> Shape | None:
        """The head and the modifiers of a noun or a name of several words."""
        return self.shapes(lemma, pos) if self.shapes and " " in lemma and pos in _NOUNS else None

    def is_noun_phrase(self, lemma: str) -> bool:
        """Whether its head as a noun can be one, and its head as a verb is not usually one."""
        shape, verbs = self.shape(lemma, "NOUN"), self.paradigms.category("VERB")
        if shape is None:
            return False
        verb = split_phrase(lemma, verbs).head if verbs else ""
        if verb.islower() and any(x.pos == "VERB" for x in self.lexicon.lemmas(verb)[:1]):
            return False
        return "NOUN" in self.categories(self.phrases.head_lemma(shape))

    def _tables(self, lemma: str, pos: str | None, morph: str) -> Iterator[FormTable]:
        """The paradigm in each category. `morph` may tell the gender of a homonym or a new word."""
        for name in [parse_upos(pos)] if pos else self.categories(lemma):
            category = self.paradigms.category(name)
            features = only(morph, frozenset({category.fixed})) if category else ""
            if category and features and (entry := self._entry(lemma, name, features)):
                features = only(entry.morph, frozenset({category.fixed}))
            elif category and features:
                roots = self.paradigms.roots(fold(lemma), category.pos)
                listed = {self.paradigms.paradigm(root.pos, root.paradigm).fixed for root in roots}
                if listed and not listed & parse_morph(features)[category.fixed]:
                    features = ""
            yield self.paradigm(lemma, name, features)

    def _entry(self, lemma: str, pos: str, features: str) -> Entry | None:
        entries = [entry for entry in self.user_listings.homonyms(lemma) if entry.pos == pos]
        return min(entries, key=lambda entry: compare(entry.morph, features)[0], default=None)

    def _table(
        self,
        lemma: str,
        pos: str,
        features: str,
        like: str | None,
        forms: Sequence[Form],
        roots: Mapping[str, str],
        seen: Sequence[Form] = (),
    ) -> FormTable:
        category = self.paradigms.category(pos)
        if category is None or not category.cells or (is_code(lemma) and not (like or roots)):
            return self._list_of_forms(lemma, pos, features, forms or seen)
        if shape := self.shape(lemma, pos):
            # What was merely seen may have been misread, and a phrase has no other paradigm to try.
            return self._phrase_table(shape, pos, features, like, forms, roots)
        if not forms:
            forms, seen = seen, ()
        phrase = split_phrase(lemma, category)
        number = only(features, frozenset({"Number"})) if pos in _NOUNS else ""
        plural_only = number in ("Number=Plur", "Number=Ptan")
        if plural_only and not forms:
            forms = [Form(lemma, "Number=Plur")]
        features = without(features, category.variable)
        heads = [f._replace(form=phrase.head_of(f.form)) for f in forms]
        hints = [f._replace(form=phrase.head_of(f.form)) for f in seen]
        choice, unplaced = self._choose(phrase.head, category, features, like, heads, roots, hints)
        if choice.paradigm.fixed:
            features = override(f"{category.fixed}={choice.paradigm.fixed}", features)
        slots = list(spell_out(phrase, category, choice, features))
        if plural_only:
            slots = [slot for slot in slots if fits(slot.selectors, "Number=Plur")] or slots
        made = {slot.form for slot in slots}
        for form, head in zip(forms, heads, strict=True):
            if form.form not in made or (head in unplaced and form.morph):
                morph = override(features, form.morph)
                slots.append(Slot(form.form, morph, morph))
        if all(slot.form != lemma for slot in slots):
            slots.append(Slot(lemma, features, features))
        return FormTable(
            lemma, pos, choice.paradigm.name, features, tuple(slots), category.defaults
        )

    def _phrase_table(
        self,
        shape: Shape,
        pos: str,
        features: str,
        like: str | None,
        forms: Sequence[Form],
        roots: Mapping[str, str],
    ) -> FormTable:
        word, lemma = shape.words[shape.head], self.phrases.head_lemma(shape)
        heads = [
            Form(words[shape.head], morph)
            for form, morph in forms
            if len(words := form.split()) == len(shape.words)
        ]
        head = self._table(lemma, "NOUN", features, like, heads, roots)
        if not self.phrases.agrees(shape, head):
            if pos != "NOUN":
                head = self._table(lemma := word, pos, features, like, heads, roots)
            elif not (features or like or self.lexicon.lemmas(fold(lemma))):
                # An adjective tells the gender of a new noun better than its ending does.
                fixed = self.paradigms.categories[pos].fixed
                values = filter(None, self.paradigms.index.values[pos])
                others = (
                    self._table(lemma, pos, f"{fixed}={v}", like, heads, roots) for v in values
                )
                head = next((table for table in others if self.phrases.agrees(shape, table)), head)
        if lemma != word and all(fits(c.selectors, "Number=Plur") for c in cells_of(word, head)):
            head = replace(
                head, slots=tuple(s for s in head.slots if fits(s.selectors, "Number=Plur"))
            )
        table = replace(self.phrases.table(shape, head), pos=pos)
        return with_given(table, [*forms, Form(table.lemma, "")])

    def _choose(
        self,
        word: str,
        category: Category,
        features: str,
        like: str | None,
        forms: Sequence[Form],
        roots: Mapping[str, str],
        seen: Sequence[Form] = (),
    ) -> tuple[Choice, list[Form]]:
        values = parse_morph(features).get(category.fixed, ())
        fixed = min(values) if len(values) == 1 else ""
        choice = own = self.chooser.choose(word, category, fixed)
        if like:
            choice = self.chooser.like(word, category, own, self._model(like, category))
            if category.is_governed and fixed and choice.paradigm.fixed not in ("", fixed):
                # A model of another gender lends its plural, and the gender governs the rest.
                plural = {n: f for n, f in choice.cells.items() if category.is_plural(n)}
                choice = own._replace(cells=own.cells | plural)
        if roots:
            choice = with_roots(self.chooser, word, category, choice, roots)
        unplaced: list[Form] = []
        for some in filter(None, (seen, forms)):
            choice, unplaced = with_forms(self.chooser, word, category, choice, some, fixed)
        return choice, unplaced

    def _model(self, like: str, category: Category) -> Paradigm:
        """The paradigm of a model word, which may be an entry that has a model of its own."""
        chain: list[Entry] = []
        name: str | None = like
        while name and (entry := self._entry(name, category.pos, "")) and entry not in chain:
            chain.append(entry)
            name = like_of(entry)
            if len(chain) > MAX_MODELS:
                raise chain[0].error(f'"like" leads through more than {MAX_MODELS} entries')
        if not chain:
            if like in self.paradigms.hierarchy[category.pos]:
                named = self.paradigms.paradigm(category.pos, like)
                # French *maire* also names the paradigm of *mairesse*, which is not what is meant.
                if Rule() in next(iter(named.rules.values())):
                    return named
            return self.chooser.choose(_clean(like), category, "").paradigm
        entry = chain[0]
        is_circular = name is not None and self._entry(name, category.pos, "") in chain
        model = None if is_circular else like_of(entry)
        said = (entry.morph, model, entry.forms, roots_of(entry))
        choice, _ = self._choose(entry.lemma, category, *said)
        rules = rules_of(category, entry.lemma[choice.particle :], choice.cells)
        fixed = entry.features.get(category.fixed, choice.paradigm.fixed)
        return Paradigm(entry.lemma, fixed, rules)

    def _list_of_forms(
        self, lemma: str, pos: str, features: str, forms: Sequence[Form]
    ) -> FormTable:
        """Without a paradigm, a lemma has the forms that are given and itself."""
        listed = [Form(form, override(features, morph)) for form, morph in forms]
        if all(form != lemma for form, _ in listed):
            known = [x.morph for x in self.lexicon.lemmas(fold(lemma)) if x.pos == pos]
            listed.insert(0, Form(lemma, features or next(filter(None, known), "")))
        slots = tuple(Slot(form, morph, morph) for form, morph in listed)
        return FormTable(lemma, pos, "", features, slots)


def _clean(lemma: str) -> str:
    cleaned = " ".join(plain(lemma).split())
    if not cleaned:
        raise DefaulterError("the lemma is empty")
    return cleaned
