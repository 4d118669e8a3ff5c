"""Runs algorithms in a QGIS that a test has started, and reads their layers."""

TEMPORARY = "TEMPORARY_OUTPUT"


def algorithm(core, name):
    return core.QgsApplication.processingRegistry().createAlgorithmById(f"radiopath:{name}")


def rows_of(layer):
    names = layer.fields().names()
    rows = [
        [None if str(value) == "NULL" else value for value in f.attributes()]
        for f in layer.getFeatures()
    ]
    return [dict(zip(names, row)) for row in rows]


def loaded(core, name, parameters):
    """Runs an algorithm, and loads its results as the toolbox does."""
    context, feedback = core.QgsProcessingContext(), core.QgsProcessingFeedback()
    context.setProject(core.QgsProject.instance())
    for key, value in parameters.items():
        if key.startswith("OUTPUT"):
            parameters[key] = core.QgsProcessingOutputLayerDefinition(value, context.project())
    results, ok = algorithm(core, name).run(parameters, context, feedback)
    assert ok, feedback.textLog()
    layers = {}
    for key in filter(parameters.get, results):
        result = results[key]
        details = context.layersToLoadOnCompletion()[result]
        layer = context.takeResultLayer(
            core.QgsProcessingUtils.mapLayerFromString(result, context).id()
        )
        details.postProcessor().postProcessLayer(layer, context, feedback)
        layers[key] = layer
    return layers
