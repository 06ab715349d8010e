/** The railway as a track diagram, to add to and to change. It is drawn from the tables, so it shows a plan that is not finished too. */
import { button, el, shape } from "./dom.js";
import { addStation, addTrain, changeStation } from "./railway-forms.js";
import { cellOf, linesOf, rowsOf, tableOf } from "./rows.js";
import { state } from "./store.js";

const PITCH = 132;
const HALF = 30;
const LINE_HEIGHT = 104;
const TRACK_GAP = 9;
const MOST_TRACKS = 4;
const LONGEST_NAME = 19;
const NO = /^(no?|false|0)$/i;

const canvas = el("div", { id: "railway-diagram", className: "answer" });
const newTrain = button("railway-add-train", "Add a train…", addTrain);
/** @type {unknown[]} */
let drawn = [];

/**
 * @param {{id: string, label: string, x: number, y: number, act: () => void}} target
 * @param {Element[]} parts
 */
function clickable({ id, label, x, y, act }, ...parts) {
  const place = { id, role: "button", tabindex: 0, "aria-label": label, transform: `translate(${x} ${y})` };
  const group = shape("g", place, shape("title", {}, label), ...parts);
  group.onclick = act;
  group.onkeydown = (event) => {
    if (event.key === "Enter" || event.key === " ") {
      event.preventDefault();
      act();
    }
  };
  return group;
}

/** @param {Parameters<typeof clickable>[0]} target */
function plus(target) {
  return clickable(
    target,
    shape("circle", { class: "plus", r: 9 }),
    shape("path", { class: "sign", d: "M-4 0h8M0-4v8" }),
  );
}

/**
 * Whether each of a station's tracks has a platform, as far as the plan says so, and how to put its tracks in words.
 *
 * @param {Table} table
 * @param {number} row its first
 */
function tracksOf(table, row) {
  const tracks = tableOf("tracks");
  const named = rowsOf(tracks).filter((track) => cellOf(tracks, track, "station") === cellOf(table, row, "name"));
  const count = named.length || Number(cellOf(table, row, "tracks")) || Infinity;
  const platforms = Array.from(
    { length: Math.max(1, Math.min(MOST_TRACKS, count === Infinity ? 3 : count)) },
    (_, i) => !NO.test(cellOf(tracks, named[i] ?? -1, "platform")) && (i === 0 || count < Infinity),
  );
  const words = { 1: "halt", 2: "loop", Infinity: "any tracks" }[count] ?? `${count} tracks`;
  return { platforms, words, isOpen: count === Infinity };
}

/**
 * @param {Table} table
 * @param {number} row
 * @param {{x: number, y: number}} spot
 */
function station(table, row, spot) {
  const name = cellOf(table, row, "name");
  const first = rowsOf(table).find((other) => cellOf(table, other, "name") === name) ?? row;
  const { platforms, words, isOpen } = tracksOf(table, first);
  const unit = ["km", "miles", "metres"].find((key) => cellOf(table, row, key));
  const position = unit && cellOf(table, row, unit);
  // Miles and chains carry their own units.
  const about = [
    position && (/[a-z]/i.test(position) ? position : `${position} ${unit}`),
    first < row ? "junction" : words,
  ]
    .filter(Boolean)
    .join(", ");
  const tracks = (first < row ? [] : platforms).flatMap((hasPlatform, i) => {
    const rise = TRACK_GAP * i;
    const d = `M${-HALF} 0l10 ${-rise}h${2 * HALF - 20}l10 ${rise}`;
    return [
      shape("path", { class: isOpen && i > 0 ? "rail open" : "rail", d }),
      ...(hasPlatform
        ? [shape("rect", { class: "platform", x: -14, y: i === 0 ? 3 : -rise - 6, width: 28, height: 3.5 })]
        : []),
    ];
  });
  const isBlockPost = first === row && !NO.test(cellOf(table, first, "block_post"));
  return clickable(
    { id: `station-${row}`, label: `Change ${name}: ${about}`, ...spot, act: () => changeStation(row) },
    shape("rect", { class: "spot", x: -HALF - 16, y: -38, width: 2 * HALF + 32, height: 78, rx: 6 }),
    ...tracks,
    ...(isBlockPost ? [shape("path", { class: "signal", d: `M${HALF + 7} -2v-15h7v3h-7` })] : []),
    shape("text", { class: "name", y: 22 }, name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name),
    shape("text", { y: 35 }, about),
  );
}

/** @param {Table} table */
function diagram(table) {
  /** @type {Map<string, {x: number, y: number}>} */
  const placed = new Map();
  /** @type {Element[]} */
  const parts = [];
  const lines = linesOf(table);
  let width = 0;
  for (const [level, { name: title, rows }] of lines.entries()) {
    const names = rows.map((row) => cellOf(table, row, "name"));
    const joins = names.findIndex((name) => placed.has(name));
    const left = Math.max(0.7 * PITCH, (placed.get(names[joins] ?? "")?.x ?? 0) - joins * PITCH);
    const y = 46 + level * LINE_HEIGHT;
    const lead = () => addStation(rows[0], true);
    parts.push(
      plus({ id: `before-${rows[0]}`, label: `Add a station before ${names[0]}`, x: left - PITCH / 2, y, act: lead }),
    );
    for (const [i, row] of rows.entries()) {
      const [x, name = "", isLast] = [left + i * PITCH, names[i], i === rows.length - 1];
      const junction = placed.get(name);
      const offsets = isLast ? [] : cellOf(table, row, "line_tracks") === "2" ? [-2.5, 2.5] : [0];
      parts.unshift(
        shape("path", { class: "rail", d: `M${x - HALF} ${y}h${2 * HALF}` }),
        ...offsets.map((offset) =>
          shape("path", { class: "rail", d: `M${x + HALF} ${y + offset}h${PITCH - 2 * HALF}` }),
        ),
        ...(junction ? [shape("path", { class: "rail open", d: `M${junction.x} ${junction.y + 40}L${x} ${y}` })] : []),
      );
      placed.set(name, junction ?? { x, y });
      const label = `Add a station after ${name}`;
      parts.push(
        station(table, row, { x, y }),
        plus({ id: `after-${row}`, label, x: x + PITCH / 2, y, act: () => addStation(row + 1) }),
      );
      width = Math.max(width, x + PITCH);
    }
    parts.push(shape("text", { class: "line", x: left + PITCH / 2, y: y - 28 }, lines.length > 1 ? title : ""));
  }
  return shape(
    "svg",
    { width, height: lines.length * LINE_HEIGHT, role: "group", "aria-label": "Track diagram" },
    ...parts,
  );
}

/** @type {Panel} */
export const railwayPanel = {
  title: "Railway",
  render(into) {
    const hint = el(
      "span",
      { className: "soft" },
      "Click a station to change it or to branch off. A signal marks the end of a block.",
    );
    const add = button("railway-add-station", "Add a station…", () => addStation());
    into.append(el("div", { className: "bar" }, add, newTrain, hint), canvas);
    this.refresh();
  },
  refresh() {
    const { stations, tracks } = state.tables;
    if (stations !== drawn[0] || tracks !== drawn[1]) {
      drawn = [stations, tracks];
      const focused = canvas.contains(document.activeElement) ? document.activeElement?.id : "";
      canvas.replaceChildren(diagram(tableOf("stations")));
      newTrain.disabled = rowsOf(tableOf("stations")).length < 2;
      document.getElementById(focused ?? "")?.focus();
    }
  },
};
