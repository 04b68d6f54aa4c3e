import { ownEntry } from '../../model/dictionary';
import { textAt } from '../../model/peak-table';
import { count, listedQuoted } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import { infoLookup, keyOf } from '../../model/sample-info';
import type { Assignment, Source } from './mapping';

/** The samples of a TRAMPR pair: those of its info file too, named by `sample.index` if it has one. */
function pairSamples({ info, peaks }: Source, assignment: Assignment): Assignment['samples'] {
  const keys = assignment.samples.map(({ name }) => name);
  const withPeaks = new Set(keys.map(keyOf));
  const indexes = new Map<number, string>();
  if (peaks.sampleIndex.texts.length > 1)
    assignment.sample.forEach(
      (sample, peak) => indexes.has(sample) || indexes.set(sample, textAt(peaks.sampleIndex, peak)),
    );
  const infoOf = infoLookup(info ?? { columns: [], rows: [] });
  const peakless = (info?.rows ?? [])
    .map(({ key }) => key)
    .filter((key) => !withPeaks.has(keyOf(key)));
  return [...keys, ...peakless].map((key, at) => {
    const row = infoOf(key) ?? {};
    const cells = Object.entries(row).filter(([column]) => column !== 'sample.index');
    return {
      name: ownEntry(row, 'sample.index') || indexes.get(at) || key,
      key,
      info: Object.fromEntries(cells),
    };
  });
}

/** Gives a file's samples their rows of its info table. */
export function attachInfo(source: Source, assignment: Assignment): Assignment {
  const { info } = source;
  if (source.peaks.keyed && assignment.by === 'marker')
    return { ...assignment, samples: pairSamples(source, assignment) };
  if (!info) return assignment;
  const infoOf = infoLookup(info);
  const samples = assignment.samples.map(({ name }) => ({ name, info: infoOf(name) }));
  const lacking = samples.filter((sample) => !sample.info).map(({ name }) => name);
  const notice: Problem = {
    code: 'sample-without-info',
    severity: 'notice',
    what: `${info.file ?? 'The info table'} has no row for ${count(lacking.length, 'sample')}, kept with blank info: ${listedQuoted(lacking)}.`,
  };
  return {
    ...assignment,
    samples,
    problems: [...assignment.problems, ...(lacking.length > 0 ? [notice] : [])],
  };
}
