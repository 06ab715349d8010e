/** One table of the plan, cell by cell, with each fault shown at its cell. */
import { el } from "./dom.js";
import { edit, editOnServer, state } from "./store.js";

const PAGE = 100;

/** @implements {Panel} */
export class Editor {
  /**
   * @param {TableName} name
   * @param {string} title
   */
  constructor(name, title) {
    this.name = name;
    this.title = title;
    this.first = 0;
    this.opened = 0;
    this.grid = el("table", { className: "editor", onkeydown: (event) => this.step(event) });
    this.pages = el("span");
    this.others = el("div", { className: "bad others" });
    this.filter = el("input", { type: "search", oninput: () => this.build(0) });
    /** The table that the cells show. @type {Table | null} */
    this.built = null;
    /** @type {Map<string, HTMLInputElement>} */
    this.cells = new Map();
  }

  get table() {
    return state.tables[this.name];
  }

  /** @param {HTMLElement} into */
  render(into) {
    const add = el("button", { id: "add-row", onclick: () => this.insert(this.table.rows.length) }, "Add row");
    const bar = el("div", { className: "bar pinned" }, add, el("label", {}, "Find ", this.filter), this.pages);
    into.append(bar, this.others, this.grid);
    this.build(this.first);
  }

  refresh() {
    if (this.table !== this.built) {
      const focused = document.activeElement?.id ?? "";
      this.build(this.first);
      document.getElementById(focused)?.focus();
    }
    this.showNotes();
  }

  /**
   * Turns to the page with a cell, and puts the cursor there.
   *
   * @param {number} row
   * @param {string} [column]
   */
  focus(row, column = "") {
    if (!this.cells.has(`${row} `)) {
      this.filter.value = "";
      this.build(row - this.table.header - 1 - ((row - this.table.header - 1) % PAGE));
    }
    (this.cells.get(`${row} ${column}`) ?? this.cells.get(`${row} `))?.focus();
  }

  /** @param {number} first */
  build(first) {
    if (this.opened !== state.opened) {
      this.opened = state.opened;
      this.filter.value = "";
      first = 0;
    }
    const { rows, header, columns, more_columns } = (this.built = this.table);
    const wanted = this.filter.value.toLowerCase();
    const found = [...rows.keys()].filter(
      (row) => row > header && (rows[row] ?? []).join("\n").toLowerCase().includes(wanted),
    );
    this.first = first < found.length ? Math.max(0, first) : 0;
    const page = found.slice(this.first, this.first + PAGE);
    const all = [...columns, ...more_columns];
    const widths = all.map((column, i) =>
      Math.min(30, Math.max(4, column.length, ...page.map((row) => (rows[row]?.[i]?.length ?? 0) + 1))),
    );
    this.cells.clear();
    const titles = all.map((column, i) => el("th", { scope: "col" }, rows[header]?.[i] ?? column));
    this.grid.replaceChildren(
      el("thead", {}, el("tr", {}, el("th"), el("th", {}, "#"), ...titles)),
      el("tbody", {}, ...page.map((row) => this.row(row, all, widths))),
    );
    const turn = (/** @type {string} */ text, /** @type {number} */ to) =>
      el("button", { disabled: to < 0 || to >= found.length, onclick: () => this.build(to) }, text);
    const range = ` ${this.first + 1}–${this.first + page.length} of ${found.length} `;
    this.pages.replaceChildren(
      ...(found.length > PAGE
        ? [turn("Previous", this.first - PAGE), range, turn("Next", this.first + PAGE)]
        : [`${found.length} of ${rows.length - header - 1} rows`]),
    );
    this.showNotes();
  }

  /**
   * @param {number} row
   * @param {string[]} columns
   * @param {number[]} widths
   */
  row(row, columns, widths) {
    const cells = columns.map((column, i) => {
      const input = el("input", {
        id: `cell-${row}-${column || i}`,
        value: this.table.rows[row]?.[i] ?? "",
        ariaLabel: `${column}, line ${row + 1}`,
        autocomplete: "off",
        spellcheck: false,
        oninput: () => this.type(row, column, i, input.value),
      });
      if (column === "name") {
        input.onchange = () => this.rename(row, i, input);
      }
      input.defaultValue = input.value;
      input.style.minWidth = `${(widths[i] ?? 0) + 2}ch`;
      input.size = 1;
      this.cells.set(`${row} ${column}`, input);
      this.cells.set(`${row} `, this.cells.get(`${row} `) ?? input);
      return el("td", {}, input);
    });
    const tool = (/** @type {string} */ sign, /** @type {string} */ title, /** @type {() => void} */ onclick) =>
      el("button", { title, ariaLabel: title, onclick }, sign);
    const tools = [
      tool("+", `Insert a row below line ${row + 1}`, () => this.insert(row + 1)),
      tool("×", `Delete line ${row + 1}`, () => this.remove(row)),
    ];
    return el("tr", {}, el("td", {}, ...tools), el("th", { scope: "row" }, String(row + 1)), ...cells);
  }

  /**
   * @param {number} row
   * @param {string} column
   * @param {number} shownAt
   * @param {string} text
   */
  type(row, column, shownAt, text) {
    let table = { ...this.table, rows: [...this.table.rows] };
    if (table.more_columns.includes(column)) {
      // A column joins the file only once something is typed in it.
      table.rows[table.header] = [...table.columns.map((_, i) => table.rows[table.header]?.[i] ?? ""), column];
      table = {
        ...table,
        columns: [...table.columns, column],
        more_columns: table.more_columns.filter((other) => other !== column),
      };
    }
    const index = table.columns[shownAt] === column ? shownAt : table.columns.indexOf(column);
    const old = table.rows[row] ?? [];
    table.rows[row] = Array.from({ length: Math.max(old.length, table.columns.length) }, (_, i) =>
      i === index ? text : (old[i] ?? ""),
    );
    this.built = table;
    edit({ ...state.tables, [this.name]: table }, `${this.name} ${row} ${column}`);
  }

  /**
   * Once a name is changed, the cells that used it follow, unless another row keeps the old name. A station may take
   * another row's name, which makes it a junction.
   *
   * @param {number} row
   * @param {number} column
   * @param {HTMLInputElement} input
   */
  rename(row, column, input) {
    const names = [input.defaultValue.trim(), input.value.trim()];
    const taken = this.name === "stations" ? names.slice(0, 1) : names;
    if (
      !names.includes("") &&
      !this.table.rows.some((cells, i) => i !== row && taken.includes(cells[column]?.trim() ?? ""))
    ) {
      editOnServer("rename", { table: this.name, old: names[0], new: names[1] }, `${this.name} ${row} name`);
      input.defaultValue = input.value;
    }
  }

  /** @param {number} row */ insert(row) {
    this.setRows(
      this.table.rows.toSpliced(
        row,
        0,
        this.table.columns.map(() => ""),
      ),
    );
    this.focus(row);
  }

  /** @param {number} row */
  remove(row) {
    this.setRows(this.table.rows.toSpliced(row, 1));
    this.focus(Math.min(row, this.table.rows.length - 1));
  }

  /** @param {string[][]} rows */
  setRows(rows) {
    edit({ ...state.tables, [this.name]: { ...this.table, rows } });
  }

  /**
   * Up, down and Enter go from row to row, as in a spreadsheet.
   *
   * @param {KeyboardEvent} event
   */
  step(event) {
    const cell = event.target instanceof HTMLInputElement && !event.isComposing ? event.target.closest("td") : null;
    const line = cell?.parentElement;
    const next = {
      ArrowUp: line?.previousElementSibling,
      ArrowDown: line?.nextElementSibling,
      Enter: line?.nextElementSibling,
    }[event.key];
    if (cell && next) {
      event.preventDefault();
      next.children[cell.cellIndex]?.querySelector("input")?.focus();
    }
  }

  showNotes() {
    this.grid.querySelectorAll(".note").forEach((note) => note.remove());
    this.grid.querySelectorAll("[aria-describedby]").forEach((input) => {
      input.removeAttribute("aria-invalid");
      input.removeAttribute("aria-describedby");
    });
    this.others.replaceChildren();
    const faulty = state.errors.length > 0;
    for (const [i, note] of (faulty ? state.errors : (state.view?.warnings ?? [])).entries()) {
      const input = this.cells.get(`${note.line - 1} ${note.column}`);
      if (note.table === this.name && input) {
        input.setAttribute("aria-invalid", String(faulty));
        input.setAttribute("aria-describedby", `note-${i}`);
        input.after(el("div", { id: `note-${i}`, className: `note ${faulty ? "bad" : "soft"}` }, note.message));
      } else if (note.table === this.name) {
        this.others.append(el("div", { className: faulty ? "" : "soft" }, note.text));
      }
    }
  }
}
