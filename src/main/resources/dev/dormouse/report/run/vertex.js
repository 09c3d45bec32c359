"use strict";
// The chosen vertex: its output, its turns in the virtual tree, and its messages.

const FATES = { deliver: "delivered", lose: "lost", drop: "dropped", collide: "collided" };
const MESSAGES_LISTED = 500;

const nameOf = v => data.vertices[v].id + (data.vertices[v].label ? ` (${data.vertices[v].label})` : "");

function showTurns(holder, v, given, neighbours) {
  const tree = virtualTree(given);
  const inRound = label => `${whole(label)} (round ${whole(tree.round(label))})`;
  holder.append("p").text(`It has turn ${inRound(tree.own)} of ${whole(tree.count)}. `
    + `Its communication set is ${tree.set.length ? `{${tree.set.map(whole).join("; ")}}` : "empty"}: the labels above its leaf, in blue.`);
  const peers = neighbours.flatMap(w => (data.vertices[w].trees ?? []).filter(its => its.first === given.first).map(its => ({ w, turn: BigInt(its.turn) })));
  const chooser = holder.append("label").property("hidden", !peers.length).text("With the neighbour ").append("select").attr("class", "neighbour");
  chooser.selectAll("option").data(peers).join("option").text(peer => nameOf(peer.w));
  const meeting = holder.append("p").attr("class", "meeting");
  const drawing = holder.append("div");
  const draw = peer => {
    const label = peer && tree.meeting(peer.turn);
    meeting.text(!peer ? "" : !label ? `Vertex ${nameOf(peer.w)} has the same turn.`
      : `Vertex ${nameOf(peer.w)} has turn ${whole(peer.turn)}, in orange. They meet in turn ${inRound(label)}, in green, unless one has finished by then.`);
    drawing.selectChildren().remove();
    drawVirtualTree(drawing, tree, peer?.turn);
  };
  chooser.on("change", event => draw(peers[event.target.selectedIndex]));
  draw(peers[0]);
}

function messagesOf(v) {
  return data.steps.flatMap(step => Object.entries(FATES).flatMap(([kind, fate]) => (step[kind] ?? [])
    .filter(([from, to]) => from === v || to === v)
    .map(([from, to, text]) => [whole(step.round), from === v ? `to ${nameOf(to)}` : `from ${nameOf(from)}`, fate, data.texts[text] ?? "(not kept)"])));
}

function showVertex(v, neighbours) {
  const vertex = data.vertices[v];
  d3.select("#choice").property("value", v);
  fillTable("#vertex", [["awake rounds", vertex.awake], ["output", vertex.output ?? (vertex.crashed ? "none: it crashed" : "none")]]);
  d3.select("#turns").selectChildren().remove();
  vertex.trees?.forEach(tree => showTurns(d3.select("#turns").append("div"), v, tree, neighbours));
  if (!data.steps) return;
  const messages = messagesOf(v);
  const rest = messages.length > MESSAGES_LISTED ? [["", "", "", `and ${messages.length - MESSAGES_LISTED} more; --trace has them all`]] : [];
  fillTable("#messages", [["round", "neighbour", "fate", "message"], ...messages.slice(0, MESSAGES_LISTED), ...rest], true);
}
