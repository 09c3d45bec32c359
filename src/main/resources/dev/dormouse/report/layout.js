"use strict";
// Places vertices so that distances on the page follow those in the graph, which keeps paths and grids flat.

/** The hops between all pairs. Two components are as far apart as they need to be to lie side by side. */
function hops(neighbours) {
  const rows = neighbours.map((_, source) => {
    const row = new Uint16Array(neighbours.length).fill(0xffff);
    row[source] = 0;
    const queue = [source];
    for (const v of queue) {
      for (const w of neighbours[v]) {
        if (row[w] === 0xffff) {
          row[w] = row[v] + 1;
          queue.push(w);
        }
      }
    }
    return row;
  });
  const reach = rows.map(row => d3.max(row, hop => (hop < 0xffff ? hop : 0)));
  const radius = rows.map(row => d3.max(row, (hop, w) => (hop < 0xffff ? reach[w] : 0)) / 2);
  return rows.map((row, v) => row.map((hop, w) => (hop < 0xffff ? hop : Math.ceil(radius[v] + radius[w]) + 1)));
}

/** Starts from the distances to four far vertices, and then moves random pairs towards their right distance. */
function byStress(neighbours, edges) {
  const apart = hops(neighbours);
  const random = d3.randomLcg(0.5);
  const count = neighbours.length;
  const a = d3.maxIndex(apart[0]);
  const b = d3.maxIndex(apart[a]);
  const c = d3.maxIndex(apart, (row, v) => Math.min(row[a], row[b]) + d3.max(apart[v]) / 2);
  const e = d3.maxIndex(apart[c]);
  const places = apart.map(row => [(row[a] - row[b]) / 2 + random() / 9, (row[c] - row[e]) / 2 + random() / 9]);
  const pull = (v, w, rate) => {
    const [dx, dy] = [places[v][0] - places[w][0], places[v][1] - places[w][1]];
    const length = Math.sqrt(dx * dx + dy * dy) || 1e-9;
    const move = (Math.min(1, rate / apart[v][w] ** 2) * (length - apart[v][w])) / (2 * length);
    places[v][0] -= move * dx;
    places[v][1] -= move * dy;
    places[w][0] += move * dx;
    places[w][1] += move * dy;
  };
  const passes = 60;
  const pairs = Math.min(4 * count * count, 100000);
  for (const rate of d3.quantize(d3.scaleLog([(1 + apart[a][b]) ** 2, 0.01]).invert, passes)) {
    for (let i = 0; i < pairs; i++) {
      const [v, w] = [Math.floor(random() * count), Math.floor(random() * count)];
      if (v !== w) pull(v, w, rate);
    }
    edges.forEach(([v, w]) => pull(v, w, (rate * pairs) / count ** 2));
  }
  return squared(places, edges);
}

/** Turns a drawing so that its edges run along the page as far as they can, with its longer side across. */
function squared(places, edges) {
  const angles = edges.map(([v, w]) => 4 * Math.atan2(places[v][1] - places[w][1], places[v][0] - places[w][0]));
  const turn = -Math.atan2(d3.sum(angles, Math.sin), d3.sum(angles, Math.cos)) / 4;
  const turned = places.map(([x, y]) => [
    x * Math.cos(turn) - y * Math.sin(turn),
    x * Math.sin(turn) + y * Math.cos(turn),
  ]);
  return d3.deviation(turned, place => place[1]) > d3.deviation(turned, place => place[0])
    ? turned.map(([x, y]) => [y, x])
    : turned;
}

/** Each vertex's place on a canvas: its real position if it has one. */
function layOut(vertices, neighbours, edges, width, height) {
  const places = vertices[0].x === undefined ? byStress(neighbours, edges) : vertices.map(v => [v.x, v.y]);
  const [x0, x1] = d3.extent(places, place => place[0]);
  const [y0, y1] = d3.extent(places, place => place[1]);
  const scale = x0 === x1 && y0 === y1 ? 1 : Math.min((width - 140) / (x1 - x0), (height - 140) / (y1 - y0));
  return places.map(([x, y]) => [width / 2 + (x - (x0 + x1) / 2) * scale, height / 2 + (y - (y0 + y1) / 2) * scale]);
}
