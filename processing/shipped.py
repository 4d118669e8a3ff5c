"""Where the files that come with the plugin are."""

from pathlib import Path

ROOT = Path(__file__).parent.parent
ICON = str(ROOT / "icon.svg")
MODELS = ROOT / "processing" / "models"
SAMPLE = ROOT / "sample"
