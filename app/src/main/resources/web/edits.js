/** Edits that the server makes. They queue up with undo and save, so that each finds the one before it done. */
import { ask } from "./api.js";
import { edit, holdView, say, sayOfEdit, select, state } from "./store.js";

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** @param {() => unknown} step */
export function inTurn(step) {
  queue = queue.then(step).catch(say);
  return queue;
}

/**
 * One is made again if the tables change meanwhile.
 *
 * @param {string} route
 * @param {object} details
 * @param {boolean} [followsOn] as for `edit`
 */
export function editOnServer(route, details, followsOn = false) {
  const opened = state.opened;
  return holdView(
    inTurn(async () => {
      while (opened === state.opened) {
        const before = state.tables;
        /** @type {Edited} */
        const edited = await ask(route, { tables: before, ...details });
        if (state.tables === before) {
          edit(edited.tables, followsOn);
          select(edited.select || state.selection.train);
          sayOfEdit(edited.remark);
          return;
        }
      }
    }),
  );
}

/**
 * @param {string} train
 * @param {number} seconds
 */
export function moveTrain(train, seconds) {
  editOnServer("move", { train, seconds });
}

/**
 * @param {{train: string, call: number, arrival: boolean, time: string, all: boolean}} typed
 */
export function typeTime(typed) {
  if (state.view?.what_if || state.preview) {
    say(new Error("Times are typed into the plan itself. Leave the what-if day or the preview first."));
  } else {
    editOnServer("edit/time", { ...typed, show: state.show });
  }
}
