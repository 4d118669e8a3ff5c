"""The Processing models that come with the plugin. scripts/write_models.py makes their files."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingException, QgsProcessingModelAlgorithm

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.outputs.legends import LINE_OF_SIGHT
from ..engine.outputs.staging import Staging
from ..engine.studies import STUDIES
from . import compat, dialogs
from .inputs import destination, is_temporary, is_unset
from .layer_sources import Reads
from .notices import offer_files
from .parameters import parameter_for
from .results import Loading, on_load
from .shipped import MODELS, descriptions
from .sinks import Destination, reserve
from .suggestions import suggest_layers
from .toolbox import help_url
from .unloading import ends_on_unload, track


def own_labels() -> dict[str, str]:
    """Of the parameters that no study has."""
    return {
        "TEST": tr("A link passes if"),
        "links:OUTPUT": tr("Candidate links"),
        "passing:OUTPUT": tr("Links that pass"),
    }


class Chain(QgsProcessingModelAlgorithm):
    """A model's file holds one name and one language; this gives it a title, in the user's."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self._reads = Reads()
        self._unnamed: dict[str, str] = {}
        track(self)
        self.fromFile(str(MODELS / f"{name}.model3"))
        algorithms = {step.algorithmId() for step in self.childAlgorithms().values()}
        studies = [study for study in STUDIES.values() if f"radiopath:{study.name}" in algorithms]
        options = {o.key: (o, study.options) for study in studies for o in study.options}
        for parameter in self.parameterDefinitions():
            step, _, key = parameter.name().rpartition(":")
            if parameter.name() in own_labels():
                parameter.setDescription(own_labels()[parameter.name()])
                continue
            usual = (
                self.childAlgorithm(step).algorithm().parameterDefinition(key)
                if step
                else parameter_for(*options[key])
            )
            parameter.setDescription(usual.description())
            parameter.setHelp(usual.help())
            if parameter.type() == "enum":
                parameter.setOptions(usual.options())
        for parameter in self.destinationParameterDefinitions():
            self.outputDefinition(parameter.name()).setDescription(parameter.description())

    def flags(self) -> Any:
        """QGIS 3.22 would run any model on the main thread, but these steps do not need it."""
        flags = super().flags()
        return flags ^ compat.NO_THREADING if flags & compat.NO_THREADING else flags

    def prepareAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> bool:
        if dialogs.is_of_dialog(feedback):
            dialogs.word_a_cancel(feedback)
        self._reads = Reads.of(self.parameterDefinitions(), parameters, context)
        return True

    def _refuse_to_replace_inputs(self, parameters: Any, context: Any) -> None:
        """A step knows only its own inputs, and the first steps would already have written."""
        given = (parameters.get(each.name()) for each in self.destinationParameterDefinitions())
        texts = [destination(value, context) for value in given if not is_unset(value)]
        try:
            with Staging() as staging:
                for name in self._reads.names:
                    staging.protect(name)
                reserve(list(map(Destination.of, texts)), staging, self._reads)
        except InputError as error:
            raise QgsProcessingException(str(error)) from None

    @ends_on_unload
    def processAlgorithm(self, parameters: Any, context: Any, feedback: Any) -> dict[str, Any]:
        self._refuse_to_replace_inputs(parameters, context)
        results = super().processAlgorithm(parameters, context, feedback)
        for output in self.destinationParameterDefinitions():
            result = results.get(output.name())
            if result and context.willLoadLayerOnCompletion(result):
                context.layerToLoadOnCompletionDetails(result).name = output.description()
                if output.name() == "passing:OUTPUT":
                    on_load(context, result, Loading(LINE_OF_SIGHT.translated(), "LineString"))
            elif result and output.type() == "fileDestination":
                if is_temporary(parameters.get(output.name()), context):
                    self._unnamed[output.description()] = result
        return results

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        # Later versions finish each step on the main thread, where it offers its own files.
        if super().flags() & compat.NO_THREADING:
            offer_files(self.displayName(), self._unnamed)
        return {}

    def createInstance(self) -> Chain:
        return Chain(self.name())

    def displayName(self) -> str:
        return descriptions()[self.name()][0]

    def shortDescription(self) -> str:
        return descriptions()[self.name()][1]

    def shortHelpString(self) -> str:
        return self.shortDescription()

    def helpUrl(self) -> str:
        return help_url(self.name())

    def group(self) -> str:
        return tr("Example models")

    def groupId(self) -> str:
        return "examplemodels"

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        suggest_layers(self)
        dialogs.fit_fields(self)
