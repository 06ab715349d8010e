/** Edits that the server makes. They queue up with undo and save, so that each finds the one before it done. */
import { ask, Refusal, wordsOf } from "./api.js";
import { edit, holdView, RETRY_MILLISECONDS, say, select, state, update } from "./store.js";
import { duration } from "./words.js";

/** @type {Promise<unknown>} */
let queue = Promise.resolve();

/** @param {() => unknown} step */
export function inTurn(step) {
  queue = queue.then(step).catch(say);
  return queue;
}

/**
 * The typed half of such an edit is in the tables already. If the server is down, the other half waits for it.
 *
 * @param {string} route
 * @param {object} body
 * @returns {Promise<Edited>}
 */
async function askUntilAnswered(route, body) {
  for (;;) {
    try {
      return await ask(route, body);
    } catch (error) {
      if (error instanceof Refusal) {
        throw error;
      }
      update({ offline: true, message: wordsOf(error), failed: true });
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }
}

/**
 * If the tables change while the server works, the edit is sent again.
 *
 * @param {string} route
 * @param {object} details
 * @param {{remark?: string, followsOn?: boolean}} [how] as for `edit`
 */
export function editOnServer(route, details, { remark = "", followsOn = false } = {}) {
  const opened = state.opened;
  return holdView(
    inTurn(async () => {
      while (opened === state.opened) {
        const before = state.tables;
        /** @type {Edited} */
        const edited = await (followsOn ? askUntilAnswered : ask)(route, { tables: before, ...details });
        if (state.tables === before) {
          const tables = Object.entries(edited.tables).map(([name, table]) => [
            name,
            { ...table, owed: before[name]?.owed },
          ]);
          state.offline = false;
          edit(Object.fromEntries(tables), `${remark} ${edited.remark}`.trim(), followsOn);
          select(edited.select || state.selection.train);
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
  editOnServer(
    "move",
    { train, seconds },
    { remark: `Moved ${train} ${duration(Math.abs(seconds))} ${seconds < 0 ? "earlier" : "later"}.` },
  );
}

/**
 * @param {{train: string, call: number, arrival: boolean, time: string, all: boolean}} typed
 */
export function typeTime(typed) {
  if (state.view?.what_if || state.preview) {
    say(new Error("Times are typed into the plan itself. Leave the what-if day or the preview first."));
  } else {
    editOnServer(
      "edit/time",
      { ...typed, show: state.show },
      { remark: `Wished ${typed.train} to ${typed.arrival ? "arrive" : "leave"} at ${typed.time}.` },
    );
  }
}
