PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test generated samples

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[test]"
	touch $@

demo: $(READY)
	$(BIN)/compliance audit examples/gas-plant.yaml --out reports
	$(BIN)/compliance moc examples/gas-plant.yaml examples/gas-plant-more-feed.yaml --out reports

test: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -q -n auto

generated: $(READY)
	$(BIN)/python -m compliance.schema_files schemas
	$(BIN)/python -m compliance.manual_pages docs

samples: $(READY)
	$(BIN)/compliance audit examples/gas-plant.yaml --format pdf --out reports/samples
	$(BIN)/compliance moc examples/gas-plant.yaml examples/gas-plant-more-feed.yaml --format pdf --out reports/samples
