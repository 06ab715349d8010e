/** Runs many days with random delays, and has the spread drawn on the graph. */
import { ask } from "./api.js";
import { el, table } from "./dom.js";
import { redraw, say, shown, state } from "./store.js";

const MOST_SPREADERS = 5;

const fields = {
  runs: el("input", { id: "stress-runs", value: "1000", size: 6 }),
  share: el("input", { value: "25%", size: 4 }),
  mean_delay: el("input", { value: "5", size: 3 }),
  threshold: el("input", { value: "5", size: 3 }),
  seed: el("input", { value: "1", size: 3 }),
};
const start = el("button", { id: "stress-start", className: "main" }, "Run");
const outcome = el("div", { id: "stress-outcome", className: "answer", tabIndex: 0 });
/** @type {Stressed | null} */
let built = null;

/** @param {SubmitEvent} event */
async function run(event) {
  event.preventDefault();
  const asked = shown();
  const settings = Object.fromEntries(Object.entries(fields).map(([name, input]) => [name, input.value]));
  start.textContent = "Running…";
  say("");
  try {
    /** @type {Stressed} */
    const stressed = await ask("stress", { ...asked, ...settings });
    if (asked.tables === shown().tables && asked.delays === state.day.delays && asked.show === state.show) {
      await redraw({ stressed, show: state.show === "wished" ? "dispatched" : state.show });
    }
  } catch (error) {
    say(error);
  }
  start.textContent = "Run";
}

/**
 * @param {string} title
 * @param {Spreader[]} all
 */
function spreaders(title, all) {
  const worst = all
    .slice(0, MOST_SPREADERS)
    .map((one) => `${one.name} (${(one.extra_waiting_seconds.value / 60).toFixed(1)} min)`);
  return worst.length > 0 ? el("p", {}, `${title} that spread the most waiting: ${worst.join(", ")}.`) : "";
}

/** @param {Stressed} result */
function report({ summary, rows, spreading_trains, spreading_sections }) {
  return [
    el("p", { role: "status" }, summary.join(" ")),
    spreaders("Trains", spreading_trains),
    spreaders("Sections", spreading_sections),
    el("h3", {}, "Lateness in minutes"),
    table(rows[0] ?? [], rows.slice(1)),
  ];
}

/** @type {Panel} */
export const stressPanel = {
  title: "Stress",
  render(into) {
    const labels = [
      el("label", {}, "Runs ", fields.runs),
      el("label", {}, "Trains delayed ", fields.share),
      el("label", {}, "by, on average, ", fields.mean_delay, " min."),
      el("label", {}, "Punctual to ", fields.threshold, " min."),
      el("label", {}, "Seed ", fields.seed),
    ];
    into.append(el("form", { className: "bar", onsubmit: run }, ...labels, start), outcome);
    this.refresh();
  },
  refresh() {
    if (state.stressed !== built) {
      built = state.stressed;
      outcome.replaceChildren(...(built ? report(built) : []));
    }
  },
};
