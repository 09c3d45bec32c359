"use strict";
// A run's verdict and graph.

/**
 * A colour for each role that the problem gives its vertices. Without a known problem, each output is a role,
 * if there are few.
 */
function roleColours(vertices) {
  const plain = !data.hasMis && vertices.every(vertex => vertex.parent === undefined && !vertex.role);
  if (plain && new Set(vertices.map(vertex => vertex.output)).size <= 30) {
    vertices
      .filter(vertex => vertex.output)
      .forEach(vertex => {
        vertex.role = `output ${brief(vertex.output, 30)}`;
      });
  }
  const roles = [...new Set(vertices.flatMap(vertex => vertex.role ?? []))].sort(
    new Intl.Collator("en", { numeric: true }).compare,
  );
  return new Map(
    roles.map((role, i) => [
      role,
      roles.length <= PALETTE.length ? PALETTE[i] : d3.interpolateTurbo((i + 0.5) / roles.length),
    ]),
  );
}

function legendOf(colours) {
  const { vertices, steps = [] } = data;
  const trees = steps.some(step => step.fragments) || vertices.some(vertex => vertex.parent !== undefined);
  return [
    [data.hasMis, "◉", INK.member, "in the MIS"],
    [vertices.some(vertex => !vertex.role), "○", INK.asleep, data.hasMis ? "not in it" : "finished"],
    ...[...colours].map(([role, colour]) => [true, "●", colour, role]),
    [vertices.some(vertex => vertex.partner >= 0), "▬", INK.member, "a matched edge"],
    [
      data.edges.some(ends => ends.every(v => vertices[v].inMis)),
      "▬",
      INK.conflict,
      "a conflict: both ends are in the set",
    ],
    [data.witness.length, "◇", INK.conflict, "named in the failure"],
    [vertices.some(vertex => vertex.crashed), "×", INK.text, "crashed"],
    [steps.length, "●", INK.asleep, "still running"],
    [steps.length, "◯", INK.awake, "awake"],
    [trees, "▬", PALETTE[3], "a tree, one colour each"],
    [trees, "□", INK.text, "a root"],
  ]
    .filter(([shown]) => shown)
    .map(entry => entry.slice(1));
}

function drawGraph() {
  const { vertices, edges } = data;
  const centre = data.witness.length ? "the failure" : "the worst node";
  d3.select("#scope").text(
    (data.whole
      ? ""
      : `The graph is too large to draw whole. These are the ${vertices.length} vertices nearest to ${centre}. `) +
      (vertices[0].x === undefined ? "Distances follow those in the graph." : "Vertices are at their real positions.") +
      (data.whole && !data.steps ? " The run has too many events for a replay." : "") +
      " Click a vertex to choose it, and scroll to zoom." +
      (data.steps
        ? " The left and right keys step through the rounds." +
          " In the graph or the diagram, up and down choose a vertex, and Home and End go to the ends."
        : ""),
  );
  const neighbours = neighboursIn(vertices, edges);
  const colours = roleColours(vertices);
  for (const vertex of vertices) {
    if (vertex.output && !data.hasMis && vertex.parent === undefined && vertex.partner === undefined)
      vertex.caption = `= ${brief(vertex.output)}`;
  }
  data.witness.forEach(v => {
    vertices[v].witness = true;
  });
  d3.selectAll("#controls, #diagram").property("hidden", !data.steps);
  d3.select("#choice")
    .on("change", event => choose(+event.target.value))
    .selectAll("option")
    .data(vertices)
    .join("option")
    .attr("value", (vertex, v) => v)
    .text((vertex, v) => nameOf(v));
  d3.select("#stage").on("keydown", event => {
    const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!move || event.target.closest("#inspector")) return;
    event.preventDefault();
    choose((+d3.select("#choice").property("value") + move + vertices.length) % vertices.length);
  });

  const height = stageHeight();
  d3.select("#stage").selectChildren().style("height", `${height}px`);
  const drawing = picture(document.getElementById("picture"), vertices, edges, colours, choose, height);
  const procedureColour = d3
    .scaleOrdinal(PALETTE)
    .domain(data.steps?.flatMap(step => Object.keys(step.awake ?? {}).map(name => name || "the algorithm")) ?? []);
  const spaceTime =
    data.steps && diagram(document.getElementById("diagram"), neighbours, procedureColour, choose, index => go(index));
  let opened = false;
  const go =
    data.steps &&
    replay(data.steps, (state, index) => {
      drawing.show(state);
      spaceTime.go(index, opened);
    });
  function choose(v) {
    drawing.mark(v);
    spaceTime?.choose(v);
    showVertex(v, neighbours[v]);
  }

  fillLegend("#legend", legendOf(colours));
  drawing.show(
    resultState(new Map(vertices.flatMap(({ parent }, v) => (parent >= 0 ? [[v, parent === v ? -1 : parent]] : [])))),
  );
  choose(data.witness[0] ?? d3.maxIndex(vertices, vertex => vertex.awake));
  go?.(data.steps.length);
  opened = true;
}

/** The graph and the diagram take what the window has left below the controls, less two lines for their key. */
function stageHeight() {
  const stage = document.getElementById("stage");
  return Math.max(280, Math.min(680, stage.clientWidth, innerHeight - stage.offsetTop - 56));
}

d3.select("#verdict")
  .classed("failed", !data.valid)
  .text(`${data.verdict.replace(/\.?$/, ".")} ${data.cost}`);
if (data.vertices.length) drawGraph();
else d3.select("#graph").property("hidden", true);
