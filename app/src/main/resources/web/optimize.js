/** Runs the optimiser, shows its progress, and compares its timetable with the dispatcher's. */
import { ask } from "./api.js";
import { el, table } from "./dom.js";
import { day, redraw, say, state } from "./store.js";

const POLL_MILLISECONDS = 200;

const seconds = el("input", { id: "optimize-seconds", value: "10", size: 4 });
const start = el("button", { id: "optimize-start", className: "main", onclick: run }, "Optimise");
const stop = el("button", { id: "optimize-stop", disabled: true }, "Stop");
const progress = el("span", { id: "optimize-progress" });
const outcome = el("div", { id: "optimize-outcome", className: "answer" });
/** @type {Optimized | null} */
let built = null;

/** @param {number} id */
async function finish(id) {
  for (;;) {
    /** @type {Progress | Optimized} */
    const status = await ask(`optimize/${id}`);
    if (!status.running) {
      return status;
    }
    progress.textContent = `cost ${status.cost}, bound ${status.bound}, ${status.seconds.toFixed(1)} s`;
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
}

async function run() {
  const asked = day();
  const leaving = new AbortController();
  start.disabled = true;
  say("");
  try {
    /** @type {{id: number}} */
    const { id } = await ask("optimize", { ...asked, seconds: seconds.value });
    stop.onclick = () => ask(`optimize/${id}/stop`, {}).catch(say);
    addEventListener("pagehide", () => navigator.sendBeacon(`api/optimize/${id}/stop`), { signal: leaving.signal });
    stop.disabled = false;
    stop.focus();
    const optimized = await finish(id);
    if (asked.tables === state.tables && asked.delays === state.delays) {
      await redraw({ optimized, show: "optimized", behind: "dispatched" });
    } else {
      say("The plan changed meanwhile, so optimise it again.");
    }
  } catch (error) {
    say(error);
  }
  leaving.abort();
  progress.textContent = "";
  start.disabled = false;
  if (document.activeElement === stop) {
    start.focus();
  }
  stop.disabled = true;
}

/** @param {Optimized} result */
function comparison(result) {
  const before = el(
    "button",
    { id: "show-before", onclick: () => redraw({ show: "dispatched", behind: "" }) },
    `Before: cost ${result.dispatch_cost}`,
  );
  const after = el(
    "button",
    { id: "show-after", onclick: () => redraw({ show: "optimized", behind: "dispatched" }) },
    `After: cost ${result.cost}`,
  );
  const moves = result.moved_meets.map((move) => [move.trains, move.dispatched || "-", move.optimized || "-"]);
  return [
    el("p", { role: "status" }, [result.summary, ...result.warnings].join(" ")),
    el("p", {}, before, " ", after, " It is not part of the plan: download the timetable to keep it."),
    moves.length > 0 ? table(["Meets and overtakes that moved", "Dispatched", "Optimised"], moves) : "",
  ];
}

/** @type {Panel} */
export const optimizePanel = {
  title: "Optimise",
  render(into) {
    into.append(
      el("div", { className: "bar" }, el("label", {}, "For up to ", seconds, " s"), start, stop, progress),
      outcome,
    );
    this.refresh();
  },
  refresh() {
    if (state.optimized !== built) {
      built = state.optimized;
      outcome.replaceChildren(...(built ? comparison(built) : []));
    }
  },
};
