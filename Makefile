PYTHON ?= python3
BIN := .venv/bin

# Later scripts plan with the results of earlier ones.
FITS := vocabulary truncations letter_to_sound stress_ranker unlisted_ranker extra_dictionary \
	teacher tagger_tables tagger syntax noun_classes nominal_stress nominal_brackets heteronyms \
	accents durations tune formant.fit
WORK := build/models
TOOLS := build/tools
PINNED := PYTHONHASHSEED=0 OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(TOOLS)/bin/python

.PHONY: demo test check bench score models sets rehearsal clean

demo: .venv/has-core
	$(BIN)/python demo/speak_paragraph.py

test: .venv/has-test
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile

check: .venv/has-check
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy -p accentor
	$(BIN)/lint-imports

bench: .venv/has-test
	$(BIN)/python -m evaluation.sets train/breaks
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.cluster
	$(BIN)/python -m benchmarks.neural
	$(BIN)/python -m benchmarks.listeners
	$(BIN)/python -m benchmarks.servers

score: .venv/has-score
	@$(BIN)/python -m evaluation.table

models: $(FITS:%=$(WORK)/%.done)

sets: $(TOOLS)/ready
	$(PINNED) -m evaluation.sets --for-training

# Each fit waits for the one before it, so a stopped run goes on where it was.
$(foreach fit,$(FITS),$(eval $(WORK)/$(fit).done: $(before))$(eval before := $(WORK)/$(fit).done))
$(WORK)/%.done: | sets
	$(PINNED) -m training.$*
	@mkdir -p $(WORK) && touch $@

rehearsal: $(TOOLS)/ready
	$(PINNED) -m training.rehearsal $(FITS)

$(TOOLS)/ready: training/tools.txt
	$(PYTHON) -m venv $(TOOLS)
	$(TOOLS)/bin/python -m pip install --quiet --requirement $< --editable .
	@touch $@

clean:
	rm -rf .venv build dist demo/out *.egg-info

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("Accentor needs Python 3.11 or later; name one with PYTHON=" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/has-core: EXTRAS :=
.venv/has-test: EXTRAS := [test]
.venv/has-score: EXTRAS := [score]
.venv/has-check: EXTRAS := [all,check]
.venv/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".$(EXTRAS)"
	@touch $@
