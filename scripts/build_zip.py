"""Writes the plugin's ZIP into a folder."""

import configparser
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

import manual

ROOT = Path(__file__).resolve().parent.parent
SHIPPED = [
    "*.py",
    "LICENSE",
    "README.md",
    "icon.svg",
    "metadata.txt",
    "docs/images/*",
    "engine/**/*.py",
    "i18n/*.ts",
    "interop/*.py",
    "plugin/**/*.py",
    "plugin/*.svg",
    "processing/**/*.py",
    "processing/models/*.model3",
    "sample/*.csv",
    "sample/*.geojson",
    "sample/*.md",
    "sample/*.tif",
]


def compile_translations(folder: Path) -> list[Path]:
    """A .qm file for each language. Qt 5 and Qt 6 read each other's."""
    names = "/usr/lib/qt5/bin/lrelease", "lrelease", "lrelease-qt5", "pyside6-lrelease"
    lrelease = next(filter(None, map(shutil.which, names)), None)
    if not lrelease:
        sys.exit("Qt's lrelease is missing. Install it; on Debian it is in qttools5-dev-tools.")
    for source in ROOT.glob("i18n/*.ts"):
        target = folder / f"{source.stem}.qm"
        subprocess.run([lrelease, "-silent", "-nounfinished", source, "-qm", target], check=True)
    return sorted(folder.glob("*.qm"))


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"radiopath-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for file in sorted(file for pattern in SHIPPED for file in ROOT.glob(pattern)):
            archive.write(file, Path("radiopath") / file.relative_to(ROOT))
        for name, text in manual.files():
            archive.writestr(f"radiopath/{name}", text)
        with tempfile.TemporaryDirectory() as compiled:
            for file in compile_translations(Path(compiled)):
                archive.write(file, f"radiopath/i18n/{file.name}")
    return path


if __name__ == "__main__":
    print(build(Path(sys.argv[1])))
