# The venv sits on Debian's Python so that it sees QGIS and the libraries that QGIS links.
VENV := .venv
BIN := $(CURDIR)/$(VENV)/bin
LIBRARIES := git python3-venv python3-matplotlib python3-numba python3-numpy python3-pyproj \
	python3-rasterio python3-scipy python3-shapely
QGIS := gdal-bin python3-gdal python3-qgis qgis qgis-providers poppler-utils xauth xvfb
LINGUIST := qttools5-dev-tools
BENCHMARKS := coast against_splat small_map coverage_planning link_planning fine_terrain scale cloud_optimised calibration skywave

.PHONY: bench demo generate libraries lint test test-old-libraries test-other-qgis zip

test: lint
	scripts/apt-install $(QGIS) $(LINGUIST) locales postgresql-postgis
	@# Hundreds of tests start the program, which may be kept from writing its own bytecode.
	$(BIN)/python -m compileall -q -l . && $(BIN)/python -m compileall -q cli engine interop
	$(BIN)/pytest -p xdist --numprocesses auto --maxprocesses 4 --dist loadfile $(PYTEST_ARGS)

lint: $(VENV)/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	scripts/typecheck $(BIN)/mypy

test-old-libraries:
	scripts/test-old-libraries $(PYTEST_ARGS)

test-other-qgis:
	scripts/apt-install debootstrap
	scripts/test-other-qgis

# Everything that follows from the declarations. The seed keeps the order of Qt's XML.
generate: $(VENV)/installed
	scripts/apt-install $(QGIS)
	for name in write_reference write_stubs write_models record_surface update_translations; do \
		QT_HASH_SEED=0 $(BIN)/python scripts/$$name.py || exit; done

demo: $(VENV)/installed
	mkdir -p demo
	$(BIN)/radiopath coverage --transmitters sample/transmitters.csv --dem sample/jacksboro.tif \
		--output demo/coverage.tif --output-picture demo/coverage.png
	$(BIN)/radiopath lineofsight --transmitters sample/transmitters.csv --dem sample/jacksboro.tif \
		--rx-height-m 10 --output demo/lineofsight.tif --output-areas demo/lineofsight.geojson \
		--output-picture demo/lineofsight.png
	$(BIN)/radiopath links --transmitters sample/transmitters.csv --receivers sample/receivers.csv \
		--dem sample/jacksboro.tif --output demo/links.csv \
		--output-stretches demo/stretches.geojson --output-obstacles demo/obstacles.geojson \
		--output-fresnel demo/fresnel.geojson
	@echo "Open demo/coverage.png and demo/lineofsight.png."

bench: $(VENV)/installed
	scripts/apt-install splat $(QGIS)
	for name in $(BENCHMARKS); do $(BIN)/python benchmarks/$$name.py || exit; done

zip:
	scripts/apt-install $(LINGUIST) python3-markdown-it
	/usr/bin/python3 scripts/build_zip.py dist

libraries:
	scripts/apt-install $(LIBRARIES)

$(VENV)/installed: pyproject.toml | libraries
	/usr/bin/python3 -m venv --system-site-packages $(VENV)
	@# Debian's pyproj looks for its data under the prefix of the Python that runs it.
	mkdir -p $(VENV)/share && ln -sfn /usr/share/proj $(VENV)/share/proj
	@# pip may replace none of the libraries that QGIS links.
	@# Forky's shapely states its version as 0+unknown, which no requirement accepts.
	$(BIN)/pip list --format freeze | grep -iE '^(numpy|scipy|pyproj|shapely|rasterio)==[1-9]' >$(VENV)/pins.txt
	$(BIN)/pip install --quiet --constraint $(VENV)/pins.txt --editable '.[dev]'
	touch $@
