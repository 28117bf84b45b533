PYTHON ?= python3
BIN = .venv/bin

.PHONY: run test lint messages pictures bench

run: .venv/installed
	$(BIN)/tejuelo serve

test: .venv/installed-dev
	$(BIN)/pytest -n auto --dist loadfile

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Needs GNU gettext. Run it, translate what is new in the .po file, and run it again.
messages: .venv/installed
	$(BIN)/python manage.py makemessages --locale es --no-location --no-obsolete --no-wrap --ignore tests
	$(BIN)/python manage.py compilemessages --ignore .venv

# The guide's and the README's screenshots, taken as the browser tests do their jobs.
pictures: .venv/installed-dev
	TEJUELO_PICTURES=static/guide $(BIN)/pytest tests/browser/jobs -k "school or national or desktop"

bench: .venv/installed-dev
	$(BIN)/python -m benchmarks $(ARGS)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@ .venv/installed
