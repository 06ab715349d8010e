/** Puts the page together, and keeps its header and footer. */
import { ask } from "./api.js";
import { delaysPanel } from "./delays.js";
import { byId, el, onClick } from "./dom.js";
import { Editor } from "./editor.js";
import { save, startFiles } from "./files.js";
import { startGraph } from "./graph.js";
import { optimizePanel } from "./optimize.js";
import { startPlayer } from "./player.js";
import { history, load, onChange, redraw, say, state } from "./store.js";
import { stressPanel } from "./stress.js";
import { startTabs } from "./tabs.js";
import { timetablePanel } from "./timetable.js";
import { waitsPanel } from "./waits.js";

const trains = new Editor("trains", "Trains");
const editors = [
  new Editor("stations", "Stations"),
  trains,
  new Editor("stops", "Stops"),
  new Editor("timings", "Timings"),
  new Editor("closures", "Closures"),
  new Editor("connections", "Connections"),
  new Editor("meets", "Meets"),
  new Editor("settings", "Settings"),
];
const showPanel = startTabs([...editors, timetablePanel, waitsPanel, delaysPanel, optimizePanel, stressPanel]);
const show = byId("show", HTMLSelectElement);
const behind = byId("behind", HTMLSelectElement);
const undo = onClick("undo", history.undo);
const redo = onClick("redo", history.redo);

/** @param {Note} note */
function goTo(note) {
  const editor = editors.find((one) => one.name === note.table);
  showPanel(editor ?? delaysPanel);
  editor?.focus(note.line - 1, note.column);
}

function summary() {
  const [first] = state.errors;
  if (first) {
    const more = state.errors.length > 1 ? ` (and ${state.errors.length - 1} more)` : "";
    return el("button", { className: "link bad", onclick: () => goTo(first) }, first.text + more);
  }
  return (
    (state.view?.conflicts.length ? "Not safe: the Timetable tab lists the conflicts. " : "") +
    (state.view?.summary ?? "")
  );
}

onChange(() => {
  const name = state.name + (history.isDirty() ? " (edited)" : "");
  byId("plan-name", HTMLSpanElement).textContent = name;
  document.title = `${name} – Meetpass`;
  undo.disabled = !history.canUndo();
  redo.disabled = !history.canRedo();
  show.value = state.show;
  show.options[show.length - 1]?.toggleAttribute("disabled", !state.optimized);
  behind.value = state.behind;
  byId("summary", HTMLSpanElement).replaceChildren(summary());
  Object.assign(byId("message", HTMLSpanElement), {
    textContent: state.message,
    className: state.failed ? "bad" : "soft",
  });
});

show.onchange = () => redraw({ show: show.value });
behind.onchange = () => redraw({ behind: behind.value });
addEventListener("keydown", (event) => {
  const action = { s: save, y: history.redo, z: event.shiftKey ? history.redo : history.undo }[event.key.toLowerCase()];
  if (action && (event.ctrlKey || event.metaKey) && !document.querySelector("dialog[open]")) {
    event.preventDefault();
    action();
  }
});

startGraph(() => showPanel(waitsPanel));
startPlayer();
startFiles();
try {
  /** @type {OpenedPlan} */
  const plan = await ask("plan");
  await load(plan);
  say(plan.report || "Edit a cell, drag a train, or click a wait.");
} catch (error) {
  say(error);
}
showPanel(trains);
