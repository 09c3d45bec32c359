"use strict";
// Steps through the non-empty rounds. The step after the last shows the result.

function replay(steps, count, show, procedureColour) {
  const finishedAt = new Array(count).fill(Infinity);
  steps.forEach((step, i) => [...step.finished ?? [], ...step.crashed ?? []].forEach(v => { finishedAt[v] = i; }));
  const timeline = drawTimeline(steps, finishedAt, procedureColour);
  let current = 0;
  let timer = null;

  function stateAt(index) {
    const past = steps.slice(0, index + 1);
    const step = steps[index] ?? {};
    return {
      awake: new Set(Object.values(step.awake ?? {}).flat()),
      delivered: step.deliver ?? [],
      lost: step.lose ?? [],
      dropped: step.drop ?? [],
      collided: step.collide ?? [],
      finished: v => finishedAt[v] <= index,
      fragments: new Map(past.flatMap(earlier => earlier.fragments ?? [])),
      parents: new Map(past.flatMap(earlier => earlier.parents ?? [])),
    };
  }

  function describe(step, state) {
    if (!step) return `The result, after ${steps.length} steps. Press Start or Play to replay the run.`;
    const procedures = Object.keys(step.awake ?? {}).filter(name => name).join(", ");
    return `Round ${BigInt(step.round).toLocaleString("en")} (step ${current + 1} of ${steps.length})${procedures ? `, ${procedures}` : ""}: `
      + `${state.awake.size} awake, ${state.delivered.length / 2} messages delivered, ${state.lost.length / 2} lost`
      + [[state.dropped.length / 2, "dropped"], [state.collided.length / 2, "collided"], [step.crashed?.length, "nodes crashed"]]
        .filter(([count]) => count).map(entry => `, ${entry.join(" ")}`).join("") + ".";
  }

  function go(index) {
    current = Math.max(0, Math.min(steps.length, index));
    const state = stateAt(current);
    show(state);
    timeline(current);
    d3.select("#slider").property("value", current);
    d3.select("#status").text(describe(steps[current], state));
    if (current === steps.length) play(false);
  }

  function play(on) {
    clearInterval(timer);
    timer = on ? setInterval(() => go(current + 1), Math.max(60, Math.min(700, 40000 / steps.length))) : null;
    d3.select("#play").text(on ? "Pause" : "Play");
    if (on && current === steps.length) go(0);
  }

  d3.selectAll("#controls, #time").property("hidden", false);
  d3.select("#first").on("click", () => go(0));
  d3.select("#previous").on("click", () => go(current - 1));
  d3.select("#next").on("click", () => go(current + 1));
  d3.select("#last").on("click", () => go(steps.length));
  d3.select("#play").on("click", () => play(timer === null));
  d3.select("#slider").attr("max", steps.length).on("input", event => go(+event.target.value));
  d3.select("#timeline").on("click", event => go(Math.floor(d3.pointer(event)[0] / event.target.clientWidth * steps.length)));
  d3.select("body").on("keydown", event => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move && event.target.id !== "slider") go(current + move);
  });
  go(steps.length);
}

/** Draws vertices against steps once, and returns a function that marks a step. */
function drawTimeline(steps, finishedAt, procedureColour) {
  const canvas = document.getElementById("timeline");
  const pen = canvas.getContext("2d");
  const row = d3.rank(d3.range(finishedAt.length), (a, b) => d3.ascending(finishedAt[a], finishedAt[b]) || a - b);
  const width = canvas.width / Math.max(1, steps.length);
  const height = canvas.height / finishedAt.length;
  pen.fillStyle = "#eef1f4";
  finishedAt.forEach((end, v) => pen.fillRect(0, row[v] * height, Math.min(end + 1, steps.length) * width, height));
  steps.forEach((step, i) => Object.entries(step.awake ?? {}).forEach(([procedure, awake]) => {
    pen.fillStyle = procedureColour(procedure || "the algorithm");
    awake.forEach(v => pen.fillRect(i * width, row[v] * height, Math.max(2, width), Math.max(2, height)));
  }));
  const drawn = pen.getImageData(0, 0, canvas.width, canvas.height);
  return index => {
    pen.putImageData(drawn, 0, 0);
    pen.strokeStyle = "#1f2933";
    pen.lineWidth = 2;
    pen.strokeRect(index * width, 0, width, canvas.height);
  };
}
