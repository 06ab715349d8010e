/** One table of the plan as a sheet, with each fault shown at its cell. */
import { choicesFor, columnsInUse, helpFor } from "./columns.js";
import { button, el } from "./dom.js";
import { addTrain } from "./railway-forms.js";
import { keysOf, rowsOf, setTable, tableOf, withRow } from "./rows.js";
import { Sheet } from "./sheet.js";
import { select, selected, state } from "./store.js";
import { writeTyped } from "./typed.js";
import { counted, withoutOptions } from "./words.js";

/** @implements {Panel} */
export class Editor {
  /** @param {string} title */
  constructor(title) {
    this.title = title;
    this.name = title.toLowerCase();
    this.filter = el("input", { id: "find", type: "search", size: 12, oninput: () => this.refresh() });
    this.more = el("select", {
      id: "more-columns",
      ariaLabel: "Show a column",
      onchange: () => this.reveal(this.more.value),
    });
    /** The plan for which the columns and the filter were chosen. */
    this.opened = 0;
    this.help = el("div", { id: "cell-help", className: "help" });
    /** @type {Sheet | undefined} */
    this.sheet = undefined;
    /** The columns in the order shown, which stays as one joins the file. @type {string[]} */
    this.columns = [];
    /** The rows of the file that are shown, and then the next, to add to it. @type {number[]} */
    this.lines = [];
    /** What the sheet was last filled from. @type {unknown[]} */
    this.built = [];
    /** @type {Record<string, () => unknown>} */
    this.keys = {
      "Ctrl+Enter": () => this.insert(),
      "Ctrl+Delete": () => this.remove(),
      "Alt+ArrowUp": () => this.shift(-1),
      "Alt+ArrowDown": () => this.shift(1),
    };
  }

  get table() {
    return tableOf(this.name);
  }

  isUnused() {
    return !["trains", "stations", "settings"].includes(this.name) && rowsOf(this.table).length === 0;
  }

  /** @param {string} key */
  reveal(key) {
    this.columns.push(key);
    this.built = [];
    this.focus(this.chosenLines()[0] ?? 0, key);
  }

  /** @param {HTMLElement} into */
  render(into) {
    const tools = [
      button("insert-row", "Insert row", () => this.insert(), "Above the cursor (Ctrl+Enter)"),
      button("delete-rows", "Delete rows", () => this.remove(), "Ctrl+Delete"),
      button("rows-up", "Move up", () => this.shift(-1), "Alt+Up"),
      button("rows-down", "Move down", () => this.shift(1), "Alt+Down"),
      button("fill-down", "Fill down", () => this.sheet?.fillDown(), "Ctrl+D"),
    ];
    const lead = this.name === "trains" ? [button("add-train", "Add a train…", addTrain)] : [];
    const quiet = el("span", { className: "controls quiet" }, ...tools);
    into.append(el("div", { className: "bar" }, ...lead, quiet, this.more, el("label", {}, "Find ", this.filter)));
    this.sheet = new Sheet(into, this.title, this);
    into.append(this.help);
    this.built = [];
    this.refresh();
  }

  notes() {
    return (state.errors.length > 0 ? state.errors : (state.view?.warnings ?? [])).filter(
      ({ table }) => table === this.name,
    );
  }

  refresh() {
    const notes = this.notes();
    const train = selected();
    if (this.opened !== state.opened) {
      Object.assign(this, { columns: [], opened: state.opened }).filter.value = "";
    }
    const sources = [state.opened, train?.name, this.table, this.filter.value, notes.map(({ text }) => text).join()];
    if (sources.every((source, i) => source === this.built[i])) {
      return;
    }
    const newlySelected = train && train.name !== this.built[1];
    this.built = sources;
    const rows = this.fill(notes, train);
    const first = rows.findIndex((row) => row.marks?.some((mark) => mark.includes("chosen")));
    if (newlySelected && first >= 0 && !this.sheet?.grid.host.parentElement?.contains(document.activeElement)) {
      this.sheet?.grid.select({ top: first, bottom: first, left: 0, right: 0 });
    }
    this.sheet?.grid.ready.then(() => this.explain());
  }

  /**
   * @param {Note[]} notes
   * @param {TrainView | undefined} train
   */
  fill(notes, train) {
    const { rows, header, more_columns } = this.table;
    const keys = keysOf(this.table);
    const all = [...keys, ...more_columns];
    this.columns = [
      ...new Set([...this.columns.filter((key) => all.includes(key)), ...columnsInUse(this.name, notes)]),
    ];
    const others = all.filter((key) => !this.columns.includes(key) && !key.startsWith("#"));
    const named = others.map((key) => new Option(helpFor(this.name, key).slice(0, 80) || key, key));
    this.more.replaceChildren(new Option("More columns…", ""), ...named);
    this.more.hidden = others.length === 0;
    const places = this.columns.map((key) => keys.indexOf(key));
    const wanted = this.filter.value.toLowerCase();
    this.lines = [...rows.keys()].filter(
      (row) => row > header && (!wanted || rows[row]?.join("\n").toLowerCase().includes(wanted)),
    );
    this.lines.push(rows.length);
    const noted = new Set(notes.map((note) => note.line));
    const own = keys.indexOf(this.name === "trains" ? "name" : "train");
    const shown = this.lines.map((line) => {
      const chosen = train && [train.name, train.row].includes(rows[line]?.[own]?.trim() ?? "") ? "chosen" : "";
      const mark = (/** @type {string} */ key) =>
        notes.some((note) => note.line === line + 1 && note.column === key)
          ? state.errors.length > 0
            ? "fault"
            : "doubt"
          : chosen;
      const cells = places.map((place) => rows[line]?.[place] ?? "");
      return {
        head: line < rows.length ? `${line + 1}` : "new",
        cells,
        marks: chosen || noted.has(line + 1) ? this.columns.map(mark) : [],
      };
    });
    const columns = this.columns.map((key, i) => {
      const title = rows[header]?.[places[i] ?? -1] ?? (key.startsWith("#") ? "" : key);
      const least = /^(name|from|to|train|station|other|after|setting|value)$/.test(key) ? 15 : 5;
      const letters = Math.min(
        30,
        Math.max(least, title.length + 1, ...shown.slice(0, 200).map((row) => row.cells[i]?.length ?? 0)),
      );
      return { title, letters, help: helpFor(this.name, key) };
    });
    this.sheet?.grid.show([{ title: "#", letters: 4 }, ...columns], shown);
    return shown;
  }

  /**
   * In the table of settings, a value's help and choices are those of its row's setting.
   *
   * @param {number} row
   * @param {number} column
   */
  keyAt(row, column) {
    const setting = this.name === "settings" ? this.cell(row, "setting").toLowerCase() : "";
    return setting || (this.columns[column] ?? "");
  }

  /**
   * @param {number} row
   * @param {string} key
   */
  cell(row, key) {
    return this.table.rows[this.lines[row] ?? -1]?.[keysOf(this.table).indexOf(key)]?.trim() ?? "";
  }

  /** The fault at the cursor; or else what the column means, and the table's first fault. */
  explain() {
    const { top = 0, left = 0 } = this.sheet?.grid.area() ?? {};
    const notes = this.notes();
    const here = notes.find((note) => note.line - 1 === this.lines[top] && note.column === this.columns[left]);
    const note = withoutOptions(here?.message ?? notes[0]?.text ?? "");
    const className = state.errors.length > 0 ? "bad" : "doubtful";
    this.help.replaceChildren(
      here ? "" : `${helpFor(this.name, this.keyAt(top, left))} `,
      el("span", { className }, note),
    );
  }

  /** @param {number} row */
  visit(row) {
    this.explain();
    const name = this.cell(row, this.name === "trains" ? "name" : "train");
    const train = state.view?.trains.find((one) => one.name === name || one.row === name);
    if (train && name !== selected()?.name && name !== selected()?.row) {
      select(train.name);
    }
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  choices(row, column) {
    return choicesFor(this.columns[column] === "value" ? this.keyAt(row, column) : (this.columns[column] ?? ""));
  }

  /** @param {TypedCell[]} typed */
  write(typed) {
    writeTyped(this, typed);
  }

  /**
   * @param {number} line
   * @param {string} [key]
   */
  focus(line, key = "") {
    this.filter.value = "";
    this.refresh();
    const [top, left] = [Math.max(0, this.lines.indexOf(line)), Math.max(0, this.columns.indexOf(key))];
    this.sheet?.focus({ top, bottom: top, left, right: left });
  }

  chosenLines() {
    const { top = 0, bottom = 0 } = this.sheet?.grid.area() ?? {};
    return this.lines.slice(top, bottom + 1);
  }

  insert() {
    const [line = this.table.rows.length] = this.chosenLines();
    setTable(this.name, withRow(this.table, line), `Inserted a row in ${this.name}.`);
    this.focus(line);
  }

  remove() {
    const gone = new Set(this.chosenLines());
    setTable(
      this.name,
      { ...this.table, rows: this.table.rows.filter((_, line) => !gone.has(line)) },
      `Deleted ${counted(gone.size, "row")} of ${this.name}.`,
      this.table,
    );
    this.sheet?.move();
  }

  /** @param {1 | -1} step */
  shift(step) {
    const area = this.sheet?.grid.area();
    const displaced = area && this.lines[step < 0 ? area.top - 1 : area.bottom + 1];
    const lines = this.chosenLines();
    if (area && displaced !== undefined && Math.max(displaced, ...lines) < this.table.rows.length) {
      const rows = [...this.table.rows];
      const from = step < 0 ? [displaced, ...lines] : [...lines, displaced];
      from.forEach((line, i) => (rows[line] = this.table.rows[from.at((i - step) % from.length) ?? line] ?? []));
      setTable(
        this.name,
        { ...this.table, rows },
        `Moved ${counted(lines.length, "row")} ${step < 0 ? "up" : "down"}.`,
      );
      this.sheet?.focus({ ...area, top: area.top + step, bottom: area.bottom + step });
    }
  }
}
