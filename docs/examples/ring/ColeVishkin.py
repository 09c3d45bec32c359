"""Cole and Vishkin's 3-colouring of an oriented ring: the solution of ring.conf."""

import dormouse

PREDECESSOR, SUCCESSOR = 0, 1


@dormouse.algorithm(ids=True)
async def cole_vishkin(node: dormouse.Node) -> int:
    colour, colours = node.id - 1, node.network.id_bound
    while colours > 6:
        # The new colour is the first bit that differs from the predecessor's, with its place.
        heard = await node.send(colour, to=SUCCESSOR)
        difference = colour ^ heard[PREDECESSOR]
        place = (difference & -difference).bit_length() - 1
        colour = 2 * place + (colour >> place & 1)
        colours = 2 * node.network.ceil_log2(colours)
    for vacated in (5, 4, 3):
        heard = await node.send(colour)
        if colour == vacated:
            colour = min({0, 1, 2} - set(heard.values()))
    return colour
