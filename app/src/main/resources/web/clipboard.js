/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes around any that need it. */

/** @param {string[][]} rows */
export function toText(rows) {
  const quoted = (/** @type {string} */ cell) => (/^"|[\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
  return rows.map((row) => row.map(quoted).join("\t")).join("\n");
}

/** @param {string} text */
export function fromText(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text
    .replace(/\r?\n$/, "")
    .matchAll(/(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/g)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? plain ?? "");
    if (!end) {
      break;
    } else if (end !== "\t") {
      rows.push([]);
    }
  }
  return rows;
}
