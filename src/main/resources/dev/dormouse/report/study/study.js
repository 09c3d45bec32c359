"use strict";
// A sweep's or a comparison's table, and switches for its series.

const series = d3
  .groups(document.querySelectorAll("#charts [data-name]"), group => group.dataset.name)
  .filter(([name]) => name);
const toggles = d3.select("#toggles").selectAll("label").data(series).join("label").attr("class", "key");
toggles
  .append("input")
  .attr("type", "checkbox")
  .property("checked", true)
  .on("change", (event, [, groups]) => d3.selectAll(groups).attr("display", event.target.checked ? null : "none"));
toggles.append("span").text(([name]) => name);
d3.select("#guides").property("hidden", !document.querySelector(".guide"));
d3.select("#subject").text(data.subject);
fillTable("#table", data.table, true);
d3.select("#grows").property("hidden", data.growth.length < 2);
fillTable("#growth", data.growth, true);
d3.select("#failed").property("hidden", !data.failures.length);
fillTable("#failures", data.failures);
