"use strict";
// Steps through the non-empty rounds. The step after the last shows the result.

function replay(steps, vertices, show, procedureColour) {
  const finishedAt = vertices.map(() => Infinity);
  steps.forEach((step, i) => [...step.finished ?? [], ...step.crashed ?? []].forEach(v => { finishedAt[v] = i; }));
  d3.selectAll("#controls, #time").property("hidden", false);
  const timeline = drawTimeline(steps, vertices, finishedAt, procedureColour, go);
  const merges = mergeEnds(steps);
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
    const procedures = Object.keys(step.awake ?? {}).filter(name => name).join(", ")
      + (step.stages ? ` (${Object.keys(step.stages).join("; ")})` : "");
    return `Round ${whole(step.round)} (step ${current + 1} of ${steps.length})${procedures ? `, ${procedures}` : ""}: `
      + `${state.awake.size} awake, ${state.delivered.length} message${state.delivered.length === 1 ? "" : "s"} delivered, ${state.lost.length} lost`
      + [[state.dropped.length, "dropped"], [state.collided.length, "collided"], [step.crashed?.length, "crashed"]]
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

  d3.select("#first").on("click", () => go(0));
  d3.select("#previous").on("click", () => go(current - 1));
  d3.select("#next").on("click", () => go(current + 1));
  d3.select("#last").on("click", () => go(steps.length));
  d3.select("#play").on("click", () => play(timer === null));
  d3.select("#slider").attr("max", steps.length).on("input", event => go(+event.target.value));
  d3.select("#merge").property("hidden", !merges.length).on("click", () => go(merges.find(index => index > current) ?? merges[0]));
  d3.select("body").on("keydown", event => {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move && !event.target.matches("input, select")) go(current + move);
  });
  go(steps.length);
}

/** The steps at which a phase's merging is over. */
function mergeEnds(steps) {
  const merging = step => Object.keys(step?.stages ?? {}).some(stage => stage.endsWith("merging"));
  return d3.range(steps.length).filter(i => steps[i].fragments && !merging(steps[i + 1]));
}
