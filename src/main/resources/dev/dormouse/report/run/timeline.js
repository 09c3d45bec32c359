"use strict";
// Vertices against steps.

/** Draws it once, and returns a function that marks a step. A click on a step is passed on. */
function drawTimeline(steps, vertices, finishedAt, procedureColour, onStep) {
  const canvas = document.getElementById("timeline");
  const pen = sized(canvas, 300);
  pen.font = "24px sans-serif";
  const order = d3.sort(d3.range(vertices.length), v => finishedAt[v], v => v);
  const named = order.length <= 18;
  const rowLabel = row => named ? brief(vertices[order[row]].id) : `${row + 1}`;
  const left = 60 + d3.max(order, (v, row) => pen.measureText(rowLabel(row)).width);
  const bottom = canvas.height - 80;
  const x = d3.scaleLinear([0, Math.max(1, steps.length)], [left, canvas.width - 20]);
  const y = d3.scaleBand(order, [16, bottom]);
  const width = x(1) - x(0);

  pen.fillStyle = "#eef1f4";
  finishedAt.forEach((end, v) => pen.fillRect(left, y(v), Math.min(end + 1, steps.length) * width, y.bandwidth()));
  steps.forEach((step, i) => Object.entries(step.awake ?? {}).forEach(([procedure, awake]) => {
    pen.fillStyle = procedureColour(procedure || "the algorithm");
    awake.forEach(v => pen.fillRect(x(i), y(v), Math.max(2, width), Math.max(2, y.bandwidth())));
  }));

  Object.assign(pen, { fillStyle: INK.text, textBaseline: "middle", textAlign: "right" });
  (named ? d3.range(order.length) : d3.ticks(1, order.length, 5).map(tick => tick - 1))
    .forEach(row => pen.fillText(rowLabel(row), left - 8, y(order[row]) + y.bandwidth() / 2));
  pen.textAlign = "center";
  let free = 0;
  steps.forEach((step, i) => {
    const half = pen.measureText(whole(step.round)).width / 2;
    if (x(i + 0.5) - half < free || x(i + 0.5) + half > canvas.width) return;
    pen.fillRect(x(i + 0.5) - 1, bottom, 2, 8);
    pen.fillText(whole(step.round), x(i + 0.5), bottom + 24);
    free = x(i + 0.5) + half + 60;
  });
  pen.fillText("round (empty ones are left out)", (left + canvas.width) / 2, bottom + 60);
  pen.rotate(-Math.PI / 2);
  pen.fillText(named ? "vertex" : "vertices, as they finish", -bottom / 2, 20);
  pen.resetTransform();

  d3.select(canvas).on("click", event => onStep(Math.floor(x.invert(d3.pointer(event)[0] * canvas.width / canvas.clientWidth))));
  const drawn = pen.getImageData(0, 0, canvas.width, canvas.height);
  return index => {
    pen.putImageData(drawn, 0, 0);
    Object.assign(pen, { strokeStyle: INK.text, lineWidth: 2 });
    if (index < steps.length) pen.strokeRect(x(index), 16, width, bottom - 16);
  };
}
