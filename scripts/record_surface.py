"""Adds what has become public to tests/public_surface.txt. It never takes a line out."""

import dataclasses
import inspect
import tempfile
import xml.etree.ElementTree as ET
from pathlib import Path

import radiopath
from radiopath.engine.feedback import Feedback
from radiopath.engine.job.presets import PRESETS
from radiopath.engine.links import own_profile
from radiopath.engine.options.kinds import Choice, FileOutput, LayerOutput
from radiopath.engine.outputs.staging import Staging
from radiopath.engine.studies import STUDIES, skywave

ROOT = Path(__file__).resolve().parent.parent
SNAPSHOT, SAMPLE = ROOT / "tests" / "public_surface.txt", ROOT / "sample"
SITES = {"transmitters": SAMPLE / "transmitters.csv", "dem": SAMPLE / "jacksboro.tif"}
BOTH = {**SITES, "receivers": SAMPLE / "receivers.csv"}
# What a study needs to run, if it gives layers, so that their fields can be read.
RUNS = {
    "antenna": {"antenna": "dipole"},
    "calibrate": {**SITES, "measurements": SAMPLE / "measurements.csv"},
    "curves": {"freq_mhz": 450},
    "importsites": {"input": SAMPLE / "transmitters.csv"},
    "interference": BOTH,
    "lineofsight": {**SITES, "radius_km": 1},
    "links": BOTH,
    "profile": {
        "tx_point": (-84.23, 36.49),
        "rx_point": (-84.14, 36.56),
        "dem": SITES["dem"],
        "freq_mhz": 450,
    },
    "serviceareas": {"input": SITES["dem"], "thresholds": "900"},
    "siting": BOTH,
}


def _options(owner, options):
    yield f"{owner} requires {' '.join(sorted(o.key for o in options if o.required))}".strip()
    for option in options:
        name = f"{owner} {option.key}"
        yield f"{name} is {type(option).__name__}, by default {option.default}"
        if isinstance(option, Choice):
            yield from (f"{name} choice {n} is {value}" for n, value in enumerate(option.values))
        if isinstance(option, FileOutput):
            yield from (f"{name} writes {end}" for end in option.extensions)


def _inputs(name, folder):
    if name != "compare":
        return RUNS[name]
    path = f"{folder}/map.tif"
    STUDIES["coverage"].run_to_files({**SITES, "radius_km": 1, "output": path}, Feedback())
    return {"before": path, "after": path}


def _made_fields(study, layers):
    if study.name == "skywave":  # It cannot run without the ITU's coefficients.
        return {"output": skywave.FIELDS}
    with tempfile.TemporaryDirectory() as folder, Staging() as staging:
        values = {**_inputs(study.name, folder), **{option.name: "unwritten" for option in layers}}
        for option in study.options:
            if isinstance(option, FileOutput) and option.required:
                values[option.name] = f"{folder}/{option.name}{option.extensions[0]}"
        made = study.compute(study.job(values, Feedback(), staging)).layers
    return {name: layer.fields for name, layer in made.items()}


def _fields(study):
    layers = [option for option in study.options if isinstance(option, LayerOutput)]
    made = _made_fields(study, layers) if layers else {}
    for option in layers:
        yield f"{study.name} {option.key} has the geometry {option.geometry or None}"
        for field, kind in made[option.name].items():
            yield f"{study.name} {option.key} field {field} is {kind.__name__}"


def _signature(name, function):
    parameters = inspect.signature(function).parameters.values()
    required = " ".join(each.name for each in parameters if each.default is each.empty)
    yield f"{name}() requires {required}".strip()
    for place, each in enumerate(parameters):
        if each.kind == each.POSITIONAL_OR_KEYWORD:
            yield f"{name}() argument {place} is {each.name}"
        if each.default is not each.empty and name not in STUDIES:
            yield f"{name}() {each.name} is by default {each.default}"


def _step_defaults(root):
    """What the steps of a model make of an input that is left empty."""
    for step in root.iterfind(".//Option[@name='alg_id']"):
        provider, _, name = step.get("value").partition(":")
        for option in STUDIES[name].options if provider == "radiopath" else ():
            is_listed = isinstance(option, Choice) and option.default is not None
            yield option.key, option.values.index(option.default) if is_listed else option.default


def _model(path):
    root = ET.parse(path).getroot()
    fallbacks = dict(_step_defaults(root))
    for parameter in root.find("Option[@name='parameterDefinitions']"):
        default = parameter.find("Option[@name='default']").get("value")
        if default is None:
            default = fallbacks.get(parameter.get("name"))
        yield f"model {path.stem} {parameter.get('name')} is by default {default}"


def surface():
    """One line for each fact that users may rely on."""
    facts = [f"radiopath has {name}" for name in radiopath.__all__]
    facts += [
        f"Result field {n} is {f.name}" for n, f in enumerate(dataclasses.fields(radiopath.Result))
    ]
    for study in STUDIES.values():
        facts += [*_options(study.name, study.options), *_fields(study)]
        facts += [f"{study.name} gives the number {name.upper()}" for name, _ in study.numbers]
    for name in (*STUDIES, "path_loss"):
        facts += _signature(name, getattr(radiopath, name))
    facts += _options("path_loss", own_profile.OPTIONS)
    facts += [
        f"path_loss gives {key}"
        for key in radiopath.path_loss([0, 1e3, 2e3], [0, 0, 0], freq_mhz=450)
    ]
    for name in radiopath.calculator.__all__:
        facts += _signature(f"calculator.{name}", getattr(radiopath.calculator, name))
    for name, preset in PRESETS.items():
        facts.append(f"preset {name} is {dict(sorted(preset.values.items()))}")
    for path in (ROOT / "processing" / "models").glob("*.model3"):
        facts += _model(path)
    return set(facts) | _still_enough(facts)


def _still_enough(facts):
    """A script that gives all that was once required still runs if less is required now."""
    needs = {
        owner: set(keys.split())
        for owner, found, keys in (fact.partition(" requires") for fact in facts)
        if found and not owner.endswith("()")
    }
    lines = ((line, *line.partition(" requires")) for line in recorded())
    return {
        line for line, owner, _, keys in lines if owner in needs and needs[owner] <= {*keys.split()}
    }


def recorded():
    return set(SNAPSHOT.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    new = surface() - recorded()
    SNAPSHOT.write_text("\n".join(sorted(recorded() | new)) + "\n", encoding="utf-8")
    print(f"Lines added: {len(new)}")
