/** Shows rows of text in Tabulator, which scrolls them and keeps the selected range. */
import { el } from "./dom.js";

const ROW_HEIGHT = 23;

/** @param {SheetRow | undefined} row */
const signature = (row) => row && [row.head, ...row.cells, ...(row.marks ?? [])].join("\t");

export class Grid {
  /**
   * @param {HTMLElement} host
   * @param {string} label
   */
  constructor(host, label) {
    this.host = host;
    /** @type {SheetRow[]} */
    this.rows = [];
    /** @type {SheetColumn[]} */
    this.columns = [];
    /** The cells that have been drawn, by row. To refill one is far quicker than to have its row drawn again. @type {HTMLElement[][]} */
    this.texts = [];
    this.table = new Tabulator(host, {
      height: "100%",
      rowHeight: ROW_HEIGHT,
      renderVerticalBuffer: 4 * ROW_HEIGHT,
      selectableRange: 1,
      selectableRangeColumns: true,
      selectableRangeRows: true,
      selectableRangeAutoFocus: false,
      keybindings: { navPrev: false, navNext: false },
      columnDefaults: { headerSort: false, resizable: "header" },
      columns: [{ title: "", field: "head" }],
      data: [],
    });
    /** Tabulator works in steps, and each change waits for the one before. @type {Promise<unknown>} */
    this.ready = new Promise((resolve) => this.table.on("tableBuilt", resolve)).then(() => {
      // Tabulator's own roles do not nest as a grid's must.
      host.role = "group";
      host.querySelectorAll("[role=rowgroup], [role=row]").forEach((part) => part.removeAttribute("role"));
      Object.assign(host.querySelector(".tabulator-header") ?? {}, { tabIndex: -1, ariaHidden: "true" });
      Object.assign(this.holder(), { role: "grid", ariaLabel: label });
    });
  }

  holder() {
    const holder = this.host.querySelector(".tabulator-tableholder");
    return holder instanceof HTMLElement ? holder : this.host;
  }

  /**
   * @param {SheetColumn[]} columns the first is that of the rows' heads
   * @param {SheetRow[]} rows
   */
  show(columns, rows) {
    this.ready = this.ready.then(async () => {
      const old = this.rows;
      const sameColumns =
        columns.map(({ title }) => title).join("\t") === this.columns.map(({ title }) => title).join("\t");
      const area = this.area();
      Object.assign(this, { rows, columns });
      if (sameColumns && old.length === rows.length) {
        for (const [id, row] of this.table.getRows().entries()) {
          if (signature(rows[id]) !== signature(old[id])) {
            Object.assign(row.getData(), this.data(id));
            this.texts[id]?.forEach((text, i) => this.fill(text, id, i - 1));
          }
        }
        return;
      }
      this.texts = [];
      if (!sameColumns) {
        this.table.setColumns(columns.map((column, i) => this.definition(column, i - 1)));
      }
      await this.table.replaceData(rows.map((_, id) => this.data(id)));
      this.mark(area);
    });
  }

  /** @param {number} id */
  data(id) {
    return { id, ...Object.fromEntries((this.rows[id]?.cells ?? []).map((text, i) => [`c${i}`, text])) };
  }

  /**
   * Names reach the page only as text nodes.
   *
   * @param {SheetColumn} column
   * @param {number} index
   */
  definition({ title, letters, help = "" }, index) {
    return {
      field: `c${index}`,
      width: 16 + 7.8 * letters,
      frozen: index < 0,
      title: " ",
      titleFormatter: () => el("span", { title: help }, title),
      formatter: (/** @type {{getData(): {id: number}}} */ cell) => {
        const { id } = cell.getData();
        const text = el("div");
        (this.texts[id] ??= [])[index + 1] = text;
        this.fill(text, id, index);
        return text;
      },
    };
  }

  /**
   * @param {HTMLElement} text
   * @param {number} id
   * @param {number} index
   */
  fill(text, id, index) {
    const row = this.rows[id];
    text.textContent = (index < 0 ? row?.head : row?.cells[index]) ?? "";
    text.className = `text ${row?.marks?.[index] ?? ""}`;
  }

  /** @returns {Area} */
  area() {
    const range = this.rows.length > 0 ? this.table.getRanges()[0] : undefined;
    const [top = 0, bottom = 0, left = 0, right = 0] = range
      ? [range.getTopEdge(), range.getBottomEdge(), range.getLeftEdge() - 1, range.getRightEdge() - 1].map((edge) =>
          Math.max(0, edge || 0),
        )
      : [];
    return { top, bottom, left, right };
  }

  /** @param {Area} area */
  mark({ top, bottom, left, right }) {
    const rows = this.table.getRows();
    const cell = (/** @type {number} */ row, /** @type {number} */ column) =>
      rows[Math.max(0, Math.min(rows.length - 1, row))]?.getCell(
        `c${Math.max(0, Math.min(this.columns.length - 2, column))}`,
      );
    const [start, end] = [cell(top, left), cell(bottom, right)];
    if (start && end) {
      this.table.getRanges()[0]?.setBounds(start, end);
    }
  }

  /**
   * Selects a range, and scrolls to its first cell.
   *
   * @param {Area} area
   */
  select(area) {
    this.ready = this.ready.then(() => {
      this.mark(area);
      this.reveal();
    });
    return this.ready;
  }

  reveal() {
    const holder = this.holder();
    const { x, y, width, height } = this.box();
    const head = this.table.getColumns()[0]?.getWidth() ?? 0;
    holder.scrollTop += Math.min(0, y) + Math.max(0, y + height - holder.clientHeight);
    holder.scrollLeft += Math.min(0, x - head) + Math.max(0, x + width - holder.clientWidth);
  }

  /** Where the first selected cell lies in the part that scrolls. */
  box() {
    const { top, left } = this.area();
    const widths = this.table.getColumns().map((column) => column.getWidth());
    const x = widths.slice(0, left + 1).reduce((sum, width) => sum + width, 0) - this.holder().scrollLeft;
    return { x, y: top * ROW_HEIGHT - this.holder().scrollTop, width: widths[left + 1] ?? 0, height: ROW_HEIGHT };
  }
}
