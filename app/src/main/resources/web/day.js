/** Runs the day: delays, cancellations and reports, and what the controller must do. None of it is part of the plan. */
import { ask } from "./api.js";
import { button, el, offer } from "./dom.js";
import { searchControls } from "./search.js";
import { PLANNED_DAY, redraw, say, state } from "./store.js";

const train = el("select", { id: "delay-train" });
const station = el("select", { id: "delay-station" });
const minutes = el("input", { id: "delay-minutes", value: "10", size: 3 });
const now = el("input", { id: "day-now", size: 5, onchange: () => change({ now: now.value }) });
const actual = el("textarea", {
  id: "day-actual",
  rows: 3,
  cols: 44,
  placeholder: "train,station,arrival,departure",
  onchange: () => change({ actual: actual.value }),
});
const given = el("span", { className: "controls" });
const instructions = el("ul", { id: "instructions", ariaLive: "polite" });
const effect = el("pre", { id: "knock-on" });
/** @type {unknown[]} */
let built = [];

const controls = searchControls(
  { id: "replan", title: "Find the best meets", route: "optimize", seconds: 5 },
  () => state.day,
  async (/** @type {Optimized} */ replanned) => {
    await redraw({ replanned, show: "dispatched" });
    say(replanned.summary);
  },
);

/** @param {Partial<Day>} part */
async function change(part) {
  try {
    // Refused here, a bad entry never reaches the graph.
    await ask("view", { tables: state.tables, ...state.day, ...part, without: ["grids", "paths"] });
    const day = { ...state.day, ...part };
    await (Object.values(day).some((value) => value.length > 0) ? redraw({ day, behind: "dispatched" }) : clearDay());
  } catch (error) {
    say(error);
  }
}

export function clearDay() {
  return redraw({ day: PLANNED_DAY, behind: "" });
}

/**
 * @param {"delays" | "cancelled"} list
 * @param {string} prefix
 */
function chips(list, prefix) {
  return state.day[list].map((text, i) => {
    const remove = () => change({ [list]: state.day[list].toSpliced(i, 1) });
    return button(`${list}-${i}`, `${prefix}${text} ×`, remove, "Take this back");
  });
}

/** @type {Panel} */
export const dayPanel = {
  title: "Run the day",
  render(into) {
    const delay = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      change({
        delays: [...state.day.delays, `${train.value}${station.value && "@"}${station.value}=${minutes.value}`],
      });
    };
    const fields = [
      el("label", {}, "Train ", train),
      el("label", {}, "at ", station),
      el("label", {}, "late by ", minutes, " min"),
      el("button", { id: "delay-add" }, "Add delay"),
      button("day-cancel", "Cancel it", () => change({ cancelled: [...state.day.cancelled, train.value] })),
    ];
    const reports = el(
      "label",
      { className: "wide" },
      "Reported times, as rows of a timetable under their header",
      actual,
    );
    into.append(
      el("form", { className: "bar", onsubmit: delay }, ...fields),
      el("div", { className: "bar" }, el("label", {}, "It is now ", now), controls, given),
      el("div", { className: "answer" }, instructions, effect, reports),
    );
    built = [];
    this.refresh();
  },
  refresh() {
    const { view, day, replanned, selection } = state;
    const sources = [day, view, replanned, selection.train];
    if (sources.every((source, i) => source === built[i])) {
      return;
    }
    offer(
      train,
      view?.trains.map(({ name }) => [name, name]) ?? [],
      (selection.train !== built[3] && selection.train) || train.value,
    );
    offer(station, [["", "its origin"], ...[...new Set(view?.stations.map(({ name }) => name))].map(same)]);
    if (day !== built[0]) {
      now.value = day.now;
      actual.value = day.actual;
      given.replaceChildren(...chips("delays", ""), ...chips("cancelled", "cancelled: "));
    }
    built = sources;
    controls.hidden = day === PLANNED_DAY;
    const lines =
      view?.what_if && view.instructions.length === 0
        ? ["Nothing has to be done differently."]
        : (view?.instructions ?? []);
    instructions.replaceChildren(...lines.map((text) => el("li", {}, text)));
    effect.textContent = view?.knock_on ?? "";
  },
};

/**
 * @param {string} name
 * @returns {[string, string]}
 */
function same(name) {
  return [name, name];
}
