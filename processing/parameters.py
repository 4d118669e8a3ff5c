"""A Processing parameter for each kind of option."""

from __future__ import annotations

import html
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterMatrix,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..engine.i18n import tr
from ..engine.job.presets import PRESET
from ..engine.options import kinds
from ..engine.options.kinds import Option
from . import compat, presets
from .toolbox import option_help


def parameter_for(option: Option, options: Sequence[Option]) -> Any:
    """`options` are all those of the study."""
    parameter = _empty(option) if presets.starts_empty(option, options) else _bare(option)
    # Enough decimals that a dialog hands back a stored default such as 4/3 as it was.
    if isinstance(option.default, float) and round(option.default, 6) != option.default:
        parameter.setMetadata({"widget_wrapper": {"decimals": 12}})
    parameter.setDescription(presets.label(option, options))
    typical = presets.values_of_field(option) if PRESET in options else ""
    parameter.setHelp(f"{option_help(option, options)} {html.escape(typical, quote=False)}".strip())
    if option.advanced:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    return parameter


class _YesOrNo(QgsProcessingParameterEnum):
    """Stands in for a check box, which cannot be empty, and takes the values of one too."""

    def __init__(self, name: str) -> None:
        super().__init__(name, "", [tr("No"), tr("Yes")], optional=True)

    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        is_truth = str(value).strip().lower() in ("true", "false", "yes", "no")
        return is_truth or super().checkValueIsAcceptable(value, context)


def _empty(option: Option) -> Any:
    is_flag = isinstance(option, kinds.Flag)
    return _YesOrNo(option.key) if is_flag else _bare(replace(option, default=None))


def _bare(option: Option) -> Any:
    names = option.key, tr(option.label)
    optional = not option.required and option.default is None
    if isinstance(option, kinds.Number) and option.required:
        return QgsProcessingParameterString(*names)  # A spin box would start at 0, and pass.
    if isinstance(option, kinds.Number):
        kind = compat.WHOLE if option.whole else compat.DECIMAL
        # Ranges are left to the engine, whose message names the remedy; Processing's does not.
        return QgsProcessingParameterNumber(*names, kind, option.default, optional)
    if isinstance(option, kinds.Flag):
        return QgsProcessingParameterBoolean(*names, option.default)
    if isinstance(option, kinds.Choice):
        default = None if option.default is None else option.values.index(option.default)
        labels = [tr(label) for _, label in option.choices]
        several = isinstance(option, kinds.Choices)
        return QgsProcessingParameterEnum(*names, labels, several, default, optional)
    if isinstance(option, kinds.Folder):
        return QgsProcessingParameterFile(*names, compat.FOLDER, optional=optional)
    if isinstance(option, kinds.InputFile) or (
        isinstance(option, kinds.Features) and option.is_file
    ):
        return QgsProcessingParameterFile(
            *names, optional=optional, fileFilter=tr("All files") + " (*)"
        )
    if isinstance(option, kinds.Features):
        types = [compat.VECTOR_SOURCES[option.geometry]]
        return QgsProcessingParameterFeatureSource(*names, types, optional=optional)
    if isinstance(option, kinds.Rasters) and not option.several:
        return QgsProcessingParameterRasterLayer(*names, optional=optional)
    if isinstance(option, kinds.FolderOutput):
        return QgsProcessingParameterFolderDestination(*names, None, optional, option.usual)
    if isinstance(option, kinds.Rasters):
        return QgsProcessingParameterMultipleLayers(*names, compat.RASTER_SOURCE, optional=optional)
    if isinstance(option, kinds.Matrix):
        return QgsProcessingParameterMatrix(*names, 1, False, list(option.columns), optional=True)
    if isinstance(option, kinds.Column):
        parent = option.parent.upper()
        return QgsProcessingParameterField(*names, parentLayerParameterName=parent, optional=True)
    if isinstance(option, kinds.Extent):
        return QgsProcessingParameterExtent(*names, optional=optional)
    if isinstance(option, kinds.Place):
        return QgsProcessingParameterPoint(*names, optional=optional)
    if isinstance(option, kinds.CoordinateSystem):
        return QgsProcessingParameterCrs(*names, optional=True)
    if isinstance(option, kinds.RasterOutput):
        return QgsProcessingParameterRasterDestination(
            *names, None, optional, option.usual or not optional
        )
    if isinstance(option, kinds.FileOutput):
        filters = ";;".join(
            tr("{format} files", format=end[1:].upper()) + f" (*{end})" for end in option.extensions
        )
        return QgsProcessingParameterFileDestination(
            *names, filters, None, optional, option.usual or not optional
        )
    if isinstance(option, kinds.LayerOutput):
        source = compat.VECTOR_SOURCES[option.geometry]
        return QgsProcessingParameterFeatureSink(*names, source, None, optional, option.usual)
    return QgsProcessingParameterString(*names, option.default, optional=optional)
