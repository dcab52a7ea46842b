import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.formats.conllu import read_conllu
from spacy_defaulter.formats.word_list import read_word_list
from spacy_defaulter.lexicon.entries import read_entries

SIGNS = [bytes([byte]) for byte in b'\t\n\r",;#_-.=|[]{}\\0\0\xe9\xff']
DAMAGE = st.tuples(
    st.integers(0, 200), st.integers(0, 4), st.sampled_from(SIGNS) | st.binary(max_size=4)
)


@pytest.mark.parametrize(
    ("read", "sample"),
    [
        (read_word_list, 'sep=;\nword;pos\n"Größe";NOUN\n'),
        (read_conllu, "1-1\ta\t_\t_\t_\t_\t_\t_\t_\t_\n1\tä\ta\tX\t_\tA=B\t_\t_\t_\t_\n"),
        (read_entries, '{"lemma":"ä","pos":"X","level":1,"forms":[{"form":"b","morph":"A=B"}]}'),
        (read_entries, 'lemma,pos,confidence,forms,alternatives\nä,X,0.5,b (A=B),"[{}]"\n'),
    ],
)
@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(damage=st.lists(DAMAGE, min_size=1, max_size=4))
def test_damage_gives_only_an_error_that_names_the_file(tmp_path_factory, read, sample, damage):
    content = bytearray(sample.encode())
    for position, length, replacement in damage:
        start = position % (len(content) + 1)
        content[start : start + length] = replacement
    path = tmp_path_factory.getbasetemp() / "damaged"
    path.write_bytes(content)
    try:
        list(read(path))
    except DefaulterError as error:
        assert error.path == path
