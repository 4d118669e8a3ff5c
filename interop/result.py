"""What a study gives back to Python."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..engine.errors import InputError
from ..engine.i18n import tr
from ..engine.options.kinds import LayerOutput, RasterOutput
from ..engine.outputs import page
from ..engine.outputs.layers import Layer
from . import display, frames
from .frames import Raster
from .optional import needed
from .run import Run

if TYPE_CHECKING:
    from geopandas import GeoDataFrame
    from pandas import DataFrame


@dataclass(frozen=True, repr=False)
class Result:
    """What a study gives back. A notebook shows its map or chart, its rows and its warnings.

    Its methods take the name of an output, such as "output_fresnel", and else the main one. An
    output that the study did not make is made then, by running the study again.
    """

    outputs: dict[str, str]
    """The files written, by the name of their option."""
    rows: list[dict[str, Any]]
    """The fields of each feature of its main table, if it has one."""
    warnings: list[str]
    """All that the study warned of."""

    def to_dataframe(self, output: str | None = None) -> DataFrame:
        """Returns a table as a pandas DataFrame. The names of its columns state their units.

        A raster gives x, y and value for each cell that has one.

        >>> result = radiopath.curves(450)
        >>> result.to_dataframe()["distance_km"].is_monotonic_increasing
        True
        """
        pandas, found = needed("pandas", "to_dataframe"), self._output(output, LayerOutput)
        if isinstance(found, Raster):
            return frames.raster_frame(pandas, found)
        return frames.layer_frame(pandas, found)

    def to_geodataframe(self, output: str | None = None) -> GeoDataFrame:
        """Returns a table with its geometries as a GeoDataFrame, in degrees of WGS 84.

        A raster gives a point for each cell that has a value, in the raster's CRS.

        >>> radiopath.importsites("sample/transmitters.csv").to_geodataframe().crs.to_epsg()
        4326
        """
        libraries = [needed(name, "to_geodataframe") for name in ("geopandas", "pandas")]
        found = self._output(output, LayerOutput, has_geometry=True)
        if isinstance(found, Raster):
            return frames.raster_geoframe(libraries[0], libraries[1], found)
        return frames.layer_geoframe(libraries[0], libraries[1], found)

    def to_xarray(self, output: str | None = None) -> Any:
        """Returns a raster as an xarray DataArray with its CRS and unit, and NaN for nodata.

        A table gives a Dataset, with a variable for each field.

        >>> result = radiopath.radar("sample/radars.csv", "sample/jacksboro.tif", radius_km=1)
        >>> result.to_xarray().attrs["units"]
        'dB'
        """
        xarray, name = needed("xarray", "to_xarray"), self._name(output, RasterOutput)
        found = self._output(name, RasterOutput)
        if isinstance(found, Raster):
            return frames.raster_array(xarray, found, name, self._run.legends.get(name))
        frame = frames.layer_frame(needed("pandas", "to_xarray"), found)
        for column in frame.select_dtypes(["Int64", "boolean"]):  # NetCDF has no such types.
            frame[column] = frame[column].astype(float if frame[column].hasnans else "int64")
        return xarray.Dataset.from_dataframe(frame.rename_axis("row"))

    @cached_property
    def _run(self) -> Run:
        """`result_of` sets it. It is no field, so it stays out of comparisons and `asdict`."""
        raise InputError(tr("This result does not come from a study, so it has no outputs."))

    def _name(self, output: str | None, kind: type, has_geometry: bool = False) -> str:
        """Checks an output's name. Without one, it takes the main output of a kind, or another."""
        run, kinds = self._run, (LayerOutput, RasterOutput)
        options = {name: each for name, each in run.outputs.items() if isinstance(each, kinds)}
        if output is not None:
            if str(output).lower() not in options:
                raise InputError(
                    tr(
                        "{study} has no table or raster {output!r}. Choose one of {items}.",
                        study=run.name,
                        output=output,
                        items=", ".join(options),
                    )
                )
            return output.lower()
        names = [name for name in (run.main_layer, *run.first_made, *run.usual) if name in options]
        fitting = [
            name
            for name in names
            if isinstance(options[name], kind)
            and (not has_geometry or getattr(options[name], "geometry", "") != "")
        ]
        return [*fitting, *names, *options][0]

    def _output(self, output: str | None, kind: type, has_geometry: bool = False) -> Layer | Raster:
        name = self._name(output, kind, has_geometry)
        if isinstance(self._run.outputs[name], LayerOutput):
            return self._run.layer(name)
        with self._run.file(name) as path:
            return Raster.read(path)

    def __repr__(self) -> str:
        return f"Result(outputs={self.outputs}, rows=<{len(self.rows)}>, warnings={self.warnings})"

    @cached_property
    def _picture(self) -> tuple[bytes | None, str]:
        """The PNG, or why there is none."""
        try:
            return display.picture(self._run), ""
        except InputError as error:
            return None, str(error)

    def _repr_png_(self) -> bytes | None:
        return self._picture[0]

    def _repr_html_(self) -> str:
        png, problem = self._picture
        parts = [
            page.picture(png, tr("Map")) if png else page.note(problem),
            display.table(self.rows),
            page.listing(tr("Warnings"), self.warnings) if self.warnings else "",
        ]
        # The classes keep a notebook from reading a user's text as mathematics.
        return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


def result_of(run: Run, files: dict[str, str]) -> Result:
    """Returns the result of a run, whose warnings grow if more outputs are made."""
    rows = run.layers[run.main_layer].rows if run.main_layer else []
    result = Result(files, [dict(row) for row in rows], run.warnings)
    vars(result)["_run"] = run
    return result
