"""The calculator as functions of QGIS expressions, for the field calculator and for labels."""

from __future__ import annotations

import html
import inspect
import math
from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction

from .. import calculator
from ..engine.errors import InputError
from ..engine.quantities import QUANTITIES

_GROUP, _PREFIX = "RadioPath", "radiopath_"
_registered: list[Any] = []  # QGIS does not own them, so they must be kept alive here


def _help(formula: Any) -> str:
    names, rows = [], []
    for name, parameter in inspect.signature(formula).parameters.items():
        is_optional = parameter.default is not parameter.empty
        usual = f"; {parameter.default:.4g} unless given" if is_optional else ""
        names.append(f"[{name}]" if is_optional else name)
        meaning = html.escape(QUANTITIES[name].meaning)
        rows.append(f'<tr><td class="argument">{name}</td><td>{meaning}{usual}</td></tr>')
    title = _PREFIX + formula.__name__
    return (
        f'<h3>function {title}</h3><div class="description"><p>{html.escape(formula.__doc__)}</p>'
        f'</div><h4>Syntax</h4><div class="syntax"><code>{title}({", ".join(names)})</code></div>'
        f'<h4>Arguments</h4><div class="arguments"><table>{"".join(rows)}</table></div>'
    )


class _Function(QgsExpressionFunction):
    """QGIS itself gives NULL where an argument is NULL."""

    def __init__(self, formula: Any) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(name)
            if parameter.default is parameter.empty
            else QgsExpressionFunction.Parameter(name, True, parameter.default)
            for name, parameter in inspect.signature(formula).parameters.items()
        ]
        super().__init__(_PREFIX + formula.__name__, parameters, _GROUP, _help(formula))
        self._formula = formula

    def func(self, values: list[Any], context: Any, parent: Any, node: Any) -> Any:
        try:
            if any(isinstance(value, list) for value in values):
                raise InputError("Give single numbers, not arrays.")
            result = self._formula(*values)
        except InputError as error:
            parent.setEvalErrorString(f"{self.name()}: {error}")
            return None
        return result if math.isfinite(result) else None

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()


def register() -> None:
    """Calling it again does nothing."""
    for name in calculator.__all__:
        function = _Function(getattr(calculator, name))
        if QgsExpression.registerFunction(function):
            _registered.append(function)


def unregister() -> None:
    while _registered:
        QgsExpression.unregisterFunction(_registered[-1].name())
        _registered.pop()
