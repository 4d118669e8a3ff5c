"""Fields that start empty, as a run may not use their defaults, and texts on what fills them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from ..engine.i18n import tr
from ..engine.job.presets import PRESET, PRESETS, offered, outrivalled
from ..engine.options.kinds import Choice, Flag, Number, Option
from ..engine.propagation.models import models_using
from ..engine.sites.options import ROLES
from ..engine.sites.reader import option_for
from ..engine.sites.vocabulary import MEANINGS
from .inputs import is_unset

_OF_PRESETS = {name for preset in PRESETS.values() for name in preset.values}
# A column of the sites' table overrides these.
_OF_COLUMNS = {option_for(end, meaning) for end in ROLES for meaning in MEANINGS}
# Other options can leave these without effect.
_CONDITIONAL = {"clutter_ends", "count", "from_km", "pairing", "to_km"}
# The fields with a default for which the dialogs of 0.1.0 always stored a value.
_ALWAYS_STORED = {"model", "radius_km", "tx_height_m", "rx_height_m", "tx_loss_db", "rx_loss_db"}
# A SPLAT! .lrp file gives these, unless the user does.
_OF_LRP = {"time_percent", "situation_percent", "n0", "climate", "ground"}


def starts_empty(option: Option, options: Sequence[Option]) -> bool:
    """Tells whether a field hides its default, because something may replace or ignore it.

    The engine would also take a value that is shown for the user's own. Nearly every advanced
    number serves only some models or outputs, so all of them count.
    """
    if option.default is None:
        return False
    if isinstance(option, Flag):  # An unticked box shows no value.
        return _has_preset(option, options)
    return (
        (isinstance(option, Number) and (option.advanced or option.marks_default))
        or option.name in _CONDITIONAL
        or bool(models_using(option.name))
        or _has_column(option, options)
        or _has_preset(option, options)
    )


def _has_column(option: Option, options: Sequence[Option]) -> bool:
    tables = {"receivers", "measurements"} if option.name.startswith("rx_") else {"transmitters"}
    return option.name in _OF_COLUMNS and any(each.name in tables for each in options)


def _is_of_lrp(option: Option, options: Sequence[Option]) -> bool:
    return option.name in _OF_LRP and {"transmitters", "model"} <= {o.name for o in options}


def _has_preset(option: Option, options: Sequence[Option]) -> bool:
    return PRESET in options and option.name in _OF_PRESETS


def in_words(option: Option, value: Any) -> str:
    if isinstance(option, Flag):
        return tr("Yes") if value else tr("No")
    if option.name == "model":  # whose labels are long, and end in this name
        return str(value)
    if isinstance(option, Choice):
        return tr(dict(option.choices)[value])
    return value if isinstance(value, str) else f"{value:g}"


def label(option: Option, options: Sequence[Option]) -> str:
    """A field's label, which says what the field becomes if it is left empty."""
    words = {"label": tr(option.label)}
    if option.default is not None and _has_column(option, options):
        words["label"] = tr("{label} if a site has none", **words)
    if starts_empty(option, options):
        words["default"] = in_words(option, option.default)
        if _has_preset(option, options):
            return tr("{label}; empty: preset or {default}", **words)
        return tr("{label}; empty: {default}", **words)
    if _has_preset(option, options):
        return tr("{label}; empty: preset", **words)
    return words["label"]


def values_of_field(option: Option) -> str:
    """A sentence for a field's tooltip; empty if no preset has a value for it."""
    values = "; ".join(
        f"{tr(preset.label)}: {in_words(option, preset.values[option.name])}"
        for preset in PRESETS.values()
        if option.name in preset.values
    )
    return values and tr("If it is empty, a preset gives it: {values}.", values=values)


def help_list(option: Option, options: Sequence[Option]) -> str:
    """For the help of PRESET, lines of HTML with each preset's values for these options."""
    lines = ""
    for name, preset in PRESETS.items() if option == PRESET else ():
        values = offered(name, options).items()
        listed = "; ".join(f"{tr(o.label)}: {in_words(o, value)}" for o, value in values)
        lines += f"\n<i>{escape(tr(preset.label))}</i>. {escape(listed, quote=False)}."
    return lines


def migrated(
    options: Sequence[Option], parameters: Mapping[str, Any], values: dict[str, Any]
) -> dict[str, Any]:
    """Gives the values of a model step, batch row or history entry the meaning that 0.1.0 gave.

    Its dialogs stored a value for every field with a default, and GASES as a Boolean, which no
    dialog does now. They also stored the preset's values, so a gain that equalled the preset's gave
    way to TX_ANTENNA, and such a sensitivity to REQUIRED_SNR_DB. A default gave way to an .lrp.
    """
    is_old = isinstance(parameters.get("GASES"), bool) and not any(
        is_unset(parameters.get(option.key))
        for option in options
        if option.name in _ALWAYS_STORED or _is_of_lrp(option, options)
    )
    if not is_old:
        return values
    defaults = [
        option.name
        for option in options
        if _is_of_lrp(option, options) and option.is_default(option.checked(values[option.name]))
    ]
    return {**values, **dict.fromkeys([*outrivalled(options, values), *defaults])}
