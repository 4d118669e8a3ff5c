"""Writes the plugin's Processing models. Run it on the oldest QGIS, whose files all others read."""

import os
import tempfile

from qgis import core
from qgis.analysis import QgsNativeAlgorithms
from qgis.PyQt.QtCore import QPointF

from radiopath.engine.studies import STUDIES
from radiopath.processing.chains import own_labels
from radiopath.processing.parameters import parameter_for
from radiopath.processing.provider import RadioPathProvider
from radiopath.processing.shipped import MODELS, descriptions

Source = core.QgsProcessingModelChildParameterSource
PASSES = '"los" = \'clear\' AND coalesce("fade_margin_db" >= 10, true)'


class Builder:
    def __init__(self, name):
        self.model = core.QgsProcessingModelAlgorithm(name, "RadioPath")
        self.model.setHelpContent({"ALG_DESC": descriptions()[name][1]})
        self._order = []

    def add_input(self, parameter):
        box = core.QgsProcessingModelParameter(parameter.name())
        box.setPosition(QPointF(120, 40 + 70 * len(self._order)))
        self._order.append(parameter.name())
        self.model.addModelParameter(parameter, box)
        return Source.fromModelParameter(parameter.name())

    def inputs(self, study, names):
        options = {option.key: option for option in STUDIES[study].options}
        return {
            key: self.add_input(parameter_for(options[key], STUDIES[study].options))
            for key in names.split()
        }

    def step(self, name, algorithm, sources, outputs="", after=None, **configuration):
        child, y = (
            core.QgsProcessingModelChildAlgorithm(algorithm),
            100 + 170 * len(self.model.childAlgorithms()),
        )
        child.setChildId(name)
        child.setConfiguration(configuration)
        child.setDescription(name)
        child.setPosition(QPointF(480, y))
        for key, source in sources.items():
            child.addParameterSources(key, [source])
        made = {}
        for row, key in enumerate(outputs.split()):
            output = made[key] = core.QgsProcessingModelOutput(key)
            output.setDescription(
                own_labels().get(f"{name}:{key}")
                or child.algorithm().parameterDefinition(key).description()
            )
            output.setChildId(name)
            output.setChildOutputName(key)
            output.setMandatory(True)
            output.setPosition(QPointF(780, y + 40 + 50 * row))
        child.setModelOutputs(made)
        if after:
            child.setDependencies([core.QgsProcessingModelChildDependency(*after)])
        self.model.addChildAlgorithm(child)

    def save(self):
        self.model.setParameterOrder(self._order)
        self.model.updateDestinationParameters()
        if not self.model.toFile(str(MODELS / f"{self.model.name()}.model3")):
            raise SystemExit(f"{self.model.name()} cannot be written.")


def zone_coverage():
    builder = Builder("zonecoverage")
    sources = builder.inputs(
        "coverage",
        "TRANSMITTERS DEM DOWNLOAD PRESET FREQ_MHZ TX_HEIGHT_M POWER_W TX_ANTENNA TX_GAIN_DBI "
        "TX_AZIMUTH_DEG TX_H_BEAMWIDTH_DEG RX_HEIGHT_M RX_GAIN_DBI QUANTITY RADIUS_KM MODEL",
    )
    builder.step("coverage", "radiopath:coverage", sources, "OUTPUT")
    sources = builder.inputs("serviceareas", "THRESHOLDS ZONES POPULATION ADDRESSES")
    sources["INPUT"] = Source.fromChildOutput("coverage", "OUTPUT")
    builder.step("areas", "radiopath:serviceareas", sources, "OUTPUT OUTPUT_ZONES")
    builder.save()


def passing_links():
    builder = Builder("passinglinks")
    sources = builder.inputs(
        "links",
        "TRANSMITTERS RECEIVERS DEM DOWNLOAD PRESET FREQ_MHZ TX_HEIGHT_M POWER_W TX_ANTENNA "
        "TX_GAIN_DBI RX_HEIGHT_M RX_ANTENNA RX_GAIN_DBI RX_SENSITIVITY_DBM PAIRING MODEL",
    )
    builder.step("links", "radiopath:links", sources, "OUTPUT")
    builder.add_input(core.QgsProcessingParameterString("TEST", own_labels()["TEST"], PASSES))
    # A model does not hand an input's default on to its steps.
    test = Source.fromExpression(f"coalesce(@TEST, {core.QgsExpression.quotedString(PASSES)})")
    candidates = Source.fromChildOutput("links", "OUTPUT")
    sieve = {"INPUT": candidates, "EXPRESSION": test}
    builder.step("passing", "native:extractbyexpression", sieve, "OUTPUT")
    # QGIS 3.22 tells a condition only a layer's extent, which the user's format may not have.
    builder.step("kept", "native:extractbyexpression", sieve)
    some = "@kept_OUTPUT_maxx > @kept_OUTPUT_minx OR @kept_OUTPUT_maxy > @kept_OUTPUT_miny"
    conditions = [{"name": "some", "expression": some}]
    builder.step("any", "native:condition", {}, after=("kept",), conditions=conditions)
    again = {key: source for key, source in sources.items() if key != "PAIRING"}
    again["PAIRS"] = Source.fromChildOutput("kept", "OUTPUT")
    builder.step("report", "radiopath:links", again, "OUTPUT_REPORT", after=("any", "some"))
    builder.save()


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as profile:
        application = core.QgsApplication([], False, profile)
        application.initQgis()
        providers = QgsNativeAlgorithms(), RadioPathProvider()
        for provider in providers:
            application.processingRegistry().addProvider(provider)
        zone_coverage()
        passing_links()
        application.exitQgis()
