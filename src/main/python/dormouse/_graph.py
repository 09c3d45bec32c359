"""A run's graph, as a checker sees it."""

import functools
import importlib
from typing import Any

from dormouse._pipe import ask


class Graph:
    """Its vertices are the ints from 0. Each part is fetched from the JVM when first needed."""

    def __init__(self, neighbours: list[list[int]]) -> None:
        self._neighbours = neighbours
        self._edges = sum(map(len, neighbours)) // 2
        self._max_degree = max(map(len, neighbours), default=0)
        self._column = functools.cache(ask)

    def vertices(self) -> int:
        return len(self._neighbours)

    def edges(self) -> int:
        return self._edges

    def degree(self, vertex: int) -> int:
        return len(self._neighbours[vertex])

    def max_degree(self) -> int:
        return self._max_degree

    def neighbours(self, vertex: int) -> list[int]:
        """In the order of its ports."""
        return self._neighbours[vertex][:]

    def neighbour(self, vertex: int, port: int) -> int:
        if not 0 <= port < self.degree(vertex):
            raise IndexError(f"vertex {self.id(vertex)} has no port {port}")
        return self._neighbours[vertex][port]

    def port(self, vertex: int, neighbour: int) -> int:
        """The port that leads from a vertex to another, or -1 if they are not adjacent."""
        own = self._neighbours[vertex]
        return own.index(neighbour) if neighbour in own else -1

    def components(self) -> list[int]:
        """For each vertex, the smallest vertex of its component."""
        return list(self._column("components"))

    def id(self, vertex: int) -> str:
        """What the input calls a vertex."""
        return str(self._column("ids")[vertex])

    def node_id(self, vertex: int) -> int:
        """The ID that its node was given."""
        return int(self._column("node ids")[vertex])

    def input(self, vertex: int, name: str) -> float:
        return float(self._column("input", name)[vertex])

    def weight(self, vertex: int, port: int) -> float:
        return float(self._column("weights")[vertex][port])

    def to_networkx(self) -> Any:
        """A NetworkX graph on the same vertices, whose edges have a weight."""
        graph = importlib.import_module("networkx").empty_graph(self.vertices())
        for vertex, others in enumerate(self._neighbours):
            for port, other in enumerate(others):
                graph.add_edge(vertex, other, weight=self.weight(vertex, port))
        return graph
