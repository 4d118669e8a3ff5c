"""The types and docstrings of the public functions, from the declarations of their options."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable

from ..engine.options import kinds
from ..engine.options.kinds import Choice, Choices, Option
from .run import can_be_kept

# The names in these types are defined at the top of signatures.pyi.
_TYPES: dict[type[Option], str] = {
    kinds.Text: "str",
    kinds.CoordinateSystem: "object",  # whatever pyproj takes
    kinds.Words: "str | float | Iterable[str | float]",
    kinds.Address: "str | DaskClient",
    kinds.Flag: "bool",
    kinds.Number: "float",
    kinds.Numbers: "float | str | Iterable[float]",
    kinds.Features: "Features",
    kinds.Matrix: "FilePath | Iterable[Any]",
    kinds.InputFile: "FilePath",
    kinds.Pairs: "str | Mapping[str, str]",
    kinds.Place: "str | Iterable[float] | GeoInterface",
    kinds.Extent: "str | Iterable[float]",
    kinds.Rasters: "Raster | Iterable[Raster]",
    kinds.Output: "FilePath",
}
PROGRESS_TYPE = "bool | Callable[[float], object]"
PROGRESS_HELP = "progress: True shows a bar. A function is called with the share done, from 0 to 1."

_IMPORT = ">>> import radiopath"
_DEM = '"sample/jacksboro.tif"'
_TX, _RX = '"sample/transmitters.csv"', '"sample/receivers.csv"'
_MAP = f"radiopath.coverage({_TX}, dem, radius_km=2"
# Each is run as a test, in a folder that has the sample.
EXAMPLES = {
    "coverage": f"""
        >>> dem = {_DEM}
        >>> {_MAP}).to_xarray().dims
        ('y', 'x')""",
    "lineofsight": f"""
        >>> dem = {_DEM}
        >>> result = radiopath.lineofsight({_TX}, dem, radius_km=2)
        >>> areas = result.to_geodataframe("output_areas")""",
    "links": f"""
        >>> dem = {_DEM}
        >>> result = radiopath.links({_TX}, {_RX}, dem)
        >>> table = result.to_dataframe()[["tx_name", "rx_name", "los", "loss_db"]]""",
    "profile": f"""
        >>> dem = {_DEM}
        >>> result = radiopath.profile((-84.23, 36.49), (-84.14, 36.56), dem, freq_mhz=450)
        >>> ground_m = result.to_dataframe("output_table")["ground_m"]""",
    "network": f"""
        >>> dem = {_DEM}
        >>> result = radiopath.network({_TX}, dem, radius_km=2)
        >>> level = result.to_xarray("output_level")""",
    "interference": f"""
        >>> dem = {_DEM}
        >>> result = radiopath.interference({_TX}, {_RX}, dem)
        >>> receivers = result.to_geodataframe()""",
    "serviceareas": f"""
        >>> dem = {_DEM}
        >>> field = {_MAP}).to_xarray()
        >>> radiopath.serviceareas(field, [60, 80]).to_dataframe()["threshold"].tolist()
        [60.0, 80.0]""",
    "compare": f"""
        >>> dem = {_DEM}
        >>> low = {_MAP}, rx_height_m=2)
        >>> high = {_MAP}, rx_height_m=10)
        >>> gain_db = radiopath.compare(low.to_xarray(), high.to_xarray()).to_xarray()""",
    "radar": f"""
        >>> dem = {_DEM}
        >>> margin_db = radiopath.radar("sample/radars.csv", dem, radius_km=2).to_xarray()""",
    "siting": f"""
        >>> dem = {_DEM}
        >>> result = radiopath.siting("sample/candidates.csv", {_RX}, dem)
        >>> sites = result.to_geodataframe()""",
    "calibrate": f"""
        >>> dem, measured = {_DEM}, "sample/measurements.csv"
        >>> errors = radiopath.calibrate({_TX}, measured, dem).to_dataframe()""",
    "antenna": """
        >>> gains = radiopath.antenna("dipole").to_dataframe()""",
    "curves": """
        >>> losses = radiopath.curves([150, 450, 900]).to_dataframe()""",
    "importsites": f"""
        >>> radiopath.importsites({_TX}).to_geodataframe()["name"].tolist()
        ['South Summit', 'North Ridge']""",
    "skywave": """
        >>> ends, when = [(-0.1, 51.5), (12.5, 41.9)], {"month": 1, "r12": 50}
        >>> result = radiopath.skywave(*ends, [7, 14], **when, power_w=100, itu_data="itu")
        >>> len(result.to_dataframe())  # 24 hours on two frequencies
        48""",
    "terrain": """
        >>> height_m = radiopath.terrain(extent=(10.49, 49.49, 10.51, 49.51)).to_xarray()""",
    "path_loss": """
        >>> fields = radiopath.path_loss([0, 500, 1000], [0, 0, 0], freq_mhz=[100, 1000])
        >>> fields["free_space_db"].round().tolist()
        [72.0, 92.0]""",
}


def type_of(option: Option, takes_arrays: bool = False) -> str:
    """Returns an option's annotation. None, which leaves an option unset, is always allowed."""
    if isinstance(option, Choice):
        one = f"Literal[{', '.join(map(repr, option.values))}]"
        return f"{one} | Iterable[{one}] | None" if isinstance(option, Choices) else f"{one} | None"
    if takes_arrays and isinstance(option, kinds.Number):
        return "ArrayLike | None"
    text = next((_TYPES[kind] for kind in type(option).__mro__ if kind in _TYPES), "Any")
    if type(option) is kinds.Text:
        text = "str | float"  # A threshold, for one, is a text only so that it can carry a unit.
    return f"{text} | bool | None" if can_be_kept(option) else f"{text} | None"


def docstring(name: str, summary: str, options: Iterable[Option], *more: str) -> str:
    """Returns a function's summary, its options with their units, and its example."""
    texts = [
        f"{option.name}: {option.label}. {option.help}"
        + (f" Choices: {', '.join(option.values)}." if isinstance(option, Choice) else "")
        for option in options
    ]
    described = [textwrap.fill(text, 92, subsequent_indent="    ") for text in (*texts, *more)]
    example = textwrap.dedent(EXAMPLES.get(name, ""))
    example = _IMPORT + example if example else ""
    return "\n\n".join([summary, "\n".join(described), example]).strip()
