import gc

import pytest

from spacy_defaulter.memory import rare_garbage_collection


@pytest.mark.parametrize("threshold", [0, 123])
def test_the_programs_threshold_comes_back_even_after_an_error(threshold):
    before = gc.get_threshold()
    gc.set_threshold(threshold)
    try:
        with pytest.raises(KeyError), rare_garbage_collection():
            with rare_garbage_collection():
                inside = gc.get_threshold()[0]
            assert gc.get_threshold()[0] == inside
            raise KeyError
        assert inside > 100_000 if threshold else inside == 0
        assert gc.get_threshold()[0] == threshold
    finally:
        gc.set_threshold(*before)
