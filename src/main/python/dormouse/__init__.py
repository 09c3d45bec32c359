"""Write a node's program for Dormouse. docs/python.md has a tutorial and the whole API."""

import inspect
from collections.abc import Callable, Coroutine, Iterable
from typing import Any, TypeVar, overload

from dormouse._graph import Graph
from dormouse._node import GiveUp, Inbox, Network, Node

__all__ = ["GiveUp", "Graph", "Inbox", "Network", "Node", "algorithm", "checker", "facts"]

_Program = TypeVar("_Program", bound=Callable[[Node], Coroutine[Any, Any, Any]])
_Judge = TypeVar("_Judge", bound=Callable[[Graph, list[Any]], Any])


@overload
def algorithm(program: _Program, /) -> _Program: ...
@overload
def algorithm(
    *,
    problem: str | None = None,
    ids: bool = False,
    degree_bound: bool = False,
    channels: str | Iterable[str] = "ports",
) -> Callable[[_Program], _Program]: ...
def algorithm(
    program: _Program | None = None,
    /,
    *,
    problem: str | None = None,
    ids: bool = False,
    degree_bound: bool = False,
    channels: str | Iterable[str] = "ports",
) -> _Program | Callable[[_Program], _Program]:
    """Marks the `async def` that every node runs. What it returns is the node's output."""
    names = [channels] if isinstance(channels, str) else list(channels)
    if not names or not set(names) <= {"ports", "radio", "radio-cd"}:
        raise ValueError(f"channels takes ports, radio and radio-cd, and not {channels!r}")

    def declare(function: _Program) -> _Program:
        if not inspect.iscoroutinefunction(function):
            raise TypeError(
                '@dormouse.algorithm marks an async def. It takes problem="mis" by name'
            )
        vars(function)["_dormouse_algorithm"] = (problem, bool(ids), bool(degree_bound), names)
        return function

    return declare if program is None else declare(program)


def checker(check: _Judge) -> _Judge:
    """Marks `check(graph, outputs)`, which returns a sentence on what is wrong, or None."""
    vars(check)["_dormouse_checker"] = True
    return check


def facts(measure: _Judge) -> _Judge:
    """Marks `measure(graph, outputs)`, which returns numbers by name for outputs that pass."""
    vars(measure)["_dormouse_facts"] = True
    return measure
