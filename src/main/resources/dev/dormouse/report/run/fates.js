"use strict";
// What can become of a message: how each fate is drawn, and how it is told. Each has a line and a head of its
// own, beside its colour.

const FATES = {
  delivered: { colour: INK.delivered, dash: [], head: "M-6,-3L1,0L-6,3z", solid: true, meaning: "delivered" },
  asleep: {
    colour: "#c5283d",
    dash: [4, 3],
    head: "M-5,0a2.8,2.8 0 1 0 5.6,0a2.8,2.8 0 1 0 -5.6,0",
    meaning: "the receiver was asleep",
  },
  finished: { colour: "#6b7885", dash: [1.5, 2.5], head: "M0,-4V4", meaning: "the receiver had finished" },
  dropped: { colour: "#7b3294", dash: [7, 3], head: "M-6,-3L0,3M-6,3L0,-3", meaning: "the link dropped it" },
  collided: {
    colour: INK.collided,
    dash: [5, 2, 1.5, 2],
    head: "M-7,0L-3,-4L1,0L-3,4z",
    solid: true,
    meaning: "it collided",
  },
  crashed: { colour: INK.text, dash: [2, 5], head: "M-5,-3h6v6h-6z", meaning: "the receiver had crashed" },
};

const nameOf = v => data.vertices[v].id + (data.vertices[v].label ? ` (${data.vertices[v].label})` : "");
const textOf = number => data.texts[number] ?? "(not kept)";

/** A step's messages, each with its fate. */
const messagesIn = step =>
  Object.entries(step.messages ?? {}).flatMap(([fate, messages]) =>
    messages.map(([from, to, text]) => ({ from, to, text, fate })),
  );

/** For each vertex, the steps in which it is awake. */
const wakes = data.vertices.map(() => []);
data.steps?.forEach((step, i) =>
  Object.values(step.awake ?? {})
    .flat()
    .forEach(v => wakes[v].push(i)),
);

/** For each vertex, the step in which it finished or crashed. */
const finishedAt = data.vertices.map(() => Infinity);
data.steps?.forEach((step, i) =>
  [...(step.finished ?? []), ...(step.crashed ?? [])].forEach(v => {
    finishedAt[v] = i;
  }),
);

/** Why a message of some step did or did not arrive. */
function fateInWords({ to, fate }, index) {
  const roundOf = step => whole(data.steps[step].round);
  const nextWake = wakes[to][d3.bisectRight(wakes[to], index)];
  const since = finishedAt[to] <= index ? ` in round ${roundOf(finishedAt[to])}` : "";
  const sending = () =>
    Object.values(data.steps[index].messages).some(messages => messages.some(([from]) => from === to));
  return {
    delivered: () => "delivered",
    asleep: () =>
      `lost: ${nameOf(to)} was asleep, and ` +
      (nextWake === undefined ? "never woke again" : `next woke in round ${roundOf(nextWake)}`),
    finished: () => `lost: ${nameOf(to)} had finished${since}`,
    dropped: () => "lost: the link dropped it",
    collided: () =>
      sending() ? `lost: it collided with what ${nameOf(to)} was sending` : "lost: it collided with another message",
    crashed: () => `lost: ${nameOf(to)} had crashed${since}`,
  }[fate]();
}

/** Draws lines of one fate. The head is a marker of the drawing, so that it turns with the line. */
function styleArrows(lines, fate) {
  const { colour, dash } = FATES[fate];
  return lines
    .attr("stroke", colour)
    .attr("stroke-width", 1.2)
    .attr("stroke-dasharray", dash.join(" ") || null)
    .attr("marker-end", `url(#head-${fate})`);
}

function defineHeads(svg) {
  svg
    .append("defs")
    .selectAll("marker")
    .data(Object.entries(FATES))
    .join("marker")
    .attr("id", ([fate]) => `head-${fate}`)
    .attr("orient", "auto")
    .attr("overflow", "visible")
    .attr("markerUnits", "userSpaceOnUse")
    .append("path")
    .datum(([, style]) => style)
    .attr("d", style => style.head)
    .attr("stroke", style => style.colour)
    .attr("stroke-width", 1.2)
    .attr("fill", style => (style.solid ? style.colour : "white"));
}

/** The fates that occur in the run. */
const fatesSeen = () => Object.keys(FATES).filter(fate => data.steps.some(step => step.messages?.[fate]));
