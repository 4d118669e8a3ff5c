"""All that differs between QGIS 3.22, 3.40 and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsColorRampShader,
    QgsField,
    QgsMapLayerProxyModel,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore, QtGui, QtWidgets

_VERSION = Qgis.QGIS_VERSION_INT

if _VERSION >= 33600:
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    OPTIONAL = Qgis.ProcessingParameterFlag.Optional
    NO_THREADING = Qgis.ProcessingAlgorithmFlag.NoThreading
    FOLDER = Qgis.ProcessingFileParameterBehavior.Folder
    WHOLE, DECIMAL = (
        Qgis.ProcessingNumberParameterType.Integer,
        Qgis.ProcessingNumberParameterType.Double,
    )
    ANY_GEOMETRY = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
    _SOURCES = {
        name: getattr(Qgis.ProcessingSourceType, name)
        for name in ("Raster", "Vector", "VectorPoint", "VectorLine", "VectorPolygon")
    }
else:
    ANY_GEOMETRY = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional
    NO_THREADING = QgsProcessingAlgorithm.Flag.FlagNoThreading
    FOLDER = QgsProcessingParameterFile.Behavior.Folder
    WHOLE, DECIMAL = (
        QgsProcessingParameterNumber.Type.Integer,
        QgsProcessingParameterNumber.Type.Double,
    )
    _SOURCES = {
        name: getattr(QgsProcessing.SourceType, f"Type{name}")
        for name in ("Raster", "Vector", "VectorPoint", "VectorLine", "VectorPolygon")
    }

Action = getattr(QtGui, "QAction", None) or QtWidgets.QAction  # it moved in Qt 6
RASTER_LAYERS = (
    Qgis.LayerFilter if _VERSION >= 33400 else QgsMapLayerProxyModel.Filter
).RasterLayer
RASTER_SOURCE = _SOURCES["Raster"]
VECTOR_SOURCES = {
    "": _SOURCES["Vector"],
    "Point": _SOURCES["VectorPoint"],
    "LineString": _SOURCES["VectorLine"],
    "Polygon": _SOURCES["VectorPolygon"],
    "MultiPolygon": _SOURCES["VectorPolygon"],
}
DISCRETE_RAMP = (
    Qgis.ShaderInterpolationMethod.Discrete
    if _VERSION >= 33800
    else QgsColorRampShader.Type.Discrete
)


def geometry_kind(name: str) -> Any:
    """Point, Line or Polygon."""
    if _VERSION >= 33000:
        return getattr(Qgis.GeometryType, name)
    return getattr(QgsWkbTypes.GeometryType, f"{name}Geometry")


def wkb_type(geometry: str) -> Any:
    return getattr(
        Qgis.WkbType if _VERSION >= 33000 else QgsWkbTypes.Type, geometry or "NoGeometry"
    )


def field(name: str, kind: type) -> QgsField:
    if _VERSION >= 33800:
        types = QtCore.QMetaType.Type
        return QgsField(name, {str: types.QString, float: types.Double, int: types.Int}[kind])
    types = QtCore.QVariant
    return QgsField(name, {str: types.String, float: types.Double, int: types.Int}[kind])


def plain_value(value: Any) -> Any:
    """An attribute with None for NULL, which is a QVariant under Qt 5."""
    return None if isinstance(value, QtCore.QVariant) and value.isNull() else value
