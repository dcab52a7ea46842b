import pytest

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.grammar.grammar import Grammar


@pytest.mark.parametrize(
    ("statement", "cause"),
    [
        ('rule [*] = +kick "it"', "a line begins with"),
        ('syntagm [*] +kick "it"', "expected '='"),
        ('syntagm [*] = +kick ("it" | "them"', "expected ')'"),
        ('syntagm [*] = +kick[Tense "it"', "expected a feature or ']'"),
        ('syntagm [*] = +kick "it', "not closed"),
        ('syntagm [*] = +kick ""', "cannot be empty"),
        ("syntagm [*] = +kick NOUNS", "NOUNS is no category"),
        ("syntagm [*] = +kick:THING NOUN", "expected a category"),
        ("syntagm [*] = +kick +NOUN", "only one element"),
        ("syntagm [*] = +kick ^NOUN", "the pivot"),
        ("syntagm [*] = +kick $thing", "$thing is not defined"),
        ("define $loop = $loop NOUN", "$loop is not defined"),
        ('syntagm [*] = +kick form~"("', "malformed regular expression"),
        ('schema VERB "(?P<head>.+) .+" = +{head} "{rest}"', "{rest} names no part"),
        ("agree ADJ", "what agrees"),
        ("term ADJ kick", "only its own words"),
        ("term ADJ NOUN before(VERB)", "only its own words"),
        ('phrases VERB "kick"', "no schema fits"),
        ("syntagm [*] = " + "(" * 500, "nested too deeply"),
        (
            "syntagm [Tense=A/B/C] = be[Tense=D/E] +VERB",
            "Tense has 3 values in the result, and Tense 2",
        ),
        ("syntagm [Modal=A/B/C] = (can / may) +VERB", "equally long"),
        ("syntagm [Tense=A/B] = be +VERB", "no partner in the pattern"),
        ("syntagm [] = be[Tense=A/B] +VERB", "no partner in the result"),
        ("syntagm [*] = +VERB[*]", "for ever"),
        ('syntagm [*] = +VERB[*] "up"?', "for ever"),
        ("syntagm [*] = +VERB[*] >ADV", "for ever"),
        ("syntagm [*] = >ADV <NOUN", "for ever"),
        ('syntagm [*] = +kick ("it"?)* "up"', "for ever"),
        ("syntagm walk = stroll\nsyntagm stroll = walk", "for ever"),
        ("syntagm [A=X] = +VERB[A=Y]\nsyntagm [A=Y] = +VERB[A=X]", "for ever"),
    ],
)
def test_a_fault_has_its_file_and_line(statement, cause):
    with pytest.raises(DefaulterError) as error:
        Grammar.load("xx").read(f"# A comment\n\n{statement}\n", "mine.txt")
    assert cause in error.value.cause
    assert error.value.path == "mine.txt"
    assert 3 <= error.value.line <= 3 + statement.count("\n")


def test_a_fault_in_a_continued_line_names_that_line():
    with pytest.raises(DefaulterError, match=r"^mine\.txt:2: "):
        Grammar().read('syntagm [*] = +kick\n    "the" ] "bucket"', "mine.txt")


@pytest.mark.parametrize(
    "text", ["syntagm walk = stroll", "syntagm [* Seen=Yes] = +VERB[* Seen=No] >ADV"]
)
def test_a_rule_of_one_word_is_fine_if_it_ends(text):
    assert len(Grammar().read(text).rules) == 1


@pytest.mark.parametrize("lang", ["en", "fr", "es", "ro", "de", "nl"])
def test_each_language_has_tens_of_phrases(lang):
    assert len({rule.lemma for rule in Grammar.load(lang).rules if " " in rule.lemma}) >= 40
