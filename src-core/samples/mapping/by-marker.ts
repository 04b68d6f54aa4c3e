import { peaksByReason, rowsPhrase } from '../../formats/peaks/row-problems';
import { Dictionary } from '../../model/dictionary';
import { textAt, type Peaks } from '../../model/peak-table';
import type { Problem } from '../../model/problem';
import { Aside } from '../../model/set-aside';
import { pairOf, type ValueSetName } from '../../model/value-set';
import { emptyPlacement, type Assignment, type Source } from './mapping';

/** Whether a marker cell names a locus. GeneMapper fills it with a placeholder where none does. */
export function isLocus(marker: string): boolean {
  return marker !== '' && !marker.startsWith('_Internal_Marker');
}

function valueSetAt(peaks: Peaks, peak: number): ValueSetName | undefined {
  const marker = textAt(peaks.marker, peak);
  if (!isLocus(marker)) return undefined;
  if (peaks.enzyme.texts.length === 1) return { name: marker };
  const enzyme = textAt(peaks.enzyme, peak);
  return [marker, enzyme].some((part) => part === '' || part === 'NA')
    ? undefined
    : pairOf(marker, enzyme);
}

/** Maps a table that names the locus and the sample of each peak itself. */
export function mapByMarker({ peaks, name }: Source): Assignment {
  const placed = emptyPlacement(peaks);
  const samples = new Dictionary();
  const valueSets: ValueSetName[] = [];
  const places = new Map<number, number>();
  // A table with a column for each locus has an order of its own.
  peaks.marker.texts.forEach((name, code) => {
    if (peaks.listsEveryCopy && isLocus(name)) places.set(code, valueSets.push({ name }) - 1);
  });
  const namesSamples = peaks.sample.texts.length > 1 || peaks.run.texts.length > 1;
  const [markers, enzymes, names, runs] = [
    peaks.marker.codes,
    peaks.enzyme.codes,
    peaks.sample.codes,
    peaks.run.codes,
  ];
  const likeLast = (at: number): boolean =>
    markers[at] === markers[at - 1] &&
    enzymes[at] === enzymes[at - 1] &&
    names[at] === names[at - 1] &&
    runs[at] === runs[at - 1] &&
    peaks.aside[at] === peaks.aside[at - 1];
  // Rows come in long stretches of one sample and locus, which are placed together.
  for (let peak = 0, end = 1; peak < peaks.count; peak = end++) {
    while (end < peaks.count && likeLast(end)) end++;
    const key = peaks.marker.codes[peak]! * peaks.enzyme.texts.length + peaks.enzyme.codes[peak]!;
    const usable = peaks.aside[peak] === Aside.used;
    if (!places.has(key) && usable) {
      const valueSet = valueSetAt(peaks, peak);
      places.set(key, valueSet ? valueSets.push(valueSet) - 1 : -1);
    }
    const sample = namesSamples ? textAt(peaks.sample, peak) || textAt(peaks.run, peak) : name;
    // A sample whose every locus failed is still a sample.
    const counts = usable || peaks.aside[peak] === Aside.blankSize;
    if (sample !== '' && counts) placed.sample.fill(samples.code(sample), peak, end);
    if (!usable) continue;
    if (places.get(key) === -1) placed.aside.fill(Aside.noMarker, peak, end);
    else if (sample === '') placed.aside.fill(Aside.noSample, peak, end);
    else placed.valueSet.fill(places.get(key)!, peak, end);
  }
  const reasons = peaksByReason(placed.aside);
  const blanks = [
    [Aside.noMarker, 'no-marker', peaks.enzyme.texts.length > 1 ? 'primer or enzyme' : 'marker'],
    [Aside.noSample, 'no-sample', 'sample'],
  ] as const;
  const problems = blanks.flatMap(([reason, code, column]): Problem[] => {
    const chosen = reasons.get(reason);
    if (!chosen) return [];
    const what = `Set aside for naming no ${column}: ${rowsPhrase(peaks, chosen)}.`;
    const fix = `To use them, fill in the ${column} and open the file again.`;
    return [{ code, severity: 'warning', line: peaks.line[chosen[0]!], what, fix }];
  });
  return {
    ...placed,
    by: 'marker',
    samples: samples.texts.map((name) => ({ name })),
    valueSets,
    problems,
  };
}
