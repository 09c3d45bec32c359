"use strict";
// A sweep's figures against n.

const FIGURES = [
  ["awake_max", "Worst awake rounds", "rounds awake", true],
  ["awake_mean", "Mean awake rounds", "rounds awake", true],
  ["rounds", "Rounds", "rounds", false],
  ["messages", "Messages", "messages sent", false],
  ["joules_max", "Worst energy", "joules, with sleep", false],
  ["joules_mean", "Mean energy", "joules, with sleep", false],
];
const names = [...new Set(data.runs.map(run => run.series))];
const colour = d3.scaleOrdinal(names, PALETTE);
const shown = new Set(names);

/** For each series, a point for each graph with the spread over its seeds. */
function summarise(key) {
  const runs = data.runs.filter(run => shown.has(run.series) && run[key] > 0 && run.vertices > 0);
  const point = seeds => {
    const [least, most] = d3.extent(seeds, run => run[key]);
    return { graph: seeds[0].graph, n: seeds[0].vertices, median: d3.median(seeds, run => run[key]), least, most };
  };
  return d3.rollups(runs, point, run => run.series, run => run.graph)
    .map(([name, points]) => ({ name, points: d3.sort(points.map(entry => entry[1]), p => p.n) }));
}

function guides(series) {
  const start = series[0].points.find(p => p.n >= 4);
  const sizes = d3.sort(new Set(series.flatMap(s => s.points.map(p => p.n)))).filter(n => n >= 4);
  const shapes = [["log n", Math.log2], ["log log n", n => Math.log2(Math.log2(n))]];
  return !start || sizes.length < 2 ? []
    : shapes.map(([name, f]) => ({ name, points: sizes.map(n => ({ n, median: start.median * f(n) / f(start.n) })) }));
}

function logAxis(axis, scale) {
  const [low, high] = scale.domain();
  return axis(scale).ticks(7, high / low > 1e4 || high >= 1e7 || low < 1e-3 ? ".0e" : ",~g");
}

function draw([key, title, unit, guided]) {
  const series = summarise(key);
  if (!series.length) return;
  const dashed = guided ? guides(series) : [];
  const columns = d3.max(series, s => s.name.length) > 34 ? 1 : d3.max(series, s => s.name.length) > 20 ? 2 : 3;
  const { svg, area, axes } = chart(title, "n", unit, { extraHeight: 8 + 16 * Math.ceil(series.length / columns) });
  const all = [...series, ...dashed].flatMap(s => s.points);
  const x = d3.scaleLog([d3.min(all, p => p.n) / 1.2, d3.max(all, p => p.n) * 1.2], [area.left, area.right]);
  const y = d3.scaleLog([d3.min(all, p => p.least ?? p.median) / 1.2, d3.max(all, p => p.most ?? p.median) * 1.2], [area.bottom, area.top]);
  axes(logAxis(d3.axisBottom, x), logAxis(d3.axisLeft, y));
  const line = d3.line(p => x(p.n), p => y(p.median));
  dashed.forEach((guide, i) => {
    const end = guide.points.at(-1);
    svg.append("path").attr("d", line(guide.points)).attr("fill", "none").attr("stroke", "#7b8794").attr("stroke-dasharray", i ? "2 3" : "6 4");
    svg.append("text").attr("x", x(end.n)).attr("y", y(end.median) + (i ? 14 : -6)).attr("text-anchor", "end").attr("fill", "#52606d").text(guide.name);
  });
  series.forEach(({ name, points }, i) => {
    const group = svg.append("g").attr("class", "series").attr("fill", colour(name));
    group.append("path").attr("d", d3.area(p => x(p.n), p => y(p.least), p => y(p.most))(points)).attr("opacity", 0.15);
    group.append("path").attr("d", line(points)).attr("fill", "none").attr("stroke", colour(name)).attr("stroke-width", 1.8);
    group.selectAll("line").data(points).join("line").attr("stroke", colour(name)).attr("opacity", 0.4)
      .attr("x1", p => x(p.n)).attr("x2", p => x(p.n)).attr("y1", p => y(p.least)).attr("y2", p => y(p.most));
    group.selectAll("circle").data(points).join("circle").attr("cx", p => x(p.n)).attr("cy", p => y(p.median)).attr("r", 3)
      .append("title").text(p => `${name} on ${p.graph}: ${p.median} (${p.least} to ${p.most})`);
    const key = group.append("g").attr("transform", `translate(${area.left + (i % columns) * 480 / columns},${356 + 16 * Math.floor(i / columns)})`);
    key.append("rect").attr("y", -6).attr("width", 14).attr("height", 4);
    key.append("text").attr("x", 19).attr("fill", "#1f2933").text(name);
  });
}

function drawAll() {
  d3.selectAll("#charts figure").remove();
  FIGURES.forEach(draw);
}

d3.select("#summary").text(`${data.runs.length} valid runs and ${data.failures.length} failed, on ${data.families.join(" and ")}, `
  + `over ${data.seeds} seeds. Energy is on ${data.radio}.`);
const toggles = d3.select("#toggles").selectAll("label").data(names).join("label").attr("class", "key").style("color", colour);
toggles.append("input").attr("type", "checkbox").property("checked", true).on("change", (event, name) => {
  if (event.target.checked) shown.add(name); else shown.delete(name);
  drawAll();
});
toggles.append("span").text(name => name);
d3.select("#failed").property("hidden", !data.failures.length);
fillTable("#failures", data.failures);
drawAll();
