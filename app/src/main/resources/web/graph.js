/** Shows the server's graph, and turns the pointer and the keys into pans, zooms, moves and selections. */
import { byId, onClick, shape } from "./dom.js";
import { moveTrain, onChange, redraw, say, select, state } from "./store.js";

const SHORTEST_SPAN = 300;
const CLICK_SLACK = 4;

const box = byId("graph", HTMLDivElement);
const nowLine = shape("line", { class: "now", y1: 0, y2: "100%" });
/** @type {View | null} */
let drawn = null;
/** @type {{x: number, y: number, span: Span, target: SVGElement | null, moved: boolean} | null} */
let drag = null;
let now = -1;

function span() {
  return state.window ?? state.view?.day ?? { start: 0, end: 3600 };
}

function secondsPerPixel() {
  const frame = state.view?.frame;
  return frame ? (span().end - span().start) / (frame.right - frame.left) : 1;
}

/**
 * @param {number} start
 * @param {number} length
 */
function look(start, length) {
  redraw({ window: { start: Math.max(0, start), end: Math.max(0, start) + length } });
}

/**
 * @param {number} factor
 * @param {number} [fixed] the share of the width that stays in place
 */
function zoom(factor, fixed = 0.5) {
  const { start, end } = span();
  const whole = state.view ? state.view.day.end - state.view.day.start : end - start;
  const length = Math.max(SHORTEST_SPAN, Math.min(4 * whole, (end - start) * factor));
  look(start + fixed * (end - start - length), length);
}

/** @param {number} share */
function pan(share) {
  const { start, end } = span();
  look(start + share * (end - start), end - start);
}

/** @param {number} step */
function selectNext(step) {
  const names = state.view?.trains.map((train) => train.name) ?? [];
  const name = names.at((Math.max(names.indexOf(state.selection.train), -Math.max(0, step)) + step) % names.length);
  select(name ?? "");
  say(`${name} is selected. Shift with an arrow key moves it by a minute.`);
}

/** @param {number} seconds */
export function markTime(seconds) {
  now = seconds;
  const frame = state.view?.frame;
  const share = frame ? (now - frame.start) / (frame.end - frame.start) : -1;
  const x = frame && share > 0 && share <= 1 ? frame.left + share * (frame.right - frame.left) : -10;
  nowLine.setAttribute("x1", String(x));
  nowLine.setAttribute("x2", String(x));
}

function render() {
  box.classList.toggle("stale", state.errors.length > 0);
  if (state.view !== drawn) {
    drawn = state.view;
    const svg = drawn && new DOMParser().parseFromString(drawn.svg, "image/svg+xml").documentElement;
    for (const line of svg?.querySelectorAll(".train > polyline, .wait > polyline") ?? []) {
      line.before(shape("polyline", { class: "hit", points: line.getAttribute("points") ?? "" }));
    }
    svg?.append(nowLine);
    box.replaceChildren(svg ?? "");
    markTime(now);
  }
  for (const train of box.querySelectorAll(".train")) {
    train.classList.toggle("selected", train.getAttribute("data-train") === state.selection.train);
    train.classList.toggle("cause", train.getAttribute("data-train") === state.selection.cause);
  }
}

/** @param {PointerEvent} event */
function minutesDragged(event) {
  return drag ? Math.round(((event.clientX - drag.x) * secondsPerPixel()) / 60) : 0;
}

/** @param {PointerEvent} event */
function follow(event) {
  if (
    !drag ||
    !(drag.moved ||= Math.hypot(event.clientX - drag.x, event.clientY + box.scrollTop - drag.y) > CLICK_SLACK)
  ) {
    return;
  }
  if (drag.target) {
    const minutes = minutesDragged(event);
    drag.target.setAttribute("transform", `translate(${(60 * minutes) / secondsPerPixel()})`);
    say(`${drag.target.dataset.train}: ${minutes > 0 ? "+" : ""}${minutes} min`);
  } else {
    box.scrollTop = drag.y - event.clientY;
    look(drag.span.start - (event.clientX - drag.x) * secondsPerPixel(), drag.span.end - drag.span.start);
  }
}

/**
 * @param {PointerEvent} event
 * @param {string} selector
 */
function under(event, selector) {
  const found = document.elementsFromPoint(event.clientX, event.clientY).find((element) => element.closest(selector));
  const group = found?.closest(selector);
  return group instanceof SVGElement ? group : null;
}

/**
 * @param {PointerEvent} event
 * @param {() => void} showWaits
 */
function release(event, showWaits) {
  const minutes = minutesDragged(event);
  const train = drag?.target?.dataset.train ?? "";
  if (drag && !drag.moved) {
    // A wait lies under its train's line.
    const wait = under(event, ".wait");
    select(wait?.dataset.train ?? train, Number(wait?.dataset.wait ?? -1));
    if (wait || train) {
      showWaits();
    }
  } else if (train && minutes !== 0) {
    moveTrain(train, 60 * minutes);
  }
  drop();
}

function drop() {
  drag?.target?.removeAttribute("transform");
  drag = null;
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
    0: () => redraw({ window: null }),
    n: () => selectNext(1),
    p: () => selectNext(-1),
    Escape: () => (drag ? drop() : select("")),
  };
  const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : actions[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
}

/** @param {WheelEvent} event */
function wheel(event) {
  const frame = state.view?.frame;
  const x = event.clientX - box.getBoundingClientRect().left;
  // Over the names, the wheel scrolls a graph that is taller than its box.
  if (frame && x > frame.left) {
    event.preventDefault();
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      pan(event.deltaX / box.clientWidth);
    } else {
      zoom(Math.exp(Math.max(-0.4, Math.min(0.4, event.deltaY / 300))), (x - frame.left) / (frame.right - frame.left));
    }
  }
}

function measure() {
  return { width: Math.max(200, box.clientWidth), height: Math.max(100, box.clientHeight - 1) };
}

/** @param {() => void} showWaits */
export function startGraph(showWaits) {
  onChange(render);
  onClick("zoom-in", () => zoom(0.6));
  onClick("zoom-out", () => zoom(1 / 0.6));
  onClick("zoom-fit", () => redraw({ window: null }));
  box.onpointerdown = (event) => {
    if (event.button === 0 && event.target !== box) {
      drag = {
        x: event.clientX,
        y: event.clientY + box.scrollTop,
        span: span(),
        target: under(event, ".train"),
        moved: false,
      };
      box.setPointerCapture(event.pointerId);
    }
  };
  box.onpointermove = follow;
  box.onpointerup = (event) => release(event, showWaits);
  box.onpointercancel = drop;
  box.onkeydown = press;
  box.addEventListener("wheel", wheel, { passive: false });
  state.size = measure();
  new ResizeObserver(() => {
    const size = measure();
    if (size.width !== state.size.width || size.height !== state.size.height) {
      redraw({ size });
    }
  }).observe(box);
}
