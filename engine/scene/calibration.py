"""The option that applies a calibration, and whether its file suits a run."""

from __future__ import annotations

from ..feedback import Feedback
from ..i18n import tr
from ..options.kinds import InputFile
from ..options.values import OptionValues
from ..propagation.calibration.calibration import Calibration, differing_keys
from ..propagation.calibration.file import read_calibration
from ..propagation.conditions import Conditions

CALIBRATION = InputFile(
    "Calibration",
    "A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the model's loss.",
    advanced=True,
)
_OBSTACLES = ("clutter_heights", "dsm", "footprints", "tree_height_m")


def cover_record(values: OptionValues) -> dict[str, str]:
    """Says what stands on the ground in a run. A calibration makes up for the rest."""
    given = values.by_name
    record = {name: "given" for name in _OBSTACLES if given.get(name)}
    if given.get("land_cover"):
        record["land_cover"] = given["land_cover_table"] or "own"
    elif given.get("download") == "terrain-and-cover":
        record["land_cover"] = "worldcover"
    return record


def open_calibration(
    model: str, conditions: Conditions, values: OptionValues, feedback: Feedback
) -> Calibration | None:
    """Reads the file that CALIBRATION names, and warns where the run differs from the fit.

    What depends on the path, such as its band and region, is warned of with its loss.
    """
    if not (path := values.by_name.get("calibration")):
        return None
    calibration, cover = read_calibration(path), cover_record(values)
    if calibration.model != model:
        feedback.warn(
            tr(
                "The calibration is for the model {fitted}, and may not hold for {name}. Set MODEL "
                "to {fitted}, or calibrate again.",
                fitted=calibration.model,
                name=model,
            )
        )
    if keys := differing_keys(calibration.cover, cover):
        feedback.warn(
            tr(
                "This run differs from the calibration in {keys}, so clutter may count twice or "
                "not at all. Give the same inputs as for the fit, or calibrate again.",
                keys=keys,
            )
        )
    if conditions.offset_db or conditions.slope_db:
        feedback.warn(
            tr(
                "OFFSET_DB and SLOPE_DB are added on top of the calibration, which has an offset "
                "and a slope of its own. Leave them out, unless they are a margin."
            )
        )
    is_same_legend = calibration.cover.get("land_cover") == cover.get("land_cover")
    return calibration if is_same_legend else calibration.without_classes()
