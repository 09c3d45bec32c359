"use strict";
// The space-time diagram: a line for each vertex, time across, a mark for each awake round and an arrow for
// each message.
// Its styles are attributes, so that it looks the same in a saved file.

const SMALL_GRAPH = 40;
const MOST_NEIGHBOURS = 60;
// Of a longer run, only so much around the cursor is drawn.
const MOST_COLUMNS = 600;
const MOST_ARROWS = 8000;
const HEADER = 40;
const GAP = 10;
const LETTER = 6.6;

/** All vertices of a small graph. Of a larger one, the chosen vertex in the middle of its neighbours. */
function rowsAround(chosen, neighbours) {
  if (data.vertices.length <= SMALL_GRAPH) return d3.range(data.vertices.length);
  const near = d3
    .sort(
      neighbours[chosen],
      v => !data.vertices[v].witness,
      v => v,
    )
    .slice(0, MOST_NEIGHBOURS);
  return [...near.filter((_, i) => i % 2).reverse(), chosen, ...near.filter((_, i) => i % 2 === 0)];
}

/** The steps in which something happens among some vertices, with only that. */
function columnsAmong(rows) {
  const shown = new Set(rows);
  return data.steps
    .map((step, index) => ({
      index,
      round: BigInt(step.round),
      awake: Object.entries(step.awake ?? {}).flatMap(([procedure, all]) =>
        all.filter(v => shown.has(v)).map(v => ({ v, procedure })),
      ),
      messages: messagesIn(step).filter(({ from, to }) => shown.has(from) && shown.has(to)),
      notes: d3.groups(
        (step.notes ?? []).filter(([v]) => shown.has(v)),
        ([v]) => v,
      ),
      ends: rows.filter(v => finishedAt[v] === index),
    }))
    .filter(column => [column.awake, column.messages, column.notes, column.ends].some(events => events.length));
}

/** As many columns around one as the limits allow. */
function windowOf(columns, centre) {
  let [first, end, arrows] = [centre, centre, 0];
  while (end - first < Math.min(MOST_COLUMNS, columns.length) && arrows < MOST_ARROWS) {
    const earlier = end === columns.length || (first > 0 && centre - first < end - centre);
    arrows += columns[earlier ? --first : end++].messages.length;
  }
  return columns.slice(first, end);
}

/**
 * Gives each column its place, after a gap if rounds are skipped. Columns shrink to fit, as far as they stay
 * readable.
 */
function placeColumns(columns, left, room) {
  columns.forEach((column, i) => {
    column.skipped = column.round - (i ? columns[i - 1].round : 0n) - 1n;
  });
  const gaps = columns.filter(column => column.skipped > 0n).length;
  const width = Math.max(14, Math.min(360, (room - left - 26 - GAP * gaps) / Math.max(1, columns.length)));
  let right = left;
  for (const column of columns) {
    column.x = right + (column.skipped > 0n ? GAP : 0);
    right = column.x + width;
  }
  return { width, right };
}

function drawTime(svg, columns, width, bottom) {
  const gaps = svg
    .append("g")
    .selectAll("path")
    .data(columns.filter(column => column.skipped > 0n))
    .join("path")
    .attr("class", "gap")
    .attr(
      "d",
      column => `M${column.x - GAP / 2},${HEADER - 6}` + " l2,4 l-4,8 l2,4".repeat(Math.ceil((bottom - HEADER) / 16)),
    )
    .attr("fill", "none")
    .attr("stroke", "#b8c1ca");
  gaps
    .append("title")
    .text(column => `${whole(column.skipped)} round${column.skipped > 1n ? "s" : ""} in which nothing happens here`);
  let free = (columns[0]?.x ?? 0) - GAP - 3;
  const labelled = columns.filter(column => {
    const half = (LETTER * whole(column.round).length) / 2;
    return column.x + width / 2 - half >= free && (free = column.x + width / 2 + half + 7);
  });
  svg
    .append("g")
    .attr("text-anchor", "middle")
    .selectAll("text")
    .data(labelled)
    .join("text")
    .attr("x", column => column.x + width / 2)
    .attr("y", HEADER - 9)
    .text(column => whole(column.round));
}

/** A vertex's line is dark while it runs. */
function drawLives(svg, rows, columns, { left, right, width }, y) {
  const endOf = v => {
    const last = columns.find(column => column.index >= finishedAt[v]);
    return !last ? right : last.index === finishedAt[v] ? last.x + width : left;
  };
  const lives = svg
    .append("g")
    .selectAll("g")
    .data(rows)
    .join("g")
    .attr("class", "life")
    .attr("data-vertex", v => data.vertices[v].id)
    .attr("transform", v => `translate(0,${y(v)})`);
  lives.append("line").attr("x1", left).attr("x2", right).attr("stroke", "#e4e7eb");
  lives.append("line").attr("x1", left).attr("x2", endOf).attr("stroke", INK.asleep);
}

function drawEnds(svg, columns, width, y) {
  const ends = svg
    .append("g")
    .selectAll("g")
    .data(columns.flatMap(column => column.ends.map(v => ({ v, column }))))
    .join("g")
    .attr("transform", ({ v, column }) => `translate(${column.x + width},${y(v)})`)
    .datum(({ v }) => v);
  ends
    .append("path")
    .attr("d", v => (data.vertices[v].crashed ? "M-4,-4L4,4M-4,4L4,-4" : "M-3.5,-3.5h7v7h-7z"))
    .attr("stroke", INK.text)
    .attr("stroke-width", 1.3)
    .attr("fill", v => (data.vertices[v].inMis ? INK.member : "white"));
  ends
    .append("title")
    .text(v =>
      data.vertices[v].crashed ? `${nameOf(v)} crashes` : `${nameOf(v)} finishes with ${data.vertices[v].output}`,
    );
}

/**
 * A message is sent and heard in one round, so its arrow stays in that round's column. A wide column leaves
 * its left part to the words.
 */
function drawEvents(svg, columns, width, y, rowHeight, procedureColour) {
  const groups = svg
    .append("g")
    .selectAll("g")
    .data(columns)
    .join("g")
    .attr("data-round", column => `${column.round}`)
    .attr("transform", column => `translate(${column.x},0)`);
  const thickness = Math.min(9, rowHeight / 2);
  groups
    .selectAll("rect")
    .data(column => column.awake.map(mark => ({ ...mark, column })))
    .join("rect")
    .attr("class", "awake")
    .attr("x", 1)
    .attr("y", mark => y(mark.v) - thickness / 2)
    .attr("width", width - 2)
    .attr("height", thickness)
    .attr("rx", 2)
    .attr("fill", mark => procedureColour(mark.procedure || "the algorithm"))
    .attr("fill-opacity", 0.75)
    .append("title")
    .text(
      mark =>
        `${nameOf(mark.v)} is awake in round ${whole(mark.column.round)}${mark.procedure && `, for ${mark.procedure}`}`,
    );
  for (const fate of Object.keys(FATES).reverse()) {
    const arrows = groups
      .selectAll(null)
      .data(column => column.messages.filter(message => message.fate === fate).map(message => ({ ...message, column })))
      .join("line")
      .attr("data-fate", fate)
      .attr("data-from", ({ from }) => data.vertices[from].id)
      .attr("data-to", ({ to }) => data.vertices[to].id)
      .attr("x1", (width > 150 ? 0.6 : 0.1) * width)
      .attr("y1", ({ from }) => y(from))
      .attr("x2", (width > 150 ? 0.93 : 0.85) * width)
      .attr("y2", ({ from, to }) => y(to) + (Math.sign(y(from) - y(to)) * thickness) / 2);
    styleArrows(arrows, fate)
      .append("title")
      .text(
        arrow =>
          `Round ${whole(arrow.column.round)}: ${nameOf(arrow.from)} sends ${textOf(arrow.text)} ` +
          `to ${nameOf(arrow.to)}; ${fateInWords(arrow, arrow.column.index)}`,
      );
  }
}

/** Notes stand above a vertex's line. Where there is room they are written out, and what it sends stands below. */
function drawWords(svg, columns, width, y, rowHeight) {
  const roomy = width >= 70 && rowHeight >= 30;
  const groups = svg
    .append("g")
    .attr("font-size", 10)
    .selectAll("g")
    .data(columns)
    .join("g")
    .attr("transform", column => `translate(${column.x},0)`);
  const write = (lines, v, offset) =>
    lines
      .attr("x", 11)
      .attr("y", (text, line) => y(v) + offset + 11 * line)
      .text(text => brief(text, Math.floor((width - 10) / 5.3)));
  groups
    .selectAll(null)
    .data(column => column.notes)
    .join("g")
    .attr("class", "note")
    .each(function ([v, notes]) {
      const texts = notes.map(([, text]) => textOf(text));
      const written = roomy ? texts.slice(0, Math.floor((rowHeight - 19) / 11)) : [];
      const note = d3.select(this);
      note.append("title").text(texts.join("\n"));
      note.append("path").attr("d", `M2,${y(v) - Math.min(13, rowHeight / 4 + 5)}h6l-3,6z`);
      write(note.selectAll("text").data(written).join("text"), v, 3 - 11 * written.length);
    });
  groups
    .selectAll(null)
    .data(column => (roomy ? d3.groups(column.messages, ({ from }) => from) : []))
    .join("g")
    .attr("font-style", "italic")
    .each(function ([v, sent]) {
      write(
        d3
          .select(this)
          .append("text")
          .datum([...new Set(sent.map(({ text }) => textOf(text)))].join("; ")),
        v,
        15,
      );
    });
}

function drawRowNames(svg, rows, left, height, y) {
  const names = svg.append("g").attr("class", "names");
  names
    .append("rect")
    .attr("y", HEADER - 22)
    .attr("width", left - 3)
    .attr("height", height)
    .attr("fill", "white");
  names
    .append("text")
    .attr("x", left - 7)
    .attr("y", HEADER - 9)
    .attr("text-anchor", "end")
    .attr("fill", INK.asleep)
    .text("round");
  names
    .selectAll(null)
    .data(rows)
    .join("text")
    .attr("x", left - 7)
    .attr("y", v => y(v) + 4)
    .attr("text-anchor", "end")
    .attr("class", v => (data.vertices[v].witness ? "name witness" : "name"))
    .attr("fill", v => (data.vertices[v].witness ? INK.conflict : null))
    .text(v => (data.vertices[v].witness ? "◇ " : "") + brief(data.vertices[v].id, 16))
    .append("title")
    .text(nameOf);
  return names;
}

/** What the shapes mean, as [a function that draws one, its meaning]. */
function diagramKey(procedureColour) {
  const procedures = procedureColour.domain();
  const shape =
    (path, fill, stroke = "none") =>
    key =>
      key.append("path").attr("d", path).attr("fill", fill).attr("stroke", stroke);
  return [
    ...procedures.map(name => [
      shape("M2,3h24v8h-24z", `${procedureColour(name)}bf`),
      procedures.length > 1 ? `awake for ${name}` : "awake",
    ]),
    ...fatesSeen().map(fate => [
      key => styleArrows(key.append("line").attr("y1", 7).attr("x2", 26).attr("y2", 7), fate),
      FATES[fate].meaning,
    ]),
    ...(data.hasMis ? [[shape("M18,3.5h7v7h-7z", INK.member, INK.text), "ends in the MIS"]] : []),
    [shape("M18,3.5h7v7h-7z", "white", INK.text), data.hasMis ? "ends outside it" : "ends"],
    ...(data.vertices.some(vertex => vertex.crashed)
      ? [[shape("M18,3l8,8m0,-8l-8,8", "none", INK.text), "crashes"]]
      : []),
    ...(data.witness.length ? [[shape("M2,1h24v12h-24z", "#fbe3e6"), "◇ named in the failure"]] : []),
    ...(data.steps.some(step => step.notes) ? [[shape("M19,4h6L22,10z", INK.text), "a note"]] : []),
    [shape("M22,0l2,3.5l-4,7l2,3.5", "none", INK.asleep), "empty rounds"],
  ];
}

/** A copy that stands by itself: with the key below it, and without the cursor. */
function diagramToSave(svg, procedureColour) {
  const copy = d3.select(svg.node().cloneNode(true));
  copy.selectAll(".cursor, .chosen").remove();
  copy.select(".names").attr("transform", null);
  const width = Math.max(+copy.attr("width"), 480, LETTER * copy.select("text").text().length + 40);
  let [x, y] = [8, +copy.attr("height") + 4];
  for (const [draw, meaning] of diagramKey(procedureColour)) {
    const breadth = 44 + LETTER * meaning.length;
    if (x + breadth > Math.min(width, 1000)) [x, y] = [8, y + 18];
    const key = copy.append("g").attr("transform", `translate(${x},${y})`).call(draw);
    key.append("text").attr("x", 32).attr("y", 11).text(meaning);
    x += breadth;
  }
  return copy
    .attr("width", width)
    .attr("height", y + 22)
    .attr("viewBox", [0, 0, width, y + 22])
    .node();
}

/** Returns functions that show a vertex and move the cursor to a step. Clicks on either are passed on. */
function diagram(holder, neighbours, procedureColour, onVertex, onStep) {
  let [chosen, current] = [undefined, data.steps.length];
  // The page opens on the result, with the view at the start. It follows the cursor once that has been moved.
  let follows = false;
  let [rows, columns, drawn] = [[], [], undefined];
  const columnAt = index => Math.max(0, d3.bisector(column => column.index).right(columns, index) - 1);

  function draw(centre) {
    const shown = columns.length ? windowOf(columns, columnAt(centre)) : [];
    const left =
      18 +
      LETTER *
        d3.max(rows, v => Math.max(5, Math.min(16, data.vertices[v].id.length) + (data.vertices[v].witness ? 3 : 0)));
    const { width, right } = placeColumns(shown, left, holder.clientWidth);
    const rowHeight = Math.max(12, Math.min(90, (holder.offsetHeight - HEADER - 22) / rows.length));
    const places = new Map(rows.map((v, row) => [v, HEADER + rowHeight * (row + 0.5)]));
    const y = v => places.get(v);
    const height = HEADER + rowHeight * rows.length + 2;
    const some = neighbours[chosen].length > MOST_NEIGHBOURS ? `${MOST_NEIGHBOURS} of ` : "";
    const title =
      brief(data.title, 70) +
      (rows.length < data.vertices.length
        ? `: vertex ${brief(data.vertices[chosen].id, 16)} and ${some}its neighbours`
        : "") +
      (shown.length < columns.length ? `, rounds ${whole(shown[0].round)} to ${whole(shown.at(-1).round)}` : "");

    const svg = d3
      .select(holder)
      .html("")
      .append("svg")
      .attr("width", Math.max(right + 24, holder.clientWidth))
      .attr("height", height)
      .attr("font-family", "sans-serif")
      .attr("font-size", 11)
      .attr("fill", INK.text);
    svg.append("rect").attr("width", "100%").attr("height", "100%").attr("fill", "white");
    svg.append("text").attr("x", 6).attr("y", 14).attr("font-weight", "bold").text(title);
    defineHeads(svg);
    const band = (vertices, kind, colour) =>
      svg
        .selectAll(null)
        .data(vertices)
        .join("rect")
        .attr("class", kind)
        .attr("x", left - 3)
        .attr("y", v => y(v) - rowHeight / 2)
        .attr("width", right - left + 14)
        .attr("height", rowHeight)
        .attr("fill", colour);
    band(
      rows.filter(v => data.vertices[v].witness),
      "witness",
      "#fbe3e6",
    );
    const mark = band([rows[0]], "chosen", `${INK.chosen}2a`);
    const cursor = svg
      .append("rect")
      .attr("class", "cursor")
      .attr("y", HEADER - 22)
      .attr("height", height - HEADER + 21)
      .attr("fill", `${INK.awake}33`)
      .attr("stroke", INK.text);
    drawTime(svg, shown, width, height);
    drawLives(svg, rows, shown, { left, right, width }, y);
    drawWords(svg, shown, width, y, rowHeight);
    drawEvents(svg, shown, width, y, rowHeight, procedureColour);
    drawEnds(svg, shown, width, y);
    const names = drawRowNames(svg, rows, left, height, y);
    holder.onscroll = () => names.attr("transform", `translate(${holder.scrollLeft},0)`);
    holder.onscroll();
    svg.on("click", event => {
      const [x, down] = d3.pointer(event);
      const column = shown.findLast(candidate => candidate.x <= x);
      if (x - holder.scrollLeft < left) onVertex(d3.least(rows, v => Math.abs(y(v) - down)));
      else if (column) onStep(column.index);
    });
    drawn = { svg, shown, width, left, right, cursor, mark, y, rowHeight };
  }

  /** Between two columns, and after the last, the cursor is a thin line. */
  function moveCursor() {
    const target = columns[columnAt(current)];
    if (target && follows && !drawn.shown.includes(target)) draw(current);
    const { shown, width, left, cursor } = drawn;
    const before = shown.findLast(column => column.index <= current);
    const onIt = before?.index === current;
    const x = !before ? left : before.x + (onIt ? 0 : width + 6);
    cursor
      .attr("x", x)
      .attr("width", onIt ? width : 1)
      .attr("data-cursor", data.steps[current]?.round ?? "end")
      .attr("visibility", current === data.steps.length && shown.at(-1) !== columns.at(-1) ? "hidden" : null);
    if (follows) scrollTo(x);
  }

  function scrollTo(x) {
    if (x < holder.scrollLeft + drawn.left || x + drawn.width > holder.scrollLeft + holder.clientWidth)
      holder.scrollLeft = x - holder.clientWidth / 2;
  }

  /** At the end of a failed run, the view goes to the last round of its witness. */
  function choose(v) {
    const others = !drawn || (v !== chosen && rows.length < data.vertices.length);
    chosen = v;
    const focus = current < data.steps.length ? current : data.vertices[v].witness ? (wakes[v].at(-1) ?? 0) : 0;
    if (others) {
      rows = rowsAround(v, neighbours);
      columns = columnsAmong(rows);
      draw(focus);
      scrollTo(drawn.shown.findLast(column => column.index <= focus)?.x ?? 0);
    }
    moveCursor();
    const top = drawn.y(v) - drawn.rowHeight / 2;
    drawn.mark.attr("y", top);
    drawn.svg.selectAll(".name").attr("font-weight", w => (w === v ? "bold" : null));
    if (top < holder.scrollTop || top + drawn.rowHeight > holder.scrollTop + holder.clientHeight)
      holder.scrollTop = top - holder.clientHeight / 2;
  }

  d3.select("#fates")
    .selectAll("span")
    .data(diagramKey(procedureColour))
    .join("span")
    .attr("class", "key")
    .each(function ([drawShape, meaning]) {
      d3.select(this).append("svg").attr("width", 28).attr("height", 14).call(drawShape);
      this.append(meaning);
    });
  d3.select("#save")
    .property("hidden", false)
    .on("click", () => save(diagramToSave(drawn.svg, procedureColour)));
  return {
    choose,
    go: (index, moved) => {
      [current, follows] = [index, moved];
      choose(chosen);
    },
  };
}
