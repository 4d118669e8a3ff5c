"""Writes the layers of a run to files, in the formats that their extensions name."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..errors import InputError
from ..feedback import Feedback, either, first_few
from ..i18n import tr
from ..options.kinds import Features, LayerOutput, Matrix
from ..options.values import OptionValues
from . import geopackage, with_pyogrio
from .disk import refusal, writing
from .format_limits import fitted
from .kml import write_kml
from .layers import Layer, write_csv, write_geojson
from .staging import Staging, identity
from .xlsx import write_xlsx

FORMATS = (".csv", ".geojson", ".gpkg", ".shp", ".kml", ".xlsx")


@dataclass(frozen=True)
class _Target:
    option: LayerOutput
    path: str
    name: str  # of the layer or the sheet
    is_named: bool  # by the user

    @property
    def extension(self) -> str:
        return os.path.splitext(self.path)[1].lower()


class LayerFiles:
    """The layer outputs of a run. Those that cannot be written are refused when this is made."""

    def __init__(
        self, study: str, values: OptionValues, staging: Staging, feedback: Feedback
    ) -> None:
        self._staging, self._feedback = staging, feedback
        self._targets: list[_Target] = []
        self._stamps: dict[str, tuple[int, ...]] = {}  # of each GeoPackage, when it was copied
        for option, value in values:
            if isinstance(option, LayerOutput) and value is not None:
                path, bar, name = value.partition("|layername=")
                usual = study + option.name.removeprefix("output")
                target = _Target(option, path, name or usual, bool(bar))
                _check_format(target)
                with writing(path):
                    self._reserve(target, values)
                self._targets.append(target)

    def _reserve(self, target: _Target, values: OptionValues) -> None:
        path, staging = target.path, self._staging
        if target.extension != ".gpkg":
            staging.reserve(path)
            return
        beside = [each for each in self._targets if identity(each.path) == identity(path)]
        if any(each.name.lower() == target.name.lower() for each in beside):
            raise refusal(f"{path}|layername={target.name}", tr("it is also another output"))
        if not target.is_named and staging.is_input(path):
            raise refusal(path, tr("it is also an input. To add a layer, append |layername=NAME"))
        is_kept = geopackage.is_database(path)
        if target.is_named and not is_kept and os.path.isfile(path) and os.path.getsize(path):
            raise refusal(path, tr("it is not a GeoPackage"))
        if not (beside and staging.is_output(path)):
            staging.reserve(path, keeps_content=is_kept)
        if is_kept:
            inputs = [*values.given(Features).values(), *values.given(Matrix).values()]
            names = [str(each) for each in inputs if isinstance(each, (str, os.PathLike))]
            parts = [name.partition("|layername=") for name in names]
            read = [table for file, _, table in parts if identity(file) == identity(path)]
            geopackage.check_table(path, target.name, read)

    def draft(self, layers: Mapping[str, Layer]) -> None:
        """Writes the drafts, which are to be committed at once."""
        # GeoPackages come last, which leaves other programs the least time to change them.
        for target in sorted(self._targets, key=lambda each: each.extension == ".gpkg"):
            self._feedback.check_cancelled()
            layer = fitted(layers[target.option.name], target.path, self._feedback)
            with writing(target.path):
                self._write(target, layer, self._staging.draft(target.path))
        for path, stamp in self._stamps.items():
            with writing(path):
                self._log_layers(path)
                if geopackage.stamp(path) != stamp:
                    raise refusal(path, tr("another program changed it in the meantime"))

    def _write(self, target: _Target, layer: Layer, draft: str) -> None:
        if target.extension == ".gpkg":
            self._write_table(target, layer, draft)
        elif target.extension == ".shp":
            with_pyogrio.write_shapefile(layer, draft, target.option.geometry)
        elif target.extension == ".kml":
            write_kml(layer, draft, target.name, self._feedback)
        elif target.extension == ".xlsx":
            write_xlsx(layer, draft, target.name, target.path, self._feedback)
        else:
            with open(draft, "w", encoding="utf-8", newline="") as file:
                (write_csv if target.extension == ".csv" else write_geojson)(layer, file)

    def _write_table(self, target: _Target, layer: Layer, draft: str) -> None:
        path, name = target.path, target.name
        if not os.path.exists(draft):
            is_kept = geopackage.is_database(path)
            self._stamps[path] = geopackage.copy(path, draft) if is_kept else geopackage.stamp(path)
        before = geopackage.layers_in(draft) if os.path.exists(draft) else []
        name = next((old for old in before if old.lower() == name.lower()), name)
        with_pyogrio.write_table(layer, draft, target.option.geometry, name)
        shapes = sum(each is not None and not each.is_empty for each in layer.geometries)
        geopackage.check_index(draft, name, shapes)
        # pyogrio starts a file anew if GDAL cannot open it as one of features.
        if lost := set(before) - set(geopackage.layers_in(draft)):
            raise OSError(tr("it would lose the layers {items}", items=first_few(sorted(lost))))

    def _log_layers(self, path: str) -> None:
        new = [each.name for each in self._targets if identity(each.path) == identity(path)]
        found = geopackage.layers_in(self._staging.draft(path))
        text = tr(
            "{path} gets the {count:layer|layers} {items}.",
            path=path,
            items=", ".join(new),
            count=len(new),
        )
        if kept := [name for name in found if name.lower() not in map(str.lower, new)]:
            text += " " + tr("It keeps {items}.", items=first_few(kept))
        self._feedback.info(text)


def _check_format(target: _Target) -> None:
    path, extension = target.path, target.extension
    if extension not in (*FORMATS, ".json"):
        raise InputError(
            tr(
                "The output {path} has no known format. End its name in {extensions}.",
                path=path,
                extensions=either(FORMATS),
            )
        )
    if target.is_named and extension != ".gpkg":
        raise refusal(path, tr("only a GeoPackage takes |layername="))
    if re.match(r"(?i)gpkg|sqlite_|rtree_|\W|.*[|\x00-\x1f]", target.name):
        raise refusal(path, tr("a layer cannot be called {name!r}", name=target.name))
    if extension in (".shp", ".kml") and not target.option.geometry:
        raise InputError(
            tr(
                "{key} is a table without shapes, which {path} cannot hold. End its name in .csv, "
                ".xlsx or .gpkg.",
                key=target.option.key,
                path=path,
            )
        )
    if extension in (".gpkg", ".shp"):
        with_pyogrio.check_pyogrio(path)
