/** The paths for the selected train that move no other, each to preview and accept. */
import { ask } from "./api.js";
import { el, offer, table } from "./dom.js";
import { PLANNED_DAY, redraw, say, select, state } from "./store.js";

const train = el("select", { id: "fit-train", onchange: () => select(train.value) });
const window = el("input", { id: "fit-window", placeholder: "8:00-12:00", size: 11 });
const outcome = el("div", { id: "fit-outcome", className: "answer", tabIndex: 0 });
/** The tables that the outcome is about. @type {Tables | null} */
let searched = null;
/** @type {unknown[]} */
let offered = [];

/** @param {SubmitEvent} event */
async function search(event) {
  event.preventDefault();
  const { day } = state;
  const asked = { tables: state.tables, ...day, train: train.value, window: window.value };
  /**
   * @param {TrainPath} path
   * @param {number} index
   */
  const row = ({ departure, last_departure, arrival, seconds, waits, fastest }, index) => {
    const preview = async () => {
      if (day !== PLANNED_DAY) {
        /** @type {Replanned} */
        const { timetable } = await ask("fit", { ...asked, path: index });
        await redraw({ day, replanned: { timetable }, show: "dispatched" });
        say(`${asked.train} leaves at ${departure}, today only. Issue it under Run the day.`);
        return;
      }
      /** @type {Edited} */
      const { tables } = await ask("edit/path", { ...asked, path: index });
      select(asked.train);
      await redraw({
        day: PLANNED_DAY,
        show: "dispatched",
        preview: { title: `${asked.train} at ${departure}`, tables, offered: true },
      });
    };
    return [
      el("button", { onclick: () => preview().catch(say), ariaLabel: `Preview the path at ${departure}` }, "Preview"),
      departure + (last_departure === departure ? "" : ` to ${last_departure}`),
      arrival,
      `${Math.round(seconds / 6) / 10}${fastest ? ", fastest" : ""}`,
      waits,
    ];
  };
  try {
    /** @type {{paths: TrainPath[], text: string}} */
    const { paths, text } = await ask("fit", asked);
    outcome.replaceChildren(
      paths.length > 0 ? table(["Path", "Leaves", "Arrives", "Minutes", "Waits"], paths.map(row)) : el("pre", {}, text),
    );
    searched = asked.tables;
    say(text.split(/\.\s/)[0] + ".");
  } catch (error) {
    say(error);
  }
}

/** @type {Panel} */
export const fitPanel = {
  title: "Fit a train",
  render(into) {
    const fields = [el("label", {}, "Train ", train), el("label", {}, "leaving ", window)];
    const hint = el("span", { className: "soft" }, "Add it to the trains first. No other train moves.");
    into.append(
      el(
        "form",
        { className: "bar", onsubmit: search },
        ...fields,
        el("button", { id: "fit-start", className: "main" }, "Find paths"),
        hint,
      ),
      outcome,
    );
    this.refresh();
  },
  refresh() {
    outcome.hidden = state.tables !== searched;
    if (offered[0] !== state.view || offered[1] !== state.selection.train) {
      offered = [state.view, state.selection.train];
      offer(train, state.view?.trains.map(({ name }) => [name, name]) ?? [], state.selection.train || train.value);
    }
  },
};
