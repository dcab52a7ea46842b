"""An inflectional infix after a separable particle, whatever the verb: ab-zu-blorpen."""

from collections.abc import Iterator

from spacy_defaulter.analysis.formation import Formation
from spacy_defaulter.analysis.formation.adjustment import UNCHANGED
from spacy_defaulter.analysis.formation.affix import DERIVATION, INFLECTION
from spacy_defaulter.analysis.hypothesis import Hypothesis, Word

INFIXED = "infixed"
_SHORTEST_VERB = 4


class Infix:
    """Only an infix that leaves the ending as it is. The others show in the inflections' table."""

    def __init__(self, formation: Formation) -> None:
        self.rules = [a for a in formation.with_role(INFLECTION) if a.infix]
        self.rules = [rule for rule in self.rules if rule.usual == (UNCHANGED,)]
        self.particles = {a.prefix for a in formation.with_role(DERIVATION) if a.separable}

    def hypotheses(self, word: Word) -> Iterator[Hypothesis]:
        key = word.key
        for rule in self.rules:
            cut = key.find(rule.infix, 1)
            if cut < 0 or key[:cut] not in self.particles:
                continue
            start, verb = key[:cut], key[cut + len(rule.infix) :]
            # In hinzufügen the infix's letters belong to the particle.
            is_particle = start + rule.infix in self.particles and not verb.startswith(rule.infix)
            own = next(stem.inflections for stem in word.stems if stem.text == key)
            for pos in rule.base_pos if len(verb) >= _SHORTEST_VERB and not is_particle else ():
                if pos in own and own[pos].morph:
                    said = start + verb, pos, rule.morph, 1, "", DERIVATION, INFIXED
                    yield Hypothesis(*said, base=verb)
