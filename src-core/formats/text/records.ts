import Papa from 'papaparse';
import { LIMITS } from '../../model/limits';
import { failure, ok, type Outcome } from '../../model/problem';

/** Receives a record's cells, still padded, with its first line and its place in the text. */
export type RecordVisitor = (cells: string[], line: number, start: number, end: number) => void;

/** A record with its cells trimmed. */
export interface TextRecord {
  readonly cells: string[];
  readonly line: number;
}

// An unclosed quote costs a scan ahead, so after this many the rest is read a line at a time.
const MOST_RESTARTS = 10;
const PIECE_CHARACTERS = 16_384;

function parserResult(text: string, config: Papa.ParseConfig): Papa.ParseResult<string[]> {
  const parser = new Papa.Parser({ ...config, newline: '\n' });
  return parser.parse(text, 0, false) as Papa.ParseResult<string[]>;
}

/** The cells of one record. Where its quotes do not pair up, they are ordinary characters. */
export function splitRecord(record: string, delimiter: string): string[] {
  const { data, errors } = parserResult(`${record.replace(/\r?\n$/, '')}\n`, { delimiter });
  if (errors.length === 0) return data[0] ?? [];
  // Papa Parse would put the rest of the row, sizes included, into the cell with the stray quote.
  const unpaired = record.trimEnd().split(delimiter);
  const cells: string[] = [];
  for (let at = 0; at < unpaired.length; at++) {
    // Keep a well-quoted `"B,3"` whole although another cell of the row has a stray quote.
    const pair = `${unpaired[at]}${delimiter}${unpaired[at + 1] ?? ''}`;
    const whole = /^"[^"]*"$/.test(pair) ? (at++, pair) : unpaired[at]!;
    cells.push(whole.replace(/^"|"$/g, ''));
  }
  return cells;
}

/** Whether a quoted cell has swallowed the rows between two stray quotes. */
function swallowsRows(cells: readonly string[], delimiter: string): boolean {
  return cells.some((cell) => cell.includes('\n') && cell.split(delimiter).length >= cells.length);
}

/**
 * Visits the records from `start` on, one at a time. Papa Parse lets a stray quote take the
 * following rows with it, so such a line is read by itself and the parser starts again after it.
 */
function visitCarefully(
  text: string,
  delimiter: string,
  visit: RecordVisitor,
  start: number,
  line: number,
): void {
  const visitOneLine = (): void => {
    const end = text.indexOf('\n', start) + 1 || text.length;
    visit(splitRecord(text.slice(start, end), delimiter), line++, start, end);
    start = end;
  };
  for (let restarts = 0; restarts < MOST_RESTARTS && start < text.length; restarts++) {
    const base = start;
    const parser = new Papa.Parser({
      delimiter,
      newline: '\n',
      fastMode: false,
      step: (result: Papa.ParseStepResult<string[][]>) => {
        if (start >= text.length) return;
        const cells = result.data[0]!;
        const end = base + result.meta.cursor;
        let lines = 1;
        for (let at = text.indexOf('\n', start); at !== -1 && at < end - 1; lines++) {
          at = text.indexOf('\n', at + 1);
        }
        if (lines > 1 && (result.errors.length > 0 || swallowsRows(cells, delimiter))) {
          parser.abort();
          visitOneLine();
          return;
        }
        const sound = result.errors.length === 0;
        visit(sound ? cells : splitRecord(text.slice(start, end), delimiter), line, start, end);
        line += lines;
        start = end;
      },
    });
    parser.parse(text.slice(base), 0, false);
  }
  while (start < text.length) visitOneLine();
}

/** The start of each line of a piece that ends in a line break, and the end of the last. */
function lineStarts(piece: string): number[] {
  const starts = [0];
  for (let at = piece.indexOf('\n'); at !== -1; at = piece.indexOf('\n', at + 1))
    starts.push(at + 1);
  return starts;
}

/** Streams a text's records to `visit`. A stray quote never takes the following rows with it. */
export function forEachRecord(text: string, delimiter: string, visit: RecordVisitor): void {
  let start = 0;
  let line = 1;
  // While every line is one sound record, a piece at a time takes a tenth off a whole comparison.
  for (;;) {
    const piece = text.slice(start, text.lastIndexOf('\n', start + PIECE_CHARACTERS) + 1);
    if (piece === '') break;
    const { data, errors } = parserResult(piece, { delimiter, fastMode: false });
    const starts = lineStarts(piece);
    if (errors.length > 0 || data.length !== starts.length) break;
    for (let at = 0; at + 1 < starts.length; at++)
      visit(data[at]!, line++, start + starts[at]!, start + starts[at + 1]!);
    start += piece.length;
  }
  visitCarefully(text, delimiter, visit, start, line);
}

/** Whether a record has nothing in any cell. */
export function isBlank(cells: readonly string[]): boolean {
  for (let at = 0; at < cells.length; at++) if (cells[at]!.trim() !== '') return false;
  return true;
}

/** The records of a small text, without the blank ones. */
export function recordsOf(text: string, delimiter: string): TextRecord[] {
  const records: TextRecord[] = [];
  forEachRecord(text, delimiter, (padded, line) => {
    // A copy: once V8 has seen Papa Parse's own rows kept, it is slow to free those of later files.
    if (!isBlank(padded)) records.push({ cells: padded.map((cell) => cell.trim()), line });
  });
  return records;
}

/** The start of a text: enough lines that hold something to tell its layout by. */
export function headOf(text: string): string {
  let end = 0;
  for (let filled = 0; filled < 200 && end < text.length;) {
    const next = text.indexOf('\n', end) + 1 || text.length;
    if (/[^\s,;"]/.test(text.slice(end, next))) filled++;
    end = next;
  }
  return text.slice(0, end);
}

/** Removes spaces before opening quotes, which would otherwise be read as part of the cell. */
export function withoutQuotePadding(text: string): string {
  return /(^|[,;\t]) +"[^"]/m.test(headOf(text))
    ? text.replace(/(^|[,;\t]) +"(?![,;\t\r\n])/gm, '$1"')
    : text;
}

/** The number of lines in a text, or a refusal where one is over the limit. */
export function countLines(file: string, text: string): Outcome<number> {
  let lines = 0;
  for (let start = 0; start < text.length; lines++) {
    const end = text.indexOf('\n', start) + 1 || text.length;
    if (end - start > LIMITS.lineCharacters) {
      return failure({
        code: 'line-too-long',
        file,
        line: lines + 1,
        what: 'This line is over 1 MB long, so the file is not a table.',
        fix: 'Export the table again as tab-separated text or CSV.',
      });
    }
    start = end;
  }
  return ok(lines);
}

/** Matches the label of a row that a spreadsheet's user added under the data. */
export const SUMMARY_LABEL = /^(?:grand )?(?:totals?|sum|mean|average):?$/i;
