PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test check bench clean

demo: .venv/has-core
	$(BIN)/python demo/speak_paragraph.py

test: .venv/has-test
	$(BIN)/python -m pytest

check: .venv/has-check
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy -p accentor
	$(BIN)/lint-imports

bench: .venv/has-test
	$(BIN)/python -m benchmarks.speed
	$(BIN)/python -m benchmarks.cluster
	$(BIN)/python -m benchmarks.neural
	$(BIN)/python -m benchmarks.listeners
	$(BIN)/python -m benchmarks.servers

clean:
	rm -rf .venv build dist demo/out *.egg-info

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit("Accentor needs Python 3.11 or later; name one with PYTHON=" if sys.version_info < (3, 11) else 0)'
	$(PYTHON) -m venv .venv

.venv/has-core: EXTRAS :=
.venv/has-test: EXTRAS := [test]
.venv/has-check: EXTRAS := [all,check]
.venv/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".$(EXTRAS)"
	@touch $@
