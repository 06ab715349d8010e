/** Saving a plan. */
import { ask, wordsOf } from "./api.js";
import { byId, onClick } from "./dom.js";
import { writeDraft } from "./drafts.js";
import { inTurn } from "./edits.js";
import { redraw, say, state, update } from "./store.js";

const dialog = byId("save-dialog", HTMLDialogElement);
const path = byId("save-path", HTMLInputElement);
const report = byId("save-report", HTMLPreElement);

/**
 * @param {Saved} outcome
 * @param {Tables} tables
 */
async function keep({ name, key, version, remark, tables: reread }, tables) {
  update({ name, key, version, kept: tables });
  writeDraft();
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
    const { tables, version, savedAs } = state;
    if (version === null) {
      dialog.showModal();
      return;
    }
    try {
      /** @type {Saved} */
      let outcome = await ask("save", { tables, version, path: savedAs });
      if (!outcome.saved && confirm(`${outcome.remark}\n\nSave anyway?`)) {
        outcome = await ask("save", { tables, version, path: savedAs, confirmed: true });
      }
      await (outcome.saved ? keep(outcome, tables) : say("Not saved."));
    } catch (error) {
      say(new Error(`Not saved: ${wordsOf(error)}`));
    }
  });
}

async function saveAs() {
  const { tables } = state;
  const savedAs = path.value;
  /** @type {Saved} */
  let outcome;
  try {
    outcome = await ask("save-as", { tables, path: savedAs });
  } catch (error) {
    report.textContent = wordsOf(error);
    return;
  }
  // The dialog does not wait for the redraw, which can be slow.
  state.savedAs = savedAs;
  dialog.close();
  await keep(outcome, tables);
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
}
