/** Runs the day: its log, its delays and reports, and what the controller must do. None of it is part of the plan. */
import { ask } from "./api.js";
import { button, el, offer } from "./dom.js";
import { changeDay as change, logForm, logRows, opener } from "./log.js";
import { searchControls } from "./search.js";
import { onChange, PLANNED_DAY, redraw, say, shown, state, update } from "./store.js";
import { delayInWords, gain } from "./words.js";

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
// The heading is made once, so that a new view cannot take it from under a click or the focus.
const laterHeading = el("summary");
const laterOrders = el("ul");
const later = el("details", { id: "later-orders" }, laterHeading, laterOrders);
const positions = el("ul", { id: "positions", ariaLabel: "Where the trains are taken to be" });
const issue = button(
  "day-issue",
  "Issue",
  () => issueIt().catch(say),
  "Make this the timetable that later orders count from",
);
const resume = button("day-resume", "Show the day", () => redraw({ day: state.log, behind: "dispatched" }));
const clear = button(
  "day-clear",
  "New day",
  () => confirm("Drop the log and all else of this day?") && change(PLANNED_DAY),
);
const effect = el("pre", { id: "knock-on" });
/** @type {unknown[]} */
let built = [];

const controls = searchControls(
  { id: "replan", title: "Find the best meets", route: "optimize", seconds: 5 },
  () => state.day,
  async (/** @type {Optimized} */ replanned) => {
    await redraw({ replanned, show: "dispatched" });
    say(`${gain(replanned, state.tables)}.`);
  },
);

async function issueIt() {
  /** @type {{trains: {name: string, calls: Record<string, string | null>[]}[]}} */
  const { trains } = await ask("export/timetable.json", { ...shown(), show: "dispatched" });
  const previous = trains.flatMap(({ name, calls }) =>
    calls.map(({ station: at, arrival, departure }) => [name, at ?? "", arrival ?? "", departure ?? ""]),
  );
  if (await change({ previous })) {
    say("Issued. Orders now count from this timetable.");
  }
}

/** The browser keeps the day of each plan, so that closing the page loses none of it. */
const stored = { opened: 0, log: PLANNED_DAY };
onChange(() => {
  const key = `${state.key} day`;
  if (state.opened !== stored.opened) {
    const text = state.version === null && state.opened > 1 ? null : localStorage.getItem(key);
    Object.assign(stored, { opened: state.opened, log: text ? JSON.parse(text) : PLANNED_DAY });
    update({ log: stored.log });
  } else if (state.log !== stored.log) {
    stored.log = state.log;
    try {
      localStorage.removeItem(key);
      if (state.log !== PLANNED_DAY) {
        localStorage.setItem(key, JSON.stringify(state.log));
      }
    } catch {
      say(new Error("The browser has no room for this day, so save its log often."));
    }
  }
});

/**
 * @param {"delays" | "cancelled"} list
 * @param {(text: string) => string} inWords
 */
function chips(list, inWords) {
  return state.log[list].map((text, i) => {
    const remove = () => change({ [list]: state.log[list].toSpliced(i, 1) });
    return button(`${list}-${i}`, `${inWords(text)} ×`, remove, "Take this back");
  });
}

/** @type {Panel} */
export const dayPanel = {
  title: "Run the day",
  render(into) {
    const delay = (/** @type {SubmitEvent} */ event) => {
      event.preventDefault();
      change({
        delays: [...state.log.delays, `${train.value}${station.value && "@"}${station.value}=${minutes.value}`],
      });
    };
    const fields = [
      el("label", {}, "Train ", train),
      el("label", {}, "at ", station),
      el("label", {}, "late by ", minutes, " min"),
      el("button", { id: "delay-add" }, "Add delay"),
      button("day-cancel", "Cancel it", () => change({ cancelled: [...state.log.cancelled, train.value] })),
    ];
    const reports = el(
      "label",
      { className: "wide" },
      "Reported times, as rows of a timetable under their header",
      actual,
    );
    into.append(
      el("form", { className: "bar", onsubmit: delay }, ...fields),
      logForm,
      el(
        "div",
        { className: "bar" },
        el("label", {}, "It is now ", now),
        controls,
        issue,
        opener("previous", "Open an issued timetable"),
        resume,
        clear,
        given,
      ),
      el("div", { className: "answer" }, instructions, later, positions, logRows(), effect, reports),
    );
    built = [];
    this.refresh();
  },
  refresh() {
    const { view, log: day, replanned, selection } = state;
    const sources = [day, view, replanned, selection.train, state.day];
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
      given.replaceChildren(...chips("delays", delayInWords), ...chips("cancelled", (name) => `${name} is cancelled`));
    }
    built = sources;
    controls.hidden = state.day === PLANNED_DAY;
    issue.hidden = controls.hidden;
    resume.hidden = state.day === day;
    clear.hidden = day === PLANNED_DAY;
    logRows();
    const orders = view?.instructions.map((text, i) => el("li", {}, `${view.instructions_due[i]} ${text}`)) ?? [];
    const rest = orders.splice(view?.instructions_soon ?? 0);
    instructions.replaceChildren(
      ...(view?.what_if && orders.length === 0 ? [el("li", {}, "Nothing has to be done differently.")] : orders),
    );
    later.hidden = rest.length === 0;
    laterHeading.textContent = `Later orders: ${rest.length}`;
    laterOrders.replaceChildren(...rest);
    positions.replaceChildren(...(view?.positions.map((text) => el("li", {}, text)) ?? []));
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
