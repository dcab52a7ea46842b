import pytest
import spacy


@pytest.fixture(scope="package")
def german():
    nlp = spacy.blank("de")
    nlp.add_pipe("unk_guesser")
    return nlp


@pytest.fixture
def pipeline(tmp_path):
    """Makes a blank pipeline; `lexicon`, `endings`, `templates` and `known` are files' texts."""

    def make(lang, nlp=None, **config):
        for setting in config.keys() & {"lexicon", "endings", "templates", "known"}:
            path = tmp_path / setting
            path.write_text(config[setting], encoding="utf-8")
            config[setting] = str(path)
        nlp = nlp or spacy.blank(lang)
        nlp.add_pipe("unk_guesser", config=config)
        return nlp

    return make
