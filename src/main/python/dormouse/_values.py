"""Messages and outputs as JSON. What JSON lacks is an object whose first key names its kind."""

import collections
import dataclasses
import enum
import functools
import math
from typing import Any

own_types: dict[str, Any] = {}
"""The enums, named tuples and dataclasses of the user's files, by their names."""


def is_data_type(value: Any) -> bool:
    return isinstance(value, type) and (
        issubclass(value, enum.Enum) or dataclasses.is_dataclass(value) or hasattr(value, "_fields")
    )


def encode(value: Any) -> Any:
    kind = type(value)
    if kind is int or kind is bool or kind is str or value is None:
        return value
    if kind is float:
        return value if math.isfinite(value) else {"float": repr(value)}
    if kind is tuple:
        return {"tuple": [encode(item) for item in value]}
    if kind is list:
        return [encode(item) for item in value]
    if isinstance(value, dict):
        return {"dict": [encode(part) for pair in value.items() for part in pair]}
    if own_types.get(kind.__qualname__) is kind:
        return _encode_own(value, kind)
    if kind.__module__ == "numpy" and value.shape == ():
        return encode(value.item())
    raise TypeError(f"a message or an output cannot hold a {kind.__name__}. {_advice(value)}")


def _encode_own(value: Any, kind: Any) -> Any:
    """`among` is the number of things that it might have been, which its size must pay for."""
    if isinstance(value, enum.Enum):
        if value.name not in kind.__members__:
            raise TypeError(f"{value!r} is no single member of its enum. Send its value")
        among = len(own_types) * len(kind.__members__)
        return {"enum": kind.__qualname__, "name": value.name, "among": among}
    names = getattr(kind, "_fields", None) or kind.__match_args__
    if dataclasses.is_dataclass(kind):
        names = [field.name for field in dataclasses.fields(kind)]
    values = [encode(getattr(value, name)) for name in names]
    return {"record": kind.__qualname__, "names": names, "values": values, "among": len(own_types)}


def _advice(value: Any) -> str:
    if isinstance(value, (set, frozenset)):
        return "A set has no order, so sort it, as in sorted(items)"
    if hasattr(value, "__await__"):
        return "An await may be missing"
    return (
        "Use None, bool, int, float, str, tuple, list, dict, or an enum, named tuple or dataclass"
        " from the top level of your file"
    )


def decode(coded: dict[str, Any]) -> Any:
    """A checker may not know an algorithm's types. It gets a named tuple, or an enum's name."""
    if "tuple" in coded:
        return tuple(coded["tuple"])
    if "dict" in coded:
        return dict(zip(coded["dict"][::2], coded["dict"][1::2], strict=True))
    if "float" in coded:
        return float(coded["float"])
    if "enum" in coded:
        kind = own_types.get(coded["enum"])
        return kind[coded["name"]] if kind else coded["name"]
    kind = own_types.get(coded["record"]) or _stand_in(tuple(coded["names"]))
    if issubclass(kind, tuple):
        return tuple.__new__(kind, coded["values"])
    record = object.__new__(kind)
    for name, value in zip(coded["names"], coded["values"], strict=True):
        object.__setattr__(record, name, value)
    return record


@functools.cache
def _stand_in(names: tuple[str, ...]) -> Any:
    return collections.namedtuple("Output", names, rename=True)
