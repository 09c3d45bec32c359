"use strict";
// Draws the graph in one state: who is awake, who has finished, which messages travel, which trees stand.

const INK = { member: "#0b4f8a", finished: "#dde2e7", asleep: "#8795a1", awake: "#ffb000", delivered: "#009e73", lost: "#d7263d",
  dropped: "#7b3294", collided: "#e66101", conflict: "#d7263d", crashed: "#1f2933" };

function layOut(vertices, edges, width, height) {
  if (vertices[0].x === undefined) {
    d3.forceSimulation(vertices).stop()
      .force("link", d3.forceLink(edges.map(([source, target]) => ({ source, target }))))
      .force("charge", d3.forceManyBody().theta(1.2))
      .force("x", d3.forceX().strength(0.03))
      .force("y", d3.forceY().strength(0.08))
      .alphaDecay(0.035)
      .tick(150);
  }
  const [x0, x1] = d3.extent(vertices, v => v.x);
  const [y0, y1] = d3.extent(vertices, v => v.y);
  const scale = x0 === x1 && y0 === y1 ? 1 : Math.min((width - 80) / (x1 - x0), (height - 80) / (y1 - y0));
  return vertices.map(v => [width / 2 + (v.x - (x0 + x1) / 2) * scale, height / 2 + (v.y - (y0 + y1) / 2) * scale]);
}

/** Returns a function that shows a state. */
function picture(canvas, vertices, edges) {
  const pen = canvas.getContext("2d");
  const places = layOut(vertices, edges, canvas.width, canvas.height);
  const radius = Math.max(5, Math.min(18, 190 / Math.sqrt(vertices.length)));
  const fragmentColour = d3.scaleOrdinal(PALETTE);
  let view = d3.zoomIdentity;
  let state;

  const at = v => view.apply(places[v]);
  const dot = ([x, y], size, colour) => {
    pen.beginPath();
    pen.arc(x, y, size, 0, 2 * Math.PI);
    pen.fillStyle = colour;
    pen.fill();
  };
  const lines = (pairs, colour, width, dash = []) => {
    pen.beginPath();
    for (const [from, to] of pairs) {
      pen.moveTo(...at(from));
      pen.lineTo(...at(to));
    }
    Object.assign(pen, { strokeStyle: colour, lineWidth: width });
    pen.setLineDash(dash);
    pen.stroke();
  };
  const messages = (ends, colour, dash) => {
    const pairs = d3.range(0, ends.length, 2).map(i => [ends[i], ends[i + 1]]);
    lines(pairs, colour, radius / 4, dash);
    pairs.forEach(([from, to]) => dot(d3.interpolateArray(at(from), at(to))(0.72), radius / 2.6, colour));
  };

  const cross = ([x, y]) => {
    Object.assign(pen, { fillStyle: INK.crashed, font: `bold ${2.6 * radius}px sans-serif`, textAlign: "center", textBaseline: "middle" });
    pen.fillText("×", x, y);
  };

  function show(next) {
    state = next;
    pen.clearRect(0, 0, canvas.width, canvas.height);
    lines(edges, "#dfe4e8", 1.5);
    state.parents.forEach((parent, v) => parent >= 0 && lines([[v, parent]], fragmentColour(state.fragments.get(v)) + "99", radius * 0.7));
    lines(edges.filter(ends => ends.every(v => vertices[v].inMis && state.finished(v))), INK.conflict, radius * 0.8);
    for (const fate of ["lost", "dropped", "collided"]) messages(state[fate] ?? [], INK[fate], [radius / 1.5, radius / 2]);
    messages(state.delivered, INK.delivered, []);
    vertices.forEach((vertex, v) => {
      const finished = state.finished(v);
      if (state.awake.has(v)) dot(at(v), radius * 1.6, INK.awake);
      dot(at(v), radius, finished ? (vertex.inMis ? INK.member : INK.finished) : INK.asleep);
      if (!finished && state.fragments.has(v)) dot(at(v), radius * 0.75, fragmentColour(state.fragments.get(v)));
      if (finished && vertex.crashed) cross(at(v));
    });
  }

  // The canvas has more pixels than it shows, so pointer positions are scaled.
  const ratio = () => canvas.width / canvas.clientWidth;
  d3.select(canvas)
    .call(d3.zoom().scaleExtent([1, 40]).on("zoom", ({ transform }) => {
      view = new d3.ZoomTransform(transform.k, transform.x * ratio(), transform.y * ratio());
      show(state);
    }))
    .on("pointermove", event => {
      const [x, y] = view.invert(d3.pointer(event).map(coordinate => coordinate * ratio()));
      const vertex = vertices[d3.minIndex(places, place => Math.hypot(place[0] - x, place[1] - y))];
      d3.select("#vertex").text(`Vertex ${vertex.id}${vertex.label ? ` (${vertex.label})` : ""}: awake for ${vertex.awake} rounds`
        + (vertex.inMis ? ", in the MIS" : vertex.crashed ? ", crashed" : ""));
    });
  return show;
}
