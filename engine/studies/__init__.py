"""The studies. Each is a Processing algorithm, a subcommand and a Python function."""

from . import (
    antenna,
    calibrate,
    compare,
    coverage,
    curves,
    importsites,
    interference,
    lineofsight,
    links,
    network,
    profile,
    radar,
    serviceareas,
    siting,
    skywave,
    terrain,
)

_MODULES = (
    coverage,
    lineofsight,
    links,
    profile,
    network,
    interference,
    serviceareas,
    compare,
    radar,
    siting,
    calibrate,
    antenna,
    curves,
    importsites,
    terrain,
    skywave,
)
STUDIES = {module.STUDY.name: module.STUDY for module in _MODULES}
