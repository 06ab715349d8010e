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
 * @param {Table} table
 * @param {number} row
 * @param {string} key
 */
export function cellOf(table, row, key) {
  return table.rows[row]?.[table.columns.indexOf(key)]?.trim() ?? "";
}

/** The rows under the header that are not blank. @param {Table} table */
export function rowsOf({ rows, header }) {
  return [...rows.keys()].filter((row) => row > header && rows[row]?.some((cell) => cell.trim()));
}

/**
 * @param {Table} table
 * @param {number} row
 */
export function withRow(table, row) {
  return {
    ...table,
    rows: table.rows.toSpliced(
      row,
      0,
      table.columns.map(() => ""),
    ),
  };
}

/** The rows of each line of the stations. @param {Table} table */
export function linesOf(table) {
  /** @type {{name: string, rows: number[]}[]} */
  const lines = [];
  for (const row of rowsOf(table)) {
    const name = cellOf(table, row, "line");
    if (lines.length === 0 || (name && name !== lines.at(-1)?.name)) {
      lines.push({ name, rows: [] });
    }
    lines.at(-1)?.rows.push(row);
  }
  return lines;
}

/**
 * `owed` holds the old names and departures that the other tables still use. They move with their rows.
 *
 * @param {Table} before
 * @param {Table} after
 */
function owedIn(before, after) {
  return (before.owed ?? [])
    .map((cell) => {
      const moved = after.rows.indexOf(before.rows[cell.row] ?? []);
      return { ...cell, row: moved < 0 && after.rows.length >= before.rows.length ? cell.row : moved };
    })
    .filter(({ row }) => row >= 0);
}

/**
 * The names and departures that an edit has left blank or unusable, with their old values. The other tables keep those until new ones are typed.
 *
 * @param {Table} known
 * @param {Table} after
 * @param {string} name
 */
function unsettled(known, after, name) {
  // On two lines, a station of one name is a junction.
  const groups = name === "stations" ? linesOf(after).map(({ rows }) => rows) : [rowsOf(after)];
  const isTwice = (/** @type {number} */ row) =>
    groups
      .find((rows) => rows.includes(row))
      ?.some(
        (other) =>
          other !== row && cellOf(after, other, "name").toLowerCase() === cellOf(after, row, "name").toLowerCase(),
      );
  return rowsOf(known)
    .flatMap((row) => ["name", "departure"].map((key) => ({ row, key, text: cellOf(known, row, key) })))
    .filter(({ row, key, text }) => {
      const now = cellOf(after, row, key);
      return text && text !== now && (!now || (key === "name" ? isTwice(row) : !/\d\D?[0-5]\d\D*$|m$/i.test(now)));
    });
}

/**
 * @param {string} name
 * @param {Table} after
 * @param {string} remark
 * @param {Table} [before] if the other tables are to follow a name or a departure: this one before that changed or its row went
 */
export function setTable(name, after, remark, before) {
  const old = tableOf(name);
  if (after === old) {
    return;
  }
  let owed = owedIn(old, before ?? after);
  if (before && (name === "stations" || name === "trains")) {
    const known = withCells(before, owed);
    owed = after.rows.length < before.rows.length ? owedIn(old, after) : unsettled(known, after, name);
    editOnServer("edit/follow", { table: name, before: known, after: withCells(after, owed) }, { followsOn: true });
  }
  edit({ ...state.tables, [name]: { ...after, owed } }, remark);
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
    `Added a row to ${name}: ${Object.values(cells).filter(Boolean).join(", ")}.`,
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
