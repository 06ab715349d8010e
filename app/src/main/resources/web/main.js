/** Puts the page together, and keeps its header, its banners and its footer. */
import { advisePanel } from "./advise.js";
import { ask } from "./api.js";
import { dayPanel } from "./day.js";
import { byId, el, onClick } from "./dom.js";
import { offerDraft, startDrafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { inTurn } from "./edits.js";
import { startFiles } from "./files.js";
import { fitPanel } from "./fit.js";
import { startGestures } from "./gestures.js";
import { startGraph } from "./graph.js";
import { startOpen } from "./open.js";
import { optimizePanel } from "./optimize.js";
import { startPlayer } from "./player.js";
import { railwayPanel } from "./railway.js";
import { save, startSaving } from "./saving.js";
import { startSeason } from "./season.js";
import { isUnfinished, loadBlank, startNewPlans } from "./start.js";
import { edit, history, load, onChange, PLANNED_DAY, redraw, say, state } from "./store.js";
import { stressPanel } from "./stress.js";
import { startTabs } from "./tabs.js";
import { timetablePanel } from "./timetable.js";
import { startTrain } from "./train.js";
import { duration, isWeighted, withoutOptions } from "./words.js";

const trains = new Editor("Trains");
const others = ["Tracks", "Stops", "Timings", "Closures", "Connections", "Meets", "Booked", "Settings"];
const editors = [trains, ...["Stations", ...others].map((title) => new Editor(title))];
const showPanel = startTabs({
  Plan: [railwayPanel, ...editors],
  Timetable: [timetablePanel, optimizePanel, fitPanel],
  "Run the day": [dayPanel],
  "Improve the line": [advisePanel, stressPanel],
});
const show = byId("show", HTMLSelectElement);
const behind = byId("behind", HTMLSelectElement);
const undo = onClick("undo", () => inTurn(history.undo));
const redo = onClick("redo", () => inTurn(history.redo));
const accept = onClick(
  "preview-accept",
  () => state.preview && edit(state.preview.tables, `Accepted and booked: ${state.preview.title}.`),
);
const build = onClick("preview-build", () => {
  const { preview, tables } = state;
  const built = Object.entries(preview?.tables ?? {}).filter(([name]) => name === "stations" || name === "tracks");
  edit({ ...tables, ...Object.fromEntries(built) }, `Built ${preview?.title}. The booking is as it was.`);
});

/** @param {Note} note */
function goTo(note) {
  const editor = editors.find((one) => one.name === note.table);
  showPanel(editor ?? dayPanel);
  editor?.focus(note.line - 1, note.column);
}

function summary() {
  const [first] = state.errors;
  const { view } = state;
  if (isUnfinished() && !(first?.table === "stations" && first.line > 1 && first.column)) {
    return "No trains yet.";
  } else if (first) {
    const more = state.errors.length > 1 ? ` (and ${state.errors.length - 1} more)` : "";
    return el("button", { className: "link bad", onclick: () => goTo(first) }, first.text + more);
  } else if (!view || state.offline) {
    return "";
  }
  const booked = view.booked > 0 ? ` ${view.booked === view.trains.length ? "All" : view.booked} booked.` : "";
  const held = view.holds.length > 0 ? ` Only its booking holds ${view.holds[0]?.train}: select it to release it.` : "";
  const more = view.moved.length > 1 ? ` and ${view.moved.length - 1} more` : "";
  const moved = view.moved.length > 0 ? ` ${view.moved[0]}${more} had to move since the booking.` : "";
  // With no weights, the summary's own lateness is the cost.
  const figures = view.summary.replace(/ Cost (\d+)\./, (_, cost) =>
    isWeighted(state.tables) ? ` Weighted lateness ${duration(Number(cost))}.` : "",
  );
  return (
    (view.conflicts.length > 0 ? "Not safe: Timetable lists the conflicts. " : "") + figures + booked + moved + held
  );
}

/** @type {unknown[]} */
let summarised = [];
onChange(() => {
  const name = state.name + (history.isDirty() ? " (not saved)" : "");
  byId("plan-name", HTMLSpanElement).textContent = name;
  document.title = `${name} – Meetpass`;
  undo.disabled = !history.canUndo();
  redo.disabled = !history.canRedo();
  show.value = state.show;
  behind.value = state.behind;
  byId("what-if", HTMLDivElement).hidden = state.day === PLANNED_DAY;
  byId("preview", HTMLDivElement).hidden = !state.preview;
  byId("preview-title", HTMLSpanElement).textContent =
    `Preview: ${state.preview?.title}. ${state.preview?.rebooks ?? ""}`;
  build.hidden = !state.preview?.rebooks;
  byId("save", HTMLButtonElement).className = history.isDirty() ? "main" : "";
  accept.hidden = !state.preview?.offered;
  const sources = [state.view, state.errors, state.offline];
  if (sources.some((source, i) => source !== summarised[i])) {
    summarised = sources;
    byId("summary", HTMLSpanElement).replaceChildren(summary());
  }
  Object.assign(byId("message", HTMLSpanElement), {
    textContent: withoutOptions(state.message),
    className: state.failed ? "bad" : "soft",
  });
});

onClick("what-if-clear", () => redraw({ day: PLANNED_DAY, behind: "" }));
onClick("preview-close", () => redraw({ preview: null }));
show.onchange = () => redraw({ show: show.value });
behind.onchange = () => redraw({ behind: behind.value });
addEventListener("keydown", (event) => {
  // In a text box, undo is the box's own.
  const typing =
    event.target instanceof Element && event.target.matches("textarea, input:not([type=checkbox], [type=range])");
  const travel = typing ? undefined : { y: redo, z: event.shiftKey ? redo : undo }[event.key.toLowerCase()];
  if (
    (travel || event.key.toLowerCase() === "s") &&
    (event.ctrlKey || event.metaKey) &&
    !document.querySelector("dialog[open]")
  ) {
    event.preventDefault();
    if (travel) {
      travel.click();
    } else {
      // A time that is being typed counts once its box is left.
      const focused = document.activeElement;
      if (focused instanceof HTMLInputElement) {
        focused.blur();
        focused.focus();
      }
      save();
    }
  }
});

startGraph();
startGestures();
startPlayer();
startTrain();
startFiles();
startSeason();
startSaving();
startDrafts();
startOpen();
startNewPlans(() => showPanel(railwayPanel));
try {
  /** @type {OpenedPlan & {key: string, is_new: boolean}} */
  const plan = await ask("plan");
  state.key = plan.key;
  await offerDraft();
  await (plan.is_new ? loadBlank(plan) : load(plan, plan.tables));
  say(
    plan.report || "Click a train or a wait to see why it waits. Drag a train to move it, or a meet to another loop.",
  );
} catch (error) {
  say(error);
}
showPanel(isUnfinished() ? railwayPanel : trains);
