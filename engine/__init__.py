"""All of the radio work. Nothing here imports QGIS or Qt."""
