"""Writes the plugin's ZIP into a folder."""

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = [
    "*.py",
    "LICENSE",
    "README.md",
    "icon.svg",
    "metadata.txt",
    "engine/**/*.py",
    "plugin/**/*.py",
    "processing/**/*.py",
    "sample/*.csv",
    "sample/*.md",
    "sample/*.tif",
]


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"radiopath-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(file for pattern in SHIPPED for file in ROOT.glob(pattern)):
            archive.write(file, Path("radiopath") / file.relative_to(ROOT))
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
