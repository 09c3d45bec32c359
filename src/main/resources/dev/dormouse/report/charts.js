"use strict";
// What every chart shares. Styles are attributes, so that a saved SVG looks as it does here.

const data = JSON.parse(document.getElementById("data").textContent);
const PALETTE = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a3d9a", "#8c564b", "#333333", "#a6a61a", "#e31a1c", "#17becf", "#7f7f7f"];

/** An empty chart with a title, axis labels and a button that saves it. */
function chart(title, xLabel, yLabel, { left = 64, extraHeight = 0 } = {}) {
  const width = 560;
  const area = { left, right: width - 16, top: 34, bottom: 300 };
  const figure = d3.select("#charts").append("figure");
  const svg = figure.append("svg").attr("width", width).attr("height", 345 + extraHeight)
    .attr("viewBox", [0, 0, width, 345 + extraHeight]).attr("font-family", "sans-serif").attr("font-size", 12).attr("role", "img");
  svg.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", "white");
  svg.append("text").attr("x", left).attr("y", 18).attr("font-size", 15).attr("font-weight", "bold").text(title);
  svg.append("text").attr("x", (left + area.right) / 2).attr("y", 336).attr("text-anchor", "middle").text(xLabel);
  svg.append("text").attr("transform", `translate(12,${(area.top + area.bottom) / 2}) rotate(-90)`).attr("text-anchor", "middle").text(yLabel);
  figure.append("div").append("button").text("Save as SVG").on("click", () => save(svg.node(), title));
  const axes = (xAxis, yAxis) => {
    svg.append("g").attr("transform", `translate(0,${area.bottom})`).call(xAxis).attr("font-size", 11);
    svg.append("g").attr("transform", `translate(${left},0)`).call(yAxis).attr("font-size", 11);
  };
  return { svg, area, axes };
}

function save(svg, title) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }));
  link.download = title.toLowerCase().replace(/\W+/g, "-") + ".svg";
  link.click();
}

/** Fills a table with rows of text, of which the first cell is a heading. */
function fillTable(selector, rows) {
  const lines = d3.select(selector).selectAll("tr").data(rows).join("tr");
  lines.append("th").text(row => row[0]);
  lines.append("td").text(row => row[1]);
}

/** Writes a legend from [symbol, colour, meaning] entries. */
function fillLegend(selector, entries) {
  const keys = d3.select(selector).selectAll("span").data(entries).join("span").attr("class", "key");
  keys.append("b").style("color", entry => entry[1]).text(entry => entry[0]);
  keys.append(entry => document.createTextNode(entry[2]));
}
