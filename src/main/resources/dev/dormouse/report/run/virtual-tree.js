"use strict";
// The virtual tree of the paper's Section 5.1. Its leaves are turns, and an inner node has the first turn of
// its right half.
// Turns are BigInts.

function virtualTree({ turns, turn, first, spacing }) {
  const [count, own] = [BigInt(turns), BigInt(turn)];
  const height = count > 1n ? (count - 1n).toString(2).length : 0;
  const ancestor = (leaf, level) => (((leaf - 1n) >> BigInt(level)) << BigInt(level)) + (1n << BigInt(level - 1)) + 1n;
  return {
    count,
    own,
    height,
    round: label => BigInt(first) + (label - 1n) * BigInt(spacing),
    set: d3
      .range(1, height + 1)
      .map(level => ancestor(own, level))
      .filter(label => label <= count)
      .sort(d3.ascending),
    /** The label of the lowest common ancestor with another leaf. */
    meeting: other => (other === own ? undefined : ancestor(own, ((own - 1n) ^ (other - 1n)).toString(2).length)),
  };
}

/** Draws all of a small tree, and of a large one only the paths to the turns in question. */
function drawVirtualTree(holder, tree, other) {
  const grow = (low, level) => {
    const high = low + (1n << BigInt(level)) - 1n;
    const holds = leaf => low <= leaf && leaf <= high;
    const node = {
      label: level ? low + (1n << BigInt(level - 1)) : low,
      level,
      mine: holds(tree.own),
      theirs: other !== undefined && holds(other),
    };
    if (level && (tree.height <= 5 || node.mine || node.theirs)) {
      node.children = [low, node.label].filter(start => start <= tree.count).map(start => grow(start, level - 1));
    }
    return node;
  };
  const root = d3.hierarchy(grow(1n, tree.height));
  const box = 12 + 8 * `${tree.count}`.length;
  d3
    .tree()
    .nodeSize([box + 8, 34])
    .separation(() => 1)(root);
  const [x0, x1] = d3.extent(root.descendants(), node => node.x);
  const [width, height] = [x1 - x0 + box + 8, 34 * tree.height + 30];
  const svg = holder
    .append("div")
    .attr("class", "scroll")
    .append("svg")
    .attr("class", "tree")
    .attr("width", width)
    .attr("height", height)
    .attr("viewBox", [x0 - box / 2 - 4, -15, width, height])
    .attr("font-size", 12);
  const meets = node => node.level && node.label === (other === undefined ? null : tree.meeting(other));
  const ink = node => (meets(node) ? INK.delivered : node.mine ? INK.member : node.theirs ? INK.collided : INK.asleep);
  const folded = node => node.level && !node.children;
  svg
    .selectAll("line")
    .data(root.links())
    .join("line")
    .attr("stroke", ({ target }) => ink(target.data))
    .attr("x1", link => link.source.x)
    .attr("y1", link => link.source.y)
    .attr("x2", link => link.target.x)
    .attr("y2", link => link.target.y);
  const nodes = svg
    .selectAll("g")
    .data(root.descendants())
    .join("g")
    .attr("transform", node => `translate(${node.x},${node.y})`)
    .datum(node => node.data);
  const marked = node => (node.mine || node.theirs) && node.label <= tree.count;
  nodes
    .append("rect")
    .attr("x", -box / 2)
    .attr("y", -10)
    .attr("width", box)
    .attr("height", 20)
    .attr("rx", node => (node.level ? 10 : 0))
    .attr("stroke", ink)
    .attr("fill", node => (marked(node) ? ink(node) : "white"));
  nodes
    .append("text")
    .attr("y", 4)
    .attr("text-anchor", "middle")
    .attr("fill", node => (marked(node) ? "white" : INK.text))
    .text(node => (folded(node) ? "…" : node.label <= tree.count ? `${node.label}` : ""));
}
