import { companionPaths } from '@core/formats/trampr/file-names';
import { infoRows } from '@core/formats/trampr/info-file';
import { templateRows } from '@core/formats/trampr/template-file';
import { groupBy } from '@core/model/dictionary';
import { baseName } from '@core/model/paths';
import type { Outcome } from '@core/model/problem';
import { infoStartingWith } from '@core/model/sample-info';
import type { Rows } from '@core/model/table';
import { templateLookup } from '@core/model/template';
import { splitPair } from '@core/model/value-set';
import { templateOf, type ImportDraft } from '@core/samples/assistant/import-draft';
import type { MappingPreview } from '@core/samples/assistant/preview-mapping';
import type { Mapping } from '@core/samples/mapping/mapping';
import { inWorker } from '../worker/in-worker';
import { request } from './bridge';
import * as files from './files';
import type { OpenFile } from './files';
import { settleNames, undecidedFiles } from './mapping-questions';
import { ask, tell } from './questions';
import { readFile } from './reading';
import * as saving from './saving';
import * as study from './study';
import * as tasks from './tasks';
import * as valueSets from './value-sets';

/** The primers and enzymes of the value sets in force, to offer. */
export function knownNames(): { primers: string[]; enzymes: string[] } {
  const pairs = valueSets.inForce().map(splitPair);
  const distinct = (part: 'primer' | 'enzyme'): string[] => [
    ...new Set(pairs.flatMap((pair) => pair[part] ?? [])),
  ];
  return { primers: distinct('primer'), enzymes: distinct('enzyme') };
}

/** The files that the assistant takes together with one: its batch, or those mapped the same way. */
export function mappedLike(file: OpenFile, among: readonly OpenFile[]): OpenFile[] {
  const kindOf = ({ id, mapping, table, info }: OpenFile): unknown =>
    mapping.by === 'template'
      ? mapping.batch
      : table.peaks.namesLoci || (info?.file && !table.run)
        ? id
        : JSON.stringify(mapping);
  return among.filter((other) => kindOf(other) === kindOf(file));
}

function batchOf([first]: readonly OpenFile[]): string {
  return first!.mapping.by === 'template' ? first!.mapping.batch : first!.id;
}

/** What a draft would give. */
export function preview(
  chosen: readonly OpenFile[],
  draft: ImportDraft,
  signal: AbortSignal,
): Promise<MappingPreview> {
  return inWorker('previewDraft', [chosen.map(study.sourceOf), draft, study.optionsInForce()], {
    signal,
  });
}

const lacksDyes = ({ mapping }: OpenFile): boolean =>
  mapping.by === 'template' && mapping.dyes.length === 0;

/** Shows the import assistant for some files. Returns whether its mapping was applied. */
export async function assist(chosen: readonly OpenFile[], undecided: boolean): Promise<boolean> {
  const others = files.store
    .getState()
    .files.filter((file) => lacksDyes(file) && !chosen.includes(file));
  const draft = await tasks.run('Reading the run names', (control) =>
    inWorker('startDraft', [chosen.map(study.sourceOf), knownNames().enzymes, undecided], control),
  );
  if (!draft) return false;
  // A multiplex has no enzymes, and its runs are whole samples.
  const multiplex = undecided && valueSets.inForce().some(({ range }) => range);
  const answer = await ask(
    'import',
    {
      files: chosen,
      draft: multiplex ? { ...draft, way: 'run' } : draft,
      othersWaiting: others.length,
    },
    'main',
  );
  if (!answer) return false;
  const applied = await tasks.run('Applying the mapping', (control) =>
    inWorker('applyDraft', [answer.draft, batchOf(chosen)], control),
  );
  if (!applied) return false;
  // The worker's copies of the info table would each be stored in a project.
  const info = applied[0]!.info;
  const changed = new Map(
    applied.map(({ mapping }, at) => [
      chosen[at]!.id,
      {
        mapping,
        info,
        namesakes: undefined,
        byHand: mapping.by === 'template' || info !== undefined,
      },
    ]),
  );
  const { mapping: made } = changed.get(chosen[0]!.id)!;
  files.update((file) => {
    const sharesDyes = answer.forOthers && others.includes(file) && made.by === 'template';
    return sharesDyes
      ? { mapping: { ...file.mapping, dyes: made.dyes } as Mapping }
      : changed.get(file.id);
  });
  return true;
}

/** Opens the mapping of a file again. */
export async function assistFor(fileId: string): Promise<void> {
  const state = await study.current();
  const file = state.sources.find(({ id }) => id === fileId);
  if (!file) return tasks.announce('Choose the columns of this file first');
  const undecided = undecidedFiles(state, true);
  const together = mappedLike(
    file,
    state.sources.filter((other) => undecided.includes(other) === undecided.includes(file)),
  );
  if (await assist(together, undecided.includes(file)))
    await settleNames(together.map(({ id }) => id));
}

/** Asks for a table and reads it, or says why it cannot be read. */
export async function chooseTable<T>(
  parse: (file: string, bytes: Uint8Array) => Promise<Outcome<T>>,
): Promise<T | undefined> {
  const [path] = (await request('file.chooseOpen', 'table')).files;
  if (!path) return undefined;
  const bytes = await readFile(path);
  const read = bytes.ok ? await parse(baseName(path), bytes.value) : bytes;
  if (read.ok) return read.value;
  await tell(`${baseName(path)} was not read`, [read.problem]);
  return undefined;
}

/** Saves a draft's template and info beside each file, under TRAMPR's names. Returns those names. */
export async function saveCompanions(
  chosen: readonly OpenFile[],
  draft: ImportDraft,
  keys: readonly string[],
): Promise<string[]> {
  const tables = [
    ...groupBy(chosen.keys(), (file) => companionPaths(chosen[file]!.path).template),
  ].flatMap(([template, sharers]): [string, Rows][] => {
    const described: [string, Rows] = [
      companionPaths(chosen[sharers[0]!]!.path).info,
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
  if (!(await saving.mayReplace(tables.map(([path]) => path)))) return [];
  const saved: string[] = [];
  for (const [beside, rows] of tables) {
    // The example's files are not on the disk, so there is no place beside them.
    const path =
      (await request('file.exists', beside)) === null
        ? await saving.choosePath('table', baseName(beside))
        : beside;
    if (!path || !(await saving.writeTable(path, rows))) break;
    saved.push(baseName(path));
  }
  return saved;
}
