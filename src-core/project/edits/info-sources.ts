import { keyOf } from '../../model/sample-info';
import type { Sample } from '../../model/study';
import { splitPair } from '../../model/value-set';
import type { FileChecksum } from '../../outputs/results/result';
import { nameColumns, type NameColumn } from '../../samples/assistant/name-columns';
import { allSamples, type MappedStudy } from '../../samples/build-study';
import { valueSetsInForce, type Project } from '../project';
import { changeFiles } from './file-edits';
import { sampleSheetOf, withInfoCells, type InfoCell, type SampleSheet } from './sample-sheet';

/** A part of the run names, or a joined table, that fills info columns. */
export type InfoSource = Project['infoSources'][number];

type Mapped = Pick<MappedStudy, 'study' | 'leftOut'>;

/** The enzymes of the value sets in force, which may stand in run names. */
function enzymesInForce(project: Project): string[] {
  return [
    ...new Set(valueSetsInForce(project).flatMap((valueSet) => splitPair(valueSet).enzyme ?? [])),
  ];
}

/** The arguments of `nameColumns` for some samples of a project. They are small enough for a worker. */
export function nameColumnInputs(
  project: Project,
  { files, samples }: Pick<SampleSheet, 'files' | 'samples'>,
): Parameters<typeof nameColumns> {
  const mappings = files.map((file) => ({ mapping: file?.mapping ?? ({ by: 'auto' } as const) }));
  return [mappings, samples, enzymesInForce(project)];
}

/** The cells that a source gives some samples of a sheet. `parts` are the parts of their run names. */
function cellsFromSource(
  sheet: SampleSheet,
  samples: readonly Sample[],
  source: InfoSource,
  parts: readonly NameColumn[],
): InfoCell[] {
  if (!('table' in source)) {
    const { column, part } = source;
    return samples.map((sample, at) => ({ sample, column, text: parts[part]?.cells[at] ?? '' }));
  }
  const { table, by } = source;
  const rows = new Map(table.rows.map(({ key, cells }) => [keyOf(key), cells]));
  return samples.flatMap((sample) => {
    const key = by === undefined ? sample.name : sheet.cellOf(sample, by);
    const cells = key === '' ? undefined : rows.get(keyOf(key));
    return table.columns.map((column, at) => ({ sample, column, text: cells?.[at] ?? '' }));
  });
}

/** A project in which a source has filled the blank cells of some samples. */
export function withCellsFromSource(
  project: Project,
  mapped: Mapped,
  samples: readonly Sample[],
  source: InfoSource,
  parts: readonly NameColumn[] = [],
): Project {
  const sheet = sampleSheetOf(project, mapped);
  const blanks = cellsFromSource(sheet, samples, source, parts).filter(
    ({ sample, column }) => sheet.cellOf(sample, column) === '',
  );
  return withInfoCells(project, sheet, blanks);
}

/** A project with a further source of info, which has filled the columns of all its samples. */
export function withInfoSource(
  project: Project,
  mapped: Mapped,
  source: InfoSource,
  parts?: readonly NameColumn[],
): Project {
  return {
    ...withCellsFromSource(project, mapped, allSamples(mapped), source, parts),
    infoSources: [...project.infoSources, source],
  };
}

/** A project whose files name a joined table among those that they were read with, for the reports' checksums. */
export function withTableRecorded(project: Project, table: FileChecksum): Project {
  return changeFiles(project, ({ readWith = [] }) =>
    readWith.some(({ checksum }) => checksum === table.checksum)
      ? undefined
      : { readWith: [...readWith, table] },
  );
}

/**
 * A project that was `before` until some samples were edited. Where that changed what a table is
 * joined by, they get its other row, except in the cells that were typed.
 */
export function withJoinsFollowing(
  project: Project,
  mapped: Mapped,
  samples: readonly Sample[],
  before: SampleSheet,
): Project {
  return project.infoSources.reduce((followed, source) => {
    if (!('table' in source) || source.by === undefined) return followed;
    const { by } = source;
    const sheet = sampleSheetOf(followed, mapped);
    const moved = samples.filter(
      (sample) => sheet.cellOf(sample, by) !== before.cellOf(sample, by),
    );
    const earlier = cellsFromSource(before, moved, source, []);
    const cells = cellsFromSource(sheet, moved, source, []).filter(
      ({ sample, column }, at) => sheet.cellOf(sample, column) === earlier[at]!.text,
    );
    return withInfoCells(followed, sheet, cells);
  }, project);
}

/** A project in which the samples that have no info have that of the samples that they were before. */
export function withInfoOfPredecessors(
  project: Project,
  mapped: Mapped,
  predecessors: ReadonlyMap<string | undefined, Sample>,
): Project {
  const sheet = sampleSheetOf(project, mapped);
  const cells = sheet.samples
    .filter(({ id, info }) => predecessors.has(id) && !Object.values(info).some(Boolean))
    .flatMap((sample) =>
      Object.entries(predecessors.get(sample.id)!.info)
        .filter(([column, text]) => text !== '' && sheet.columns.includes(column))
        .map(([column, text]) => ({ sample, column, text })),
    );
  return withInfoCells(project, sheet, cells);
}
