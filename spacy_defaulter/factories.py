"""spaCy's entry point. Every spaCy program imports it, so the real work is imported later."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from spacy.language import Language, create_tokenizer
from spacy.util import registry

from spacy_defaulter.pipeline import extensions

if TYPE_CHECKING:
    from spacy_defaulter.pipeline.unk_guesser import UnkGuesser

extensions.register()

PLAIN_TOKENIZER = "spacy_defaulter.PlainTokenizer.v1"


@registry.tokenizers(PLAIN_TOKENIZER)
def make_plain_tokenizer(
    keep_words: bool = False, base: Callable[[Language], Any] | None = None
) -> Callable[[Language], Any]:
    """`base` makes the tokenizer to wrap, by default the language's own."""
    from spacy_defaulter.pipeline.tokenizer import wrapped

    return lambda nlp: wrapped((base or create_tokenizer())(nlp), nlp, keep_words)


@Language.factory(
    "unk_guesser",
    assigns=["token.pos", "token.morph", "token.lemma", "token._.is_unk", "token._.unk_guesses"],
    default_config={
        "pack": None,
        "lexicon": None,
        "endings": None,
        "templates": None,
        "max_categories": 2,
        "overwrite": True,
        "known": None,
        "upstream_weight": 0.2,
        "fill_known": True,
        "sets": ["pos", "morph", "lemma"],
    },
    default_score_weights={"oov_pos_acc": 0.4, "oov_tag_acc": 0.3, "oov_lemma_acc": 0.3},
)
def make_unk_guesser(
    nlp: Language,
    name: str,
    pack: str | None,
    lexicon: str | None,
    endings: str | None,
    templates: str | None,
    max_categories: int | None,
    overwrite: bool,
    known: str | None,
    upstream_weight: float,
    fill_known: bool,
    sets: list[str],
) -> "UnkGuesser":
    from spacy_defaulter.pipeline.unk_guesser import UnkGuesser

    return UnkGuesser(
        nlp,
        name,
        pack=pack,
        lexicon=lexicon,
        endings=endings,
        templates=templates,
        max_categories=max_categories,
        overwrite=overwrite,
        known=known,
        upstream_weight=upstream_weight,
        fill_known=fill_known,
        sets=sets,
    )
