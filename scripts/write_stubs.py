"""Writes the signatures that mypy and editors see, from the functions as they are made."""

import inspect
import subprocess
import sys
import textwrap
from collections.abc import Callable
from pathlib import Path

import radiopath
from radiopath import calculator

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "# scripts/write_stubs.py writes this file. Run `make generate` to change it.\n"
STUDIES_HEAD = """
from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from typing import Any, Literal, Protocol

from numpy.typing import ArrayLike
from typing_extensions import TypeAlias

from .interop.result import Result

__all__ = {names}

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
"""
CALCULATOR_HEAD = """
# mypy: disable-error-code="overload-overlap"
from typing import overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = {names}
"""


def _definition(function: Callable[..., object], takes: str = "", gives: str = "") -> str:
    """Returns a function's stub. `takes` and `gives` replace its own annotations."""
    signature, parts = inspect.signature(function), []
    for each in signature.parameters.values():
        if each.kind == each.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        default = "" if each.default is each.empty else f" = {each.default!r}"
        parts.append(f"{each.name}: {takes or each.annotation}{default}")
    text = inspect.getdoc(function).replace("\\", "\\\\").replace('"""', '\\"\\"\\"')
    body = textwrap.indent(f'"""{text}\n"""', "    ")
    returned = gives or signature.return_annotation
    return f"def {function.__name__}({', '.join(parts)}) -> {returned}:\n{body}\n"


def stubs() -> dict[Path, str]:
    """Returns the text of each file, before it is formatted."""
    names = [name for name in radiopath.__all__ if inspect.isfunction(getattr(radiopath, name))]
    studies = [_definition(getattr(radiopath, name)) for name in names]
    formulas = [
        f"@overload\n{_definition(getattr(calculator, name), *types)}"
        for name in calculator.__all__
        for types in (("float", "float"), ("ArrayLike", "NDArray[np.float64]"))
    ]
    return {
        ROOT / "signatures.pyi": "\n".join([NOTICE + STUDIES_HEAD.format(names=names), *studies]),
        ROOT / "calculator.pyi": "\n".join(
            [NOTICE + CALCULATOR_HEAD.format(names=calculator.__all__), *formulas]
        ),
    }


if __name__ == "__main__":
    for path, text in stubs().items():
        path.write_text(text, encoding="utf-8")
        subprocess.run([Path(sys.executable).with_name("ruff"), "format", "-q", path], check=True)
