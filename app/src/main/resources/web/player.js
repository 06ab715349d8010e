/** Plays the trains along a diagram of the line. */
import { byId, onClick, shape } from "./dom.js";
import { markTime } from "./graph.js";
import { onChange, state } from "./store.js";

const SECONDS_A_SECOND = 240;
const MARGIN = 34;
const TRACK = 24;
const LETTER = 5.6;

const slider = byId("time", HTMLInputElement);
const diagram = byId("diagram", SVGSVGElement);
const trains = shape("g", {});
/** @type {View | null} */
let drawn = null;
let time = 0;
let frame = 0;

/** @param {number} place a station, or part of the way to the next */
function x(place) {
  const stations = drawn?.stations ?? [];
  const before = stations[Math.floor(place)]?.share ?? 0;
  const after = stations[Math.ceil(place)]?.share ?? before;
  return MARGIN + (before + (after - before) * (place % 1)) * (diagram.clientWidth - 2 * MARGIN);
}

/** @param {TrainView} train */
function placeOf({ path }) {
  const next = path.findIndex(([at]) => at >= time);
  const [to, from = to] = [path[next], path[next - 1]];
  if (!to || !from || from[0] > time) {
    return null;
  }
  return to[0] === from[0] ? to[1] : from[1] + ((to[1] - from[1]) * (time - from[0])) / (to[0] - from[0]);
}

function drawLine() {
  const parts = [];
  let free = -Infinity;
  const ink = { stroke: "#5d6975", "stroke-width": 1.3 };
  for (const [i, station] of drawn?.stations.entries() ?? []) {
    for (const offset of i + 1 === drawn?.stations.length ? [] : station.double_track ? [-2.5, 2.5] : [0]) {
      parts.unshift(shape("line", { x1: x(i), x2: x(i + 1), y1: TRACK + offset, y2: TRACK + offset, ...ink }));
    }
    const half = station.loop ? 7 : 0.5;
    const title = shape("title", {}, station.name);
    parts.push(
      shape("rect", { x: x(i) - half, y: TRACK - 4, width: 2 * half, height: 8, rx: 4, fill: "#fff", ...ink }, title),
    );
    const room = (LETTER * station.name.replace(/[\u2e80-\uffff]/g, "xx").length) / 2;
    if (Math.min(diagram.clientWidth - room, x(i)) - room > free) {
      parts.push(
        shape(
          "text",
          {
            x: Math.max(room, Math.min(diagram.clientWidth - room, x(i))),
            y: 55,
            "text-anchor": "middle",
            fill: ink.stroke,
          },
          station.name,
        ),
      );
      free = Math.max(room, x(i)) + room + 4;
    }
  }
  diagram.replaceChildren(...parts, trains);
}

/** @param {number} seconds */
function show(seconds) {
  time = Math.max(Number(slider.min), Math.min(Number(slider.max), seconds));
  slider.value = String(time);
  const clock = [time / 3600, (time / 60) % 60].map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
  byId("clock", HTMLOutputElement).value = clock;
  slider.ariaValueText = clock;
  markTime(time);
  trains.replaceChildren();
  for (const train of drawn?.trains ?? []) {
    const place = placeOf(train);
    if (place !== null) {
      const side = train.down ? -1 : 1;
      const body = shape("path", { d: `M${7 * side},-3h${-9 * side}l${-5 * side},3l${5 * side},3h${9 * side}z` });
      const name = shape(
        "text",
        { y: train.down ? -7 : 13, "text-anchor": "middle", "font-weight": "bold" },
        train.name,
      );
      trains.append(
        shape("g", { transform: `translate(${x(place)} ${TRACK + 4 * side})`, fill: train.colour }, body, name),
      );
    }
  }
}

export function startPlayer() {
  const pause = () => {
    cancelAnimationFrame(frame);
    frame = 0;
    button.textContent = "Play";
  };
  const button = onClick("play", () => {
    if (frame) {
      pause();
      return;
    }
    button.textContent = "Pause";
    time = time >= Number(slider.max) ? 0 : time;
    let last = performance.now();
    frame = requestAnimationFrame(function step() {
      const now = performance.now();
      show(time + ((now - last) / 1000) * SECONDS_A_SECOND);
      last = now;
      frame = requestAnimationFrame(step);
      if (time >= Number(slider.max)) {
        pause();
      }
    });
  });
  slider.oninput = () => show(Number(slider.value));
  onChange(() => {
    if (state.view !== drawn) {
      drawn = state.view;
      slider.min = String(drawn?.day.start ?? 0);
      slider.max = String(drawn?.day.end ?? 0);
      drawLine();
      show(time);
    }
  });
}
