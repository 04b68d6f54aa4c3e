import type { PlainTable } from '@core/formats/tables/plain-table';
import { companionPaths } from '@core/formats/trampr/file-names';
import { infoRows, readFurtherTable } from '@core/formats/trampr/info-file';
import { readTemplate, templateRows } from '@core/formats/trampr/template-file';
import { baseName } from '@core/model/paths';
import { ok, type Outcome } from '@core/model/problem';
import { infoStartingWith } from '@core/model/sample-info';
import type { Rows } from '@core/model/table';
import { templateLookup, type Template } from '@core/model/template';
import type { LoadedFile } from '@core/project/engine/samples';
import { templateOf, type ImportDraft } from '@core/samples/assistant/import-draft';
import { group as groupBy } from 'd3-array';
import { OpenProject } from '../open-project';
import { bytesReader } from '../read-file';
import { choosePath, mayReplace } from './save-files';
import { writeTable } from './save-tables';

/** Asks for a table and reads it, or says why it cannot be read. */
async function chooseTable<T>(
  open: OpenProject,
  parse: (file: string, bytes: Uint8Array) => Promise<Outcome<T>>,
): Promise<T | undefined> {
  const [path] = (await open.ports.disk.chooseOpen('table')).files;
  if (!path) return undefined;
  const bytes = await bytesReader(open.ports.disk)(path);
  const read = bytes.ok ? await parse(baseName(path), bytes.value) : bytes;
  if (read.ok) return read.value;
  await open.tell(`${baseName(path)} was not read`, [read.problem]);
  return undefined;
}

/** Saves a draft's template and info beside each file, under TRAMPR's names. Returns those names. */
export async function saveCompanions(
  open: OpenProject,
  chosen: readonly LoadedFile[],
  draft: ImportDraft,
  keys: readonly string[],
): Promise<string[]> {
  const pathOf = (file: number): string =>
    open.state.paths.get(chosen[file]!.origin) ?? chosen[file]!.name;
  const tables = [
    ...groupBy(chosen.keys(), (file) => companionPaths(pathOf(file)).template),
  ].flatMap(([template, sharers]): [string, Rows][] => {
    const described: [string, Rows] = [
      companionPaths(pathOf(sharers[0]!)).info,
      infoRows(infoStartingWith(keys, draft.info)),
    ];
    if (draft.way !== 'template') return [described];
    const rows = sharers.flatMap((file) => templateOf(draft, file).rows);
    const rowsOf = templateLookup({ rows });
    const missing = draft.runs.filter(
      (run) => sharers.includes(run.file) && rowsOf(run.run).length === 0,
    );
    return [[template, templateRows({ rows: [...rows, ...missing] })], described];
  });
  if (
    !(await mayReplace(
      open,
      tables.map(([path]) => path),
    ))
  )
    return [];
  const saved: string[] = [];
  for (const [beside, rows] of tables) {
    // The example's files and a saved project's are not on the disk, so there is no place beside them.
    const path =
      (await open.ports.disk.exists(beside)) === null
        ? await choosePath(open, 'table', baseName(beside))
        : beside;
    if (!path || !(await writeTable(open, path, rows))) break;
    saved.push(baseName(path));
  }
  return saved;
}

/** Asks for a template, and reads it. */
export function chooseTemplate(open: OpenProject): Promise<Template | undefined> {
  return chooseTable(open, readTemplate);
}

/** A table to join to the samples' info, with the SHA-256 of its file. */
export interface TableToJoin extends PlainTable {
  readonly checksum: string;
}

/** Reads such a table. */
export async function readTableToJoin(
  { engine }: OpenProject,
  file: string,
  bytes: Uint8Array,
): Promise<Outcome<TableToJoin>> {
  const table = await readFurtherTable(file, bytes);
  return table.ok ? ok({ ...table.value, checksum: await engine.checksum(bytes) }) : table;
}

/** Asks for such a table, and reads it. */
export function chooseTableToJoin(open: OpenProject): Promise<TableToJoin | undefined> {
  return chooseTable(open, (file, bytes) => readTableToJoin(open, file, bytes));
}
