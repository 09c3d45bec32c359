"""A node as its program sees it."""

import operator
import random
import types
from collections.abc import Generator, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, cast

from dormouse._pipe import ask, records
from dormouse._random import Stream
from dormouse._values import encode


class GiveUp(Exception):
    """Raise it, with the reason, if the node cannot go on."""


class BrokenRule(BaseException):
    """The node has done what the model forbids."""


class Inbox(dict[Any, Any]):
    """What came in a round, from port to message. A radio's message has the port None."""

    collided = False


@dataclass(frozen=True)
class Network:
    """What every node knows."""

    size_bound: int
    id_bound: int
    bit_limit: int
    random_range: int
    parameters: Mapping[str, float]

    @staticmethod
    def ceil_log2(x: int) -> int:
        return (x - 1).bit_length()


REQUEST = object()
"""What a node's coroutine yields, once it has left a record for the JVM."""


@types.coroutine
def _stop(record: tuple[Any, ...]) -> Generator[object, Any, Any]:
    records.append(record)
    return (yield REQUEST)


def _whole(number: int, role: str, bits: int = 63) -> int:
    if not hasattr(number, "__index__"):
        raise TypeError(f"{role} must be an int, and not {number!r}")
    if abs(number) >> bits:
        raise OverflowError(f"{role} must be below 2**{bits}, and not {number}")
    return operator.index(number)


def _ports(ports: int | Iterable[int] | None) -> list[int] | None:
    if ports is None:
        return None
    several = ports if isinstance(ports, Iterable) else [ports]
    return [
        port if type(port) is int and 0 <= port < 2**30 else _whole(port, "a port", 31)
        for port in several
    ]


class Node:
    """All that a node knows and can do."""

    def __init__(
        self,
        network: Network,
        degree: int,
        own_id: int | None,
        bound: int | None,
        state: int | None,
    ) -> None:
        self.network = network
        self.degree = degree
        self.round = 0
        self._stream = Stream(state)
        self.random = cast(random.Random, self._stream)
        self._id = own_id
        self._degree_bound = bound

    @property
    def ports(self) -> list[int]:
        return list(range(self.degree))

    @property
    def id(self) -> int:
        """From 1 to I."""
        if self._id is None:
            raise BrokenRule("asked for its ID, but nodes are anonymous without ids=True")
        return self._id

    @property
    def degree_bound(self) -> int:
        if self._degree_bound is None:
            raise BrokenRule("asked for the bound on the degree, which needs degree_bound=True")
        return self._degree_bound

    def _round(self, at: int | None) -> int:
        if at is None:
            return self.round + 1
        return at if type(at) is int and 0 <= at < 2**62 else _whole(at, "a round")

    async def send(
        self, message: Any, to: int | Iterable[int] | None = None, at: int | None = None
    ) -> Inbox:
        """Sleeps until a round, sends on some ports, and hears. The defaults are next, and all."""
        heard: Inbox = await _stop(("wake", self._round(at), _ports(to), encode(message)))
        return heard

    async def send_each(self, messages: Mapping[int, Any], at: int | None = None) -> Inbox:
        """The same with a message for each of some ports."""
        sends = [part for port in messages for part in (_ports(port), encode(messages[port]))]
        heard: Inbox = await _stop(("wake", self._round(at), *sends))
        return heard

    async def listen(self, at: int | None = None) -> Inbox:
        """The same with no message."""
        heard: Inbox = await _stop(("wake", self._round(at)))
        return heard

    async def run(
        self,
        name: str,
        after: int | None = None,
        ports: Iterable[int] | None = None,
        deadline: int | None = None,
    ) -> Any:
        """Runs a bundled algorithm after some round. It gives None if it misses the deadline."""
        start = self.round if after is None else _whole(after, "a round")
        limit = None if deadline is None else _whole(deadline, "a deadline")
        call = str(name), start, _ports(ports), limit, self._stream._state
        output, self._stream._state = await _stop(("run", *call))
        return output

    def last_round(self, name: str) -> int | None:
        """How many rounds a bundled algorithm takes at most, if its schedule is fixed."""
        return cast("int | None", ask("last round", str(name)))

    def weight(self, port: int) -> float:
        return float(ask("weight", _whole(port, "a port", 31)))

    def input(self, name: str, fallback: float | None = None) -> float:
        return float(ask("input", str(name), None if fallback is None else str(float(fallback))))

    def enter(self, procedure: str) -> None:
        """Labels the coming rounds in traces and reports."""
        records.append(("enter", str(procedure)))

    def note(self, name: str, value: Any) -> None:
        """Writes a value to the trace."""
        is_long = type(value) is int and abs(value) < 2**63
        records.append(("note", str(name), value if is_long else str(value)))

    def mark(self, name: str) -> None:
        """The result's facts count the nodes with each mark."""
        records.append(("mark", str(name)))
