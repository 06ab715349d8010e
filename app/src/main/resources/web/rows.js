/** Changes to one table of the plan. Each gives a new table, and rows go by their place in its file. */
import { editOnServer } from "./edits.js";
import { edit, state } from "./store.js";

/** @type {Table} */
const EMPTY = { rows: [[]], header: 0, columns: [], more_columns: [], delimiter: "," };

/** @param {string} name */
export function tableOf(name) {
  return state.tables[name] ?? EMPTY;
}

/**
 * A column goes by its name, or by its place if it has none or shares it.
 *
 * @param {Table} table
 */
export function keysOf({ columns }) {
  return columns.map((column, i) => (column && columns.indexOf(column) === i ? column : `#${i}`));
}

/**
 * @param {Table} old
 * @param {{row: number, key: string, text: string}[]} cells
 */
export function withCells(old, cells) {
  const table = { ...old, rows: [...old.rows] };
  for (const { row, key, text } of cells) {
    if (table.more_columns.includes(key) && text) {
      // A column joins the file only once something is typed in it.
      table.rows[table.header] = [...table.columns.map((_, i) => table.rows[table.header]?.[i] ?? ""), key];
      table.columns = [...table.columns, key];
      table.more_columns = table.more_columns.filter((other) => other !== key);
    }
    const index = keysOf(table).indexOf(key);
    while (text && table.rows.length <= row) {
      table.rows.push([]);
    }
    const before = table.rows[row] ?? [];
    if (index >= 0 && (before[index] ?? "") !== text) {
      table.rows[row] = table.columns.map((_, i) => (i === index ? text : (before[i] ?? "")));
    }
  }
  return table.rows.some((cells, row) => cells !== old.rows[row]) ? table : old;
}

/**
 * @param {string} name
 * @param {Table} after
 * @param {boolean} [hasConsequences] whether a name or a departure may have changed or gone, which the other tables follow
 */
export function setTable(name, after, hasConsequences = false) {
  const before = tableOf(name);
  if (after !== before) {
    if (hasConsequences && (name === "stations" || name === "trains")) {
      editOnServer("edit/follow", { table: name, before, after }, true);
    }
    edit({ ...state.tables, [name]: after });
  }
}

/**
 * @param {string} name
 * @param {Record<string, string>} cells
 */
export function addRow(name, cells) {
  const row = tableOf(name).rows.length;
  setTable(
    name,
    withCells(
      tableOf(name),
      Object.entries(cells).map(([key, text]) => ({ row, key, text })),
    ),
  );
}

/**
 * What a column holds, each value once.
 *
 * @param {string} name
 * @param {string} key
 */
export function valuesOf(name, key) {
  const { rows, header, columns } = tableOf(name);
  return [...new Set(rows.slice(header + 1).map((row) => row[columns.indexOf(key)]?.trim() ?? ""))].filter(Boolean);
}
