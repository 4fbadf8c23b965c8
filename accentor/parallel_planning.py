"""Plans text in an executor's workers, with the same result as one process gives."""

from __future__ import annotations

import pickle
from collections.abc import Iterable, Iterator, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import lru_cache, partial
from itertools import chain
from typing import NamedTuple

from accentor.durations.clock import set_clock
from accentor.pipeline import growing_batches, through_stages
from accentor.planner import Document, Planner
from accentor.synth_frontend.context import (
    REMEMBERED_SENTENCES,
    Context,
    Stage,
    Warn,
    issue_warning,
)
from accentor.synth_frontend.model import Sentence
from accentor.voices.parallel import ordered_map

TASK_WORDS = 1000  # enough to outweigh planning the sentences before them again


class _Task(NamedTuple):
    earlier: list[Sentence]  # planned again, since stages remember them, and then dropped
    sentences: list[Sentence]


class _Result(NamedTuple):
    sentences: list[Sentence]
    warnings: list[str]  # nobody reads a worker's standard error


def plan_documents(
    executor: Executor, workers: int, planner: Planner, documents: Sequence[Document]
) -> Iterator[Iterable[Sentence]]:
    """Each line of `--lines` is a task, and any other document is cut into tasks."""
    if all(document.line is None for document in documents):
        planner = in_workers(executor, workers, planner)
        return (document.planned(planner) for document in documents)
    work = partial(_plan_document, pickle.dumps(replace(planner, warn=issue_warning)))
    return _warned(ordered_map(executor, work, documents, 2 * workers), planner.warn)


def in_workers(executor: Executor, workers: int, planner: Planner) -> Planner:
    """A planner that cuts each text into tasks."""
    return replace(planner, run=partial(_through_stages, executor, workers))


def _through_stages(
    executor: Executor,
    workers: int,
    sentences: Iterable[Sentence],
    context: Context,
    stages: Sequence[Stage],
) -> Iterator[Sentence]:
    """Only the clock depends on the whole text before, so it is set here."""
    apart = stages.index(set_clock) if set_clock in stages else len(stages)
    setting = pickle.dumps((replace(context, sink=issue_warning, warned=set()), stages[:apart]))
    results = ordered_map(executor, partial(_plan_task, setting), _tasks(sentences), workers)
    planned = chain.from_iterable(_warned(results, context.warn))
    return through_stages(planned, context, stages[apart:], batch_words=0)


def _tasks(sentences: Iterable[Sentence]) -> Iterator[_Task]:
    earlier: list[Sentence] = []
    for batch in growing_batches(sentences, TASK_WORDS):
        yield _Task(earlier, batch)
        earlier = (earlier + batch)[-REMEMBERED_SENTENCES:]


def _warned(results: Iterable[_Result], warn: Warn) -> Iterator[list[Sentence]]:
    for sentences, warnings in results:
        for warning in warnings:
            warn(warning)
        yield sentences


def _plan_task(setting: bytes, task: _Task) -> _Result:
    warnings: list[str] = []
    context, stages = _unpickled(setting)
    context = replace(context, sink=warnings.append, warned=set())
    planned = list(through_stages(task.earlier + task.sentences, context, stages))
    return _Result(planned[len(task.earlier) :], warnings)


def _plan_document(planner: bytes, document: Document) -> _Result:
    warnings: list[str] = []
    return _Result(
        list(document.planned(replace(_unpickled(planner), warn=warnings.append))), warnings
    )


# What all tasks share is pickled and unpickled once, since a lexicon may be large.
_unpickled = lru_cache(maxsize=1)(pickle.loads)
