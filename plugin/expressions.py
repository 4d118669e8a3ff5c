"""The calculator as functions of QGIS expressions, for the field calculator and for labels."""

from __future__ import annotations

import html
import inspect
import math
from typing import Any

from qgis.core import QgsExpression, QgsExpressionFunction

from .. import calculator
from ..engine.calculator.arguments import QUANTITIES
from ..engine.calculator.checked import purpose_of
from ..engine.errors import InputError
from ..engine.i18n import tr

_GROUP, _PREFIX = "RadioPath", "radiopath_"
_registered: list[Any] = []  # QGIS does not own them, so they must be kept alive here


def _help(formula: Any) -> str:
    names, rows = [], []
    for name, parameter in inspect.signature(formula).parameters.items():
        is_optional = parameter.default is not parameter.empty
        usual = (
            "; " + tr("{default:.4g} unless given", default=parameter.default)
            if is_optional
            else ""
        )
        names.append(f"[{name}]" if is_optional else name)
        meaning = html.escape(tr(QUANTITIES[name].meaning))
        rows.append(f'<tr><td class="argument">{name}</td><td>{meaning}{usual}</td></tr>')
    title = _PREFIX + formula.__name__
    heading, purpose = tr("function {name}", name=title), html.escape(tr(purpose_of(formula)))
    syntax, arguments = tr("Syntax"), tr("Arguments")
    return (
        f'<h3>{heading}</h3><div class="description"><p>{purpose}</p></div>'
        f'<h4>{syntax}</h4><div class="syntax"><code>{title}({", ".join(names)})</code></div>'
        f'<h4>{arguments}</h4><div class="arguments"><table>{"".join(rows)}</table></div>'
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
                raise InputError(tr("Give single numbers, not arrays."))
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
