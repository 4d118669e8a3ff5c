"""The subjects by which dialogs, the program's help and the reference order the options."""

from __future__ import annotations

from enum import Enum


class Subject(Enum):
    """What an option is about. The values are headings, and their order is the order shown."""

    INPUTS = "Sites and other inputs"
    TERRAIN = "Terrain"
    COVER = "Clutter and sea"
    PRESET = "Preset"
    TRANSMITTER = "Transmitter"
    RECEIVER = "Receiver"
    RESULT = "Result"
    PROPAGATION = "Propagation"
    DESIGN = "Clearance and availability"
    TABLES = "Reading tables"
    COMPUTING = "Computing"
    OUTPUTS = "Outputs"
