import multiprocessing
import subprocess
import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_defaulter.cli import main
from spacy_defaulter.defaulting.merging import merge
from spacy_defaulter.errors import DefaulterError
from spacy_defaulter.lexicon.entries import Entry, Form, read_entries, write_entries


def see(description):
    """Entries for German *See*, from a text such as `accepted Masc, proposed Fem 0.9`."""
    entries = []
    for part in filter(None, description.split(", ")):
        status, gender, confidence = (*part.split(), "0.8")[:3]
        features = {} if gender == "_" else {"Gender": gender}
        entries.append(
            Entry("See", "NOUN", status=status, features=features, confidence=float(confidence))
        )
    return entries


@pytest.fixture
def lexicon(tmp_path):
    return tmp_path / "lexicon.jsonl"


@pytest.mark.parametrize(
    ("before", "offered", "after", "conflicts"),
    [
        ("", "accepted Masc", "accepted Masc", 0),
        ("", "rejected Masc", "rejected Masc", 0),
        ("", "proposed Masc 0.5", "proposed Masc 0.5", 0),
        ("", "proposed Masc 0.49", "", 0),
        ("", "accepted Masc, accepted Fem", "accepted Masc, accepted Fem", 0),
        ("", "proposed Fem, accepted Masc", "accepted Masc", 1),
        ("", "accepted Masc, rejected Masc", "accepted Masc", 1),
        ("proposed Masc", "accepted Fem", "accepted Fem", 0),
        ("proposed Masc", "rejected Masc", "rejected Masc", 0),
        ("proposed Masc", "proposed Fem 0.9", "proposed Fem 0.9", 0),
        ("proposed Masc", "proposed Fem 0.6", "proposed Masc", 1),
        ("accepted Masc", "proposed Fem 1", "accepted Masc", 1),
        ("accepted Masc", "proposed Masc 1", "accepted Masc", 0),
        ("accepted _", "proposed Masc 1", "accepted _", 0),
        ("accepted Masc", "rejected Masc", "accepted Masc", 1),
        ("accepted Masc", "accepted Fem", "accepted Fem", 1),
        ("accepted Masc", "accepted _", "accepted Masc", 0),
        ("accepted Masc", "accepted Fem, accepted Masc", "accepted Masc, accepted Fem", 0),
        ("accepted Masc, accepted Fem", "accepted Fem", "accepted Masc, accepted Fem", 0),
        ("rejected Masc", "proposed Fem 1", "rejected Masc", 1),
        ("rejected Masc", "accepted Masc", "accepted Masc", 1),
    ],
)
def test_who_wins(lexicon, before, offered, after, conflicts):
    write_entries(see(before), lexicon)
    report = merge(see(offered), lexicon, min_confidence=0.5)
    assert (read_entries(lexicon), len(report.conflicts)) == (see(after), conflicts)


def test_proposed_entries_need_a_threshold(lexicon):
    assert merge(see("proposed Masc 1"), lexicon).waiting == 1
    assert lexicon.read_bytes() == b""


def test_keep_existing(lexicon):
    merge(see("accepted Masc"), lexicon)
    report = merge(see("accepted Fem"), lexicon, keep_existing=True)
    assert (read_entries(lexicon), len(report.conflicts)) == (see("accepted Masc"), 1)


def test_an_update_keeps_the_keys_that_it_does_not_mention(lexicon):
    forms = [Form("Seen", "Number=Plur")]
    merge([Entry("See", "NOUN", forms=forms, extra={"note": "lake"})], lexicon)
    merge([Entry("See", "NOUN", force=True)], lexicon)
    expected = Entry("See", "NOUN", force=True, forms=forms, extra={"note": "lake"})
    assert read_entries(lexicon) == [expected]


def test_languages_stay_apart(lexicon):
    merge([Entry("Gift", "NOUN")], lexicon, lang="de")
    merge([Entry("Gift", "NOUN", lang="en")], lexicon, lang="de")
    assert [entry.lang for entry in read_entries(lexicon)] == ["de", "en"]


ENTRIES = st.lists(
    st.builds(
        Entry,
        lemma=st.just("See"),
        pos=st.just("NOUN"),
        lang=st.sampled_from([None, "de"]),
        status=st.sampled_from(["proposed", "accepted", "rejected"]),
        features=st.sampled_from([{}, {"Gender": "Masc"}, {"Gender": "Fem"}]),
        confidence=st.sampled_from([None, 0.6, 0.9]),
    ),
    max_size=4,
)


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(before=ENTRIES, offered=ENTRIES, keep=st.booleans())
def test_merging_again_changes_nothing(tmp_path_factory, before, offered, keep):
    lexicon = tmp_path_factory.getbasetemp() / "again.jsonl"
    write_entries(before, lexicon)
    merge(offered, lexicon, min_confidence=0.5, keep_existing=keep)
    for old, new in zip(before, read_entries(lexicon), strict=False):
        assert old.status != "accepted" or new.status == "accepted"
    report = merge(offered, lexicon, min_confidence=0.5, keep_existing=keep)
    assert (report.added, report.updated) == (0, 0)
    assert report.unchanged + report.overruled + report.waiting == len(offered)


@pytest.mark.parametrize("broken", ["entries.jsonl", "lexicon.jsonl"])
def test_a_broken_line_leaves_the_lexicon_as_it_was(tmp_path, lexicon, broken):
    (tmp_path / "entries.jsonl").write_text('{"lemma": "a", "pos": "X"}\n')
    lexicon.write_text('{"pos":"X","lemma":"b"}\n')
    with (tmp_path / broken).open("a") as stream:
        stream.write('{"lemma": \n')
    before = lexicon.read_bytes()
    with pytest.raises(DefaulterError, match=f"{broken}:2: "):
        merge(tmp_path / "entries.jsonl", lexicon)
    assert lexicon.read_bytes() == before


@pytest.mark.parametrize("threshold", [-0.1, 80, float("nan")])
def test_bad_threshold(lexicon, threshold):
    with pytest.raises(DefaulterError, match="from 0 to 1"):
        merge([], lexicon, min_confidence=threshold)


def test_merges_at_once_lose_nothing(lexicon):
    jobs = [([Entry(f"word{number}", "NOUN")], lexicon) for number in range(60)]
    with multiprocessing.get_context("spawn").Pool(3) as pool:
        pool.starmap(merge, jobs, chunksize=1)
    assert len(read_entries(lexicon)) == len(jobs)


# Dies as if killed, holding the lock, with half of the new lexicon written.
KILLED_MERGE = """
import os, sys
from spacy_defaulter.defaulting.merging import merge
from spacy_defaulter.lexicon.entries import Entry
Entry.to_json = lambda entry: os._exit(9) if entry.lemma == "900" else {"lemma": entry.lemma}
merge([Entry(str(number), "NUM") for number in range(1000)], sys.argv[1])
"""


def test_a_killed_merge_leaves_the_old_lexicon_and_blocks_nobody(lexicon):
    write_entries(see("accepted Masc"), lexicon)
    assert subprocess.run([sys.executable, "-c", KILLED_MERGE, lexicon]).returncode == 9
    assert read_entries(lexicon) == see("accepted Masc")
    assert merge([Entry("a", "X")], lexicon).total == 2
    assert not list(lexicon.parent.glob("*.tmp"))


def test_command_reports_conflicts(tmp_path, lexicon, capsys):
    write_entries(see("accepted Masc"), lexicon)
    write_entries(see("proposed Fem"), tmp_path / "new.csv")
    with pytest.raises(SystemExit, match="0"):
        main(["merge", str(tmp_path / "new.csv"), str(lexicon), "--min-confidence", "0.5"])
    assert (
        f"new.csv:2: conflict over See (NOUN): the accepted entry of {lexicon}:1 wins; "
        "it has Gender=Masc, this one Gender=Fem"
    ) in capsys.readouterr().err


def test_a_corrected_category_replaces_the_merged_guess(lexicon):
    name = Entry("Blorf", "PROPN", words=["Blorf"], status="proposed", confidence=0.96)
    noun = Entry("Blorf", "NOUN", words=["Blorf"])
    merge([name], lexicon, min_confidence=0.9)
    merge([noun, name], lexicon)
    assert read_entries(lexicon) == [name, noun]
    assert len(merge([noun], lexicon).conflicts) == 1
    assert read_entries(lexicon) == [noun]
