import type { SaveKind } from '@contract/file-kinds';
import { isWorkbookPath } from '@core/formats/tables/write-workbook';
import { delimitedLines, inChunks } from '@core/formats/text/delimited-writer';
import { pairPaths } from '@core/formats/trampr/file-names';
import type { PairTables } from '@core/formats/trampr/pair-tables';
import { baseName } from '@core/model/paths';
import { listedQuoted, quoted } from '@core/model/phrases';
import type { Outcome, Problem } from '@core/model/problem';
import type { Cell, Rows } from '@core/model/table';
import { inWorker, type JobControl } from '../worker/in-worker';
import { mustPause, pause } from '../worker/pause';
import { request } from './bridge';
import { ask, confirm, tell } from './questions';
import * as tasks from './tasks';

/** What a file is written from, piece by piece. */
export type Pieces = Iterable<string | Uint8Array | Blob>;

const PIECE_BYTES = 2_000_000;

async function* smallPieces(pieces: Pieces): AsyncGenerator<string | Uint8Array> {
  for (const piece of pieces) {
    if (typeof piece === 'string') {
      yield piece;
      await pause();
      continue;
    }
    for (let from = 0; from < ('size' in piece ? piece.size : piece.length); from += PIECE_BYTES) {
      const part = piece.slice(from, from + PIECE_BYTES);
      yield 'size' in part ? new Uint8Array(await part.arrayBuffer()) : part;
    }
  }
}

/** Passes texts on, and reports how many of them have gone. */
function* counted(
  texts: Iterable<string>,
  total: number,
  progress: (share: number) => void,
): Generator<string> {
  let done = 0;
  for (const text of texts) {
    yield text;
    progress(Math.min(1, ++done / total));
  }
}

/** Asks where to save. Gives undefined where the user cancelled. */
export async function choosePath(kind: SaveKind, name: string): Promise<string | undefined> {
  const chosen = await request('file.chooseSave', kind, name);
  return chosen && (!chosen.unconfirmed || (await mayReplace([chosen.path])))
    ? chosen.path
    : undefined;
}

/** The file's own path, unless it has none or someone else has changed it; then the user's choice. */
export async function pathToSave(
  kind: SaveKind,
  suggestion: string,
  home?: { path?: string; stamp?: string | null },
): Promise<string | undefined> {
  if (home?.path === undefined || (await request('file.exists', home.path)) === null)
    return choosePath(kind, suggestion);
  const stamp = await request('file.stamp', home.path);
  if (stamp === null || stamp === home.stamp) return home.path;
  const answer = await ask('choice', {
    title: `${quoted(baseName(home.path))} has been changed by someone else`,
    text: 'The file is no longer what you opened. Replacing it would lose those changes.',
    choices: ['Save under another name…', 'Replace it'],
  });
  return answer === 'Replace it'
    ? home.path
    : answer && choosePath(kind, suggestion.replace(/(?=\.\w+$)/, '-mine'));
}

/** Writes a file atomically, without a word to the user. */
export async function stream(
  path: string,
  pieces: Pieces,
  signal?: AbortSignal,
): Promise<Outcome<null>> {
  const begun = await request('write.begin', path);
  if (!begun.ok) return begun;
  try {
    // Waiting for each piece also lets the window draw between them.
    for await (const piece of smallPieces(pieces)) {
      const written = await request('write.piece', begun.value, piece);
      if (!written.ok) return written;
      signal?.throwIfAborted();
    }
  } catch (error) {
    await request('write.end', begun.value, false);
    throw error;
  }
  return request('write.end', begun.value, true);
}

async function writeAsTask(
  path: string,
  piecesOf: (progress: (share: number) => void) => Pieces,
): Promise<boolean> {
  const name = baseName(path);
  const outcome = await tasks.run(`Saving ${name}`, ({ signal, progress }) =>
    stream(path, piecesOf(progress), signal),
  );
  if (outcome?.ok) tasks.announce(`Saved ${name}`);
  else if (outcome) await tell(`${name} was not saved`, [outcome.problem]);
  return outcome?.ok ?? false;
}

/** Writes a file atomically, and says so or why not. Returns whether it was written. */
export function write(path: string, pieces: Pieces): Promise<boolean> {
  return writeAsTask(path, () => pieces);
}

/** The same for many small texts. Where about how many there are is known, the progress is shown. */
export function writeTexts(
  path: string,
  texts: Iterable<string>,
  total?: number,
): Promise<boolean> {
  return writeAsTask(path, (progress) =>
    inChunks(total ? counted(texts, total, progress) : texts, mustPause),
  );
}

/** Asks for a file, and writes text to it. */
export async function saveText(
  name: string,
  texts: Iterable<string>,
  total?: number,
): Promise<void> {
  const path = await choosePath('text', name);
  if (path) await writeTexts(path, texts, total);
}

/** Asks before files are replaced that no Save dialog has asked about. */
export async function mayReplace(paths: readonly string[]): Promise<boolean> {
  const there = await Promise.all(paths.map((path) => request('file.exists', path)));
  const names = paths.filter((_, at) => there[at]).map(baseName);
  const text = `${names.length === 1 ? 'A file of that name is' : 'Files of those names are'} already in this folder.`;
  return names.length === 0 || confirm(`Replace ${listedQuoted(names)}?`, text, 'Replace');
}

/** Writes a table: as CSV if the path ends in `.csv`, else with tabs. */
export function writeTable(path: string, rows: Rows, total?: number): Promise<boolean> {
  return writeTexts(path, delimitedLines(rows, /\.csv$/i.test(path) ? ',' : '\t', '\r\n'), total);
}

/** Asks for a file, and writes a table to it. */
export async function saveTable(name: string, rows: Rows, total?: number): Promise<void> {
  const path = await choosePath('table', name);
  if (path) await writeTable(path, rows, total);
}

/** Asks for a name, writes TRAMPR's two files under it, and says what they could not hold. */
export async function savePair(name: string, { info, data, problems }: PairTables): Promise<void> {
  const chosen = await request('file.chooseSave', 'pair', name);
  const paths = chosen && pairPaths(chosen.path);
  if (!paths || !(await mayReplace([paths.info, paths.data]))) return;
  if (!(await writeTable(paths.data, data)) || !(await writeTable(paths.info, info))) return;
  const saved = `Saved ${baseName(paths.info)} and ${baseName(paths.data)}`;
  tasks.announce(saved);
  if (problems.length > 0) await tell(saved, problems);
}

/** Makes a file in the background, and writes it. Returns whether it was written. */
export async function writeMade(
  path: string,
  make: (control: Required<JobControl>) => Promise<Outcome<Uint8Array>>,
): Promise<boolean> {
  const made = await tasks.run(`Making ${baseName(path)}`, make);
  if (made && !made.ok) await tell(`${baseName(path)} was not saved`, [made.problem]);
  return made?.ok ? write(path, [made.value]) : false;
}

/** Asks for a file, writes a table to it as CSV or as a workbook, and says what the table could not hold. */
export async function saveSheet(
  kind: SaveKind,
  name: string,
  { rows, problems }: { rows: Cell[][]; problems: readonly Problem[] },
): Promise<void> {
  const path = await choosePath(kind, name);
  if (!path) return;
  const saved = isWorkbookPath(path)
    ? writeMade(path, (control) =>
        inWorker('writeWorkbook', [baseName(path), { Table: rows }], control),
      )
    : writeTable(path, rows);
  if ((await saved) && problems.length > 0) await tell(`Saved ${baseName(path)}`, problems);
}
