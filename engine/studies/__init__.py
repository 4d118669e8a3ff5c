"""The studies. Each is a Processing algorithm, a subcommand and a Python function."""

from . import antenna, coverage, curves, importsites, lineofsight, links, profile

_MODULES = (coverage, lineofsight, links, profile, antenna, importsites, curves)
STUDIES = {module.STUDY.name: module.STUDY for module in _MODULES}
