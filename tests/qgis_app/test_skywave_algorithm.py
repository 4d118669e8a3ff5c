"""Sky wave in Processing."""

import radiopath
from hf_support import HF
from toolbox import TEMPORARY, algorithm, loaded, rows_of

GIVEN = {"freq_mhz": "14 7", "month": 1, "r12": 0, "power_w": 100, "itu_data": str(HF)}


def test_it_gives_python_s_table_and_a_map_in_its_colours(core, shared):
    parameters = {name.upper(): value for name, value in GIVEN.items()}
    parameters.update(TX_POINT="10,50 [EPSG:4326]", RX_POINT="24,38 [EPSG:4326]")
    parameters.update(HOUR_UTC=0, CELL_DEG=10, QUANTITY=2, OUTPUT=TEMPORARY, OUTPUT_MAP=TEMPORARY)
    layers = loaded(core, "skywave", parameters)
    assert rows_of(layers["OUTPUT"]) == radiopath.skywave((10, 50), (24, 38), **GIVEN).rows
    assert layers["OUTPUT_MAP"].width() == 36
    assert layers["OUTPUT_MAP"].renderer().type() == "singlebandpseudocolor"


def test_the_sunspot_number_starts_empty_and_not_at_zero(core):
    found = algorithm(core, "skywave")
    field = found.parameterDefinition("R12")
    assert field.type() == "string" and not field.checkValueIsAcceptable("")
