PYTHON ?= python3
PORT ?= 8000
BIN := .venv/bin
INSTALLED := .venv/installed
UV := $(shell command -v uv)
# Whatever database the shell points at, these targets keep to a folder of their own.
EMBEDDED := env -u DATABASE_URL -u REDIS_URL

.PHONY: demo test check benchmark format install lock

demo: $(INSTALLED)
	$(EMBEDDED) EZTRIAL_HOME="$(CURDIR)/.demo" $(BIN)/eztrial demo --port $(PORT)

test: $(INSTALLED)
	$(BIN)/pytest -n auto --maxprocesses 4 --dist loadfile $(ARGS)

check: $(INSTALLED)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(EMBEDDED) EZTRIAL_HOME=.venv/home $(BIN)/mypy
	$(BIN)/lint-imports
	$(EMBEDDED) EZTRIAL_HOME=.venv/home $(BIN)/eztrial makemigrations --check --dry-run

benchmark: $(INSTALLED)
	$(BIN)/python -m benchmarks $(ARGS)

format: $(INSTALLED)
	$(BIN)/ruff format .
	$(BIN)/ruff check --fix .

install: $(INSTALLED)

lock:
	uv pip compile --quiet --universal --python-version 3.11 --no-header --no-annotate \
		requirements.txt requirements-dev.txt --output-file constraints.txt

$(INSTALLED): pyproject.toml requirements.txt requirements-dev.txt constraints.txt
ifdef UV
	test -x $(BIN)/python || uv venv --python '>=3.11' .venv
	uv pip install --quiet --python $(BIN)/python -c constraints.txt -r requirements-dev.txt -e .
else
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Python 3.11 or newer is needed: make PYTHON=python3.12")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet -c constraints.txt -r requirements-dev.txt -e .
endif
	touch $@
