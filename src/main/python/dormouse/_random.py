"""A node's random stream, which is the JVM's SplitMix64 bit for bit."""

import random
from types import FunctionType
from typing import Any

from dormouse._pipe import ask

_MASK = 2**64 - 1
_LONG = 2**63


class Stream:
    """It borrows the methods of `random.Random`, without that class's 2.5 kB of state.

    A stream with no state is that of a vertex in a forced tie. The JVM makes its draws.
    """

    gauss_next = None

    def __init__(self, state: int | None) -> None:
        self._state = state

    def _next(self, state: int) -> int:
        self._state = z = (state + 0x9E3779B97F4A7C15) & _MASK
        z = ((z ^ (z >> 30)) * 0xBF58476D1CE4E5B9) & _MASK
        z = ((z ^ (z >> 27)) * 0x94D049BB133111EB) & _MASK
        return z ^ (z >> 31)

    def _randbelow(self, bound: int) -> int:
        bits = ((bound - 1) | 1).bit_length()
        while True:
            if bound >= _LONG:
                drawn = self.getrandbits(bits - 62) << 62 | self.getrandbits(62)
            elif self._state is None:
                drawn = ask("whole", 0, bound)
            else:
                drawn = self._next(self._state) & ((1 << bits) - 1)
            if drawn < bound:
                return drawn

    def getrandbits(self, count: int) -> int:
        return self._randbelow(1 << count)

    def random(self) -> float:
        if self._state is None:
            return float(ask("fraction"))
        return (self._next(self._state) >> 11) * 2.0**-53

    def randrange(self, start: int, stop: int | None = None, step: int = 1) -> int:
        low, high = (0, start) if stop is None else (start, stop)
        if not (step == 1 and type(low) is type(high) is int and low < high):
            return int(self.__getattr__("randrange")(start, stop, step))
        if self._state is None and -_LONG <= low and high < _LONG and high - low < _LONG:
            return int(ask("whole", low, high))
        return low + self._randbelow(high - low)

    def __getattr__(self, name: str) -> Any:
        method = vars(random.Random).get(name)
        if not isinstance(method, FunctionType) or name in ("seed", "getstate", "setstate"):
            raise AttributeError(f"node.random has no {name}")
        return method.__get__(self)
