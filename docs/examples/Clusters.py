"""Clusters: the nodes of an MIS are heads, and any other node joins the head with the least ID."""

from typing import NamedTuple

import dormouse


class Membership(NamedTuple):
    head: int
    is_head: bool


async def join(node: dormouse.Node, is_head: bool, at: int) -> int:
    """A procedure of one round, which gives the ID of the node's head."""
    if is_head:
        await node.send(node.id, at=at)
        return node.id
    heard = await node.listen(at=at)
    return min(heard.values())


@dormouse.algorithm(ids=True)
async def clusters(node: dormouse.Node) -> Membership:
    # Nodes end a subroutine in different rounds, so all wait for its last one.
    is_head = await node.run("vt-mis")
    head = await join(node, is_head, at=node.last_round("vt-mis") + 1)
    return Membership(head, is_head)


@dormouse.checker
def check(graph: dormouse.Graph, outputs: list[Membership]) -> str | None:
    for vertex, own in enumerate(outputs):
        near = [vertex, *graph.neighbours(vertex)]
        if own.head not in (graph.node_id(other) for other in near if outputs[other].is_head):
            return f"Vertex {graph.id(vertex)} has joined {own.head}, which is no head beside it."
    return None


@dormouse.facts
def facts(graph: dormouse.Graph, outputs: list[Membership]) -> dict[str, int]:
    return {"heads": sum(own.is_head for own in outputs)}
