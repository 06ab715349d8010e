/** The page's state, its undo history, and keeping the view in step with it. */
import { ask, Refusal, wordsOf } from "./api.js";

const MOST_UNDOS = 200;

/** @type {Table} */
const EMPTY = { rows: [[]], header: 0, columns: [], more_columns: [], delimiter: "," };

export const state = {
  name: "",
  /** Counts the plans opened. */
  opened: 0,
  /** Never changed in place, so that the history can hold old ones. @type {Tables} */
  tables: {
    stations: EMPTY,
    trains: EMPTY,
    stops: EMPTY,
    settings: EMPTY,
    timings: EMPTY,
    closures: EMPTY,
    connections: EMPTY,
    meets: EMPTY,
  },
  /** The tables as last opened, saved or downloaded. @type {Tables | null} */
  kept: null,
  /** @type {string | null} */
  version: null,
  /** @type {string[]} */
  delays: [],
  show: "dispatched",
  behind: "",
  /** @type {Optimized | null} */
  optimized: null,
  /** @type {Stressed | null} */
  stressed: null,
  /** @type {Span | null} */
  window: null,
  size: { width: 1200, height: 400 },
  /** The last view that could be made. @type {View | null} */
  view: null,
  /** @type {Note[]} */
  errors: [],
  selection: { train: "", wait: -1, cause: "" },
  message: "",
  failed: false,
};

/** @type {Tables[]} */
const past = [];
/** @type {Tables[]} */
const future = [];
/** @type {(() => void)[]} */
const listeners = [];
/** So that undoing an edit brings the optimised timetable back. @type {WeakMap<Tables, {delays: string[], optimized: Optimized}>} */
const optimizedFor = new WeakMap();
let moves = Promise.resolve();
let lastEdit = "";
let busy = false;
let outdated = false;

/** @param {() => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Partial<typeof state>} change */
export function update(change) {
  Object.assign(state, change);
  listeners.forEach((listener) => listener());
}

/** @param {unknown} message an error, or news */
export function say(message) {
  update({ message: wordsOf(message), failed: message instanceof Error });
}

/** The plan and its delays, as the server wants them. */
export function day() {
  return { tables: state.tables, delays: state.delays };
}

/** The same, with the timetable that is on show. */
export function shown() {
  const timetable = state.show === "optimized" ? state.optimized?.timetable : undefined;
  const slips = state.stressed?.trains.map((train) => train.slip_95_seconds);
  return { ...day(), show: state.show, behind: state.behind, timetable, slips, ...state.window };
}

/**
 * Makes a change that needs a new view. One request runs at a time, and the newest state always gets the last.
 *
 * @param {Partial<typeof state>} change
 */
export async function redraw(change = {}) {
  const { tables, delays } = { ...state, ...change };
  if (change.optimized) {
    optimizedFor.set(tables, { delays, optimized: change.optimized });
  }
  if (change.tables || change.delays) {
    const known = optimizedFor.get(tables);
    state.optimized = known?.delays === delays ? known.optimized : null;
    state.selection = { ...state.selection, wait: -1, cause: "" };
    state.message = "";
    if (state.show === "optimized") {
      state.show = "dispatched";
      state.behind = delays.length > 0 ? state.behind : "";
    }
  }
  if (change.tables || change.delays || change.show) {
    state.stressed = null;
  }
  update(change);
  outdated = true;
  if (busy) {
    return;
  }
  busy = true;
  document.body.ariaBusy = "true";
  while (outdated) {
    outdated = false;
    try {
      update({ view: await ask("view", { ...shown(), ...state.size }), errors: [] });
    } catch (error) {
      if (error instanceof Refusal) {
        update({ errors: error.notes });
      } else {
        say(error);
      }
    }
  }
  busy = false;
  document.body.ariaBusy = "false";
}

/** @param {OpenedPlan} plan */
export function load({ name, tables, version }) {
  past.length = 0;
  future.length = 0;
  lastEdit = "";
  const selection = { train: "", wait: -1, cause: "" };
  state.opened++;
  return redraw({ name, tables, version, kept: tables, delays: [], window: null, view: null, behind: "", selection });
}

/**
 * @param {Tables} tables
 * @param {string} [what] edits in a row of one thing, such as typing in a cell, are undone together
 */
export function edit(tables, what = "") {
  if (what === "" || what !== lastEdit) {
    past.push(state.tables);
    past.splice(0, past.length - MOST_UNDOS);
  }
  lastEdit = what;
  future.length = 0;
  return redraw({ tables });
}

/**
 * @param {Tables[]} from
 * @param {Tables[]} to
 */
function travel(from, to) {
  const tables = from.pop();
  if (tables) {
    to.push(state.tables);
    lastEdit = "";
    redraw({ tables });
  }
}

export const history = {
  undo: () => travel(past, future),
  redo: () => travel(future, past),
  canUndo: () => past.length > 0,
  canRedo: () => future.length > 0,
  isDirty: () => state.kept !== null && state.tables !== state.kept,
};

/**
 * Has the server make an edit. They queue up, and one is made again if the tables change meanwhile.
 *
 * @param {string} route
 * @param {object} details
 * @param {string} [what] as for `edit`
 */
export function editOnServer(route, details, what = "") {
  const opened = state.opened;
  const attempt = async () => {
    while (opened === state.opened) {
      const before = state.tables;
      /** @type {{tables: Tables}} */
      const { tables } = await ask(route, { tables: before, ...details });
      if (state.tables === before) {
        edit(tables, what);
        return;
      }
    }
  };
  moves = moves.then(attempt).catch(say);
}

/**
 * @param {string} train
 * @param {number} seconds
 */
export function moveTrain(train, seconds) {
  editOnServer("move", { train, seconds });
}

/**
 * @param {string} train
 * @param {number} [wait]
 */
export function select(train, wait = -1) {
  update({ selection: { train, wait, cause: "" } });
}
