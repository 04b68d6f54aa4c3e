import { extraColumns } from '../../formats/peaks/extra-columns';
import { tramprHeading } from '../../formats/trampr/file-names';
import { primersAndEnzymes, withNa, type PairTables } from '../../formats/trampr/pair-tables';
import { ownEntry } from '../../model/dictionary';
import { parseDyeCell } from '../../model/dye';
import { textAt, type PeakTable } from '../../model/peak-table';
import { isPositiveKey, keyOf } from '../../model/sample-info';
import { peakSpan, type Study } from '../../model/study';
import type { Rows } from '../../model/table';
import { templateLookup } from '../../model/template';
import type { Source } from '../../samples/mapping/mapping';
import { runAt } from '../../samples/mapping/runs';

/** Each sample's `sample.pk`: its own name where all are fit for that, else its place when sorted. */
function sampleKeys({ samples }: Study): { keys: number[]; renumbered: boolean } {
  const names = samples.map(({ name }) => name);
  if (names.every(isPositiveKey) && new Set(names.map(keyOf)).size === names.length) {
    return { keys: names.map((name) => Number(keyOf(name))), renumbered: false };
  }
  const places = new Map(
    names.toSorted(new Intl.Collator('en').compare).map((name, at) => [name, at + 1]),
  );
  return { keys: names.map((name) => places.get(name)!), renumbered: true };
}

const HEADINGS = [
  'sample.fk',
  'sample.index',
  'sample.file.name',
  'primer',
  'enzyme',
  'size',
  'height',
  'area',
];

/** A study as TRAMPR's samples. `files` are the study's, in its order. */
export function samplesPair(
  files: readonly (Pick<Source, 'mapping'> & { table: PeakTable })[],
  study: Study,
): PairTables {
  const { keys, renumbered } = sampleKeys(study);
  const order = [...keys.keys()].sort((a, b) => keys[a]! - keys[b]!);
  const { pairs, problems } = primersAndEnzymes(study.valueSets);
  if (study.samples.some(({ offset }) => offset))
    problems.push({
      code: 'corrected-sizes',
      severity: 'notice',
      what: 'The sizes are corrected for drift, so they differ from those in the sample files.',
    });
  const columns = study.infoColumns.filter(
    (column) => column !== 'sample.pk' && column !== 'sample.index',
  );

  function* info(): Rows {
    yield ['sample.pk', ...columns, ...(renumbered ? ['sample.index'] : [])];
    for (const at of order) {
      const sample = study.samples[at]!;
      yield withNa([
        keys[at],
        ...columns.map((column) => ownEntry(sample.info, column)),
        ...(renumbered ? [sample.name] : []),
      ]);
    }
  }

  function* data(): Rows {
    const extras = extraColumns(
      files.map(({ table }) => table),
      [...HEADINGS, 'dye', 'sample.peak'],
    );
    const templates = files.map(({ mapping }) =>
      mapping.by === 'template' ? mapping.template : { rows: [] },
    );
    const rowsOf = templates.map(templateLookup);
    const noted = [...new Set(templates.flatMap(({ rows }) => Object.keys(rows[0]?.extra ?? {})))];
    yield [...HEADINGS, ...extras.headings.map(tramprHeading), 'dye', 'sample.peak', ...noted];
    for (const sample of order) {
      for (const [valueSet, pair] of pairs.entries()) {
        for (let [at, to] = peakSpan(study, sample, valueSet); at < to; at++) {
          const [file, peak] = [study.sourceFile[at]!, study.sourcePeak[at]!];
          const { table } = files[file]!;
          const run = runAt(table, peak);
          const { dye, samplePeak } = parseDyeCell(textAt(table.peaks.dyeCell, peak));
          const measured = [study.size[at], study.height[at], table.peaks.area[peak]];
          const notes = noted.map((heading) => ownEntry(rowsOf[file]!(run)[0]?.extra, heading));
          const rank = samplePeak || textAt(table.peaks.samplePeak, peak);
          yield withNa([
            keys[sample],
            study.samples[sample]!.name,
            run,
            ...pair,
            ...measured,
            ...extras.cellsOf(file, peak),
            dye,
            rank,
            ...notes,
          ]);
        }
      }
    }
  }

  const what =
    'TRAMPR needs numbers for its samples, so they are numbered in sorted order. Their names are in sample.index.';
  return {
    info: info(),
    data: data(),
    problems: renumbered
      ? [...problems, { code: 'renumbered', severity: 'notice', what }]
      : problems,
  };
}
