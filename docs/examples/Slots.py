import dormouse


@dormouse.algorithm(problem="mis")
async def slots(node: dormouse.Node) -> bool:
    own = 2 + node.random.randrange(node.network.random_range)
    heard = await node.send(own, at=1)
    for slot in sorted(set(heard.values())):
        if slot < own and await node.listen(at=slot):
            return False
    await node.send(True, at=own)
    return True
