title: spacy-defaulter
description: Part of speech, features and lemma for the words that a spaCy pipeline has never seen.

vars:
  lang: de
  # A word list, or raw text (a file or a folder). With neither, a sample in assets/ is used.
  words: ""
  text: ""
  out: output
  # Proposed entries at or above this go into the lexicon unreviewed.
  min_confidence: 0.95
  # The treebanks and tables that packs are built from; name a local folder to download nothing.
  data: assets/data
  packs: spacy_defaulter/packs

workflows:
  rebuild-pack:
    - prepare-data
    - install-lexicons
    - build-pack
    - evaluate-pack
  evaluate:
    - prepare-data
    - evaluate-pack
  default-lexicon:
    - propose-entries
    - merge-entries
    - summarise-lexicon
  extract-terms:
    - propose-terms
    - merge-entries
    - summarise-lexicon

# No command skips: inputs depend on the variables, and people edit the outputs.
commands:
  - name: propose-entries
    help: Make entries for the word list, or for the unknown words of the text
    script:
      - >-
        python scripts/default_lexicon.py propose ${vars.lang} "${vars.out}"
        "--words=${vars.words}" "--text=${vars.text}"
    outputs:
      - ${vars.out}/entries.jsonl
    no_skip: true

  - name: propose-terms
    help: Make entries for the terms of the text, best first
    script:
      - python scripts/default_lexicon.py terms ${vars.lang} "${vars.out}" "--text=${vars.text}"
    outputs:
      - ${vars.out}/entries.jsonl
    no_skip: true

  - name: merge-entries
    help: Add the accepted and the confident entries to the lexicon
    script:
      - >-
        python -m spacy_defaulter merge "${vars.out}/entries.jsonl" "${vars.out}/lexicon.jsonl"
        --min-confidence ${vars.min_confidence}
    deps:
      - ${vars.out}/entries.jsonl
    outputs:
      - ${vars.out}/lexicon.jsonl
    no_skip: true

  - name: summarise-lexicon
    help: Say what was found and what to do next
    script:
      - python scripts/default_lexicon.py summarise ${vars.lang} "${vars.out}"
    deps:
      - ${vars.out}/entries.jsonl
      - ${vars.out}/lexicon.jsonl
    no_skip: true

  - name: review
    help: Accept, reject and correct the entries in a browser; a workflow then merges them
    script:
      - python -m spacy_defaulter review "${vars.out}/entries.jsonl" --lang ${vars.lang}
    deps:
      - ${vars.out}/entries.jsonl
    no_skip: true

  - name: prepare-data
    help: Verify the language's downloads, and fill the data folder from them
    script:
      - python scripts/prepare_data.py ${vars.lang} "${vars.data}"
    deps:
      - scripts/prepare_data.py
    outputs:
      - ${vars.data}/ud/${vars.lang}/dev.conllu
    no_skip: true

  - name: install-lexicons
    help: Install the packages whose word lists go into the packs, and those that read models
    script:
      - python -m pip install --quiet --no-deps -r configs/lexicon-requirements.txt
      - python -m pip install --quiet -r configs/teacher-requirements.txt
    deps:
      - configs/lexicon-requirements.txt
      - configs/teacher-requirements.txt
    no_skip: true

  - name: build-pack
    help: Build the language's pack from the data folder and those packages
    script:
      - python -m spacy_defaulter build ${vars.lang} "${vars.data}" -o "${vars.packs}/${vars.lang}"
    deps:
      - ${vars.data}/ud/${vars.lang}/train
    outputs:
      - ${vars.packs}/${vars.lang}
    no_skip: true

  - name: evaluate-pack
    help: Measure the pack's accuracy on the language's dev file
    script:
      - >-
        python -m spacy_defaulter evaluate ${vars.lang} "${vars.data}/ud/${vars.lang}/dev.conllu"
        --pack "${vars.packs}/${vars.lang}"
    deps:
      - ${vars.data}/ud/${vars.lang}/dev.conllu
      - ${vars.packs}/${vars.lang}
    no_skip: true

# The public sources of the packs. `spacy project assets --extra` downloads them.
assets:
  - dest: assets/downloads/derivation/de.tsv
    url: https://raw.githubusercontent.com/unimorph/deu/d226d2112d3490d8f04ece10d4538123d4297a39/deu.derivations
    checksum: "61d639e2a673646050085b5e658ec436"
    description: unimorph/deu, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/derivation/en-segmentation.tsv
    url: https://raw.githubusercontent.com/sigmorphon/2022SegmentationST/ac161e1107e423577e922b05f8c43c6ebad6722a/data/eng.word.dev.tsv
    checksum: "4a088bdf9c74e823a920687a5c865820"
    description: sigmorphon/2022SegmentationST, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/derivation/es.tsv
    url: https://raw.githubusercontent.com/unimorph/spa/b9655efb0e5ce0f99809badaa7f4e93017ab8430/spa.derivations
    checksum: "493cc669a8500babdf7d4ccfdf957581"
    description: unimorph/spa, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/derivation/fr.tsv
    url: https://raw.githubusercontent.com/unimorph/fra/f672f8cceb2d5f5a1e2241b5622c8845f8274635/fra.derivations
    checksum: "5c02a2a14e3be7ee938a620b1e692a07"
    description: unimorph/fra, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/derivation/ro.tsv
    url: https://raw.githubusercontent.com/unimorph/ron/0910e7850baef37f67817060fa8aae7c42cbe269/ron.derivations
    checksum: "dd20cc06a227d14f6a267026621a6dac"
    description: unimorph/ron, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/inflection/de/dev.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/german-dev
    checksum: "4297a0d714209cbcada6eaf12d347b19"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/de/train-100.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/german-train-low
    checksum: "fe0e43f86c431eaf6972c70aeacb9c3a"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/de/train.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/german-train-high
    checksum: "fb036b2e2e773a2a8c684e17e6f0d5d1"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/en/dev.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/english-dev
    checksum: "b2c00f75bb51775b4085cbef8f202db8"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/en/train-100.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/english-train-low
    checksum: "484d2cf67698939ee115111520734d90"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/en/train.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/english-train-high
    checksum: "0e17d4e75dc20db9ac93bc05f5466434"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/es/dev.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/spanish-dev
    checksum: "198f399dc22d63f87c833a60cb2f0a57"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/es/train-100.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/spanish-train-low
    checksum: "a2ab04692d0e7a706df5821c9818cf06"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/es/train.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/spanish-train-high
    checksum: "2ca3234295095b85cbd6cf8426b88a47"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/fr/dev.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/french-dev
    checksum: "f7976495920c4e6db5ab43b223c81f4d"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/fr/train-100.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/french-train-low
    checksum: "4879969c4d1f90b9edb7c5dcef3b0554"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/fr/train.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/french-train-high
    checksum: "440fe9b108f26d7cb3d24bf49617bba4"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/nl/dev.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/dutch-dev
    checksum: "b077288b569634151c3b72e6f0fc41a1"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/nl/train-100.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/dutch-train-low
    checksum: "0c233f3fee6461063ab7c200778bd08b"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/nl/train.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/dutch-train-high
    checksum: "1f6fc5ada5abaad01fd1b00cb5b24e71"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/ro/dev.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/romanian-dev
    checksum: "8f3c9e9f4455877266698a682343908b"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/ro/train-100.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/romanian-train-low
    checksum: "deb071b8dcca1ac3e78a24552bd4bd46"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/inflection/ro/train.tsv
    url: https://raw.githubusercontent.com/sigmorphon/conll2017/519bb1677a7c747b3863d37069ffd395062288d8/all/task1/romanian-train-high
    checksum: "d9c369ce6cd4f1562450e7bad6199bea"
    description: sigmorphon/conll2017, CC BY-SA 3.0 (Wiktionary)
    extra: true
  - dest: assets/downloads/ud/de/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_German-GSD/297fcf350481058d0737a27f0f8fd03b2eadd67a/de_gsd-ud-test.conllu
    checksum: "4f2eecbf1322df6b19c068b56ebc44e9"
    description: UniversalDependencies/UD_German-GSD, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/de/train/de_gsd-ud-dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_German-GSD/297fcf350481058d0737a27f0f8fd03b2eadd67a/de_gsd-ud-dev.conllu
    checksum: "64f2a898f9a12c95cfbeb84f27d5fea3"
    description: UniversalDependencies/UD_German-GSD, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/de/train/de_pud-ud-test.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_German-PUD/ff80846ae60a0a70fc4d6251ef73e6a483a620ee/de_pud-ud-test.conllu
    checksum: "dce76577777db58dd25de1727d21aa3b"
    description: UniversalDependencies/UD_German-PUD, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/ud/en/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_English-EWT/15d613d8447b3478787d4c278730a1e48a945efb/en_ewt-ud-dev.conllu
    checksum: "cb1da95ff28a449cb9bc286c922e15e1"
    description: UniversalDependencies/UD_English-EWT, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/en/train/en_ewt-ud-train.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_English-EWT/15d613d8447b3478787d4c278730a1e48a945efb/en_ewt-ud-train.conllu
    checksum: "fa9865539033efcf99ea90f8b93d6646"
    description: UniversalDependencies/UD_English-EWT, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/es/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Spanish-GSD/57c045644664e5c1e169263cc4e3b95e40c078ba/es_gsd-ud-test.conllu
    checksum: "bb70f0545e0b6aad7b9bbd2ccffcf126"
    description: UniversalDependencies/UD_Spanish-GSD, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/es/train/es_gsd-ud-dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Spanish-GSD/57c045644664e5c1e169263cc4e3b95e40c078ba/es_gsd-ud-dev.conllu
    checksum: "1ebaad910aec27306b6a5d124de6bb73"
    description: UniversalDependencies/UD_Spanish-GSD, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/es/train/es_pud-ud-test.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Spanish-PUD/818a82b8628c9cbec78750c7e83ccba34b9ce22b/es_pud-ud-test.conllu
    checksum: "cee14ae3543abddec3a05762604c4be0"
    description: UniversalDependencies/UD_Spanish-PUD, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/ud/fi/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Finnish-TDT/5e3a88a671ea673fa330e10cc59f54da587a95a7/fi_tdt-ud-test.conllu
    checksum: "46fbc2504f5a1fc9b3bc286a087474a9"
    description: UniversalDependencies/UD_Finnish-TDT, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/fi/train/fi_tdt-ud-dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Finnish-TDT/5e3a88a671ea673fa330e10cc59f54da587a95a7/fi_tdt-ud-dev.conllu
    checksum: "2ea22d5d3d91f97943432a9e9b3c44fe"
    description: UniversalDependencies/UD_Finnish-TDT, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/fr/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_French-Sequoia/f5b049600c89d2cf15ebbec860f75d703884d32b/fr_sequoia-ud-dev.conllu
    checksum: "5c606f80b13ca6935ad74b7459c54b3c"
    description: UniversalDependencies/UD_French-Sequoia, LGPL-LR
    extra: true
  - dest: assets/downloads/ud/fr/train/fr_sequoia-ud-train.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_French-Sequoia/f5b049600c89d2cf15ebbec860f75d703884d32b/fr_sequoia-ud-train.conllu
    checksum: "f94ba492f910c9ab867a3f67b472dd2c"
    description: UniversalDependencies/UD_French-Sequoia, LGPL-LR
    extra: true
  - dest: assets/downloads/ud/nl/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Dutch-Alpino/95e374a608d114ec6c6b32f0fbd5f324d29ef286/nl_alpino-ud-dev.conllu
    checksum: "5d3ae90ce3fa653c1f18e0437731c52a"
    description: UniversalDependencies/UD_Dutch-Alpino, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/nl/train/nl_lassysmall-ud-dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Dutch-LassySmall/7880e0bc4c8138607c8e9724db2294dc89d4e2b5/nl_lassysmall-ud-dev.conllu
    checksum: "dde41564668ce53a16521ee872716f66"
    description: UniversalDependencies/UD_Dutch-LassySmall, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/nl/train/nl_lassysmall-ud-test.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Dutch-LassySmall/7880e0bc4c8138607c8e9724db2294dc89d4e2b5/nl_lassysmall-ud-test.conllu
    checksum: "8f11cdcc5e18cc0f862b254552af1602"
    description: UniversalDependencies/UD_Dutch-LassySmall, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/ro/dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Romanian-RRT/cc00bf852bc3c19ac345457eef8b3e5665392a72/ro_rrt-ud-test.conllu
    checksum: "1e3d2b71138dbc82765b00b7f1bf126f"
    description: UniversalDependencies/UD_Romanian-RRT, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/ro/train/ro_rrt-ud-dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Romanian-RRT/cc00bf852bc3c19ac345457eef8b3e5665392a72/ro_rrt-ud-dev.conllu
    checksum: "fe5b809db025be6d76d0d66551983998"
    description: UniversalDependencies/UD_Romanian-RRT, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/ro/train/ro_simonero-ud-dev.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Romanian-SiMoNERo/2762958bf407941a8df48a610f76e26365f41701/ro_simonero-ud-dev.conllu
    checksum: "aaf06ac3c442de976f6248f0a75c51a9"
    description: UniversalDependencies/UD_Romanian-SiMoNERo, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/ud/ro/train/ro_simonero-ud-test.conllu
    url: https://raw.githubusercontent.com/UniversalDependencies/UD_Romanian-SiMoNERo/2762958bf407941a8df48a610f76e26365f41701/ro_simonero-ud-test.conllu
    checksum: "81ed68e76db29b58dfb338457c1a3517"
    description: UniversalDependencies/UD_Romanian-SiMoNERo, CC BY-SA 4.0
    extra: true
  - dest: assets/downloads/unimorph/nl.tsv
    url: https://raw.githubusercontent.com/unimorph/nld/7654cbfbb81589d03f98231cec2e3ad21ee9e8aa/nld
    checksum: "317570f44203820b544e7222dfaf0113"
    description: unimorph/nld, CC BY-SA 3.0
    extra: true
  - dest: assets/downloads/unimorph/ro.tsv
    url: https://raw.githubusercontent.com/unimorph/ron/0910e7850baef37f67817060fa8aae7c42cbe269/ron
    checksum: "f6e488ecdb741803365c9da36341097f"
    description: unimorph/ron, CC BY-SA 3.0
    extra: true
