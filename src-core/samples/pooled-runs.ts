import { listedQuoted, quoted } from '../model/phrases';
import type { Problem } from '../model/problem';
import { peakSpan, type Study } from '../model/study';
import type { Assignment, Source } from './mapping/mapping';
import { runAt } from './mapping/runs';

/** A warning for each sample in which several runs feed one value set, and so are pooled. */
export function pooledRuns(
  study: Study,
  sources: readonly Source[],
  ways: readonly Assignment['by'][],
): Problem[] {
  const { sourceFile, sourcePeak } = study;
  const runCodes = sources.map(({ peaks }) => peaks.run.codes);
  const runCode = (peak: number): number => runCodes[sourceFile[peak]!]![sourcePeak[peak]!]!;
  return study.samples.flatMap(({ name, files }, sample): Problem[] => {
    // Under the indicator mapping, the user has already said that the file is one sample.
    if (
      files.length === 1 &&
      (ways[files[0]!] === 'indicator' || sources[files[0]!]!.peaks.run.texts.length < 3)
    )
      return [];
    const runs = new Set<string>();
    const valueSets = study.valueSets.filter((_, valueSet) => {
      const [from, to] = peakSpan(study, sample, valueSet);
      let peak = from;
      while (peak < to && sourceFile[peak] === sourceFile[from] && runCode(peak) === runCode(from))
        peak++;
      if (peak === to) return false;
      for (peak = from; peak < to; peak++) {
        const source = sources[sourceFile[peak]!]!;
        runs.add(runAt(source, sourcePeak[peak]!) + (files.length > 1 ? ` in ${source.name}` : ''));
      }
      return true;
    });
    if (valueSets.length === 0) return [];
    const source = sources[files[0]!]!;
    const what = `Sample ${quoted(name)} has more than one run in ${listedQuoted(valueSets.map((valueSet) => valueSet.name))}: ${listedQuoted(runs)}. Their peaks are pooled.`;
    const fix = 'If they are not repeats of one digest, correct their enzyme or sample.';
    return [
      { code: 'pooled-runs', severity: 'warning', file: source.name, fileId: source.id, what, fix },
    ];
  });
}
