"""Any study as a Processing algorithm."""

from __future__ import annotations

import os
from functools import partial
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingOutputNumber,
)

from ..engine.errors import Cancelled, InputError
from ..engine.i18n import tr
from ..engine.job.settings_file import OUTPUT_SETTINGS
from ..engine.job.study import Study
from ..engine.options.kinds import (
    Choice,
    Choices,
    FileOutput,
    FolderOutput,
    LayerOutput,
    Numbers,
    RasterOutput,
    Rasters,
)
from ..engine.options.labels import with_labels
from ..engine.outputs.format_limits import fitted
from ..engine.outputs.legends import UNDRAWN
from ..engine.outputs.staging import Staging
from ..engine.rasters.files import Source
from . import compat, dialogs, libraries, presets, toolbox
from .inputs import is_for_engine, is_temporary, is_unset, option_value, raster_source
from .layer_sources import Reads
from .notices import offer_files
from .origins import files_of_layers, lasting_values
from .parameters import parameter_for
from .results import Loading, is_named, layers_among, on_load
from .sinks import Destination, Sink, reserve, write_all
from .suggestions import suggest_layers
from .unloading import ends_on_unload, track
from .worker import Relay


class StudyAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, study: Study) -> None:
        super().__init__()
        track(self)
        self._study = study
        self._rasters: dict[str, Any] = {}
        self._reads = Reads()
        self._layer_files: dict[str, str] = {}
        self._site_layers: list[str] = []
        self._refusal = ""
        self._is_in_dialog = False
        self._unnamed: dict[str, str] = {}

    def createInstance(self) -> StudyAlgorithm:
        return StudyAlgorithm(self._study)

    def name(self) -> str:
        return self._study.name

    def displayName(self) -> str:
        return tr(self._study.title)

    def icon(self) -> Any:
        return self.provider().icon() if self.provider() else super().icon()

    def tags(self) -> list[str]:
        return ["radio", "rf", "propagation", "fresnel", "terrain"]

    def shortDescription(self) -> str:
        return tr(self._study.summary).split(". ")[0].rstrip(".") + "."

    def shortHelpString(self) -> str:
        return toolbox.short_help(self._study)

    def helpUrl(self) -> str:
        return toolbox.help_url(self.name())

    def groupId(self) -> str:
        return toolbox.group_of(self._study)[0]

    def group(self) -> str:
        return toolbox.group_of(self._study)[1]

    def initAlgorithm(self, config: Any = None) -> None:
        for option in self._study.shown_options:
            parameter = parameter_for(option, self._study.options)
            # Else QGIS 3.22 refuses a model that was saved before the option existed.
            if option.default is not None:
                parameter.setFlags(parameter.flags() | compat.OPTIONAL)
            self.addParameter(parameter)
        for name, label in self._study.numbers:
            self.addOutput(QgsProcessingOutputNumber(name.upper(), tr(label)))

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        """QGIS calls this just before it opens its usual dialog."""
        suggest_layers(self)
        dialogs.fit_fields(self)

    def checkParameterValues(self, parameters: Any, context: Any) -> tuple[bool, str]:
        """Leaves to the engine what it knows better: choices by name, site tables and folders."""
        for option in self._study.options:
            value, definition = parameters.get(option.key), self.parameterDefinition(option.key)
            if isinstance(option, (Rasters, Choices, Numbers)) and not is_unset(value):
                continue
            if (isinstance(option, Choice) and isinstance(value, str)) or is_for_engine(value):
                continue
            if not definition.checkValueIsAcceptable(value, context):
                cause = (
                    tr("{key} is missing.", key=option.key)
                    if is_unset(value)
                    else tr("{key} is {value}, which cannot be used.", key=option.key, value=value)
                )
                message, is_script = f"{cause} {tr(option.help)}", not dialogs.has_dialog(self)
                return False, with_labels(message, self._study.options, is_script)
        return True, ""

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        """Reads the project's layers on the main thread. A refusal raised here would be lost."""
        self._is_in_dialog = dialogs.is_of_dialog(feedback)
        if self._is_in_dialog:
            dialogs.word_a_cancel(feedback)
        else:
            dialogs.word_a_cancel_of_models(self.id())
        self._reads = Reads.of(self.parameterDefinitions(), parameters, context)
        self._site_layers = layers_among(parameters.values(), context)
        if not is_unset(parameters.get(OUTPUT_SETTINGS.key)):
            self._layer_files = files_of_layers(self, self._study.options, parameters, context)
        try:
            for option in self._study.options:
                value = parameters.get(option.key)
                if isinstance(option, Rasters) and not is_unset(value):
                    self._rasters[option.name] = self._sources(option.key, value, context)
        except InputError as error:
            self._refusal = str(error)
        return True

    def _sources(self, key: str, value: Any, context: Any) -> list[Any]:
        sources: list[Any] = []
        for item in value if isinstance(value, list) else [value]:
            if isinstance(item, str) and (
                os.path.isdir(item) or item.lower().endswith((".zip", ".gz"))
            ):
                sources.append(Source(item))
                continue
            # One by one, because Processing drops from a list what it cannot open.
            layers = self.parameterAsLayerList({key: item}, key, context)
            if not layers:
                raise InputError(_unreadable(key, item))
            sources += map(raster_source, layers)
        return sources

    @ends_on_unload
    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        refusal = self._refusal
        try:
            if not refusal:
                with Staging() as staging:
                    return self._run(parameters, context, feedback, staging)
        except InputError as error:
            refusal = str(error)
        except MemoryError:
            refusal = tr("Out of memory. Make the study smaller, or use a coarser DEM.")
        except ImportError:
            refusal = libraries.complaint()
            if not refusal:
                raise
        except Cancelled:
            if not self._is_in_dialog:  # QGIS goes on to report a model or a batch as a success.
                feedback.pushInfo(tr("The run of {name} was cancelled.", name=self.displayName()))
            context.setLayersToLoadOnCompletion({})
            return {}
        raise QgsProcessingException(self._with_labels(refusal))

    def _with_labels(self, message: str) -> str:
        return with_labels(message, self._study.options, keep_keys=not self._is_in_dialog)

    def _run(
        self, parameters: Any, context: Any, feedback: Any, staging: Staging
    ) -> dict[str, Any]:
        parameters = dict(parameters)
        for output, needed in self._study.needs:
            # A dialog asks for temporary outputs unless told not to.
            if is_unset(parameters.get(needed.upper())) and is_temporary(
                parameters.get(output.upper()), context
            ):
                del parameters[output.upper()]
        values = {
            option.name: self._rasters.get(option.name)
            or option_value(
                option, self.parameterDefinition(option.key), parameters, context, feedback
            )
            for option in self._study.options
        }
        values = presets.migrated(self._study.options, parameters, values)
        relay = Relay(feedback, self._with_labels)
        for name in self._reads.names:
            staging.protect(name)
        to_save = None
        if values[OUTPUT_SETTINGS.name]:
            to_save = lasting_values(self._study.options, values, self._layer_files)
        job = self._study.job(values, relay, staging, to_save)
        sinks = [
            Sink(
                option,
                Destination.of(values[option.name]),
                self.parameterDefinition(option.key),
                parameters,
                context,
            )
            for option in self._study.options
            if isinstance(option, LayerOutput) and values[option.name]
        ]
        reserve([sink.destination for sink in sinks], staging, self._reads)
        products = relay.run(lambda: self._study.compute(job))
        for sink in sinks:  # QGIS would cut names and texts in silence.
            name, file = sink.option.name, sink.destination.file
            if sink.is_drafted and file.lower().endswith((".shp", ".xlsx")):
                products.layers[name] = relay.run(
                    partial(fitted, products.layers[name], file, relay)
                )

        results = {
            **job.values.given(FileOutput),
            **job.values.given(FolderOutput),
            **products.numbers,
            **write_all(sinks, products.layers, staging, relay.stop_if_cancelled),
        }
        geometries = {sink.option.name: sink.option.geometry for sink in sinks}
        labels = {option.name: tr(option.label) for option in self._study.options}
        for name, result in results.items():
            if name in products.legends or geometries.get(name) == "":  # Tables have no legend.
                legend, geometry = products.legends.get(name, UNDRAWN), geometries.get(name, "")
                # A layer's label says more than its legend's title, which several share.
                title = labels[name] if name in geometries else legend.title
                sites = () if is_named(parameters.get(name.upper())) else products.sites
                on_load(context, result, Loading(legend, geometry, sites, title, self._site_layers))
        self._unnamed = {
            tr(option.label): results[option.name]
            for option in self._study.options
            if isinstance(option, FileOutput)
            and not isinstance(option, RasterOutput)
            and is_temporary(parameters.get(option.key), context)
        }
        feedback.setProgress(100)
        return {name.upper(): result for name, result in results.items()}

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        offer_files(self.displayName(), self._unnamed)
        return {}


def _unreadable(key: str, value: Any) -> str:
    return tr(
        "{key} cannot be opened: {value} is missing, truncated or not a raster. "
        "Check the path, or download the file again.",
        key=key,
        value=value,
    )
