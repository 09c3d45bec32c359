"use strict";
// What every page shares.

const data = JSON.parse(document.getElementById("data").textContent);

/** Shows charts that come drawn, each with a button that saves it. */
function showCharts(charts) {
  const figures = d3.select("#charts").selectAll("figure").data(charts).join("figure");
  figures.append(svg => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  figures
    .append("div")
    .append("button")
    .text("Save as SVG")
    .on("click", event => save(event.target.closest("figure").querySelector("svg")));
}

/** Saves a drawing under the name of its first text, which is its title. */
function save(svg) {
  const shown = svg.cloneNode(true);
  shown.querySelectorAll("[display=none]").forEach(hidden => hidden.remove());
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([new XMLSerializer().serializeToString(shown)], { type: "image/svg+xml" }));
  link.download = svg.querySelector("text").textContent.toLowerCase().replace(/\W+/g, "-") + ".svg";
  link.click();
}

/** Fills a table with rows of text. The headings are the first row if they are on top, and else the first column. */
function fillTable(selector, rows, onTop = false) {
  d3.select(selector).selectAll("tr").remove();
  d3.select(selector)
    .selectAll("tr")
    .data(rows)
    .join("tr")
    .each(function (row, i) {
      row.forEach((cell, j) =>
        d3
          .select(this)
          .append((onTop ? i : j) ? "td" : "th")
          .text(cell),
      );
    });
}

/** Writes a legend from [symbol, colour, meaning] entries. */
function fillLegend(selector, entries) {
  const keys = d3.select(selector).selectAll("span").data(entries).join("span").attr("class", "key");
  keys
    .append("b")
    .style("color", entry => entry[1])
    .text(entry => entry[0]);
  keys.append(entry => document.createTextNode(entry[2]));
}

document.title = data.title;
d3.select("#title").text(data.title);
fillTable(
  "#summary",
  data.summary.filter(row => row[0] !== "verdict"),
);
showCharts(data.charts);
