"""The studies. Each is a Processing algorithm, a subcommand and a Python function."""

from . import coverage, lineofsight, links

STUDIES = {study.name: study for study in (coverage.STUDY, lineofsight.STUDY, links.STUDY)}
