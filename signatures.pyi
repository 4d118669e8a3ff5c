# scripts/write_stubs.py writes this file. Run `make generate` to change it.

from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Protocol

from numpy.typing import ArrayLike
from typing_extensions import TypeAlias

from .interop.result import Result

__all__ = [
    "antenna",
    "calibrate",
    "compare",
    "coverage",
    "curves",
    "importsites",
    "interference",
    "lineofsight",
    "links",
    "network",
    "path_loss",
    "profile",
    "radar",
    "serviceareas",
    "siting",
    "skywave",
    "terrain",
]

# These describe the objects of other libraries, which need not be installed.
class GeoInterface(Protocol):
    @property
    def __geo_interface__(self) -> Any: ...

class DataFrame(Protocol):
    @property
    def iloc(self) -> Any: ...

class DataArray(Protocol):
    @property
    def coords(self) -> Any: ...

class RasterioDataset(Protocol):
    @property
    def read_masks(self) -> Any: ...

class DaskClient(Protocol):
    @property
    def scheduler_info(self) -> Any: ...

FilePath: TypeAlias = str | PathLike[str]
Feature: TypeAlias = Mapping[str, Any] | GeoInterface
Features: TypeAlias = FilePath | DataFrame | Feature | Iterable[Feature]
Raster: TypeAlias = FilePath | RasterioDataset | DataArray

def antenna(
    antenna: FilePath | None = None,
    *,
    gain_dbi: float | None = None,
    downtilt_deg: float | None = None,
    electrical_tilt_deg: float | None = None,
    h_beamwidth_deg: float | None = None,
    v_beamwidth_deg: float | None = None,
    front_to_back_db: float | None = None,
    diameter_m: float | None = None,
    freq_mhz: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    output: FilePath | bool | None = None,
    output_table: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Draws the horizontal and vertical cuts of an antenna pattern, as the other studies will use
    it.

    antenna: Antenna. A pattern file, or one of isotropic, dipole, sector, f699, f1336-omni,
        f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
    gain_dbi: Antenna gain (dBi). As in the site column of this name. Unless set, it is the
        pattern's own, or 0.
    downtilt_deg: Mechanical downtilt (degrees). As in the site column of this name.
    electrical_tilt_deg: Electrical downtilt (degrees). As in the site column of this name.
    h_beamwidth_deg: Horizontal beamwidth (degrees). As in the site column of this name.
    v_beamwidth_deg: Vertical beamwidth (degrees). As in the site column of this name.
    front_to_back_db: Front-to-back ratio (dB). As in the site column of this name.
    diameter_m: Dish or aperture size (m). As in the site column of this name.
    freq_mhz: Frequency (MHz). For patterns that depend on it.
    polarization: Polarization. For a dipole, and for files with a pattern for each. Choices:
        vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    output: Chart. The two cuts.
    output_table: Cuts. The gains every 0.1°. As a CSV, it is a pattern file too.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> gains = radiopath.antenna("dipole").to_dataframe()
    """

def calibrate(
    transmitters: Features | None = None,
    measurements: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    compare_models: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | Iterable[
        Literal[
            "p530-p526",
            "free-space",
            "p530",
            "p526",
            "p1812",
            "itm",
            "p452",
            "p1546",
            "smooth-earth",
            "hata",
            "p368",
            "p2001",
        ]
    ]
    | None = None,
    noise_floor: float | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    rx_columns: str | Mapping[str, str] | None = None,
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_power_field: str | None = None,
    tx_power_unit: Literal[
        "power_w", "power_dbm", "erp_w", "erp_kw", "eirp_w", "eirp_dbw", "eirp_dbm"
    ]
    | None = None,
    tx_polarization_field: str | None = None,
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    tx_gain_field: str | None = None,
    tx_loss_field: str | None = None,
    rx_antenna: FilePath | None = None,
    rx_gain_dbi: float | None = None,
    rx_loss_db: float | None = 0,
    rx_vswr: float | None = 1,
    rx_azimuth_deg: float | None = None,
    rx_downtilt_deg: float | None = None,
    rx_electrical_tilt_deg: float | None = None,
    rx_h_beamwidth_deg: float | None = None,
    rx_v_beamwidth_deg: float | None = None,
    rx_front_to_back_db: float | None = None,
    rx_diameter_m: float | None = None,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    cross_polar_db: float | None = 20,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    threads: float | None = None,
    output: FilePath | bool | None = None,
    output_statistics: FilePath | bool | None = None,
    output_plot: FilePath | bool | None = None,
    output_calibration: FilePath | None = None,
    output_forms: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Compares models with measured field strengths, received powers or losses. It fits a
    calibration that other studies can apply, and also a plain offset and distance slope. It
    tests both on points held out of the fit.

    transmitters: Transmitters. The transmitter sites: points in any CRS.
    measurements: Measurements. Points with field_dbuvm, rx_power_dbm or path_loss_db, and with
        tx_name if there are several transmitters.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    compare_models: Models to compare with it. Each gets rows of its own. Choices: p530-p526,
        free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368, p2001.
    noise_floor: Noise floor (in the unit of the measurements). The weakest level that the
        receiver can read, or for path loss the greatest. To the calibration, a reading at it or
        past it says only that the signal is no stronger.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    rx_columns: Receiver columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_power_field: Field of the transmitter's power. Needed only if the field is not found by
        its name.
    tx_power_unit: What the field of the transmitter's power holds. Needed with TX_POWER_FIELD,
        unless its name or its cells give the unit. Choices: power_w, power_dbm, erp_w, erp_kw,
        eirp_w, eirp_dbw, eirp_dbm.
    tx_polarization_field: Field of the transmitter's polarization. Needed only if the field is
        not found by its name.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    tx_gain_field: Field of the transmitter's antenna gain (dBi). Needed only if the field is
        not found by its name.
    tx_loss_field: Field of the transmitter's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_antenna: Receiver antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For every receiver that has no value of its own in the column antenna.
    rx_gain_dbi: Receiver antenna gain (dBi). For every receiver that has no value of its own in
        the column gain_dbi. Unless set, it is the pattern's own, or 0.
    rx_loss_db: Receiver feeder loss (dB). For every receiver that has no value of its own in
        the column loss_db.
    rx_vswr: Receiver VSWR. For every receiver that has no value of its own in the column vswr.
    rx_azimuth_deg: Receiver azimuth (degrees from true north). For every receiver that has no
        value of its own in the column azimuth_deg.
    rx_downtilt_deg: Receiver mechanical downtilt (degrees). For every receiver that has no
        value of its own in the column downtilt_deg.
    rx_electrical_tilt_deg: Receiver electrical downtilt (degrees). For every receiver that has
        no value of its own in the column electrical_tilt_deg.
    rx_h_beamwidth_deg: Receiver horizontal beamwidth (degrees). For every receiver that has no
        value of its own in the column h_beamwidth_deg.
    rx_v_beamwidth_deg: Receiver vertical beamwidth (degrees). For every receiver that has no
        value of its own in the column v_beamwidth_deg.
    rx_front_to_back_db: Receiver front-to-back ratio (dB). For every receiver that has no value
        of its own in the column front_to_back_db.
    rx_diameter_m: Receiver dish or aperture size (m). For every receiver that has no value of
        its own in the column diameter_m.
    rx_polarization: Receiver polarization. For receivers that state none. Unless set, it
        matches the transmitter's. Choices: vertical, horizontal, slant-plus, slant-minus,
        right-circular, left-circular.
    cross_polar_db: Cross-polar discrimination (dB). The loss between opposite polarizations
        where two antennas face each other. It shrinks off their axes. A pattern file's own
        cross-polar cuts replace it.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    output: Errors. Each measurement under each model.
    output_statistics: Statistics. A row for each model.
    output_plot: Plot. Error against distance.
    output_calibration: Calibration. The fit of MODEL, for CALIBRATION in other studies.
    output_forms: Forms. The held-out error of each form of calibration that was tried.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem, measured = "sample/jacksboro.tif", "sample/measurements.csv"
    >>> errors = radiopath.calibrate("sample/transmitters.csv", measured, dem).to_dataframe()
    """

def compare(
    before: Raster | Iterable[Raster] | None = None,
    after: Raster | Iterable[Raster] | None = None,
    *,
    threshold: str | float | None = None,
    band: float | None = 1,
    output: FilePath | bool | None = None,
    output_change: FilePath | bool | None = None,
    output_statistics: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Maps the difference between two maps of levels, and the area that is gained, lost and kept
    at a threshold. The maps may lie on different grids.

    before: Map before. A raster of levels, as from coverage.
    after: Map after. A raster of the same quantity. It may have another CRS, extent and cell
        size.
    threshold: Threshold. The least useful level, in the unit of the maps, as in 54 or -95 dBm;
        for path loss, the greatest. It decides what is gained and lost.
    band: Band. The band to read from both maps.
    output: Difference. AFTER minus BEFORE, in dB, where both have a value.
    output_change: Gained and lost. 0 served by neither, 1 gained, 2 lost, 3 kept. It needs
        THRESHOLD.
    output_statistics: Statistics. The areas gained, lost and kept, and the mean.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> low = radiopath.coverage("sample/transmitters.csv", dem, radius_km=2, rx_height_m=2)
    >>> high = radiopath.coverage("sample/transmitters.csv", dem, radius_km=2, rx_height_m=10)
    >>> gain_db = radiopath.compare(low.to_xarray(), high.to_xarray()).to_xarray()
    """

def coverage(
    transmitters: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    tx_point: str | Iterable[float] | GeoInterface | None = None,
    tx_name: str | float | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    quantity: Literal["field-strength", "rx-power", "path-loss", "power-density"]
    | None = "field-strength",
    threshold: str | float | None = None,
    rx_sensitivity_dbm: float | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    radius_km: float | None = 30,
    rx_amsl_m: float | None = None,
    cell_m: float | None = None,
    method: Literal["auto", "exact", "radial"] | None = "auto",
    threads: float | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_power_field: str | None = None,
    tx_power_unit: Literal[
        "power_w", "power_dbm", "erp_w", "erp_kw", "eirp_w", "eirp_dbw", "eirp_dbm"
    ]
    | None = None,
    tx_polarization_field: str | None = None,
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    tx_gain_field: str | None = None,
    tx_loss_field: str | None = None,
    rx_gain_dbi: float | None = None,
    rx_loss_db: float | None = 0,
    rx_vswr: float | None = 1,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    cross_polar_db: float | None = 20,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    scheduler: str | DaskClient | None = None,
    resume_folder: FilePath | None = None,
    output: FilePath | bool | None = None,
    output_picture: FilePath | bool | None = None,
    output_report: FilePath | None = None,
    output_kmz: FilePath | None = None,
    output_standard_error: FilePath | bool | None = None,
    output_probability: FilePath | bool | None = None,
    output_folder: FilePath | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Maps field strength, received power, path loss or power density around transmitters. Each
    cell holds the strongest over all transmitters, for a receiver at its centre.

    transmitters: Transmitters. The transmitter sites: points in any CRS.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    tx_point: One transmitter at a point. In place of TRANSMITTERS. Click it on the map, or give
        its longitude and latitude, as in -84.23,36.49.
    tx_name: Transmitter name. The name of the transmitter at TX_POINT.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    quantity: Quantity. What the cells hold. Path loss is the basic transmission loss, and needs
        no power. Choices: field-strength, rx-power, path-loss, power-density.
    threshold: Threshold. The least useful level, in the unit of the quantity, as in 54 or -95
        dBm; for path loss, the greatest. The colours start at it, and weaker cells are
        transparent.
    rx_sensitivity_dbm: Receiver sensitivity (dBm). It gives the threshold, in any quantity,
        unless THRESHOLD is set.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    radius_km: Radius (km). Cells farther than this from every transmitter are nodata.
    rx_amsl_m: Receiver height above sea level (m). In place of RX_HEIGHT_M. Cells whose ground
        is higher have no result.
    cell_m: Output cell size (m). Unless set, the output lies on the cells of the first DEM. It
        always has that DEM's CRS.
    method: Method. How the profiles of the cells are taken. The log and the output's metadata
        name it. Choices: auto, exact, radial.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_power_field: Field of the transmitter's power. Needed only if the field is not found by
        its name.
    tx_power_unit: What the field of the transmitter's power holds. Needed with TX_POWER_FIELD,
        unless its name or its cells give the unit. Choices: power_w, power_dbm, erp_w, erp_kw,
        eirp_w, eirp_dbw, eirp_dbm.
    tx_polarization_field: Field of the transmitter's polarization. Needed only if the field is
        not found by its name.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    tx_gain_field: Field of the transmitter's antenna gain (dBi). Needed only if the field is
        not found by its name.
    tx_loss_field: Field of the transmitter's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_gain_dbi: Receiver antenna gain (dBi). For every receiver that has no value of its own in
        the column gain_dbi. Unless set, it is the pattern's own, or 0.
    rx_loss_db: Receiver feeder loss (dB). For every receiver that has no value of its own in
        the column loss_db.
    rx_vswr: Receiver VSWR. For every receiver that has no value of its own in the column vswr.
    rx_polarization: Receiver polarization. For receivers that state none. Unless set, it
        matches the transmitter's. Choices: vertical, horizontal, slant-plus, slant-minus,
        right-circular, left-circular.
    cross_polar_db: Cross-polar discrimination (dB). The loss between opposite polarizations
        where two antennas face each other. It shrinks off their axes. A pattern file's own
        cross-polar cuts replace it.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    scheduler: Dask scheduler. The address of a dask.distributed scheduler, as in
        tcp://host:8786. Its workers compute the cells, and must see the rasters under the same
        paths.
    resume_folder: Folder for resuming. Finished pieces are kept here. A later run with this
        folder computes only those that are missing, or whose inputs have changed.
    output: Coverage. A GeoTIFF of the quantity.
    output_picture: Picture. The map over shaded relief, with its legend.
    output_report: Report. A page to send: the map, the area served, the sites, equipment and
        assumptions.
    output_kmz: Google Earth overlay. The map, its legend and its sites.
    output_standard_error: Standard error. A GeoTIFF of the error in dB to expect of one reading
        in each cell. It needs CALIBRATION.
    output_probability: Probability of service. A GeoTIFF of the probability in % that a reading
        in each cell reaches THRESHOLD. It needs CALIBRATION.
    output_folder: Raster for each transmitter. A folder of GeoTIFFs, named by number and site.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> radiopath.coverage("sample/transmitters.csv", dem, radius_km=2).to_xarray().dims
    ('y', 'x')
    """

def curves(
    freq_mhz: float | str | Iterable[float] | None = None,
    *,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | Iterable[
        Literal[
            "p530-p526",
            "free-space",
            "p530",
            "p526",
            "p1812",
            "itm",
            "p452",
            "p1546",
            "smooth-earth",
            "hata",
            "p368",
            "p2001",
        ]
    ]
    | None = "smooth-earth",
    tx_height_m: float | str | Iterable[float] | None = "30",
    rx_height_m: float | str | Iterable[float] | None = "2",
    surface: Literal["land", "sea"] | None = "land",
    quantity: Literal["path-loss", "field-strength"] | None = "path-loss",
    erp_kw: float | None = 1,
    from_km: float | None = 1,
    to_km: float | None = 100,
    points: float | None = 101,
    distances_km: float | str | Iterable[float] | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    latitude_deg: float | None = 45,
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    output: FilePath | bool | None = None,
    output_chart: FilePath | bool | None = None,
    longitude_deg: float | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Tabulates and draws loss or field strength against distance, without a DEM. There is a curve
    for each model, frequency and pair of heights.

    freq_mhz: Frequency (MHz). One or more, with spaces between them.
    model: Propagation models. Each model gets its own curves. Choices: p530-p526, free-space,
        p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368, p2001.
    tx_height_m: Transmitter height above ground (m). One or more, with spaces between them.
    rx_height_m: Receiver height above ground (m). One or more, with spaces between them.
    surface: Surface. What the whole path runs over. GROUND says what kind of land. Choices:
        land, sea.
    quantity: Quantity. What the chart shows. The table holds both. Choices: path-loss, field-
        strength.
    erp_kw: E.r.p. (kW). For the field strength.
    from_km: Shortest distance (km). Where the curves start.
    to_km: Longest distance (km). Where the curves end.
    points: Points of a curve. They are evenly spaced on a logarithmic scale.
    distances_km: Distances (km). Just these, with spaces between them, in place of FROM_KM to
        TO_KM.
    polarization: Polarization. Of both antennas. These models use it in their formulas:
        p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001. Choices: vertical,
        horizontal, slant-plus, slant-minus, right-circular, left-circular.
    latitude_deg: Latitude (degrees). Where the paths start, eastward. It bears on the ducting
        of p1812 and p452, and on the climate of p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    output: Table. A row for each point of each curve.
    output_chart: Chart. The curves, beside free space.
    longitude_deg: Longitude (degrees). Where the paths start, for the climate of p2001.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> losses = radiopath.curves([150, 450, 900]).to_dataframe()
    """

def importsites(
    input: Features | None = None,
    *,
    columns: str | Mapping[str, str] | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    output: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Turns a table of sites into a clean point layer. It reads CSV, workbooks, KML, GPX, GIS
    formats, and the files of SPLAT! and Radio Mobile, and converts their units. A bad row is
    kept without a point, with the cause in the field warnings.

    input: Site table. A file of sites, or a folder of SPLAT! files.
    columns: Columns and units. Maps any column, with its unit, as in height_ft=HAGL;
        erp_kw=Power.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    output: Sites. A point for each site.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> radiopath.importsites("sample/transmitters.csv").to_geodataframe()["name"].tolist()
    ['South Summit', 'North Ridge']
    """

def interference(
    transmitters: Features | None = None,
    receivers: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    wanted: str | float | None = None,
    criterion: Literal["s-i", "sinr", "i-n"] | None = "s-i",
    threshold_db: float | None = None,
    noise_dbm: float | None = None,
    interference_radius_km: float | None = 100,
    interference_time_percent: float | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    rx_name_field: str | None = None,
    rx_height_field: str | None = None,
    rx_columns: str | Mapping[str, str] | None = None,
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_power_field: str | None = None,
    tx_power_unit: Literal[
        "power_w", "power_dbm", "erp_w", "erp_kw", "eirp_w", "eirp_dbw", "eirp_dbm"
    ]
    | None = None,
    tx_polarization_field: str | None = None,
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    tx_gain_field: str | None = None,
    tx_loss_field: str | None = None,
    rx_antenna: FilePath | None = None,
    rx_gain_dbi: float | None = None,
    rx_loss_db: float | None = 0,
    rx_vswr: float | None = 1,
    rx_azimuth_deg: float | None = None,
    rx_downtilt_deg: float | None = None,
    rx_electrical_tilt_deg: float | None = None,
    rx_h_beamwidth_deg: float | None = None,
    rx_v_beamwidth_deg: float | None = None,
    rx_front_to_back_db: float | None = None,
    rx_diameter_m: float | None = None,
    rx_gain_field: str | None = None,
    rx_loss_field: str | None = None,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    cross_polar_db: float | None = 20,
    bandwidth_mhz: float | None = None,
    rx_noise_figure_db: float | None = 7,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    threads: float | None = None,
    output: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Works out the wanted signal, the noise and the interference at receivers, names the worst
    interferer, and tests a ratio against a threshold.

    transmitters: Transmitters. The transmitter sites: points in any CRS.
    receivers: Receivers. The receiver sites: points in any CRS.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    wanted: Wanted transmitter. Its name, for receivers with none in the column wanted. Unless
        set, it is the strongest.
    criterion: Ratio to test. S/I and SINR pass at the threshold or above it, I/N at it or
        below. Choices: s-i, sinr, i-n.
    threshold_db: Threshold (dB). Without it there is no verdict.
    noise_dbm: Receiver noise (dBm). Unless set, it follows from the bandwidth and the noise
        figure.
    interference_radius_km: Reach of interferers (km). Farther transmitters do not interfere. It
        is never less than the radius served.
    interference_time_percent: Time for interferers (%). Their loss is not exceeded for this
        share of the time. Unless set, it is TIME_PERCENT.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    rx_name_field: Field of the receiver's name. Needed only if the field is not found by its
        name.
    rx_height_field: Field of the receiver's height above ground (m). Needed only if the field
        is not found by its name.
    rx_columns: Receiver columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_power_field: Field of the transmitter's power. Needed only if the field is not found by
        its name.
    tx_power_unit: What the field of the transmitter's power holds. Needed with TX_POWER_FIELD,
        unless its name or its cells give the unit. Choices: power_w, power_dbm, erp_w, erp_kw,
        eirp_w, eirp_dbw, eirp_dbm.
    tx_polarization_field: Field of the transmitter's polarization. Needed only if the field is
        not found by its name.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    tx_gain_field: Field of the transmitter's antenna gain (dBi). Needed only if the field is
        not found by its name.
    tx_loss_field: Field of the transmitter's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_antenna: Receiver antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For every receiver that has no value of its own in the column antenna.
    rx_gain_dbi: Receiver antenna gain (dBi). For every receiver that has no value of its own in
        the column gain_dbi. Unless set, it is the pattern's own, or 0.
    rx_loss_db: Receiver feeder loss (dB). For every receiver that has no value of its own in
        the column loss_db.
    rx_vswr: Receiver VSWR. For every receiver that has no value of its own in the column vswr.
    rx_azimuth_deg: Receiver azimuth (degrees from true north). For every receiver that has no
        value of its own in the column azimuth_deg.
    rx_downtilt_deg: Receiver mechanical downtilt (degrees). For every receiver that has no
        value of its own in the column downtilt_deg.
    rx_electrical_tilt_deg: Receiver electrical downtilt (degrees). For every receiver that has
        no value of its own in the column electrical_tilt_deg.
    rx_h_beamwidth_deg: Receiver horizontal beamwidth (degrees). For every receiver that has no
        value of its own in the column h_beamwidth_deg.
    rx_v_beamwidth_deg: Receiver vertical beamwidth (degrees). For every receiver that has no
        value of its own in the column v_beamwidth_deg.
    rx_front_to_back_db: Receiver front-to-back ratio (dB). For every receiver that has no value
        of its own in the column front_to_back_db.
    rx_diameter_m: Receiver dish or aperture size (m). For every receiver that has no value of
        its own in the column diameter_m.
    rx_gain_field: Field of the receiver's antenna gain (dBi). Needed only if the field is not
        found by its name.
    rx_loss_field: Field of the receiver's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_polarization: Receiver polarization. For receivers that state none. Unless set, it
        matches the transmitter's. Choices: vertical, horizontal, slant-plus, slant-minus,
        right-circular, left-circular.
    cross_polar_db: Cross-polar discrimination (dB). The loss between opposite polarizations
        where two antennas face each other. It shrinks off their axes. A pattern file's own
        cross-polar cuts replace it.
    bandwidth_mhz: Bandwidth (MHz). For sites with no value in the column bandwidth_mhz.
    rx_noise_figure_db: Receiver noise figure (dB). For every receiver that has no value of its
        own in the column noise_figure_db.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    output: Interference. A point for each receiver.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> result = radiopath.interference("sample/transmitters.csv", "sample/receivers.csv", dem)
    >>> receivers = result.to_geodataframe()
    """

def lineofsight(
    transmitters: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    tx_point: str | Iterable[float] | GeoInterface | None = None,
    tx_name: str | float | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    radius_km: float | None = 30,
    rx_amsl_m: float | None = None,
    cell_m: float | None = None,
    method: Literal["auto", "exact", "radial"] | None = "auto",
    threads: float | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    fresnel_fraction: float | None = 0.6,
    k_factor: float | None = 1.3333333333333333,
    output: FilePath | bool | None = None,
    output_areas: FilePath | bool | None = None,
    output_picture: FilePath | bool | None = None,
    output_visible_height: FilePath | bool | None = None,
    output_clear_height: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Maps where a receiver is blocked (0), sees a transmitter through an obstructed Fresnel zone
    (1), or has a clear path (2). Each cell holds the best over all transmitters.

    transmitters: Transmitters. The transmitter sites: points in any CRS.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface.
    tx_point: One transmitter at a point. In place of TRANSMITTERS. Click it on the map, or give
        its longitude and latitude, as in -84.23,36.49.
    tx_name: Transmitter name. The name of the transmitter at TX_POINT.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    radius_km: Radius (km). Cells farther than this from every transmitter are nodata.
    rx_amsl_m: Receiver height above sea level (m). In place of RX_HEIGHT_M. Cells whose ground
        is higher have no result.
    cell_m: Output cell size (m). Unless set, the output lies on the cells of the first DEM. It
        always has that DEM's CRS.
    method: Method. How the profiles of the cells are taken. The log and the output's metadata
        name it. Choices: auto, exact, radial.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    fresnel_fraction: Clearance needed (share of the first Fresnel radius). A path is clear if
        at least this share of the first Fresnel radius is free everywhere.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere.
    output: Line of sight. A GeoTIFF of the classes.
    output_areas: Line-of-sight areas. The classes as polygons.
    output_picture: Picture. The map over shaded relief, with its legend.
    output_visible_height: Least visible height. The least receiver height, in metres, that a
        transmitter sees. It counts from the ground, or as RX_HEIGHT_ABOVE says.
    output_clear_height: Least clear height. The least receiver height, in metres, with a clear
        path. It counts from the ground, or as RX_HEIGHT_ABOVE says.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> result = radiopath.lineofsight("sample/transmitters.csv", dem, radius_km=2)
    >>> areas = result.to_geodataframe("output_areas")
    """

def links(
    transmitters: Features | None = None,
    receivers: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    pairing: Literal["all", "nearest", "by-row", "mesh"] | None = "all",
    max_distance_km: float | None = None,
    pairs: Features | None = None,
    lines: Features | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    rx_name_field: str | None = None,
    rx_height_field: str | None = None,
    rx_columns: str | Mapping[str, str] | None = None,
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_power_field: str | None = None,
    tx_power_unit: Literal[
        "power_w", "power_dbm", "erp_w", "erp_kw", "eirp_w", "eirp_dbw", "eirp_dbm"
    ]
    | None = None,
    tx_polarization_field: str | None = None,
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    tx_gain_field: str | None = None,
    tx_loss_field: str | None = None,
    rx_antenna: FilePath | None = None,
    rx_gain_dbi: float | None = None,
    rx_loss_db: float | None = 0,
    rx_vswr: float | None = 1,
    rx_azimuth_deg: float | None = None,
    rx_downtilt_deg: float | None = None,
    rx_electrical_tilt_deg: float | None = None,
    rx_h_beamwidth_deg: float | None = None,
    rx_v_beamwidth_deg: float | None = None,
    rx_front_to_back_db: float | None = None,
    rx_diameter_m: float | None = None,
    rx_gain_field: str | None = None,
    rx_loss_field: str | None = None,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    cross_polar_db: float | None = 20,
    bandwidth_mhz: float | None = None,
    rx_noise_figure_db: float | None = None,
    rx_sensitivity_dbm: float | None = None,
    required_snr_db: float | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    fresnel_fraction: float | None = 0.6,
    low_k: float | None = None,
    low_k_fraction: float | None = 0.3,
    rain_rate_mm_h: float | None = None,
    geoclimatic_log_k: float | None = None,
    dn75: float | None = None,
    units: Literal["metres", "feet"] | None = "metres",
    threads: float | None = None,
    output: FilePath | bool | None = None,
    output_stretches: FilePath | bool | None = None,
    output_obstacles: FilePath | bool | None = None,
    output_fresnel: FilePath | bool | None = None,
    output_report: FilePath | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Checks the path between transmitters and receivers: Fresnel clearance, loss, received level
    and the mast heights that would clear it. A link that cannot be computed keeps its row, with
    the cause in the field warnings.

    transmitters: Transmitters. The transmitter sites: points in any CRS.
    receivers: Receivers. The receiver sites: points in any CRS.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    pairing: Pairing. Which transmitters are linked to which receivers. Choices: all, nearest,
        by-row, mesh.
    max_distance_km: Longest link (km). Longer pairs are left out.
    pairs: Named pairs. A table with the columns tx_name and rx_name. Without RECEIVERS, both
        name transmitters.
    lines: Lines, in place of sites. Each line's ends are a link. Columns such as tx_height_m
        and rx_height_m describe the ends.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    rx_name_field: Field of the receiver's name. Needed only if the field is not found by its
        name.
    rx_height_field: Field of the receiver's height above ground (m). Needed only if the field
        is not found by its name.
    rx_columns: Receiver columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_power_field: Field of the transmitter's power. Needed only if the field is not found by
        its name.
    tx_power_unit: What the field of the transmitter's power holds. Needed with TX_POWER_FIELD,
        unless its name or its cells give the unit. Choices: power_w, power_dbm, erp_w, erp_kw,
        eirp_w, eirp_dbw, eirp_dbm.
    tx_polarization_field: Field of the transmitter's polarization. Needed only if the field is
        not found by its name.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    tx_gain_field: Field of the transmitter's antenna gain (dBi). Needed only if the field is
        not found by its name.
    tx_loss_field: Field of the transmitter's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_antenna: Receiver antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For every receiver that has no value of its own in the column antenna.
    rx_gain_dbi: Receiver antenna gain (dBi). For every receiver that has no value of its own in
        the column gain_dbi. Unless set, it is the pattern's own, or 0.
    rx_loss_db: Receiver feeder loss (dB). For every receiver that has no value of its own in
        the column loss_db.
    rx_vswr: Receiver VSWR. For every receiver that has no value of its own in the column vswr.
    rx_azimuth_deg: Receiver azimuth (degrees from true north). For every receiver that has no
        value of its own in the column azimuth_deg.
    rx_downtilt_deg: Receiver mechanical downtilt (degrees). For every receiver that has no
        value of its own in the column downtilt_deg.
    rx_electrical_tilt_deg: Receiver electrical downtilt (degrees). For every receiver that has
        no value of its own in the column electrical_tilt_deg.
    rx_h_beamwidth_deg: Receiver horizontal beamwidth (degrees). For every receiver that has no
        value of its own in the column h_beamwidth_deg.
    rx_v_beamwidth_deg: Receiver vertical beamwidth (degrees). For every receiver that has no
        value of its own in the column v_beamwidth_deg.
    rx_front_to_back_db: Receiver front-to-back ratio (dB). For every receiver that has no value
        of its own in the column front_to_back_db.
    rx_diameter_m: Receiver dish or aperture size (m). For every receiver that has no value of
        its own in the column diameter_m.
    rx_gain_field: Field of the receiver's antenna gain (dBi). Needed only if the field is not
        found by its name.
    rx_loss_field: Field of the receiver's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_polarization: Receiver polarization. For receivers that state none. Unless set, it
        matches the transmitter's. Choices: vertical, horizontal, slant-plus, slant-minus,
        right-circular, left-circular.
    cross_polar_db: Cross-polar discrimination (dB). The loss between opposite polarizations
        where two antennas face each other. It shrinks off their axes. A pattern file's own
        cross-polar cuts replace it.
    bandwidth_mhz: Bandwidth (MHz). For sites with no value in the column bandwidth_mhz.
    rx_noise_figure_db: Receiver noise figure (dB). For every receiver that has no value of its
        own in the column noise_figure_db.
    rx_sensitivity_dbm: Receiver sensitivity (dBm). For every receiver that has no value of its
        own in the column sensitivity_dbm.
    required_snr_db: Signal-to-noise ratio needed (dB). With the noise, it gives the sensitivity
        of receivers that state none.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    fresnel_fraction: Clearance needed (share of the first Fresnel radius). A path is clear if
        at least this share of the first Fresnel radius is free everywhere.
    low_k: Low k for the clearance rules. Unless set, it is that of ITU-R P.530 for the path's
        length.
    low_k_fraction: Clearance needed at the low k (share of the first Fresnel radius). ITU-R
        P.530 asks 0 over a single obstacle, 0.3 over an extended one, and 0.6 on tropical paths
        over about 30 km.
    rain_rate_mm_h: Rain rate (mm/h). Exceeded for 0.01 % of the year. Unless set, it comes from
        the map of ITU-R P.837, in ITU_DATA or in the package itur. Links below 5 GHz need none.
    geoclimatic_log_k: Geoclimatic factor (log10 K). For multipath fading. Unless set, it comes
        from the map LogK of ITU-R P.530-19, if that is in ITU_DATA.
    dn75: Subrefraction dN75 (N-units). For multipath fading. Unless set, it comes from the map
        dN75 of ITU-R P.530-19, if that is in ITU_DATA.
    units: Units of charts and reports. Fields and tables stay in metres. Choices: metres, feet.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    output: Links. A line along the geodesic of each link.
    output_stretches: Link stretches. Each link cut into clear, partial and blocked stretches.
    output_obstacles: Worst obstacles. The point of least Fresnel clearance on each link.
    output_fresnel: Fresnel footprints. The first Fresnel zone of each link, seen from above.
    output_report: Report. A page on all links, the worst first.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> result = radiopath.links("sample/transmitters.csv", "sample/receivers.csv", dem)
    >>> table = result.to_dataframe()[["tx_name", "rx_name", "los", "loss_db"]]
    """

def network(
    transmitters: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    quantity: Literal["field-strength", "rx-power", "power-density"] | None = "field-strength",
    threshold: str | float | None = None,
    mobile_power_dbm: float | None = None,
    interference_radius_km: float | None = 100,
    interference_time_percent: float | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    radius_km: float | None = 30,
    rx_amsl_m: float | None = None,
    cell_m: float | None = None,
    method: Literal["auto", "exact", "radial"] | None = "auto",
    threads: float | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_power_field: str | None = None,
    tx_power_unit: Literal[
        "power_w", "power_dbm", "erp_w", "erp_kw", "eirp_w", "eirp_dbw", "eirp_dbm"
    ]
    | None = None,
    tx_polarization_field: str | None = None,
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    tx_gain_field: str | None = None,
    tx_loss_field: str | None = None,
    rx_gain_dbi: float | None = None,
    rx_loss_db: float | None = 0,
    rx_vswr: float | None = 1,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    cross_polar_db: float | None = 20,
    bandwidth_mhz: float | None = None,
    rx_noise_figure_db: float | None = 7,
    rx_sensitivity_dbm: float | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    scheduler: str | DaskClient | None = None,
    resume_folder: FilePath | None = None,
    output_server: FilePath | bool | None = None,
    output_level: FilePath | bool | None = None,
    output_sinr: FilePath | bool | None = None,
    output_count: FilePath | bool | None = None,
    output_uplink: FilePath | bool | None = None,
    output_picture: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Maps the best server of many transmitters, its level, how many serve each cell, the SINR and
    the uplink margin.

    transmitters: Transmitters. The transmitter sites: points in any CRS.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    quantity: Quantity. What servers are ranked by, and the unit of THRESHOLD. Choices: field-
        strength, rx-power, power-density.
    threshold: Threshold. The least level of a server, for OUTPUT_COUNT, as in 54 or -95 dBm.
    mobile_power_dbm: Power of the mobile (dBm). For OUTPUT_UPLINK. The mobile has the
        receiver's antenna.
    interference_radius_km: Reach of interferers (km). Farther transmitters do not interfere. It
        is never less than the radius served.
    interference_time_percent: Time for interferers (%). Their loss is not exceeded for this
        share of the time. Unless set, it is TIME_PERCENT.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    radius_km: Radius (km). Cells farther than this from every transmitter are nodata.
    rx_amsl_m: Receiver height above sea level (m). In place of RX_HEIGHT_M. Cells whose ground
        is higher have no result.
    cell_m: Output cell size (m). Unless set, the output lies on the cells of the first DEM. It
        always has that DEM's CRS.
    method: Method. How the profiles of the cells are taken. The log and the output's metadata
        name it. Choices: auto, exact, radial.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_power_field: Field of the transmitter's power. Needed only if the field is not found by
        its name.
    tx_power_unit: What the field of the transmitter's power holds. Needed with TX_POWER_FIELD,
        unless its name or its cells give the unit. Choices: power_w, power_dbm, erp_w, erp_kw,
        eirp_w, eirp_dbw, eirp_dbm.
    tx_polarization_field: Field of the transmitter's polarization. Needed only if the field is
        not found by its name.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    tx_gain_field: Field of the transmitter's antenna gain (dBi). Needed only if the field is
        not found by its name.
    tx_loss_field: Field of the transmitter's feeder loss (dB). Needed only if the field is not
        found by its name.
    rx_gain_dbi: Receiver antenna gain (dBi). For every receiver that has no value of its own in
        the column gain_dbi. Unless set, it is the pattern's own, or 0.
    rx_loss_db: Receiver feeder loss (dB). For every receiver that has no value of its own in
        the column loss_db.
    rx_vswr: Receiver VSWR. For every receiver that has no value of its own in the column vswr.
    rx_polarization: Receiver polarization. For receivers that state none. Unless set, it
        matches the transmitter's. Choices: vertical, horizontal, slant-plus, slant-minus,
        right-circular, left-circular.
    cross_polar_db: Cross-polar discrimination (dB). The loss between opposite polarizations
        where two antennas face each other. It shrinks off their axes. A pattern file's own
        cross-polar cuts replace it.
    bandwidth_mhz: Bandwidth (MHz). For sites with no value in the column bandwidth_mhz.
    rx_noise_figure_db: Receiver noise figure (dB). For every receiver that has no value of its
        own in the column noise_figure_db.
    rx_sensitivity_dbm: Sensitivity of the transmitter sites (dBm). For OUTPUT_UPLINK, at sites
        with no value in the column sensitivity_dbm.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    scheduler: Dask scheduler. The address of a dask.distributed scheduler, as in
        tcp://host:8786. Its workers compute the cells, and must see the rasters under the same
        paths.
    resume_folder: Folder for resuming. Finished pieces are kept here. A later run with this
        folder computes only those that are missing, or whose inputs have changed.
    output_server: Best server. The number of the strongest transmitter, from 1.
    output_level: Level of the best server. In the unit of QUANTITY.
    output_sinr: SINR. The best server over noise and all others in its channel, in dB.
    output_count: Number of servers. How many reach THRESHOLD.
    output_uplink: Uplink margin. From the mobile to its best server, in dB.
    output_picture: Picture. The first of the rasters over shaded relief, with its legend.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> result = radiopath.network("sample/transmitters.csv", dem, radius_km=2)
    >>> level = result.to_xarray("output_level")
    """

def path_loss(
    distance_m: ArrayLike,
    ground_m: ArrayLike,
    *,
    clutter_m: ArrayLike | None = None,
    zones: Sequence[str] | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: ArrayLike | None = 1.3333333333333333,
    time_percent: ArrayLike | None = 50,
    location_percent: ArrayLike | None = 50,
    situation_percent: ArrayLike | None = 50,
    n0: ArrayLike | None = 315,
    location_sigma_db: ArrayLike | None = None,
    location_width_m: ArrayLike | None = 100,
    tx_coast_km: ArrayLike | None = None,
    rx_coast_km: ArrayLike | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: ArrayLike | None = None,
    conductivity_s_m: ArrayLike | None = None,
    mdvar: ArrayLike | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: ArrayLike | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: ArrayLike | None = 50,
    street_m: ArrayLike | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: ArrayLike | None = 50,
    gases: bool | None = False,
    pressure_hpa: ArrayLike | None = 1013.25,
    temperature_c: ArrayLike | None = 15,
    vapour_g_m3: ArrayLike | None = 7.5,
    offset_db: ArrayLike | None = 0,
    slope_db: ArrayLike | None = 0,
    freq_mhz: ArrayLike | None = None,
    tx_height_m: ArrayLike | None = 30,
    rx_height_m: ArrayLike | None = 2,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    latitude_deg: ArrayLike | None = 45,
    longitude_deg: ArrayLike | None = None,
    azimuth_deg: ArrayLike | None = 0,
    fresnel_fraction: ArrayLike | None = 0.6,
    low_k: ArrayLike | None = None,
    low_k_fraction: ArrayLike | None = 0.3,
) -> dict[str, Any]:
    """The link fields of a path over a profile of your own.

    Any option that is a number may be an array. They are broadcast together, and each field is
    then an array of their shape.

    distance_m, ground_m: the points, from the transmitter on, with heights above sea level.
    clutter_m: the height of the clutter at each point.
    zones: sea, coastal or inland for each point.

    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere.
    time_percent: Time (%). The loss is not exceeded for this share of the time.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
    situation_percent: Situations (%). The confidence that the loss is not exceeded.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. Choices: equatorial, continental-subtropical,
        maritime-subtropical, desert, continental-temperate, maritime-temperate-land, maritime-
        temperate-sea.
    ground: Ground. The electrical constants of the ground. Choices: average-land, poor-land,
        good-land, fresh-water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    freq_mhz: Frequency (MHz). Give the frequency in MHz.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    polarization: Polarization. For sites with no value in the column polarization. Choices:
        vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    latitude_deg: Latitude. Of the middle of the path, for ducting and the ITU's maps.
    longitude_deg: Longitude. Likewise, for the ITU's maps.
    azimuth_deg: Azimuth. Of the path at its middle, for p2001.
    fresnel_fraction: Clearance needed (share of the first Fresnel radius). A path is clear if
        at least this share of the first Fresnel radius is free everywhere.
    low_k: Low k for the clearance rules. Unless set, it is that of ITU-R P.530 for the path's
        length.
    low_k_fraction: Clearance needed at the low k (share of the first Fresnel radius). ITU-R
        P.530 asks 0 over a single obstacle, 0.3 over an extended one, and 0.6 on tropical paths
        over about 30 km.

    >>> import radiopath
    >>> fields = radiopath.path_loss([0, 500, 1000], [0, 0, 0], freq_mhz=[100, 1000])
    >>> fields["free_space_db"].round().tolist()
    [72.0, 92.0]
    """

def profile(
    tx_point: str | Iterable[float] | GeoInterface | None = None,
    rx_point: str | Iterable[float] | GeoInterface | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    tx_name: str | float | None = "Transmitter",
    rx_name: str | float | None = "Receiver",
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    freq_mhz: float | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    rx_antenna: FilePath | None = None,
    rx_gain_dbi: float | None = None,
    rx_loss_db: float | None = 0,
    rx_vswr: float | None = 1,
    rx_azimuth_deg: float | None = None,
    rx_downtilt_deg: float | None = None,
    rx_electrical_tilt_deg: float | None = None,
    rx_h_beamwidth_deg: float | None = None,
    rx_v_beamwidth_deg: float | None = None,
    rx_front_to_back_db: float | None = None,
    rx_diameter_m: float | None = None,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    cross_polar_db: float | None = 20,
    bandwidth_mhz: float | None = None,
    rx_noise_figure_db: float | None = None,
    rx_sensitivity_dbm: float | None = None,
    required_snr_db: float | None = None,
    fresnel_fraction: float | None = 0.6,
    low_k: float | None = None,
    low_k_fraction: float | None = 0.3,
    rain_rate_mm_h: float | None = None,
    geoclimatic_log_k: float | None = None,
    dn75: float | None = None,
    units: Literal["metres", "feet"] | None = "metres",
    output: FilePath | bool | None = None,
    output_report: FilePath | None = None,
    output_table: FilePath | bool | None = None,
    output_link: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Draws the terrain and the Fresnel zone between two points, and works out the link's budget,
    mast heights and availability.

    tx_point: Transmitter. Longitude and latitude, as in -84.23,36.49.
    rx_point: Receiver. Longitude and latitude, as in -84.14,36.56.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    tx_name: Transmitter name. For the chart and the report.
    rx_name: Receiver name. For the chart and the report.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    rx_antenna: Receiver antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For every receiver that has no value of its own in the column antenna.
    rx_gain_dbi: Receiver antenna gain (dBi). For every receiver that has no value of its own in
        the column gain_dbi. Unless set, it is the pattern's own, or 0.
    rx_loss_db: Receiver feeder loss (dB). For every receiver that has no value of its own in
        the column loss_db.
    rx_vswr: Receiver VSWR. For every receiver that has no value of its own in the column vswr.
    rx_azimuth_deg: Receiver azimuth (degrees from true north). For every receiver that has no
        value of its own in the column azimuth_deg.
    rx_downtilt_deg: Receiver mechanical downtilt (degrees). For every receiver that has no
        value of its own in the column downtilt_deg.
    rx_electrical_tilt_deg: Receiver electrical downtilt (degrees). For every receiver that has
        no value of its own in the column electrical_tilt_deg.
    rx_h_beamwidth_deg: Receiver horizontal beamwidth (degrees). For every receiver that has no
        value of its own in the column h_beamwidth_deg.
    rx_v_beamwidth_deg: Receiver vertical beamwidth (degrees). For every receiver that has no
        value of its own in the column v_beamwidth_deg.
    rx_front_to_back_db: Receiver front-to-back ratio (dB). For every receiver that has no value
        of its own in the column front_to_back_db.
    rx_diameter_m: Receiver dish or aperture size (m). For every receiver that has no value of
        its own in the column diameter_m.
    rx_polarization: Receiver polarization. For receivers that state none. Unless set, it
        matches the transmitter's. Choices: vertical, horizontal, slant-plus, slant-minus,
        right-circular, left-circular.
    cross_polar_db: Cross-polar discrimination (dB). The loss between opposite polarizations
        where two antennas face each other. It shrinks off their axes. A pattern file's own
        cross-polar cuts replace it.
    bandwidth_mhz: Bandwidth (MHz). For sites with no value in the column bandwidth_mhz.
    rx_noise_figure_db: Receiver noise figure (dB). For every receiver that has no value of its
        own in the column noise_figure_db.
    rx_sensitivity_dbm: Receiver sensitivity (dBm). For every receiver that has no value of its
        own in the column sensitivity_dbm.
    required_snr_db: Signal-to-noise ratio needed (dB). With the noise, it gives the sensitivity
        of receivers that state none.
    fresnel_fraction: Clearance needed (share of the first Fresnel radius). A path is clear if
        at least this share of the first Fresnel radius is free everywhere.
    low_k: Low k for the clearance rules. Unless set, it is that of ITU-R P.530 for the path's
        length.
    low_k_fraction: Clearance needed at the low k (share of the first Fresnel radius). ITU-R
        P.530 asks 0 over a single obstacle, 0.3 over an extended one, and 0.6 on tropical paths
        over about 30 km.
    rain_rate_mm_h: Rain rate (mm/h). Exceeded for 0.01 % of the year. Unless set, it comes from
        the map of ITU-R P.837, in ITU_DATA or in the package itur. Links below 5 GHz need none.
    geoclimatic_log_k: Geoclimatic factor (log10 K). For multipath fading. Unless set, it comes
        from the map LogK of ITU-R P.530-19, if that is in ITU_DATA.
    dn75: Subrefraction dN75 (N-units). For multipath fading. Unless set, it comes from the map
        dN75 of ITU-R P.530-19, if that is in ITU_DATA.
    units: Units of charts and reports. Fields and tables stay in metres. Choices: metres, feet.
    output: Chart. The profile as a picture.
    output_report: Report. A self-contained page that prints well.
    output_table: Profile points. The heights and clearances along the path.
    output_link: Link. The line, with the fields of links.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> result = radiopath.profile((-84.23, 36.49), (-84.14, 36.56), dem, freq_mhz=450)
    >>> ground_m = result.to_dataframe("output_table")["ground_m"]
    """

def radar(
    transmitters: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    cross_section_m2: float | None = 1,
    target_heights_m: float | str | Iterable[float] | None = "100 500 1000",
    target_reference: Literal["ground", "sea"] | None = "ground",
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    radius_km: float | None = 30,
    cell_m: float | None = None,
    method: Literal["auto", "exact", "radial"] | None = "auto",
    threads: float | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_power_field: str | None = None,
    tx_power_unit: Literal[
        "power_w", "power_dbm", "erp_w", "erp_kw", "eirp_w", "eirp_dbw", "eirp_dbm"
    ]
    | None = None,
    tx_polarization_field: str | None = None,
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_electrical_tilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    tx_diameter_m: float | None = None,
    tx_gain_field: str | None = None,
    tx_loss_field: str | None = None,
    bandwidth_mhz: float | None = None,
    rx_noise_figure_db: float | None = None,
    rx_sensitivity_dbm: float | None = None,
    required_snr_db: float | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    output: FilePath | bool | None = None,
    output_picture: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Maps the margin by which the echo of a target exceeds a radar's threshold, by the two-way
    radar equation. Each target height is a band of the output.

    transmitters: Radars. The transmitter sites: points in any CRS.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    cross_section_m2: Radar cross-section (m²). How large the target looks to the radar.
    target_heights_m: Target heights (m). One or more, with spaces between them.
    target_reference: Target heights are above. What the heights count from. Choices: ground,
        sea.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    radius_km: Radius (km). Cells farther than this from every transmitter are nodata.
    cell_m: Output cell size (m). Unless set, the output lies on the cells of the first DEM. It
        always has that DEM's CRS.
    method: Method. How the profiles of the cells are taken. The log and the output's metadata
        name it. Choices: auto, exact, radial.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Transmitter height above ground (m). For sites with no value in the column
        height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    power_w: Transmitter power (W). For sites with no power in any column.
    power_dbm: Transmitter power (dBm). For sites with no power in any column.
    erp_w: E.r.p. (W). For sites with no power in any column.
    erp_kw: E.r.p. (kW). For sites with no power in any column.
    eirp_w: E.i.r.p. (W). For sites with no power in any column.
    eirp_dbw: E.i.r.p. (dBW). For sites with no power in any column.
    eirp_dbm: E.i.r.p. (dBm). For sites with no power in any column.
    polarization: Polarization. For sites with no value in the column polarization. These models
        use it in their formulas: p530-p526, p526, p1812, itm, p452, smooth-earth, p368, p2001.
        Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-circular.
    tx_power_field: Field of the transmitter's power. Needed only if the field is not found by
        its name.
    tx_power_unit: What the field of the transmitter's power holds. Needed with TX_POWER_FIELD,
        unless its name or its cells give the unit. Choices: power_w, power_dbm, erp_w, erp_kw,
        eirp_w, eirp_dbw, eirp_dbm.
    tx_polarization_field: Field of the transmitter's polarization. Needed only if the field is
        not found by its name.
    tx_antenna: Transmitter antenna. A pattern file, or one of isotropic, dipole, sector, f699,
        f1336-omni, f1336-sector, m1851-uniform, m1851-cos, m1851-cos2, m1851-cos3, m1851-cos4.
        For sites with no value in the column antenna.
    tx_gain_dbi: Transmitter antenna gain (dBi). For sites with no value in the column gain_dbi.
        Unless set, it is the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). For sites with no value in the column loss_db.
    tx_vswr: Transmitter VSWR. For sites with no value in the column vswr.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). For sites with no value in
        the column azimuth_deg.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). For sites with no value in the
        column downtilt_deg.
    tx_electrical_tilt_deg: Transmitter electrical downtilt (degrees). For sites with no value
        in the column electrical_tilt_deg.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For sites with no value in
        the column h_beamwidth_deg.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For sites with no value in the
        column v_beamwidth_deg.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For sites with no value in the
        column front_to_back_db.
    tx_diameter_m: Transmitter dish or aperture size (m). For sites with no value in the column
        diameter_m.
    tx_gain_field: Field of the transmitter's antenna gain (dBi). Needed only if the field is
        not found by its name.
    tx_loss_field: Field of the transmitter's feeder loss (dB). Needed only if the field is not
        found by its name.
    bandwidth_mhz: Bandwidth (MHz). For sites with no value in the column bandwidth_mhz.
    rx_noise_figure_db: Receiver noise figure (dB). For every receiver that has no value of its
        own in the column noise_figure_db.
    rx_sensitivity_dbm: Receiver sensitivity (dBm). For every receiver that has no value of its
        own in the column sensitivity_dbm.
    required_snr_db: Signal-to-noise ratio needed (dB). With the noise, it gives the sensitivity
        of receivers that state none.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    output: Detection margin. In dB, the best over all radars.
    output_picture: Picture. The first band over shaded relief, with its legend.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> margin_db = radiopath.radar("sample/radars.csv", dem, radius_km=2).to_xarray()
    """

def serviceareas(
    input: Raster | Iterable[Raster] | None = None,
    thresholds: str | float | Iterable[str | float] | None = None,
    *,
    zones: Features | None = None,
    zone_name_field: str | None = None,
    population: Raster | Iterable[Raster] | None = None,
    addresses: Features | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    band: float | None = 1,
    output: FilePath | bool | None = None,
    output_zones: FilePath | bool | None = None,
    output_kmz: FilePath | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Turns a result raster into polygons at thresholds, with their true areas. It also gives the
    share of each zone, and of its people or addresses, that is covered.

    input: Result raster. From coverage, network or another study.
    thresholds: Thresholds. In the raster's unit, as in 54 66, or -95 dBm. Path losses and
        heights count below theirs.
    zones: Zones. Polygons to report on. Without them, the zone is all the cells that have a
        value.
    zone_name_field: Field of the zone's name. Unless set, it is name.
    population: Population. A raster of people in each cell, not of their density.
    addresses: Addresses. Points to count.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    band: Band. The band to read from the result raster.
    output: Service areas. An area for each threshold.
    output_zones: Zone shares. Each zone at each threshold.
    output_kmz: Google Earth overlay. The areas and their legend.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> field = radiopath.coverage("sample/transmitters.csv", dem, radius_km=2).to_xarray()
    >>> radiopath.serviceareas(field, [60, 80]).to_dataframe()["threshold"].tolist()
    [60.0, 80.0]
    """

def siting(
    transmitters: Features | None = None,
    receivers: Features | None = None,
    dem: Raster | Iterable[Raster] | None = None,
    *,
    download: Literal["none", "terrain", "terrain-and-cover"] | None = "none",
    dem_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    dem_crs: object | None = None,
    step_m: float | None = None,
    voids: Literal["bridge", "sea", "refuse"] | None = "bridge",
    dsm: Raster | Iterable[Raster] | None = None,
    dsm_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    footprints: Features | None = None,
    footprint_columns: str | Mapping[str, str] | None = None,
    footprint_height_m: float | None = None,
    land_cover: Raster | Iterable[Raster] | None = None,
    land_cover_table: Literal["worldcover", "corine", "nlcd"] | None = None,
    land_cover_classes: FilePath | Iterable[Any] | None = None,
    clutter_heights: Raster | Iterable[Raster] | None = None,
    clutter_unit: Literal["m", "ft", "us-ft", "cm", "mm"] | None = None,
    tree_height_m: float | None = None,
    sea: Features | None = None,
    preset: Literal[
        "fm",
        "dvb-t",
        "land-mobile",
        "lora",
        "lte",
        "wifi-bridge",
        "microwave",
        "wisp-sector",
        "repeater-2m",
        "repeater-70cm",
        "lora-915",
        "marine-vhf",
    ]
    | None = None,
    count: float | None = 3,
    criterion: Literal["clear", "visible", "loss"] | None = "clear",
    max_loss_db: float | None = None,
    model: Literal[
        "p530-p526",
        "free-space",
        "p530",
        "p526",
        "p1812",
        "itm",
        "p452",
        "p1546",
        "smooth-earth",
        "hata",
        "p368",
        "p2001",
    ]
    | None = "p530-p526",
    k_factor: float | None = 1.3333333333333333,
    time_percent: float | None = 50,
    location_percent: float | None = 50,
    situation_percent: float | None = 50,
    n0: float | None = 315,
    location_sigma_db: float | None = None,
    location_width_m: float | None = 100,
    tx_coast_km: float | None = None,
    rx_coast_km: float | None = None,
    climate: Literal[
        "equatorial",
        "continental-subtropical",
        "maritime-subtropical",
        "desert",
        "continental-temperate",
        "maritime-temperate-land",
        "maritime-temperate-sea",
    ]
    | None = "continental-temperate",
    ground: Literal["average-land", "poor-land", "good-land", "fresh-water", "sea-water"]
    | None = "average-land",
    permittivity: float | None = None,
    conductivity_s_m: float | None = None,
    mdvar: float | None = 12,
    environment: Literal["open", "suburban", "urban", "dense-urban", "sea"] | None = None,
    warm_sea: bool | None = False,
    scatter_gains_dbi: float | None = 0,
    itu_data: FilePath | None = None,
    itu_maps: bool | None = False,
    terminal_clutter: Literal["none", "statistical", "open", "suburban", "urban", "dense-urban"]
    | None = "none",
    clutter_ends: Literal["receiver", "transmitter", "both"] | None = "receiver",
    clutter_percent: float | None = 50,
    street_m: float | None = 27,
    building: Literal["none", "traditional", "thermally-efficient"] | None = "none",
    building_percent: float | None = 50,
    gases: bool | None = False,
    pressure_hpa: float | None = 1013.25,
    temperature_c: float | None = 15,
    vapour_g_m3: float | None = 7.5,
    offset_db: float | None = 0,
    slope_db: float | None = 0,
    calibration: FilePath | None = None,
    radius_km: float | None = 30,
    rx_amsl_m: float | None = None,
    cell_m: float | None = None,
    method: Literal["auto", "exact", "radial"] | None = "auto",
    threads: float | None = None,
    freq_mhz: float | None = None,
    tx_freq_field: str | None = None,
    tx_height_m: float | None = 30,
    tx_height_above: Literal["ground", "surface"] | None = "ground",
    tx_name_field: str | None = None,
    tx_height_field: str | None = None,
    tx_columns: str | Mapping[str, str] | None = None,
    rx_height_m: float | None = 2,
    rx_height_above: Literal["ground", "surface"] | None = "ground",
    rx_name_field: str | None = None,
    rx_height_field: str | None = None,
    rx_columns: str | Mapping[str, str] | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    fresnel_fraction: float | None = 0.6,
    output: FilePath | bool | None = None,
    output_sites: FilePath | bool | None = None,
    output_picture: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Finds where to put masts. Given points to serve, it maps how many of them a mast in each
    cell would reach. Given candidates, it chooses the few that cover the most points or area.

    transmitters: Candidate sites. Points to choose among.
    receivers: Points to serve. Without them, candidates are chosen by area.
    dem: Elevation rasters (DEM). One or more rasters of ground height in any CRS, or folders or
        ZIP files of them. Tiles form a mosaic; where they overlap, the first with data wins.
    download: Download. Takes Copernicus terrain (30 m), and if asked ESA WorldCover land cover
        (10 m), from the internet. No DEM is then needed; if one is given, the download fills
        what it lacks. Choices: none, terrain, terrain-and-cover.
    dem_unit: Unit of the DEM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    dem_crs: CRS of a DEM that states none. For grids such as .asc files without a .prj. A
        file's own CRS is kept.
    step_m: Profile step (m). The greatest spacing of profile points; about one cell of the
        first DEM unless set, or less with a DSM or footprints.
    voids: Gaps in the DEM. What to do where the DEM has no data. Choices: bridge, sea, refuse.
    dsm: Surface model (DSM). Rasters of roofs and tree tops, in heights above sea level. They
        obstruct, while antennas stand on the DEM. These models use it in their formulas:
        p530-p526, p530, p526, p1812, p452, p1546.
    dsm_unit: Unit of the DSM's heights. Overrides what the files say. Files that say nothing
        are read as metres. Choices: m, ft, us-ft, cm, mm.
    footprints: Building footprints. Polygons with a height or a number of levels, as from
        OpenStreetMap or Overture. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, p1546.
    footprint_columns: Footprint columns and units. Needed only for other columns or units, as
        in height_ft=HGT; levels=FLOORS.
    footprint_height_m: Height of footprints that state none (m). Unless set, they are left out.
    land_cover: Land cover. Rasters of land-cover classes, in any CRS. They give clutter heights
        and water. These models use it in their formulas: p530-p526, p530, p526, p1812, p452,
        p1546, smooth-earth, p368, p2001.
    land_cover_table: Classes of the land cover. What the numbers in LAND_COVER mean. Choices:
        worldcover, corine, nlcd.
    land_cover_classes: Own land-cover classes. Rows of class, height in metres, and water (yes
        or no); on the command line, a CSV file. They add to the table, or override it.
    clutter_heights: Clutter heights. Rasters of canopy or building height above ground. Where
        they have data, they override the heights of the land cover. These models use it in
        their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    clutter_unit: Unit of the clutter heights. Overrides what the files say. Files that say
        nothing are read as metres. Choices: m, ft, us-ft, cm, mm.
    tree_height_m: Height of trees (m). Trees of this height stand on all land that no raster
        describes. With a land cover, it is the height of its classes of trees. These models use
        it in their formulas: p530-p526, p530, p526, p1812, p452, p1546.
    sea: Sea. Polygons of the sea and of very large lakes. They replace the water of the land
        cover. Under every model, a sea bed inside them is raised to the water's surface. These
        models use it in their formulas: p530-p526, p526, p1812, p452, p1546, smooth-earth,
        p368, p2001.
    preset: Preset. Typical values of a service, for the options that you leave unset. Your own
        values and the sites' columns win. The log lists what it set. Choices: fm, dvb-t, land-
        mobile, lora, lte, wifi-bridge, microwave, wisp-sector, repeater-2m, repeater-70cm,
        lora-915, marine-vhf.
    count: Number of sites to choose. Among the candidates.
    criterion: A point is served if. What a path must have. Choices: clear, visible, loss.
    max_loss_db: Greatest path loss (dB). For CRITERION loss.
    model: Propagation model. How the loss of a path is worked out from its profile. Choices:
        p530-p526, free-space, p530, p526, p1812, itm, p452, p1546, smooth-earth, hata, p368,
        p2001.
    k_factor: Effective Earth radius factor k. The effective Earth radius over 6371 km. 4/3 is
        the standard atmosphere. These models use it in their formulas: p530-p526, p530, p526,
        p1812, p452, smooth-earth.
    time_percent: Time (%). The loss is not exceeded for this share of the time. These models
        use it in their formulas: p1812, itm, p452, p1546, p2001.
    location_percent: Locations (%). The loss is not exceeded at this share of the locations.
        These models use it in their formulas: p1812, itm, p1546.
    situation_percent: Situations (%). The confidence that the loss is not exceeded. These
        models use it in their formulas: itm.
    n0: Sea-level refractivity N0 (N-units). Longley-Rice and P.368 take their Earth curvature
        from this. These models use it in their formulas: p530-p526, p1812, itm, p452, smooth-
        earth, p368.
    location_sigma_db: Location variability (dB). The standard deviation among locations. Unless
        set, it follows from LOCATION_WIDTH_M. These models use it in their formulas: p1812,
        p1546.
    location_width_m: Width of a location's area (m). The side of the square over which
        locations vary. These models use it in their formulas: p1812, p1546.
    tx_coast_km: Transmitter's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    rx_coast_km: Receiver's distance to the coast (km). Unless set, it is measured along each
        path. These models use it in their formulas: p1812, p452, p2001.
    climate: Radio climate. It sets how the loss varies over the year. The program and Python
        also take Longley-Rice's numbers, 1 to 7. These models use it in their formulas: itm,
        smooth-earth. Choices: equatorial, continental-subtropical, maritime-subtropical,
        desert, continental-temperate, maritime-temperate-land, maritime-temperate-sea.
    ground: Ground. The electrical constants of the ground. These models use it in their
        formulas: itm, smooth-earth, p368. Choices: average-land, poor-land, good-land, fresh-
        water, sea-water.
    permittivity: Ground permittivity (relative). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    conductivity_s_m: Ground conductivity (S/m). Overrides that of GROUND. These models use it
        in their formulas: itm, smooth-earth, p368.
    mdvar: Mode of variability (mdvar). 0 single message, 1 accidental, 2 mobile, 3 broadcast.
        Add 10 to drop location variability, and 20 to drop direct situation variability. Only 3
        and 23 use LOCATION_PERCENT. These models use it in their formulas: itm.
    environment: Surroundings of the receiver. Unless set, Hata takes urban, and P.1546 goes by
        the clutter at the receiver. These models use it in their formulas: p1546, hata.
        Choices: open, suburban, urban, dense-urban, sea.
    warm_sea: Warm sea. The sea is like the Mediterranean, not like the North Sea. These models
        use it in their formulas: p1546.
    scatter_gains_dbi: Antenna gains for troposcatter (dBi). The sum of both antennas' gains
        toward the horizon, for their coupling loss. These models use it in their formulas:
        p452, p2001.
    itu_data: Folder of ITU data. Holds your downloads of the ITU's curves and maps, as ZIPs or
        unpacked. It may also name one such file. Unless set, it is the provider's setting in
        QGIS, or else the environment variable RADIOPATH_ITU_DATA. These models use it in their
        formulas: p1812, p452, p1546, p2001.
    itu_maps: Take ΔN and N0 from the ITU's maps. Reads them at the middle of each path, in
        place of K_FACTOR and N0. These models use it in their formulas: p1812, p452.
    terminal_clutter: Clutter loss at the terminals. Adds the loss of ITU-R P.2108, unless the
        model's loss already holds clutter. Choices: none, statistical, open, suburban, urban,
        dense-urban.
    clutter_ends: Terminals in clutter. The ends that TERMINAL_CLUTTER applies to. Choices:
        receiver, transmitter, both.
    clutter_percent: Locations for the clutter loss (%). The statistical clutter loss is not
        exceeded at this share of the locations.
    street_m: Street width (m). It counts where TERMINAL_CLUTTER is suburban, urban or dense-
        urban.
    building: Building around the receiver. Adds the entry loss of ITU-R P.2109, for reception
        indoors. Choices: none, traditional, thermally-efficient.
    building_percent: Locations for the entry loss (%). The building entry loss is not exceeded
        at this share of the locations.
    gases: Add absorption by gases. Adds oxygen and water vapour by ITU-R P.676 to the loss,
        unless the model has them already.
    pressure_hpa: Dry air pressure (hPa). For absorption by gases.
    temperature_c: Air temperature (°C). For absorption by gases.
    vapour_g_m3: Water vapour density (g/m³). For absorption by gases.
    offset_db: Correction at 1 km (dB). Added to the loss, as calibrate fits it.
    slope_db: Correction for each tenfold distance (dB). Added to the loss, as calibrate fits
        it.
    calibration: Calibration. A file that calibrate wrote as OUTPUT_CALIBRATION. It corrects the
        model's loss.
    radius_km: Radius (km). Cells farther than this from every transmitter are nodata.
    rx_amsl_m: Receiver height above sea level (m). In place of RX_HEIGHT_M, for a choice by
        area. Higher ground does not count.
    cell_m: Output cell size (m). Unless set, the output lies on the cells of the first DEM. It
        always has that DEM's CRS.
    method: Method. How the profiles of the cells are taken. The log and the output's metadata
        name it. Choices: auto, exact, radial.
    threads: Threads. How many processor cores to use; all unless set. The result is the same.
    freq_mhz: Frequency (MHz). For sites with no value in the column freq_mhz.
    tx_freq_field: Field of the transmitter's frequency (MHz). Needed only if the field is not
        found by its name.
    tx_height_m: Mast height (m). In the cells of the map, and for candidates with no value in
        the column height_m.
    tx_height_above: Transmitter height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For sites with no value in the
        column height_above. Choices: ground, surface.
    tx_name_field: Field of the transmitter's name. Needed only if the field is not found by its
        name.
    tx_height_field: Field of the transmitter's height above ground (m). Needed only if the
        field is not found by its name.
    tx_columns: Transmitter columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    rx_height_m: Receiver height above ground (m). For every receiver that has no value of its
        own in the column height_m.
    rx_height_above: Receiver height counts from. The surface is the roof that a DSM or
        footprints give, or else the top of the clutter heights. For every receiver that has no
        value of its own in the column height_above. Choices: ground, surface.
    rx_name_field: Field of the receiver's name. Needed only if the field is not found by its
        name.
    rx_height_field: Field of the receiver's height above ground (m). Needed only if the field
        is not found by its name.
    rx_columns: Receiver columns and units. Maps any column, with its unit, as in
        height_ft=HAGL; erp_kw=Power.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    fresnel_fraction: Clearance needed (share of the first Fresnel radius). A path is clear if
        at least this share of the first Fresnel radius is free everywhere.
    output: Points served. How many points a mast in each cell would serve.
    output_sites: Chosen sites. In order, with what each adds.
    output_picture: Picture. The map over shaded relief, with its legend.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> dem = "sample/jacksboro.tif"
    >>> result = radiopath.siting("sample/candidates.csv", "sample/receivers.csv", dem)
    >>> sites = result.to_geodataframe()
    """

def skywave(
    tx_point: str | Iterable[float] | GeoInterface | None = None,
    rx_point: str | Iterable[float] | GeoInterface | None = None,
    freq_mhz: float | str | Iterable[float] | None = None,
    *,
    month: float | None = None,
    r12: float | None = None,
    power_w: float | None = None,
    power_dbm: float | None = None,
    erp_w: float | None = None,
    erp_kw: float | None = None,
    eirp_w: float | None = None,
    eirp_dbw: float | None = None,
    eirp_dbm: float | None = None,
    polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = "vertical",
    tx_antenna: FilePath | None = None,
    tx_gain_dbi: float | None = None,
    tx_loss_db: float | None = 0,
    tx_vswr: float | None = 1,
    tx_azimuth_deg: float | None = None,
    tx_downtilt_deg: float | None = None,
    tx_h_beamwidth_deg: float | None = None,
    tx_v_beamwidth_deg: float | None = None,
    tx_front_to_back_db: float | None = None,
    rx_antenna: FilePath | None = None,
    rx_gain_dbi: float | None = None,
    rx_azimuth_deg: float | None = None,
    rx_downtilt_deg: float | None = None,
    rx_h_beamwidth_deg: float | None = None,
    rx_v_beamwidth_deg: float | None = None,
    rx_front_to_back_db: float | None = None,
    rx_polarization: Literal[
        "vertical", "horizontal", "slant-plus", "slant-minus", "right-circular", "left-circular"
    ]
    | None = None,
    noise: Literal["city", "residential", "rural", "quiet-rural"] | None = "residential",
    bandwidth_hz: float | None = 3000,
    required_snr_db: float | None = 10,
    hour_utc: float | None = None,
    quantity: Literal["field-strength", "snr", "reliability", "muf"] | None = "field-strength",
    radius_km: float | None = None,
    cell_deg: float | None = None,
    long_path: bool | None = False,
    download: Literal["none", "coefficients"] | None = "none",
    itu_data: FilePath | None = None,
    output: FilePath | bool | None = None,
    output_chart: FilePath | bool | None = None,
    output_map: FilePath | bool | None = None,
    output_picture: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Predicts HF sky wave from 2 to 30 MHz by the method of ITU-R P.533, without a DEM. With a
    receiver, it gives the MUF, the signal and the reliability for every hour. With an hour, it
    maps the area around the transmitter.

    tx_point: Transmitter. Longitude and latitude, as in -84.23,36.49.
    rx_point: Receiver. Longitude and latitude. The table and the chart need it.
    freq_mhz: Frequencies (MHz). One or more from 2 to 30, with spaces between them.
    month: Month (1 to 12). January is 1.
    r12: Sunspot number R12 (old scale). The smoothed number on the scale that was used until
        2015. Multiply the smoothed number that SILSO and NOAA publish today by 0.7.
    power_w: Transmitter power (W). Give the power in one of its forms.
    power_dbm: Transmitter power (dBm). Give the power in one of its forms.
    erp_w: E.r.p. (W). Give the power in one of its forms.
    erp_kw: E.r.p. (kW). Give the power in one of its forms.
    eirp_w: E.i.r.p. (W). Give the power in one of its forms.
    eirp_dbw: E.i.r.p. (dBW). Give the power in one of its forms.
    eirp_dbm: E.i.r.p. (dBm). Give the power in one of its forms.
    polarization: Polarization. It sets a dipole upright or level, and chooses among a file's
        patterns. Choices: vertical, horizontal, slant-plus, slant-minus, right-circular, left-
        circular.
    tx_antenna: Transmitter antenna. A pattern file, or a built-in pattern such as dipole or
        sector. It counts at each ray's elevation, and must hold the effect of the ground.
        Unless set, the antenna is isotropic.
    tx_gain_dbi: Transmitter antenna gain (dBi). At the peak of the pattern. Unless set, it is
        the pattern's own, or 0.
    tx_loss_db: Transmitter feeder loss (dB). It counts beside a transmitter power, and not
        beside a radiated one.
    tx_vswr: Transmitter VSWR. It counts beside a transmitter power, and not beside a radiated
        one.
    tx_azimuth_deg: Transmitter azimuth (degrees from true north). Unless set, the antenna faces
        the other end; a map's transmitter faces north.
    tx_downtilt_deg: Transmitter mechanical downtilt (degrees). A negative tilt raises the beam
        to that elevation.
    tx_h_beamwidth_deg: Transmitter horizontal beamwidth (degrees). For the built-in patterns
        that it shapes, such as sector.
    tx_v_beamwidth_deg: Transmitter vertical beamwidth (degrees). For the built-in patterns that
        it shapes, such as sector.
    tx_front_to_back_db: Transmitter front-to-back ratio (dB). For the built-in patterns that it
        shapes, such as sector.
    rx_antenna: Receiver antenna. A pattern file, or a built-in pattern such as dipole or
        sector. It counts at each ray's elevation, and must hold the effect of the ground.
        Unless set, the antenna is isotropic.
    rx_gain_dbi: Receiver antenna gain (dBi). At the peak of the pattern. Unless set, it is the
        pattern's own, or 0.
    rx_azimuth_deg: Receiver azimuth (degrees from true north). Unless set, the antenna faces
        the other end; a map's transmitter faces north.
    rx_downtilt_deg: Receiver mechanical downtilt (degrees). A negative tilt raises the beam to
        that elevation.
    rx_h_beamwidth_deg: Receiver horizontal beamwidth (degrees). For the built-in patterns that
        it shapes, such as sector.
    rx_v_beamwidth_deg: Receiver vertical beamwidth (degrees). For the built-in patterns that it
        shapes, such as sector.
    rx_front_to_back_db: Receiver front-to-back ratio (dB). For the built-in patterns that it
        shapes, such as sector.
    rx_polarization: Receiver polarization. It sets a dipole upright or level, and chooses among
        a file's patterns. Choices: vertical, horizontal, slant-plus, slant-minus, right-
        circular, left-circular.
    noise: Man-made noise. The surroundings of the receiver, as ITU-R P.372 classes them.
        Choices: city, residential, rural, quiet-rural.
    bandwidth_hz: Bandwidth (Hz). The signal-to-noise ratio is stated in it.
    required_snr_db: Signal-to-noise ratio needed (dB). The reliability says how often it is
        reached.
    hour_utc: Hour of the map (UTC). The map is for this hour and for the first frequency.
    quantity: Quantity of the map. What its cells hold. Choices: field-strength, snr,
        reliability, muf.
    radius_km: Radius of the map (km). Unless set, the map covers the world.
    cell_deg: Cell size of the map (degrees). Unless set, it is 2°, or a sixtieth of the radius
        if that is less. It is rounded so that whole cells reach from pole to pole.
    long_path: Take the long way round. Follows the longer arc of the great circle.
    download: Download. Takes the ITU's coefficients for the month (0.3 MB) from the internet,
        unless the folder of ITU data has them. They are kept for later runs. Choices: none,
        coefficients.
    itu_data: Folder of ITU data. Holds your download of the ITU's HF coefficients. Unless set,
        it is the provider's setting in QGIS, or else the environment variable
        RADIOPATH_ITU_DATA.
    output: Table. A row for each hour and frequency. It needs RX_POINT.
    output_chart: Chart. The MUF and the reliability, by frequency and hour. It needs RX_POINT.
    output_map: Map. A GeoTIFF of QUANTITY. It needs HOUR_UTC.
    output_picture: Picture of the map. The map, with its skip zone hatched. It needs HOUR_UTC.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> ends, when = [(-0.1, 51.5), (12.5, 41.9)], {"month": 1, "r12": 50}
    >>> result = radiopath.skywave(*ends, [7, 14], **when, power_w=100, itu_data="itu")
    >>> len(result.to_dataframe())  # 24 hours on two frequencies
    48
    """

def terrain(
    sites: Features | None = None,
    *,
    extent: str | Iterable[float] | None = None,
    radius_km: float | None = 30,
    columns: str | Mapping[str, str] | None = None,
    sites_crs: object | None = None,
    decimal_mark: Literal["point", "comma"] | None = None,
    encoding: str | float | None = None,
    output: FilePath | bool | None = None,
    output_land_cover: FilePath | bool | None = None,
    output_settings: FilePath | None = None,
    settings: FilePath | None = None,
    progress: bool | Callable[[float], object] = False,
) -> Result:
    """Saves Copernicus terrain, and if asked ESA WorldCover land cover, around sites or within an
    extent. The files hold what the other studies download, for work without a network.

    sites: Sites. The terrain within RADIUS_KM of each is saved.
    extent: Extent. In place of SITES. In QGIS, draw it on the map. Elsewhere, give its west,
        south, east and north in degrees, as in -84.4,36.4,-84.0,36.7.
    radius_km: Radius (km). How far the terrain reaches from each site.
    columns: Columns and units. Maps any column, with its unit, as in height_ft=HAGL;
        erp_kw=Power.
    sites_crs: CRS of sites that state none. For a table with x and y columns. Without it,
        coordinates are WGS 84 degrees.
    decimal_mark: Decimal mark of numbers in text. Needed only if a table leaves it open whether
        1,234 or 1.234 is a thousand. Choices: point, comma.
    encoding: Code page of text files. For files that are not Unicode, such as cp1250. Unless
        set, it is Windows-1252.
    output: Terrain. A GeoTIFF of heights in metres above sea level.
    output_land_cover: Land cover. A GeoTIFF of the classes of ESA WorldCover.
    output_settings: Settings. A TOML or JSON file of this run's options, from which the
        radiopath program or Python runs it again.
    settings: Settings file. A TOML or JSON file of options, as OUTPUT_SETTINGS saves it.
        Options that you give win.
    progress: True shows a bar. A function is called with the share done, from 0 to 1.

    >>> import radiopath
    >>> height_m = radiopath.terrain(extent=(10.49, 49.49, 10.51, 49.51)).to_xarray()
    """
