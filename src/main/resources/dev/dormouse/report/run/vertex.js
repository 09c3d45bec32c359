"use strict";
// The chosen vertex: its output, its turns in the virtual tree, and its messages and notes.

const EVENTS_LISTED = 500;

/** Says whether two vertices met in the round that the virtual tree gives them. */
function meetingOf(pair, round, turn) {
  if (!data.steps) return `They meet in turn ${turn}, in green, unless one has finished by then.`;
  const roundOf = step => BigInt(data.steps[step].round);
  const absent = pair.find(v => !wakes[v].some(step => roundOf(step) === round));
  if (absent === undefined) return `They meet in turn ${turn}, in green.`;
  const why =
    finishedAt[absent] < Infinity && roundOf(finishedAt[absent]) <= round
      ? `had ${data.vertices[absent].crashed ? "crashed" : "finished"} in round ${whole(roundOf(finishedAt[absent]))}`
      : "slept through that round";
  return `They would have met in turn ${turn}, in green, but vertex ${nameOf(absent)} ${why}.`;
}

function showTurns(holder, v, given, neighbours) {
  const tree = virtualTree(given);
  const inRound = label => `${whole(label)} (round ${whole(tree.round(label))})`;
  holder
    .append("p")
    .text(
      `It has turn ${inRound(tree.own)} of ${whole(tree.count)}. ` +
        `Its communication set is ${tree.set.length ? `{${tree.set.map(whole).join("; ")}}` : "empty"}: ` +
        `the labels above its leaf, in blue in the tree below.`,
    );
  const peers = neighbours.flatMap(w =>
    (data.vertices[w].trees ?? []).filter(its => its.first === given.first).map(its => ({ w, turn: BigInt(its.turn) })),
  );
  const chooser = holder
    .append("label")
    .property("hidden", !peers.length)
    .text("With the neighbour ")
    .append("select")
    .attr("class", "neighbour");
  chooser
    .selectAll("option")
    .data(peers)
    .join("option")
    .text(peer => nameOf(peer.w));
  const meeting = holder.append("p").attr("class", "meeting");
  const drawing = d3.select("#trees").append("div");
  const draw = peer => {
    const label = peer && tree.meeting(peer.turn);
    meeting.text(
      !peer
        ? ""
        : !label
          ? `Vertex ${nameOf(peer.w)} has the same turn.`
          : `Vertex ${nameOf(peer.w)} has turn ${whole(peer.turn)}, in orange. ` +
            meetingOf([v, peer.w], tree.round(label), inRound(label)),
    );
    drawing.selectChildren().remove();
    drawVirtualTree(drawing, tree, peer?.turn);
  };
  chooser.on("change", event => draw(peers[event.target.selectedIndex]));
  draw(peers[0]);
}

/** A row for each of a vertex's messages and notes, up to one more than are listed. */
function eventsOf(v) {
  const rows = [];
  for (let index = 0; index < data.steps.length && rows.length <= EVENTS_LISTED; index++) {
    const step = data.steps[index];
    const own = messagesIn(step).filter(({ from, to }) => from === v || to === v);
    for (const message of d3.sort(own, ({ from }) => from !== v)) {
      const way = message.from === v ? `to ${nameOf(message.to)}` : `from ${nameOf(message.from)}`;
      rows.push([whole(step.round), way, textOf(message.text), fateInWords(message, index)]);
    }
    step.notes
      ?.filter(([w]) => w === v)
      .forEach(([, text]) => rows.push([whole(step.round), "note", textOf(text), ""]));
  }
  return rows;
}

function showVertex(v, neighbours) {
  const vertex = data.vertices[v];
  d3.select("#choice").property("value", v);
  d3.select("#chosen").text(`Vertex ${nameOf(v)}`);
  const id = vertex.nodeId ? [["ID", vertex.nodeId]] : [];
  fillTable("#vertex", [
    ...id,
    ["awake rounds", vertex.awake],
    ["output", vertex.output ?? (vertex.crashed ? "none: it crashed" : "none")],
  ]);
  d3.selectAll("#turns > *, #trees > *").remove();
  vertex.trees?.forEach(tree => showTurns(d3.select("#turns").append("div"), v, tree, neighbours));
  if (!data.steps) return;
  const events = eventsOf(v);
  const rest = events.length > EVENTS_LISTED ? [["", "", "and more; --trace has them all", ""]] : [];
  fillTable("#messages", [["round", "event", "content", "fate"], ...events.slice(0, EVENTS_LISTED), ...rest], true);
}
