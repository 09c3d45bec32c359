"""Luby's MIS: the lowest bid of a neighbourhood joins, and its neighbours drop out."""

import dormouse


@dormouse.algorithm(problem="mis")
async def luby(node: dormouse.Node) -> bool:
    live = node.ports
    while live:
        bid = node.random.randrange(node.network.random_range)
        rivals = await node.send(bid, to=live)
        live = list(rivals)
        if live and bid < min(rivals.values()):
            await node.send(True, to=live)
            return True
        if live and await node.listen():
            return False
    return True
