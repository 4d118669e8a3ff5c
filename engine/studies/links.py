"""Point-to-point checks."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

from ..errors import InputError
from ..feedback import some
from ..options import LayerOutput
from ..outputs.layers import Layer
from ..outputs.legends import LINE_OF_SIGHT
from ..sites import options as site_options
from . import cover_options, link_shapes, loss_options, model_options, options
from .link_results import LINK_FIELDS, NAME_FIELDS, Link, compute_links
from .pairing import PAIRING, pair_up
from .scene import Scene
from .study import Job, Products, Study

_DETAILS = {
    "output_stretches": (link_shapes.STRETCH_FIELDS, link_shapes.Section.stretches),
    "output_obstacles": (link_shapes.OBSTACLE_FIELDS, link_shapes.Section.obstacle),
    "output_fresnel": (link_shapes.FRESNEL_FIELDS, link_shapes.Section.footprint),
}


def _report(job: Job, links: Sequence[Link]) -> None:
    failed = [link for link in links if link.row["los"] is None]
    if len(failed) == len(links):
        raise InputError(some([link.row["warnings"] for link in failed], separator="\n"))
    for link in [link for link in failed if not (link.tx.problem or link.rx.problem)][:20]:
        job.feedback.warn(link.row["warnings"])
    cautions = Counter(caution for link in links for caution in link.cautions)
    for caution, count in cautions.items():
        job.feedback.warn(f"For {count:,} of {len(links):,} links, {caution}.")
    verdicts = Counter(link.row["los"] or "without a result" for link in links)
    job.feedback.info(
        f"Links: {', '.join(f'{n:,} {name}' for name, n in sorted(verdicts.items()))}."
    )


def _compute(job: Job) -> Products:
    settings = job.settings
    scene = Scene(job)
    transmitters, receivers = scene.sites("transmitter"), scene.sites("receiver")
    powerless = [tx.name for tx in transmitters if not tx.problem and math.isnan(tx.eirp_dbw)]
    if powerless:
        job.feedback.warn(
            f"No power is given for {some(powerless)}, so field_dbuvm and rx_power_dbm stay empty. "
            "Fill in a column such as power_w, or set an option such as POWER_W."
        )
    pairs = pair_up(settings.pairing, transmitters, receivers, job.feedback)
    wanted = {name: detail for name, detail in _DETAILS.items() if settings.get(name)}
    links = compute_links(scene, pairs, {name: make for name, (_, make) in wanted.items()})
    _report(job, links)
    scene.cover.report()

    products = Products(legends=dict.fromkeys(["output", *wanted], LINE_OF_SIGHT))
    products.layers["output"] = Layer(
        LINK_FIELDS, [link.row for link in links], [link.line for link in links]
    )
    for name, (fields, _) in wanted.items():
        features = [(link, *feature) for link in links for feature in link.details.get(name, ())]
        rows = [
            {"tx_name": link.tx.name, "rx_name": link.rx.name, **row} for link, row, _ in features
        ]
        products.layers[name] = Layer(
            {**NAME_FIELDS, **fields}, rows, [shape for _, _, shape in features]
        )
    return products


STUDY = Study(
    "links",
    "Links",
    "Checks the path between transmitters and receivers: Fresnel clearance, loss, received level "
    "and the mast heights that would clear it. A link that cannot be computed keeps its row, with "
    "the cause in the field warnings.",
    (
        site_options.TRANSMITTERS,
        site_options.RECEIVERS,
        options.DEM,
        PAIRING,
        model_options.MODEL,
        site_options.FREQ,
        site_options.TX_HEIGHT,
        site_options.RX_HEIGHT,
        *site_options.TX_RADIO,
        *site_options.RX_RADIO,
        options.FRESNEL_FRACTION,
        *site_options.TX_PLACE,
        *site_options.RX_PLACE,
        *site_options.TABLES,
        *model_options.CONDITIONS,
        *loss_options.AIR,
        *loss_options.CORRECTION,
        *cover_options.CLUTTER,
        cover_options.SEA,
        *options.TERRAIN,
        LayerOutput(
            "output",
            "Links",
            "A line along the geodesic of each link.",
            geometry="LineString",
            usual=True,
        ),
        LayerOutput(
            "output_stretches",
            "Link stretches",
            "Each link cut into clear, partial and blocked stretches.",
            geometry="LineString",
        ),
        LayerOutput(
            "output_obstacles",
            "Worst obstacles",
            "The point of least Fresnel clearance on each link.",
            geometry="Point",
        ),
        LayerOutput(
            "output_fresnel",
            "Fresnel footprints",
            "The first Fresnel zone of each link, seen from above.",
            geometry="Polygon",
        ),
    ),
    _compute,
)
