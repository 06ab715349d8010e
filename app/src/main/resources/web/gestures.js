/** Turns the pointer and the keys in the graph into pans, zooms, selections and edits. */
import { clockText, onClick, shape } from "./dom.js";
import { editOnServer, moveTrain } from "./edits.js";
import { box, look, pan, secondsPerPixel, showAll, sketch, span, stretch, xOf, zoom } from "./graph.js";
import { addRow } from "./rows.js";
import { showStation } from "./station.js";
import { say, select, state } from "./store.js";

const CLICK_SLACK = 4;
const CLOSURE_STEP = 300;

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{follow(to: Point): void, finish?(to: Point): void, cancel?(): void}} Drag */

/** @type {{from: Point, drag: Drag, moved: boolean} | null} */
let held = null;
const closing = onClick("draw-closure", toggleClosing);

function toggleClosing() {
  const on = box.classList.toggle("drawing");
  closing.ariaPressed = String(on);
  say(on ? "Drag a box over the line and the time that are closed." : "");
}

/** @param {MouseEvent} event */
function pointOf({ clientX, clientY }) {
  const { left, top } = box.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top + box.scrollTop };
}

/**
 * @param {MouseEvent} event
 * @param {string} selector
 */
function under({ clientX, clientY }, selector) {
  const group = document
    .elementsFromPoint(clientX, clientY)
    .find((part) => part.closest(selector))
    ?.closest(selector);
  return group instanceof SVGElement ? group : null;
}

/** The stations with their heights. */
function rows() {
  return (state.view?.stations ?? []).map((station, row) => ({ ...station, y: state.view?.frame.heights[row] ?? 0 }));
}

/**
 * @param {number} y
 * @param {ReturnType<typeof rows>} among
 */
function nearest(y, among) {
  return among.toSorted((one, other) => Math.abs(one.y - y) - Math.abs(other.y - y))[0];
}

/** @type {(from: Point, train: SVGElement) => Drag} */
const dragTrain = (from, train) => {
  const minutes = (/** @type {Point} */ to) => Math.round(((to.x - from.x) * secondsPerPixel()) / 60);
  return {
    follow(to) {
      train.setAttribute("transform", `translate(${(60 * minutes(to)) / secondsPerPixel()})`);
      say(`${train.dataset.train}: ${minutes(to) > 0 ? "+" : ""}${minutes(to)} min`);
    },
    finish: (to) => minutes(to) !== 0 && moveTrain(train.dataset.train ?? "", 60 * minutes(to)),
    cancel: () => train.removeAttribute("transform"),
  };
};

/** @type {(from: Point, meet: SVGElement) => Drag} */
const dragMeet = (from, { dataset: { first, second } }) => {
  const loop = (/** @type {Point} */ to) =>
    nearest(
      to.y,
      rows().filter((station) => station.loop),
    );
  return {
    follow(to) {
      sketch.replaceChildren(shape("circle", { cx: from.x, cy: loop(to)?.y ?? from.y, r: 8 }));
      say(`Pin ${first} and ${second} to ${loop(to)?.name}`);
    },
    finish: (to) => editOnServer("edit/pin", { train: first, other: second, station: loop(to)?.name }),
  };
};

/** @type {(from: Point) => Drag} */
const dragClosure = (from) => {
  const closure = (/** @type {Point} */ to) => {
    const time = (/** @type {number} */ x) =>
      Math.max(
        0,
        Math.round((span().start + (x - xOf(span().start)) * secondsPerPixel()) / CLOSURE_STEP) * CLOSURE_STEP,
      );
    const line = rows().filter((station) => station.line === nearest(from.y, rows())?.line);
    const first = line.slice(0, -1).findLast(({ y }) => y <= Math.min(from.y, to.y) + CLICK_SLACK) ?? line[0];
    const last = line.find(({ y }) => y > (first?.y ?? 0) && y >= Math.max(from.y, to.y) - CLICK_SLACK) ?? line.at(-1);
    const start = time(Math.min(from.x, to.x));
    return { first, last, start, end: Math.max(start + CLOSURE_STEP, time(Math.max(from.x, to.x))) };
  };
  return {
    follow(to) {
      const { first, last, start, end } = closure(to);
      const size = { width: xOf(end) - xOf(start), height: (last?.y ?? 0) - (first?.y ?? 0) };
      sketch.replaceChildren(shape("rect", { x: xOf(start), y: first?.y ?? 0, ...size }));
      say(`Close ${first?.name} to ${last?.name} from ${clockText(start)} until ${clockText(end)}`);
    },
    finish(to) {
      const { first, last, start, end } = closure(to);
      toggleClosing();
      addRow("closures", {
        from: first?.name ?? "",
        to: last?.name ?? "",
        start: clockText(start),
        end: clockText(end),
      });
    },
  };
};

/** @type {(from: Point) => Drag} */
const dragView = (from) => {
  const { start, end } = span();
  return {
    follow(to) {
      box.scrollTop += from.y - to.y;
      look(start - (to.x - from.x) * secondsPerPixel(), end - start);
    },
  };
};

/** @param {PointerEvent} event */
function grab(event) {
  if (event.button === 0 && event.target !== box) {
    const from = pointOf(event);
    const [meet, train] = state.preview ? [] : [under(event, ".meet"), under(event, ".train")];
    const onGraph = meet ? dragMeet(from, meet) : train ? dragTrain(from, train) : dragView(from);
    held = { from, drag: closing.ariaPressed === "true" ? dragClosure(from) : onGraph, moved: false };
    box.setPointerCapture(event.pointerId);
  }
}

/** @param {PointerEvent} event */
function follow(event) {
  const to = pointOf(event);
  if (held && (held.moved ||= Math.hypot(to.x - held.from.x, to.y - held.from.y) > CLICK_SLACK)) {
    held.drag.follow(to);
  }
}

/** @param {PointerEvent} event */
function release(event) {
  const to = pointOf(event);
  if (held?.moved) {
    held.drag.finish?.(to);
  } else if (held && to.x < xOf(span().start)) {
    showStation(nearest(to.y, rows())?.name ?? "");
  } else if (held) {
    // A wait lies under its train's line.
    const wait = under(event, ".wait");
    select((wait ?? under(event, ".train"))?.dataset.train ?? "", Number(wait?.dataset.wait ?? -1));
  }
  drop();
}

function drop() {
  held?.drag.cancel?.();
  held = null;
  sketch.replaceChildren();
}

/** @param {number} step */
function selectNext(step) {
  const names = state.view?.trains.map((train) => train.name) ?? [];
  const name = names.at((Math.max(names.indexOf(state.selection.train), -Math.max(0, step)) + step) % names.length);
  select(name ?? "");
  say(`${name} is selected. Shift with an arrow key moves it by a minute.`);
}

/** @param {KeyboardEvent} event */
function press(event) {
  const moves = event.shiftKey && state.selection.train;
  /** @type {Record<string, () => unknown>} */
  const actions = {
    ArrowLeft: () => (moves ? moveTrain(state.selection.train, -60) : pan(-0.15)),
    ArrowRight: () => (moves ? moveTrain(state.selection.train, 60) : pan(0.15)),
    "+": () => zoom(0.7),
    "=": () => zoom(0.7),
    "-": () => zoom(1 / 0.7),
    t: () => stretch(1.4),
    s: () => stretch(1 / 1.4),
    0: showAll,
    n: () => selectNext(1),
    p: () => selectNext(-1),
    Escape: () => (held ? drop() : select("")),
  };
  const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
}

/** @param {WheelEvent} event */
function wheel(event) {
  const share = (pointOf(event).x - xOf(span().start)) / (xOf(span().end) - xOf(span().start));
  const factor = Math.exp(Math.max(-0.4, Math.min(0.4, (event.deltaY || event.deltaX) / 300)));
  // Over the names, the wheel scrolls a graph that is taller than its box.
  if (share > 0 || event.shiftKey) {
    event.preventDefault();
    if (event.shiftKey) {
      stretch(1 / factor);
    } else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      pan(event.deltaX / box.clientWidth);
    } else {
      zoom(factor, share);
    }
  }
}

export function startGestures() {
  onClick("zoom-in", () => zoom(0.6));
  onClick("zoom-out", () => zoom(1 / 0.6));
  onClick("zoom-taller", () => stretch(1.4));
  onClick("zoom-shorter", () => stretch(1 / 1.4));
  onClick("zoom-fit", showAll);
  Object.assign(box, {
    onpointerdown: grab,
    onpointermove: follow,
    onpointerup: release,
    onpointercancel: drop,
    onkeydown: press,
  });
  box.addEventListener("wheel", wheel, { passive: false });
}
