"use strict";
// Steps through the non-empty rounds. The step after the last shows the result.

const NOTES_LISTED = 200;

/** Hands each step's state and number to a listener. Returns the function that goes to a step. */
function replay(steps, show) {
  const merges = mergeEnds(steps);
  let current = 0;
  let timer = null;

  function stateAt(index) {
    const past = steps.slice(0, index + 1);
    const step = steps[index] ?? {};
    return {
      awake: new Set(Object.values(step.awake ?? {}).flat()),
      messages: step.messages ?? {},
      finished: v => finishedAt[v] <= index,
      fragments: new Map(past.flatMap(earlier => earlier.fragments ?? [])),
      parents: new Map(past.flatMap(earlier => earlier.parents ?? [])),
    };
  }

  function describe(step, state) {
    const several = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
    if (!step) return `The result, after ${several(steps.length, "step")}. Press Start or Play to replay the run.`;
    const procedures =
      Object.keys(step.awake ?? {})
        .filter(name => name)
        .join(", ") + (step.stages ? ` (${Object.keys(step.stages).join("; ")})` : "");
    const count = fate => state.messages[fate]?.length ?? 0;
    const reasons = Object.keys(FATES).filter(fate => fate !== "delivered" && count(fate));
    return (
      `Round ${whole(step.round)} (step ${current + 1} of ${steps.length})${procedures ? `, ${procedures}` : ""}: ` +
      `${state.awake.size} awake, ${several(count("delivered"), "message")} delivered, ` +
      `${d3.sum(reasons, count)} lost` +
      (reasons.length ? ` (${reasons.map(fate => `${count(fate)} as ${FATES[fate].meaning}`).join(", ")})` : "") +
      (step.crashed ? `, ${step.crashed.length} crashed` : "") +
      "."
    );
  }

  function go(index) {
    current = Math.max(0, Math.min(steps.length, index));
    const state = stateAt(current);
    show(state, current);
    d3.select("#notes")
      .selectAll("li")
      .data(steps[current]?.notes?.slice(0, NOTES_LISTED) ?? [])
      .join("li")
      .text(([v, text]) => `Vertex ${nameOf(v)}: ${textOf(text)}`);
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

  /** A step that the reader has chosen pauses the replay. */
  function jump(index) {
    play(false);
    go(index);
  }

  d3.select("#first").on("click", () => jump(0));
  d3.select("#previous").on("click", () => jump(current - 1));
  d3.select("#next").on("click", () => jump(current + 1));
  d3.select("#last").on("click", () => jump(steps.length));
  d3.select("#play").on("click", () => play(timer === null));
  d3.select("#slider")
    .attr("max", steps.length)
    .on("input", event => jump(+event.target.value));
  d3.select("#merge")
    .property("hidden", !merges.length)
    .on("click", () => jump(merges.find(index => index > current) ?? merges[0]));
  d3.select("body").on("keydown", event => {
    const ends = event.target.closest("#stage") ? { Home: 0, End: steps.length } : {};
    const index = { ArrowLeft: current - 1, ArrowRight: current + 1, ...ends }[event.key];
    if (index === undefined || event.target.matches("input, select") || event.altKey || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    jump(index);
  });
  return jump;
}

/** The steps at which a phase's merging is over. */
function mergeEnds(steps) {
  const merging = step => Object.keys(step?.stages ?? {}).some(stage => stage.endsWith("merging"));
  return d3.range(steps.length).filter(i => steps[i].fragments && !merging(steps[i + 1]));
}
