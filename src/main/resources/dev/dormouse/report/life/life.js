"use strict";
// A network's life: its table, and a picture of when each node dies.

function drawDeaths() {
  const { vertices, edges } = data;
  const lastDay = d3.max(vertices, vertex => d3.max(vertex.lives, life => life.day)) || 1;
  const colourOf = day => d3.interpolateInferno(0.05 + (0.8 * day) / lastDay);
  const dayText = d3.format(",.3~r");
  const colours = new Map();
  let shown = 0;
  let chosen = 0;

  const choose = v => {
    const { day, asHead } = vertices[v].lives[shown];
    chosen = v;
    drawing.mark(v);
    const fate = day === null ? "is still alive at the end" : `dies on day ${dayText(day)}`;
    d3.select("#status").text(`Node ${vertices[v].id} ${fate}. Periods as a head: ${asHead}.`);
  };
  const drawing = picture(document.getElementById("picture"), vertices, edges, colours, choose);
  const show = algorithm => {
    shown = algorithm;
    for (const vertex of vertices) {
      const { day } = vertex.lives[shown];
      vertex.role = day;
      vertex.caption = day === null ? "" : `day ${dayText(day)}`;
      if (day !== null) colours.set(day, colourOf(day));
    }
    drawing.show(resultState(new Map()));
    choose(chosen);
  };
  const gateways = vertices.some(vertex => vertex.gateway) ? [["□", INK.member, "a gateway"]] : [];
  fillLegend("#legend", [
    ...d3.ticks(0, lastDay, 5).map(day => ["●", colourOf(day), `day ${dayText(day)}`]),
    ["○", INK.asleep, "alive at the end"],
    ...gateways,
  ]);
  d3.select("#choice")
    .on("change", event => show(event.target.selectedIndex))
    .selectAll("option")
    .data(data.algorithms)
    .join("option")
    .text(name => name);
  if (!data.whole)
    d3.select("#scope").text(
      `The network is too large to draw whole. These are the ${vertices.length} nodes nearest to the first.`,
    );
  show(0);
}

d3.select("#verdict").text(data.verdict);
fillTable("#table", data.table, true);
if (data.algorithms.length) drawDeaths();
else d3.select("#graph").property("hidden", true);
