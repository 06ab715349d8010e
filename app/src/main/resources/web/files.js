/** Opening, saving and downloading. */
import { ask, send, wordsOf } from "./api.js";
import { byId, el, onClick } from "./dom.js";
import { history, load, redraw, say, shown, state, update } from "./store.js";

/** @type {[title: string, files: Record<string, string>][]} */
const DOWNLOADS = [
  ["Graph", { "graph.pdf": "PDF", "graph.svg": "SVG", "graph.png": "PNG", "graph.html": "Web page" }],
  [
    "Timetable",
    {
      "sheets.html": "Sheets to print",
      "timetable.xlsx": "Workbook",
      "timetable.csv": "CSV",
      "timetable.json": "JSON",
      "timetable.txt": "Text",
      "gtfs.zip": "GTFS",
    },
  ],
  [
    "Plan: its four tables as values, without a workbook's other sheets or formulas",
    { "plan.xlsx": "Workbook", "plan.zip": "CSV files" },
  ],
];
const CHOICES = ["from", "to", "date", "variant", "case", "encoding", "unit", "read-as"];

/**
 * @param {File} file
 * @returns {Promise<{name: string, content: string}>}
 */
function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, content: String(reader.result).split("base64,")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read; choose it again.`));
    reader.readAsDataURL(file);
  });
}

/**
 * The server names options as the command line does, and here they are fields.
 *
 * @param {string} text
 */
function inFieldWords(text) {
  return text.replace(
    /--(from|to|date|timetable|case|encoding|network|unit|read-as)\b/g,
    (_, name) => `“${name[0].toUpperCase()}${name.slice(1).replace("-", " ")}”`,
  );
}

/** @param {string} id the button of the Open dialog to press next */
function highlight(id) {
  for (const button of byId("open-dialog", HTMLDialogElement).querySelectorAll("button")) {
    button.classList.toggle("main", button.id === id);
  }
  if (id === "open-close") {
    byId(id, HTMLButtonElement).focus();
  }
}

async function open() {
  if (history.isDirty() && !confirm("Your edits are not saved. Open another plan and lose them?")) {
    return;
  }
  const report = byId("open-report", HTMLPreElement);
  const pasted = byId("open-text", HTMLTextAreaElement).value;
  const files = pasted.trim()
    ? [new File([pasted], "contest input")]
    : [...(byId("open-files", HTMLInputElement).files ?? [])];
  const choices = Object.fromEntries(CHOICES.map((name) => [name, byId(`open-${name}`, HTMLInputElement).value]));
  const network = byId("open-network", HTMLInputElement).checked;
  report.className = "";
  report.textContent = "Reading…";
  try {
    /** @type {OpenedPlan} */
    const plan = await ask("open", { files: await Promise.all(files.map(encoded)), ...choices, network });
    await load(plan);
    report.textContent = plan.report && `Opened. Close this to see it.\n${inFieldWords(plan.report)}`;
    highlight("open-close");
    if (!plan.report) {
      byId("open-dialog", HTMLDialogElement).close();
    }
  } catch (error) {
    const listed = wordsOf(error)
      .split("\n")
      .filter((line) => /^ {2}(?!\d{4}-)/.test(line));
    byId("open-choices", HTMLDataListElement).replaceChildren(...listed.map((line) => new Option(line.trim())));
    report.className = "bad";
    report.textContent = inFieldWords(wordsOf(error));
  }
}

export async function save() {
  const { tables, version } = state;
  if (version === null) {
    byId("download-dialog", HTMLDialogElement).showModal();
    byId("download-report", HTMLPreElement).textContent =
      "This plan has no files here. Download it under Plan to keep it.";
    return;
  }
  try {
    /** @type {{saved: boolean, remark: string, version: string, tables: Tables | null}} */
    let outcome = await ask("save", { tables, version });
    if (!outcome.saved && confirm(`${outcome.remark}\n\nSave anyway?`)) {
      outcome = await ask("save", { tables, version, confirmed: true });
    }
    if (outcome.saved) {
      update({ version: outcome.version, kept: tables });
      // A workbook's formulas may give other values now.
      if (outcome.tables && state.tables === tables && JSON.stringify(outcome.tables) !== JSON.stringify(tables)) {
        await redraw({ tables: outcome.tables, kept: outcome.tables });
      }
    }
    say(outcome.saved ? `Saved. ${outcome.remark}` : "Not saved.");
  } catch (error) {
    say(new Error(`Not saved: ${wordsOf(error)}`));
  }
}

/** @param {string} file */
async function download(file) {
  const report = byId("download-report", HTMLPreElement);
  const request = shown();
  try {
    const href = URL.createObjectURL(await (await send(`export/${file}`, request)).blob());
    el("a", { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    report.textContent = `Downloaded ${file}.`;
    if (file.startsWith("plan.") && state.version === null) {
      update({ kept: request.tables });
    }
  } catch (error) {
    report.textContent = wordsOf(error);
  }
}

export function startFiles() {
  for (const name of ["open", "download"]) {
    const dialog = byId(`${name}-dialog`, HTMLDialogElement);
    onClick(name, () => dialog.showModal());
    onClick(`${name}-close`, () => dialog.close());
    dialog.onclose = () => byId(`${name}-report`, HTMLPreElement).replaceChildren();
  }
  onClick("open-go", open);
  byId("open-dialog", HTMLDialogElement).oninput = () => highlight("open-go");
  onClick("save", save);
  // A new source starts with no choices left over from the last.
  const clearChoices = () => CHOICES.forEach((name) => (byId(`open-${name}`, HTMLInputElement).value = ""));
  byId("open-files", HTMLInputElement).onchange = () => {
    byId("open-text", HTMLTextAreaElement).value = "";
    clearChoices();
  };
  byId("open-text", HTMLTextAreaElement).onpaste = clearChoices;
  for (const [title, files] of DOWNLOADS) {
    const buttons = Object.entries(files).map(([file, label]) =>
      el("button", { id: file, onclick: () => download(file) }, label),
    );
    byId("download-list", HTMLDivElement).append(el("h3", {}, title), el("div", { className: "bar" }, ...buttons));
  }
  addEventListener("beforeunload", (event) => history.isDirty() && event.preventDefault());
}
