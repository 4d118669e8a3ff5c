"""The fields of a link, in the order of the output."""

from typing import Any

Row = dict[str, Any]  # The value of each field has the type below, or is None.

_TEXTS = ("los", "warnings", "mechanism", "polarization", "model", "p530_rules", "decided_by")
_NAMES = """
    distance_m azimuth_deg los clearance_f1 clearance_m free_space_db loss_db field_dbuvm
    rx_power_dbm void_m tx_height_needed_m rx_height_needed_m warnings
    mechanism diffraction_db troposcatter_db ducting_db variability_db clutter_db building_db gas_db
    back_azimuth_deg tx_elevation_deg rx_elevation_deg
    model freq_mhz polarization tx_height_m rx_height_m
    tx_gain_dbi rx_gain_dbi tx_loss_db rx_loss_db eirp_dbw polarization_loss_db
    raise_both_m low_k low_k_clearance_f1 p530_rules p530_raise_m
    noise_dbm snr_db rx_sensitivity_dbm fade_margin_db
    rain_db rain_outage_percent multipath_outage_percent availability_percent outage_min_year
    mean_ground_m tx_effective_m rx_effective_m tx_horizon_m rx_horizon_m reflection_m
    decided_by
    worst_month_availability_percent availability_better_than_percent
    calibration_db standard_error_db
    tx_surface_m rx_surface_m tx_mast_needed_m rx_mast_needed_m
    rain_rate_mm_h geoclimatic_log_k dn75
"""
FIGURE_FIELDS: dict[str, type] = {name: str if name in _TEXTS else float for name in _NAMES.split()}
NAME_FIELDS: dict[str, type] = {"tx_name": str, "rx_name": str}
LINK_FIELDS = {**NAME_FIELDS, **FIGURE_FIELDS}
