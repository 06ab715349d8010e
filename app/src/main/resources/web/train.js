/** The selected train, beside every job: its calls to edit, its meets to move, and why it waits. */
import { ask } from "./api.js";
import { button, byId, el, offer, table } from "./dom.js";
import { editOnServer, moveTrain, typeTime } from "./edits.js";
import { onChange, say, select, selected, shown, state, update } from "./store.js";

/** Waits a moment, so that the graph is painted first. */
const PAUSE_MILLISECONDS = 60;

const choice = el("select", { id: "train-choice", ariaLabel: "Selected train", onchange: () => select(choice.value) });
const allRuns = el("input", { id: "train-all-runs", type: "checkbox" });
const details = el("div", { id: "train-details" });
/** @typedef {{view: View | null, train: string, wait: number}} Listed */
/** @type {Listed} */
let listed = { view: null, train: "", wait: -1 };

/**
 * @param {TrainDetails} train
 * @param {number} call
 * @param {"arrival" | "departure"} event
 */
function timeBox({ name, calls }, call, event) {
  const { station = "", [event]: value = "" } = calls[call] ?? {};
  const input = el("input", { id: `call-${call}-${event}`, value, size: 7, ariaLabel: `${event} at ${station}` });
  input.defaultValue = value;
  input.onfocus = () => input.select();
  input.onchange = () => {
    input.defaultValue = input.value;
    typeTime({ train: name, call, arrival: event === "arrival", time: input.value, all: allRuns.checked });
  };
  input.onkeydown = ({ key }) => {
    if (key === "Escape") {
      input.value = input.defaultValue;
    }
  };
  return value ? input : "";
}

/**
 * @param {TrainDetails} train
 * @param {string} here
 * @param {MeetView} meet
 */
function meetBox({ calls }, here, { text, first, second }) {
  const loops = new Set(state.view?.stations.filter(({ loop }) => loop).map(({ name }) => name));
  const where = el("select", { ariaLabel: `Where it ${text}` });
  offer(
    where,
    calls.filter(({ station }) => loops.has(station) || station === here).map(({ station }) => [station, station]),
    here,
  );
  const pin = () => editOnServer("edit/pin", { train: first, other: second, station: where.value });
  return el(
    "li",
    {},
    `It ${text} at `,
    where,
    " ",
    el("button", { disabled: state.preview !== null, onclick: pin }, "Pin"),
  );
}

/**
 * @param {string} train
 * @param {Wait} wait
 * @param {number} index
 */
function waitItem(train, wait, index) {
  const link = button(`wait-${index}`, wait.text, () => select(train, index), "Light up the train that causes it");
  Object.assign(link, { className: "link", ariaCurrent: String(index === listed.wait) });
  const causes = [...(wait.chain ?? []).map(({ text }) => `Before that, ${text}`), wait.first_cause ?? ""];
  return el("li", {}, link, index === listed.wait ? el("div", { className: "soft" }, causes.join(" ")) : "");
}

/** @param {TrainDetails} train */
function describe(train) {
  const { name, calls, waits } = train;
  const act = (/** @type {string} */ action, /** @type {string} */ text) =>
    button(`train-${action}`, text, () => editOnServer(`edit/${action}`, { train: name }));
  const hold = state.view?.holds.find((one) => one.train === name);
  const rows = calls.map(({ station, passes, track_name }, call) => [
    el(passes ? "i" : "span", {}, station),
    timeBox(train, call, "arrival"),
    timeBox(train, call, "departure"),
    track_name,
  ]);
  return [
    el(
      "div",
      { className: "bar", hidden: state.preview !== null },
      button("train-earlier", "−1 min", () => moveTrain(name, -60)),
      button("train-later", "+1 min", () => moveTrain(name, 60)),
      act("duplicate", "Duplicate"),
      act("reverse", "Reverse"),
      train.booked ? act("release", "Release") : "",
    ),
    hold ? el("p", { className: "doubtful" }, `${hold.text}. Release frees it.`) : "",

    table(["Station", "Arr", "Dep", "Track"], rows),
    el(
      "p",
      {},
      train.repeats ? el("label", {}, allRuns, " Type for all runs. ") : "",
      train.forms && `It forms ${train.forms}.`,
    ),
    el(
      "ul",
      { id: "awaits" },
      ...calls
        .filter(({ awaits }) => awaits.length > 0)
        .map(({ station, awaits }) => el("li", {}, `At ${station} it awaits ${awaits.join(", ")}.`)),
    ),
    el("ul", { id: "meets" }, ...calls.flatMap((call) => call.meets.map((meet) => meetBox(train, call.station, meet)))),
    el("ul", { id: "waits" }, ...waits.map((wait, i) => waitItem(name, wait, i))),
  ];
}

/** @param {Listed} asked */
async function fill(asked) {
  /** @type {TrainDetails} */
  const train = await ask("train", { ...shown(), train: asked.train });
  if (asked === listed) {
    const old = document.activeElement;
    const inside = old && details.contains(old);
    const typing = inside && old instanceof HTMLInputElement && old.value !== old.defaultValue;
    const fresh = describe(train);
    if (typing) {
      // What is being typed stays, and the list follows once it is done.
      old.addEventListener("blur", () => setTimeout(() => fill(listed).catch(say)), { once: true });
      return;
    }
    details.replaceChildren(...fresh);
    (inside ? (document.getElementById(old.id) ?? choice) : null)?.focus();
    details.querySelector("[aria-current=true]")?.parentElement?.scrollIntoView({ block: "nearest" });
    update({ selection: { ...state.selection, cause: train.waits[asked.wait]?.for ?? "" } });
  }
}

function refresh() {
  const { view, selection } = state;
  const train = selected()?.name ?? "";
  byId("train", HTMLElement).classList.toggle("folded", !train && !view?.holds.length);
  const isFaulty = state.errors.length > 0 || state.offline;
  if (train !== listed.train) {
    // One train's calls never stand under another's name.
    details.replaceChildren(
      isFaulty ? el("p", { className: "soft" }, "Its calls show once the plan can be worked out again.") : "",
    );
  }
  if (!view || isFaulty) {
    choice.value = train;
    listed = { view: null, train, wait: -1 };
    return;
  } else if (view === listed.view && train === listed.train && selection.wait === listed.wait) {
    return;
  }
  const asked = (listed = { view, train, wait: selection.wait });
  offer(choice, [["", "Select a train…"], ...view.trains.map(option)], train);
  if (train) {
    const whenIdle = () => {
      if (document.body.ariaBusy === "true") {
        setTimeout(whenIdle, PAUSE_MILLISECONDS);
      } else if (asked === listed) {
        fill(asked).catch(() => (listed = { ...listed, view: null }));
      }
    };
    setTimeout(whenIdle, PAUSE_MILLISECONDS);
  } else {
    const held = view.holds.map((hold) =>
      el("li", {}, el("button", { className: "link", onclick: () => select(hold.train) }, hold.text)),
    );
    details.replaceChildren(el("ul", {}, ...held));
  }
}

/**
 * @param {TrainView} train
 * @returns {[string, string]}
 */
function option({ name, late }) {
  return [name, late ? `${name} (${late} late)` : name];
}

export function startTrain() {
  byId("train", HTMLElement).append(el("div", { className: "bar" }, choice), details);
  onChange(refresh);
}
