export type Cell = string | number | null | undefined;

function cellOf(value: Cell): string {
  // A spreadsheet would run these as formulas, also after white space. An apostrophe makes them text.
  const text = `${value ?? ''}`.replace(/^(?=\s*[=+\-@＝＋－＠]|[\t\r\n])/, "'");
  // Where the list separator is a semicolon, one outside quotes would start a new cell.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV, with the byte order mark that has Excel read it as UTF-8. */
export const toCsv = (rows: readonly (readonly Cell[])[]): string =>
  `\ufeff${rows.map((row) => `${row.map(cellOf).join()}\r\n`).join('')}`;
