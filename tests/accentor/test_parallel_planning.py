import random
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from accentor import parallel_planning
from accentor.parallel_planning import plan_documents
from accentor.planner import Document, make_planner
from accentor.synth_frontend.errors import InputError

# Each depends on those before it: by repeated words, a question to answer, or a paragraph's start.
SENTENCES = [
    "I bought a red car.",
    "She bought a blue car.",
    "When did it arrive?",
    "It arrived yesterday.",
    '"The car is old," he said.',
    "Yes.",
    "No!",
    "\n\n",
    "# Cars\n\n",
]


def planned(planner, documents):
    with ThreadPoolExecutor(2) as pool:
        return [list(sentences) for sentences in plan_documents(pool, 2, planner, documents)]


@pytest.mark.parametrize("task_words", [1, 25])
def test_tasks_give_the_plan_of_one_process(monkeypatch, task_words):
    monkeypatch.setattr(parallel_planning, "TASK_WORDS", task_words)
    text, planner = " ".join(random.Random(task_words).choices(SENTENCES, k=80)), make_planner()
    assert planned(planner, [Document(text)]) == [list(planner.sentences(text))]


@pytest.mark.parametrize("line", [None, 1])
def test_a_workers_warning_is_passed_on_once(line):
    warnings = []
    text = '<speak><prosody rate="1%">Go. Go. Go. Go.</prosody></speak>'
    planned(replace(make_planner(), warn=warnings.append), [Document(text, line)])
    assert warnings == ["the rate is kept from 0.1 to 10"]


def test_lines_keep_their_order_and_an_error_names_its_line():
    planner, lines = make_planner(), [Document(text, n) for n, text in enumerate(SENTENCES[:7], 1)]
    assert planned(planner, lines) == [list(line.planned(planner)) for line in lines]
    with pytest.raises(InputError, match="line 8"):
        planned(planner, [*lines, Document("<speak><p></speak>", 8)])
