/** What if a train is late? Delays are no part of the plan, and are not saved. */
import { ask } from "./api.js";
import { el, offer } from "./dom.js";
import { day, redraw, say, state } from "./store.js";

const train = el("select", { id: "delay-train" });
const station = el("select", { id: "delay-station" });
const minutes = el("input", { id: "delay-minutes", value: "10", size: 4 });
const given = el("span");
const effect = el("pre", { id: "knock-on" });
/** @type {View | null} */
let offered = null;

/** @param {SubmitEvent} event */
async function add(event) {
  event.preventDefault();
  const where = station.value ? "@" + station.value : "";
  const delays = [...state.delays, train.value + where + "=" + minutes.value];
  try {
    // Refused here, a bad delay never reaches the graph.
    await ask("explain", { ...day(), delays, train: train.value });
    await redraw({ delays, behind: "dispatched" });
  } catch (error) {
    say(error);
  }
}

/** @param {number} index */
function remove(index) {
  const delays = state.delays.toSpliced(index, 1);
  redraw({ delays, behind: delays.length > 0 ? state.behind : "" });
}

/**
 * @param {{name: string}} named
 * @returns {[string, string]}
 */
function option({ name }) {
  return [name, name];
}

/** @type {Panel} */
export const delaysPanel = {
  title: "What if",
  render(into) {
    const fields = [
      el("label", {}, "Delay ", train),
      el("label", {}, "at ", station),
      el("label", {}, "by ", minutes, " min"),
    ];
    into.append(
      el(
        "form",
        { className: "bar", onsubmit: add },
        ...fields,
        el("button", { id: "delay-add", className: "main" }, "Add delay"),
        given,
      ),
      effect,
    );
    offered = null;
    this.refresh();
  },
  refresh() {
    if (state.view !== offered) {
      offer(train, state.view?.trains.map(option) ?? [], (!offered && state.selection.train) || train.value);
      offer(station, [["", "its origin"], ...(state.view?.stations.map(option) ?? [])]);
      offered = state.view;
    }
    given.replaceChildren(
      ...state.delays.map((delay, i) =>
        el("button", { type: "button", title: "Remove this delay", onclick: () => remove(i) }, `${delay} ×`),
      ),
    );
    effect.textContent = state.view?.knock_on ?? "";
  },
};
