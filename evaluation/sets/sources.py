"""The public repositories, each at the commit that the sets come from."""

from evaluation.sets.repositories import Repository

TREEBANK = Repository(
    "UniversalDependencies/UD_English-EWT", "15d613d8447b3478787d4c278730a1e48a945efb"
)
HOMOGRAPHS = Repository(
    "google-research-datasets/WikipediaHomographData", "8f008f021e88f8b71118a27ae655f1f3121162bc"
)
HELSINKI = Repository("Helsinki-NLP/prosody", "75a56c5790ca487e2bb52380bd98722ff0c147b7")
EARLIER_HELSINKI = Repository("Helsinki-NLP/prosody", "3f417171a693d41c2a3fed7642e23d363ff58c60")
LJ_SPEECH = Repository("SitholeDavid/masters-final", "019b99b6114efbb2764ce295da464a3a8be2e0e0")
ARCTIC = Repository("andabi/deep-voice-conversion", "983c275d669e8f6c935b08582063f8aaaecff48e")
KATHLEEN = Repository("rhasspy/dataset-voice-kathleen", "c51cb971036a127359b43c621f26ca5081eab13e")
WIKTIONARY = Repository(
    "danmysak/multilingual-ipa-data", "82cbed9b9a9c5b134794c65a6af74a32e1593049"
)
NEMO = Repository("NVIDIA/NeMo-text-processing", "1f1263579fe57ba7ed783cad3dddee710fcc5064")
STRINGR = Repository("tidyverse/stringr", "cc49bf4686b699c2c58a2c370b63e96cbd09f40b")
SEGMENTER = Repository("diasks2/pragmatic_segmenter", "358fe97e62902cd86fa6b85063c3bf91aa6c156a")
