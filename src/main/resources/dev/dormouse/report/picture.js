"use strict";
// Draws the graph in one state: who is awake, who has finished, which messages travel, which trees stand.

const PALETTE = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#6a3d9a",
  "#8c564b",
  "#333333",
  "#a6a61a",
  "#e31a1c",
  "#17becf",
];
const INK = {
  edge: "#8c99a6",
  member: "#0b4f8a",
  finished: "#c5cdd5",
  asleep: "#6b7885",
  awake: "#ffb000",
  delivered: "#007a5a",
  collided: "#b84a00",
  conflict: "#d7263d",
  chosen: "#56b4e9",
  text: "#1f2933",
};
const VERTICES_NAMED = 80;

const whole = number => BigInt(number).toLocaleString("en");
const brief = (text, most = 12) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

/** The state in which all nodes have finished, with some trees. */
const resultState = parents => ({ awake: new Set(), finished: () => true, fragments: new Map(), parents });

function neighboursIn(vertices, edges) {
  const neighbours = vertices.map(() => []);
  edges.forEach(([v, w]) => {
    neighbours[v].push(w);
    neighbours[w].push(v);
  });
  return neighbours;
}

/** Returns functions that show a state, and mark the chosen vertex. */
function picture(canvas, vertices, edges, roleColours, onChoice, height = Math.min(560, canvas.clientWidth)) {
  Object.assign(canvas, { width: 2 * canvas.clientWidth, height: 2 * height });
  const pen = canvas.getContext("2d");
  const places = layOut(vertices, neighboursIn(vertices, edges), edges, canvas.width, canvas.height);
  const radius = Math.max(4, Math.min(18, Math.sqrt((canvas.width * canvas.height) / vertices.length) / 8));
  const fragmentColour = d3.scaleOrdinal(PALETTE);
  let view = d3.zoomIdentity;
  let state;
  let chosen;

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
  const messages = (pairs, { colour, dash, head, solid }) => {
    const scale = radius / 7;
    lines(
      pairs,
      colour,
      radius / 5,
      dash.map(length => length * scale),
    );
    const shape = new Path2D(head);
    pen.setLineDash([]);
    Object.assign(pen, { fillStyle: solid ? colour : "white", lineWidth: 1.5 });
    for (const [from, to] of pairs) {
      const [start, end] = [at(from), at(to)];
      pen.translate(...d3.interpolateArray(start, end)(0.7));
      pen.rotate(Math.atan2(end[1] - start[1], end[0] - start[0]));
      pen.scale(scale, scale);
      pen.fill(shape);
      pen.stroke(shape);
      pen.resetTransform();
    }
  };
  const write = (text, [x, y], font) => {
    Object.assign(pen, {
      fillStyle: INK.text,
      strokeStyle: "white",
      lineWidth: 4,
      font: `${font}px sans-serif`,
      textAlign: "center",
      textBaseline: "middle",
    });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  };

  function drawVertex(vertex, v) {
    const [x, y] = at(v);
    const finished = state.finished(v);
    if (v === chosen) dot([x, y], radius * 2.3, `${INK.chosen}44`);
    if (state.awake.has(v)) dot([x, y], radius * 1.6, INK.awake);
    dot(
      [x, y],
      radius,
      !finished ? INK.asleep : vertex.inMis ? INK.member : (roleColours.get(vertex.role) ?? INK.finished),
    );
    if (finished && !vertex.inMis && !vertex.role) dot([x, y], radius * 0.65, "white");
    if (finished && vertex.inMis && radius > 9) dot([x, y], radius * 0.25, "white");
    if (vertex.witness) {
      pen.setLineDash([]);
      Object.assign(pen, { strokeStyle: INK.conflict, lineWidth: 4 });
      const reach = Math.max(16, 2.3 * radius);
      pen.stroke(new Path2D(`M${x - reach},${y} l${reach},${-reach} l${reach},${reach} l${-reach},${reach} z`));
    }
    if (!finished && state.fragments.has(v)) dot([x, y], radius * 0.75, fragmentColour(state.fragments.get(v)));
    if (state.parents.get(v) === -1) {
      Object.assign(pen, { strokeStyle: INK.text, lineWidth: radius / 5 });
      pen.strokeRect(x - 1.3 * radius, y - 1.3 * radius, 2.6 * radius, 2.6 * radius);
    }
    if (vertex.gateway) {
      Object.assign(pen, { strokeStyle: INK.member, lineWidth: 4 });
      pen.strokeRect(x - 1.6 * radius, y - 1.6 * radius, 3.2 * radius, 3.2 * radius);
    }
    if (finished && vertex.crashed) write("×", [x, y], 2.6 * radius);
  }

  /** Zooming in makes room for the names of a larger graph. */
  function drawNames(vertex, v) {
    const [x, y] = at(v);
    const clear = vertex.witness ? 1.7 * radius + 4 : radius;
    write(brief(vertex.id), [x + clear, y - clear - 16], 22);
    if (state.finished(v) && vertex.caption) write(vertex.caption, [x, y + radius + 16], 22);
  }

  function show(next) {
    state = next;
    pen.clearRect(0, 0, canvas.width, canvas.height);
    lines(edges, INK.edge, edges.length > 3000 ? 1 : 2.2);
    state.parents.forEach(
      (parent, v) => parent >= 0 && lines([[v, parent]], fragmentColour(state.fragments.get(v)) + "99", radius * 0.7),
    );
    lines(
      edges.filter(ends => ends.every(v => vertices[v].inMis && state.finished(v))),
      INK.conflict,
      radius * 0.8,
    );
    lines(
      edges.filter(([v, w]) => vertices[v].partner === w && state.finished(v) && state.finished(w)),
      INK.member,
      radius * 0.8,
    );
    Object.entries(state.messages ?? {}).forEach(([fate, pairs]) => messages(pairs, FATES[fate]));
    d3.sort(d3.range(vertices.length), v => Boolean(vertices[v].witness)).forEach(v => drawVertex(vertices[v], v));
    vertices.forEach(
      (vertex, v) => (vertex.witness || vertices.length <= VERTICES_NAMED * view.k ** 2) && drawNames(vertex, v),
    );
  }

  // The canvas has more pixels than it shows, and a new window size stretches it, so pointer positions are scaled.
  const inPixels = ([x, y]) => [(x * canvas.width) / canvas.clientWidth, (y * canvas.height) / canvas.clientHeight];
  d3.select(canvas)
    .call(
      d3
        .zoom()
        .scaleExtent([1, 40])
        .on("zoom", ({ transform }) => {
          view = new d3.ZoomTransform(transform.k, ...inPixels([transform.x, transform.y]));
          show(state);
        }),
    )
    .on("click", event => {
      const [x, y] = view.invert(inPixels(d3.pointer(event)));
      onChoice(d3.minIndex(places, place => Math.hypot(place[0] - x, place[1] - y)));
    });
  return {
    show,
    mark: v => {
      chosen = v;
      show(state);
    },
  };
}
