import { joinTable, withoutKeyEnding } from '@core/formats/trampr/info-file';
import type { InfoTable } from '@core/model/sample-info';
import type { Sample } from '@core/model/study';
import {
  nameColumnInputs,
  withCellsFromSource,
  withInfoSource,
  withTableRecorded,
} from '@core/project/edits/info-sources';
import { columnNameFault, sampleSheetOf, sheetAsTable } from '@core/project/edits/sample-sheet';
import type { Samples } from '@core/project/engine/samples';
import type { Project } from '@core/project/project';
import { examplesOf, type NameColumn } from '@core/samples/assistant/name-columns';
import { allSamples } from '@core/samples/build-study';
import { OpenProject } from '../open-project';
import { editSamples } from './clean-up';
import { showPage } from './navigate';
import { noteProblems } from './note-problems';
import { chooseTableToJoin, type TableToJoin } from './template-files';

/** The parts of the run names, each with its text for these samples: by default, all. */
export async function nameParts(
  open: OpenProject,
  partCount?: number,
  some?: readonly Sample[],
): Promise<NameColumn[]> {
  const sheet = sampleSheetOf(open.project, await open.samples());
  const [files, samples, enzymes] = nameColumnInputs(open.project, {
    files: sheet.files,
    samples: some ?? sheet.samples,
  });
  return open.ports.run('nameColumns', [files, samples, enzymes, partCount]);
}

/** Gives the samples that have come since `before` the columns that name parts and joined tables gave the others. */
export async function describeNewSamples(open: OpenProject, before: Samples): Promise<void> {
  const { infoSources } = open.project;
  if (infoSources.length === 0) return;
  const known = new Set(allSamples(before).map(({ id }) => id));
  const samples = await open.samples();
  const added = allSamples(samples).filter(({ id }) => !known.has(id));
  if (added.length === 0) return;
  const parts = await Promise.all(
    infoSources.map(async (source) =>
      'table' in source ? [] : nameParts(open, source.partCount, added),
    ),
  );
  open.edit({ label: 'Filling in the new samples’ columns', subject: 'samples' }, (project) =>
    infoSources.reduce(
      (filled, source, at) => withCellsFromSource(filled, samples, added, source, parts[at]),
      project,
    ),
  );
}

/** A sheet's table, followed by the parts of the run names: all that a further table could be joined by. */
function withNameParts({ columns, rows }: InfoTable, parts: readonly NameColumn[]): InfoTable {
  return {
    columns: [
      ...columns,
      ...parts.map(({ part, cells }) => `Part ${part + 1} of the run names (${examplesOf(cells)})`),
    ],
    rows: rows.map((row, at) => ({
      ...row,
      cells: [...row.cells, ...parts.map(({ cells }) => cells[at]!)],
    })),
  };
}

/** A name for the column that holds a table's keys, which no other column has. */
function nameOfKeyColumn(heading: string, columns: readonly string[]): string {
  const stem = withoutKeyEnding(heading) || 'key';
  let name = stem;
  for (let copy = 2; columnNameFault(name, columns) !== undefined; copy++) name = `${stem}.${copy}`;
  return name;
}

/** Asks by which column a table is joined to the samples, and adds its columns. Returns whether it did. */
export async function joinToSamples(open: OpenProject, table: TableToJoin): Promise<boolean> {
  const samples = await open.samples();
  const parts = await nameParts(open);
  const own = sampleSheetOf(open.project, samples);
  const info = withNameParts(sheetAsTable(own), parts);
  const likely = await open.ports.run('bestJoinKey', [info, table]);
  const key = await open.ports.ask('join', { info, table, likely }, 'main');
  if (!key) return false;
  const part = parts[key.ours - own.columns.length];
  const by = part ? nameOfKeyColumn(table.header[key.theirs]!, own.columns) : own.columns[key.ours];
  const keyed = (project: Project): Project =>
    part
      ? withInfoSource(
          project,
          samples,
          { column: by!, part: part.part, partCount: part.partCount },
          parts,
        )
      : project;
  const sheet = sampleSheetOf(keyed(open.project), samples);
  const joined = joinTable(sheetAsTable(sheet), table, {
    ...key,
    ours: by === undefined ? -1 : sheet.columns.indexOf(by),
  });
  if (!joined.ok) return open.tell('Nothing was joined', [joined.problem]).then(() => false);
  editSamples(open, `Joining ${table.file}`, (project) =>
    withTableRecorded(withInfoSource(keyed(project), samples, { table: joined.value.added, by }), {
      name: table.file,
      checksum: table.checksum,
    }),
  );
  noteProblems(open, [], [table.file]);
  return true;
}

/** Asks for a table of sites, cores or the like, and joins it to the samples. */
export async function chooseAndJoin(open: OpenProject): Promise<void> {
  const table = await chooseTableToJoin(open);
  if (table && (await joinToSamples(open, table))) showPage(open, 'samples');
}
