"""Drives Luby's coroutines on a graph from NetworkX, and checks and counts nothing."""

import random
import runpy
import sys
import types
from collections.abc import Generator
from typing import Any

import networkx as nx

sys.modules["dormouse"] = stand_in = types.ModuleType("dormouse")
vars(stand_in).update(Node=None, algorithm=lambda **declared: lambda program: program)
luby = runpy.run_path("docs/examples/Luby.py")["luby"]
size = int(sys.argv[1])


class Node:
    network = types.SimpleNamespace(random_range=size**3)
    random = random.Random(1)

    def __init__(self, ports: list[int]) -> None:
        self.ports = ports

    @types.coroutine
    def send(self, message: Any, to: list[int]) -> Generator[Any, Any, Any]:
        return (yield message, to)

    @types.coroutine
    def listen(self) -> Generator[Any, Any, Any]:
        return (yield None, [])


# A port is the neighbour's own number, which spares the script any table.
graph = nx.fast_gnp_random_graph(size, 10 / (size - 1), seed=1)
programs = {vertex: luby(Node(list(graph[vertex]))) for vertex in graph}
inboxes: dict[int, Any] = dict.fromkeys(programs)
chosen = 0
while inboxes:
    sent = {}
    for vertex, inbox in inboxes.items():
        try:
            sent[vertex] = programs[vertex].send(inbox)
        except StopIteration as end:
            chosen += end.value
    inboxes = {vertex: {} for vertex in sent}
    for vertex, (message, ports) in sent.items():
        for other in ports:
            if other in inboxes:
                inboxes[other][vertex] = message
print(chosen)
