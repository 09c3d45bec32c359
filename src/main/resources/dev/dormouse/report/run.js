"use strict";
// A run's verdict, charts and graph.

const procedureColour = d3.scaleOrdinal(PALETTE);

function drawHistogram(bars) {
  const { svg, area, axes } = chart("Awake rounds", "rounds awake", "nodes");
  const x = d3.scaleLinear([-0.5, bars.at(-1)[1] + 0.5], [area.left, area.right]);
  const y = d3.scaleSymlog([0, Math.max(1, d3.max(bars, bar => bar[2]))], [area.bottom, area.top]);
  const powers = d3.range(10).map(i => 10 ** i).filter(count => count <= y.domain()[1]);
  axes(d3.axisBottom(x).tickValues(x.ticks(8).filter(Number.isInteger)).tickFormat(d3.format(",d")),
    d3.axisLeft(y).tickValues([0, ...powers]).tickFormat(d3.format(",d")));
  svg.append("g").attr("fill", PALETTE[0]).selectAll("rect").data(bars).join("rect")
    .attr("x", bar => x(bar[0] - 0.5) + 0.5).attr("width", bar => x(bar[1] + 0.5) - x(bar[0] - 0.5) - 1)
    .attr("y", bar => y(bar[2])).attr("height", bar => y(0) - y(bar[2]))
    .append("title").text(([least, most, nodes]) => `${nodes} nodes: ${least === most ? least : `${least} to ${most}`} rounds`);
}

function drawProcedures(rows) {
  const { svg, area, axes } = chart("The worst node, by procedure", `rounds awake at vertex ${data.worst}`, "", { left: 110 });
  const x = d3.scaleLinear([0, d3.max(rows, row => row[1]) * 1.1], [area.left, area.right]);
  const y = d3.scaleBand(rows.map(row => row[0]), [area.top, area.bottom]).padding(rows.length > 2 ? 0.3 : 0.6);
  axes(d3.axisBottom(x).tickValues(x.ticks(8).filter(Number.isInteger)).tickFormat(d3.format(",d")), d3.axisLeft(y));
  const bars = svg.append("g").selectAll("g").data(rows).join("g").attr("transform", row => `translate(${area.left},${y(row[0])})`);
  bars.append("rect").attr("width", row => x(row[1]) - area.left).attr("height", y.bandwidth()).attr("fill", row => procedureColour(row[0]));
  bars.append("text").attr("x", row => x(row[1]) - area.left + 5).attr("y", y.bandwidth() / 2 + 4).text(row => row[1]);
}

function drawGraph() {
  const placed = data.vertices[0].x !== undefined;
  d3.select("#scope").text((data.whole ? "" : `The graph is too large to draw whole. These are the ${data.vertices.length} vertices nearest to the worst node. `)
    + (placed ? "Vertices are at their real positions." : "The layout is by forces.")
    + (data.whole && !data.steps ? " The run has too many events for a replay." : ""));
  const show = picture(document.getElementById("picture"), data.vertices, data.edges);
  const legend = data.hasMis ? [["●", INK.member, "in the MIS"], ["●", INK.finished, "not in it"]] : [["●", INK.finished, "finished"]];
  if (data.edges.some(ends => ends.every(v => data.vertices[v].inMis))) legend.push(["▬", INK.conflict, "a conflict: both ends are in the set"]);
  if (data.vertices.some(vertex => vertex.crashed)) legend.push(["×", INK.crashed, "crashed"]);
  if (data.steps?.some(step => step.drop)) legend.push(["╍", INK.dropped, "dropped"]);
  if (data.steps?.some(step => step.collide)) legend.push(["╍", INK.collided, "collided"]);
  if (!data.steps) {
    show({ awake: new Set(), delivered: [], lost: [], finished: () => true, fragments: new Map(), parents: new Map() });
    fillLegend("#legend", legend);
    return;
  }
  replay(data.steps, data.vertices.length, show, procedureColour);
  fillLegend("#legend", [...legend, ["●", INK.asleep, "still running"], ["◯", INK.awake, "awake"], ["━", INK.delivered, "delivered (dot at the receiver)"],
    ["╍", INK.lost, "lost"], ...(data.steps.some(step => step.fragments) ? [["▬", PALETTE[3], "a tree, one colour each"]] : [])]);
  fillLegend("#procedures", procedureColour.domain().map(name => ["■", procedureColour(name), name]));
}

document.title = data.title;
d3.select("#title").text(data.title);
d3.select("#verdict").classed("failed", !data.valid).text(data.verdict);
fillTable("#summary", data.summary.filter(row => row[0] !== "verdict"));
drawHistogram(data.histogram);
if (Object.keys(data.procedures ?? {}).length) drawProcedures(Object.entries(data.procedures));
if (data.vertices.length) drawGraph(); else d3.select("#graph").property("hidden", true);
