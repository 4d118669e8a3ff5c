"""Eight doubles, or eight float32, as one value inside a numba kernel.

LLVM maps them to whatever vector instructions the processor has. Left to itself, it vectorizes
neither a search for a maximum nor a lookup. Arrays must be C-contiguous, are addressed by flat
offset, and are not bounds-checked.
"""

from __future__ import annotations

import operator
from typing import Any, Callable

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

WIDTH = 8
_INT = ir.IntType(32)


class _LanesType(types.Type):
    def __init__(self, dtype: Any, element: Any) -> None:
        super().__init__(name=f"radiopath.Lanes({dtype})")
        self.dtype, self.vector = dtype, ir.VectorType(element, WIDTH)


_DOUBLES = _LanesType(types.float64, ir.DoubleType())
_SINGLES = _LanesType(types.float32, ir.FloatType())


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, kind.vector)


def _shuffle(builder: Any, first: Any, second: Any, order: Any) -> Any:
    order = list(order)
    return builder.shuffle_vector(
        first, second, ir.Constant(ir.VectorType(_INT, len(order)), order)
    )


def _lanes_for(*kinds: Any) -> _LanesType:
    """Those among the arguments. Numbers alone give doubles, unless the first is a float32."""
    default = _SINGLES if kinds[0] == types.float32 else _DOUBLES
    return next((kind for kind in kinds if isinstance(kind, _LanesType)), default)


def _lanewise(emit: Callable[..., Any], *kinds: Any, result: Any = None) -> tuple[Any, Any]:
    """Numbers become vectors of themselves."""
    lanes = _lanes_for(*kinds)

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        vectors = []
        for kind, value in zip(signature.args, values):
            if kind != lanes:
                number = context.cast(builder, value, kind, lanes.dtype)
                one = builder.insert_element(lanes.vector(None), number, _INT(0))
                value = _shuffle(builder, one, one, [0] * WIDTH)
            vectors.append(value)
        return emit(builder, *vectors)

    return (result or lanes)(*kinds), generate


def _define(operation: Any, instruction: str) -> None:
    """Not with `overload`, which would compile a function for each pair of types."""

    def emit(builder: Any, first: Any, second: Any) -> Any:
        return getattr(builder, instruction)(first, second, flags=["contract"])

    def result(left: Any, right: Any) -> Any:
        is_ours = isinstance(left, _LanesType) or isinstance(right, _LanesType)
        return _lanes_for(left, right) if is_ours else None

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return _lanewise(emit, *signature.args)[1](context, builder, signature, values)

    type_callable(operation)(lambda context: result)
    for kinds in ((_LanesType, _LanesType), (_LanesType, types.Number), (types.Number, _LanesType)):
        lower_builtin(operation, *kinds)(generate)


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")


@intrinsic
def splat(typing: Any, number: Any) -> Any:
    return _lanewise(lambda builder, vector: vector, number)


@intrinsic
def counting(typing: Any, start: Any) -> Any:
    """start, start + 1, and so on."""
    steps = _lanes_for(start).vector([float(lane) for lane in range(WIDTH)])
    return _lanewise(lambda builder, vector: builder.fadd(vector, steps), start)


@intrinsic
def widened(typing: Any, lanes: Any) -> Any:
    return _lanewise(lambda builder, v: builder.fpext(v, _DOUBLES.vector), lanes, result=_DOUBLES)


@intrinsic
def if_greater(typing: Any, left: Any, right: Any, then: Any, otherwise: Any) -> Any:
    def emit(builder: Any, left: Any, right: Any, then: Any, otherwise: Any) -> Any:
        return builder.select(builder.fcmp_ordered(">", left, right), then, otherwise)

    return _lanewise(emit, left, right, then, otherwise)


@intrinsic
def floor(typing: Any, lanes: Any) -> Any:
    def emit(builder: Any, vector: Any) -> Any:
        kind, name = ir.FunctionType(vector.type, [vector.type]), f"f{lanes.dtype.bitwidth}"
        function = cgutils.get_or_insert_function(
            builder.module, kind, f"llvm.floor.v{WIDTH}{name}"
        )
        return builder.call(function, [vector])

    return _lanewise(emit, lanes)


def _folded(builder: Any, vector: Any, combine: Callable[[Any, Any], Any]) -> Any:
    for apart in (4, 2, 1):
        vector = combine(
            vector, _shuffle(builder, vector, vector, (n ^ apart for n in range(WIDTH)))
        )
    return builder.extract_element(vector, _INT(0))


@intrinsic
def total(typing: Any, lanes: Any) -> Any:
    return _lanewise(
        lambda builder, v: _folded(builder, v, builder.fadd), lanes, result=lanes.dtype
    )


@intrinsic
def greatest(typing: Any, lanes: Any) -> Any:
    def emit(builder: Any, vector: Any) -> Any:
        return _folded(
            builder, vector, lambda a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b)
        )

    return _lanewise(emit, lanes, result=lanes.dtype)


def _pointer(context: Any, builder: Any, kind: Any, array: Any, offset: Any, count: int) -> Any:
    data = context.make_array(kind)(context, builder, array).data
    vector = ir.VectorType(context.get_data_type(kind.dtype), count)
    return builder.bitcast(builder.gep(data, [offset]), vector.as_pointer())


def _lanes_in(array: Any) -> _LanesType | None:
    kinds = {lanes.dtype: lanes for lanes in (_DOUBLES, _SINGLES)}
    return kinds.get(array.dtype) if array.layout == "C" else None


@intrinsic
def load(typing: Any, array: Any, offset: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_pointer(context, builder, array, values[0], values[1], WIDTH), align=4)

    lanes = _lanes_in(array)
    return (lanes(array, types.intp), generate) if lanes else None


@intrinsic
def store(typing: Any, array: Any, offset: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        builder.store(
            values[2], _pointer(context, builder, array, values[0], values[1], WIDTH), align=4
        )

    return (types.none(array, types.intp, lanes), generate) if _lanes_in(array) == lanes else None


@intrinsic
def store_whole(typing: Any, array: Any, offset: Any, lanes: Any) -> Any:
    """Into an array of int32, cutting off the fractions."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        whole = builder.fptosi(values[2], ir.VectorType(_INT, WIDTH))
        builder.store(
            whole, _pointer(context, builder, array, values[0], values[1], WIDTH), align=4
        )

    return (types.none(array, types.intp, lanes), generate) if array.dtype == types.int32 else None


@intrinsic
def neighbours(typing: Any, array: Any, base: Any, offsets: Any, start: Any, model: Any) -> Any:
    """The elements at base + eight int32 offsets from `start` on, and those just after them.

    They come as lanes like the model. Plain loads of pairs beat gather instructions.
    """

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        origin = builder.gep(
            context.make_array(array)(context, builder, values[0]).data, [values[1]]
        )
        listed = builder.gep(
            context.make_array(offsets)(context, builder, values[2]).data, [values[3]]
        )
        pair = ir.VectorType(context.get_data_type(array.dtype), 2).as_pointer()
        parts = []
        for lane in range(WIDTH):
            offset = builder.sext(builder.load(builder.gep(listed, [_INT(lane)])), values[1].type)
            parts.append(
                builder.load(builder.bitcast(builder.gep(origin, [offset]), pair), align=4)
            )
        sides = []
        for side in (0, 1):
            # Paired so that no shuffle crosses the halves of an AVX register.
            if array.dtype == types.float32:
                twos = [
                    _shuffle(builder, parts[n], parts[n + 1], range(4)) for n in range(0, WIDTH, 2)
                ]
                halves = [_shuffle(builder, twos[n], twos[n + 2], range(WIDTH)) for n in (0, 1)]
                order = (0, 2, 8, 10, 4, 6, 12, 14)
                sides.append(_shuffle(builder, halves[0], halves[1], (side + n for n in order)))
                continue
            fours = []
            for a, b, c, d in (parts[:4], parts[4:]):
                pairs = _shuffle(builder, a, c, range(4)), _shuffle(builder, b, d, range(4))
                fours.append(
                    _shuffle(builder, pairs[0], pairs[1], (side + n for n in (0, 4, 2, 6)))
                )
            sides.append(_shuffle(builder, fours[0], fours[1], range(WIDTH)))
        if model != _lanes_in(array):
            sides = [builder.fpext(side, model.vector) for side in sides]
        return context.make_tuple(builder, signature.return_type, sides)

    fits = array.layout == "C" and offsets.dtype == types.int32
    return (
        (types.UniTuple(model, 2)(array, types.intp, offsets, types.intp, model), generate)
        if fits
        else None
    )


@intrinsic
def prefetch(typing: Any, array: Any, base: Any, offsets: Any, which: Any) -> Any:
    """Asks the processor to bring the element at base + offsets[which] into its cache."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        offset = builder.load(_pointer(context, builder, offsets, values[2], values[3], 1), align=4)
        offset = builder.sext(builder.extract_element(offset, _INT(0)), values[1].type)
        address = _pointer(context, builder, array, values[0], builder.add(values[1], offset), 1)
        byte = ir.IntType(8).as_pointer()
        kind = ir.FunctionType(ir.VoidType(), [byte, _INT, _INT, _INT])
        function = builder.module.declare_intrinsic("llvm.prefetch", [byte], kind)
        builder.call(function, [builder.bitcast(address, byte), _INT(0), _INT(3), _INT(1)])

    return types.none(array, types.intp, offsets, types.intp), generate
