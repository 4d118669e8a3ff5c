"""The terrain setting of a project."""

import pytest

from support import SAMPLE


@pytest.fixture
def project(core):
    project = core.QgsProject.instance()
    project.addMapLayer(core.QgsRasterLayer(str(SAMPLE / "jacksboro.tif"), "Terrain"))
    yield project
    core.QgsSettings().remove("radiopath/dock")


def test_a_unit_that_0_1_0_stored_is_offered_and_never_dropped_in_silence(core, project):
    from radiopath.plugin.terrain_dialog import TerrainDialog
    from radiopath.processing.project_terrain import terrain_of

    core.QgsSettings().setValue("radiopath/dock/voids", "bridge")
    assert terrain_of(project).has_ground
    core.QgsSettings().setValue("radiopath/dock/dem_unit", "ft")
    assert not terrain_of(project).has_ground

    for unit, is_asked_again in (("ft", True), (None, False)):
        dialog = TerrainDialog(None)
        assert dialog.form.boxes["dem_unit"].currentData() == "ft"
        dialog.form.take({"dem_unit": unit})
        dialog.accept()
        assert terrain_of(project).values.get("dem_unit") == unit
        project.removeEntry("radiopath", "terrain")
        assert terrain_of(project).has_ground != is_asked_again


def test_the_first_format_is_read_and_a_later_one_is_not_guessed_at(project):
    from radiopath.processing.project_terrain import terrain_of

    text = '{"format": 1, "layers": {"dem": ["b", "a"]}, "values": {"download": "terrain"}}'
    project.writeEntry("radiopath", "terrain", text)
    assert terrain_of(project).layers == {"dem": ["b", "a"]} and terrain_of(project).downloads
    project.writeEntry("radiopath", "terrain", text.replace("1", "2"))
    assert not terrain_of(project).has_ground
