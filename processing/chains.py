"""The Processing models that come with the plugin. scripts/write_models.py makes their files."""

from __future__ import annotations

import html
from typing import Any

from qgis.core import QgsProcessingModelAlgorithm

from ..engine.i18n import tr
from .parameters import show_presets
from .shipped import MODELS
from .suggestions import suggest_layers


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
        self.fromFile(str(MODELS / f"{name}.model3"))
        steps = self.childAlgorithms()
        show_presets(self, next(study for study in ("coverage", "links") if study in steps))
        for parameter in self.parameterDefinitions():
            parameter.setDescription(
                own_labels().get(parameter.name()) or tr(parameter.description())
            )
            if parameter.help():
                parameter.setHelp(html.escape(tr(html.unescape(parameter.help())), quote=False))
            if parameter.type() == "enum":
                parameter.setOptions(list(map(tr, parameter.options())))

    def createInstance(self) -> Chain:
        return Chain(self.name())

    def displayName(self) -> str:
        return descriptions()[self.name()][0]

    def shortDescription(self) -> str:
        return descriptions()[self.name()][1]

    def shortHelpString(self) -> str:
        return self.shortDescription()

    def group(self) -> str:
        return tr("Example models")

    def groupId(self) -> str:
        return "examplemodels"

    def createCustomParametersWidget(self, parent: Any = None) -> None:
        suggest_layers(self)
