import { rowsPhrase } from '../../formats/peaks/row-problems';
import { groupBy, range } from '../../model/dictionary';
import type { Peaks } from '../../model/peak-table';
import type { Problem } from '../../model/problem';
import { Aside } from '../../model/set-aside';
import type { Placement } from '../mapping/mapping';

/** How far in front of an allele its stutter can lie: one repeat of up to 6 bp. */
export const STUTTER_REACH = 6.5;

/** Sets aside each peak that is just in front of one that it is less than this share of. */
export function filterStutter(
  peaks: Peaks,
  { sample, valueSet, aside }: Placement,
  share: number | undefined,
): Problem[] {
  if (share === undefined) return [];
  const used = range(peaks.count).filter((peak) => aside[peak] === Aside.used);
  const stutter = [
    ...groupBy(
      used,
      (peak) => `${sample[peak]} ${valueSet[peak]} ${peaks.run.codes[peak]}`,
    ).values(),
  ].flatMap((own) =>
    own.filter((peak) =>
      own.some(
        (other) =>
          peaks.size[other]! > peaks.size[peak]! &&
          peaks.size[other]! - peaks.size[peak]! <= STUTTER_REACH &&
          peaks.height[peak]! < share * peaks.height[other]!,
      ),
    ),
  );
  for (const peak of stutter) aside[peak] = Aside.stutter;
  const problems: Problem[] = [];
  if (stutter.length > 0)
    problems.push({
      code: 'filtered',
      severity: 'notice',
      what: `Set aside by the stutter filter: ${rowsPhrase(
        peaks,
        stutter.sort((a, b) => a - b),
      )}.`,
    });
  if (used.some((peak) => Number.isNaN(peaks.height[peak])))
    problems.push({
      code: 'no-heights',
      severity: 'warning',
      what: 'The stutter filter cannot judge peaks whose height is not known.',
    });
  return problems;
}
