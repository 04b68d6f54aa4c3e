import { remembering } from '../../model/number-text';
import type { Cell, Rows } from '../../model/table';

const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
function guardText(text: string): string {
  return /^'*[=+\-@\t\r]/.test(text) && !NUMBER.test(text) ? `'${text}` : text;
}

/** Undoes `guardText`. */
export function unguardText(text: string): string {
  return text.startsWith("'") && guardText(text.slice(1)) === text ? text.slice(1) : text;
}

function inQuotes(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

const numberText = remembering(String);

/** A cell as it stands in delimited text. */
export function encodeCell(cell: Cell, delimiter: string): string {
  if (cell === undefined) return '';
  if (typeof cell === 'number') return Number.isNaN(cell) ? '' : numberText(cell);
  if (!/^['=+\-@ ]|[",;\t\r\n]| $/.test(cell)) return cell;
  const text = guardText(cell);
  // A semicolon or tab is quoted too: some spreadsheets split on them whatever the file's ending.
  const needsQuotes = /[";\t\r\n]|^ | $/.test(text) || text.includes(delimiter);
  return needsQuotes ? inQuotes(text) : text;
}

/** The same for R's `read.table`, to which a bare `'` opens a quotation and a bare `#` a comment. */
export function encodeCellForR(cell: Cell, delimiter: string): string {
  const text = encodeCell(cell, delimiter);
  return !text.startsWith('"') && /['#]/.test(text) ? inQuotes(text) : text;
}

/** How the app writes a table under a name: as CSV if that ends in `.csv`, else with tabs. */
export function tableStyleOf(path: string): { delimiter: ',' | '\t'; newline: '\r\n' } {
  return { delimiter: /\.csv$/i.test(path) ? ',' : '\t', newline: '\r\n' };
}

/** A table as lines of delimited text, made one at a time. `Papa.unparse` takes thrice as long. */
export function* delimitedLines(
  rows: Rows,
  delimiter = ',',
  newline = '\n',
  encode = encodeCell,
): Generator<string> {
  // Most cells of a long table are as in the row above, and keep their texts.
  const above: Cell[] = [];
  const texts: string[] = [];
  for (const row of rows) {
    for (let at = 0; at < row.length; at++)
      if (at === texts.length || row[at] !== above[at])
        texts[at] = encode((above[at] = row[at]), delimiter);
    texts.length = row.length;
    yield texts.join(delimiter) + newline;
  }
}

const CHUNK_CHARACTERS = 262_144;

/** Joins many small texts into pieces of a size that is efficient to write. */
export function* inChunks(texts: Iterable<string>): Generator<string> {
  let chunk = '';
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk !== '') yield chunk;
}
