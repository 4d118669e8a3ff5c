"""Where the files that come with the plugin are, and what its models do."""

from pathlib import Path

from ..engine.i18n import tr

ROOT = Path(__file__).parent.parent
ICON = str(ROOT / "icon.svg")
COVERAGE_ICON = str(ROOT / "plugin" / "coverage.svg")
MODELS = ROOT / "processing" / "models"
SAMPLE = ROOT / "sample"


def descriptions() -> dict[str, tuple[str, str]]:
    """The title and the help of each model, by its name."""
    return {
        "zonecoverage": (
            tr("Coverage of zones"),
            tr(
                "Maps coverage, turns it into service areas, and gives the share of each zone "
                "that they cover."
            ),
        ),
        "passinglinks": (
            tr("Links that pass"),
            tr(
                "Checks all candidate links, keeps those that pass a test, and writes a report "
                "on them. If none passes, there is no report."
            ),
        ),
    }
