/** Saving a plan, and keeping a draft of it in the browser until then. */
import { ask, wordsOf } from "./api.js";
import { byId, onClick } from "./dom.js";
import { inTurn } from "./edits.js";
import { history, load, onChange, redraw, say, state, update } from "./store.js";

const DRAFT_MILLISECONDS = 700;

const dialog = byId("save-dialog", HTMLDialogElement);
const path = byId("save-path", HTMLInputElement);
const report = byId("save-report", HTMLPreElement);
const offer = byId("draft", HTMLDivElement);
/** @type {Tables | null} */
let drafted = null;
let timer = 0;

/**
 * @param {Saved} outcome
 * @param {Tables} tables
 */
async function keep({ name, key, version, remark, tables: reread }, tables) {
  if (offer.hidden) {
    localStorage.removeItem(state.key);
  }
  drafted = null;
  update({ name, key, version, kept: tables });
  // A workbook's formulas may give other values now.
  if (reread && state.tables === tables && JSON.stringify(reread) !== JSON.stringify(tables)) {
    await redraw({ tables: reread, kept: reread });
  }
  const rest = state.view?.what_if
    ? " The what-if day is no part of it."
    : state.preview
      ? " The preview is no part of it."
      : "";
  say(`Saved.${rest} ${remark}`);
}

export function save() {
  return inTurn(async () => {
    const { tables, version } = state;
    if (version === null) {
      dialog.showModal();
      return;
    }
    try {
      /** @type {Saved} */
      let outcome = await ask("save", { tables, version });
      if (!outcome.saved && confirm(`${outcome.remark}\n\nSave anyway?`)) {
        outcome = await ask("save", { tables, version, confirmed: true });
      }
      await (outcome.saved ? keep(outcome, tables) : say("Not saved."));
    } catch (error) {
      say(new Error(`Not saved: ${wordsOf(error)}`));
    }
  });
}

async function saveAs() {
  const { tables } = state;
  try {
    await keep(await ask("save-as", { tables, path: path.value }), tables);
    dialog.close();
  } catch (error) {
    report.textContent = wordsOf(error);
  }
}

/** A draft that is on offer stays until it is recovered or discarded. */
function writeDraft() {
  const { name, tables, version, key } = state;
  if (offer.hidden && key && tables !== drafted) {
    drafted = tables;
    try {
      if (history.isDirty()) {
        localStorage.setItem(key, JSON.stringify({ name, tables, version }));
      } else {
        localStorage.removeItem(key);
      }
    } catch {
      say(new Error("The browser has no room for a draft of this plan, so save it often."));
    }
  }
}

export function offerDraft() {
  const text = localStorage.getItem(state.key);
  offer.hidden = !text;
  const settle = (/** @type {() => unknown} */ action) => () => {
    offer.hidden = true;
    action();
  };
  onClick(
    "draft-recover",
    settle(() => load(JSON.parse(text ?? ""), null)),
  );
  onClick("draft-discard", settle(writeDraft));
}

export function startSaving() {
  onClick("save", save);
  onClick("save-as", () => dialog.showModal());
  onClick("save-close", () => dialog.close());
  dialog.onclose = () => report.replaceChildren();
  byId("save-form", HTMLFormElement).onsubmit = (event) => {
    event.preventDefault();
    inTurn(saveAs);
  };
  onChange(() => {
    clearTimeout(timer);
    timer = setTimeout(writeDraft, DRAFT_MILLISECONDS);
  });
  addEventListener("pagehide", writeDraft);
  addEventListener("beforeunload", (event) => history.isDirty() && event.preventDefault());
}
