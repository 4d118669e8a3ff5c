"""Eight doubles as one value inside a numba kernel.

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
from numba.extending import intrinsic, models, overload, register_model

WIDTH = 8
_VECTOR, _INT = ir.VectorType(ir.DoubleType(), WIDTH), ir.IntType(32)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__(name="radiopath.Lanes")


_LANES = _LanesType()


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


def _shuffle(builder: Any, first: Any, second: Any, order: Any) -> Any:
    order = list(order)
    return builder.shuffle_vector(
        first, second, ir.Constant(ir.VectorType(_INT, len(order)), order)
    )


def _operands(context: Any, builder: Any, signature: Any, values: Any) -> list[Any]:
    """Numbers become vectors of themselves."""
    vectors = []
    for kind, value in zip(signature.args, values):
        if kind != _LANES:
            number = context.cast(builder, value, kind, types.float64)
            one = builder.insert_element(ir.Constant(_VECTOR, None), number, _INT(0))
            value = _shuffle(builder, one, one, [0] * WIDTH)
        vectors.append(value)
    return vectors


def _lanewise(emit: Callable[..., Any], result: Any, *kinds: Any) -> tuple[Any, Any]:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return emit(builder, *_operands(context, builder, signature, values))

    return result(*kinds), generate


def _define(operation: Any, instruction: str) -> None:
    @intrinsic
    def compute(typing: Any, left: Any, right: Any) -> Any:
        def emit(builder: Any, first: Any, second: Any) -> Any:
            return getattr(builder, instruction)(first, second, flags=["contract"])

        return _lanewise(emit, _LANES, left, right)

    def choose(left, right):  # type: ignore[no-untyped-def]  # numba compares the annotations
        return (lambda left, right: compute(left, right)) if _LANES in (left, right) else None

    overload(operation)(choose)


_define(operator.add, "fadd")
_define(operator.sub, "fsub")
_define(operator.mul, "fmul")
_define(operator.truediv, "fdiv")


@intrinsic
def splat(typing: Any, number: Any) -> Any:
    return _lanewise(lambda builder, vector: vector, _LANES, number)


@intrinsic
def counting(typing: Any, start: Any) -> Any:
    """start, start + 1, and so on."""
    steps = ir.Constant(_VECTOR, [float(lane) for lane in range(WIDTH)])
    return _lanewise(lambda builder, vector: builder.fadd(vector, steps), _LANES, start)


@intrinsic
def if_greater(typing: Any, left: Any, right: Any, then: Any, otherwise: Any) -> Any:
    def emit(builder: Any, left: Any, right: Any, then: Any, otherwise: Any) -> Any:
        return builder.select(builder.fcmp_ordered(">", left, right), then, otherwise)

    return _lanewise(emit, _LANES, left, right, then, otherwise)


@intrinsic
def floor(typing: Any, lanes: Any) -> Any:
    def emit(builder: Any, vector: Any) -> Any:
        kind = ir.FunctionType(_VECTOR, [_VECTOR])
        function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.floor.v{WIDTH}f64")
        return builder.call(function, [vector])

    return _lanewise(emit, _LANES, lanes)


def _folded(builder: Any, vector: Any, combine: Callable[[Any, Any], Any]) -> Any:
    for apart in (4, 2, 1):
        vector = combine(
            vector, _shuffle(builder, vector, vector, (n ^ apart for n in range(WIDTH)))
        )
    return builder.extract_element(vector, _INT(0))


@intrinsic
def total(typing: Any, lanes: Any) -> Any:
    return _lanewise(lambda builder, v: _folded(builder, v, builder.fadd), types.float64, lanes)


@intrinsic
def greatest(typing: Any, lanes: Any) -> Any:
    def emit(builder: Any, vector: Any) -> Any:
        return _folded(
            builder, vector, lambda a, b: builder.select(builder.fcmp_ordered(">", a, b), a, b)
        )

    return _lanewise(emit, types.float64, lanes)


def _pointer(context: Any, builder: Any, kind: Any, array: Any, offset: Any, count: int) -> Any:
    data = context.make_array(kind)(context, builder, array).data
    vector = ir.VectorType(context.get_data_type(kind.dtype), count)
    return builder.bitcast(builder.gep(data, [offset]), vector.as_pointer())


def _holds_doubles(array: Any) -> bool:
    return array.layout == "C" and array.dtype == types.float64


@intrinsic
def load(typing: Any, array: Any, offset: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load(_pointer(context, builder, array, values[0], values[1], WIDTH), align=8)

    return (_LANES(array, types.intp), generate) if _holds_doubles(array) else None


@intrinsic
def store(typing: Any, array: Any, offset: Any, lanes: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        builder.store(
            values[2], _pointer(context, builder, array, values[0], values[1], WIDTH), align=8
        )

    return (types.none(array, types.intp, _LANES), generate) if _holds_doubles(array) else None


@intrinsic
def store_whole(typing: Any, array: Any, offset: Any, lanes: Any) -> Any:
    """Into an array of int32, cutting off the fractions."""

    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        whole = builder.fptosi(values[2], ir.VectorType(_INT, WIDTH))
        builder.store(
            whole, _pointer(context, builder, array, values[0], values[1], WIDTH), align=4
        )

    return (types.none(array, types.intp, _LANES), generate) if array.dtype == types.int32 else None


@intrinsic
def neighbours(typing: Any, array: Any, base: Any, offsets: Any, start: Any) -> Any:
    """The elements at base + eight int32 offsets from `start` on, and those just after them.

    The array may be float32. Plain loads of pairs beat the processors' gather instructions.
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
            # In fours, and paired so that no shuffle crosses the halves of an AVX register.
            fours = []
            for a, b, c, d in (parts[:4], parts[4:]):
                if array.dtype == types.float32:
                    pairs = _shuffle(builder, a, b, range(4)), _shuffle(builder, c, d, range(4))
                    four = _shuffle(builder, *pairs, range(side, 8, 2))
                    fours.append(builder.fpext(four, ir.VectorType(ir.DoubleType(), 4)))
                else:
                    pairs = _shuffle(builder, a, c, range(4)), _shuffle(builder, b, d, range(4))
                    fours.append(_shuffle(builder, *pairs, (side + n for n in (0, 4, 2, 6))))
            sides.append(_shuffle(builder, fours[0], fours[1], range(WIDTH)))
        return context.make_tuple(builder, signature.return_type, sides)

    fits = array.layout == "C" and offsets.dtype == types.int32
    return (
        (types.UniTuple(_LANES, 2)(array, types.intp, offsets, types.intp), generate)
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
