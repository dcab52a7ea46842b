"""The quick operations on feature strings agree with those on feature structures."""

from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.features.morph import format_morph, override, subsumes, unify_morphs
from spacy_defaulter.features.structure import FeatureStructure

NAMES = st.sampled_from(["Case", "Number", "NumType", "Gender[psor]"])
MORPHS = st.dictionaries(NAMES, st.sets(st.sampled_from("ABc"), min_size=1)).map(format_morph)


@settings(max_examples=300, derandomize=True, deadline=None)
@given(MORPHS, MORPHS)
def test_strings_unify_as_structures_do(a, b):
    first, second = FeatureStructure.from_morph(a), FeatureStructure.from_morph(b)
    unified = first.unify(second)
    assert unify_morphs(a, b) == (unified.to_morph() if unified else None)
    assert override(a, b) == first.default_unify(second).to_morph()
    assert subsumes(a, b) == first.subsumes(second)
