import { peaksByReason, rowsPhrase } from '../../formats/peaks/row-problems';
import type { Peaks } from '../../model/peak-table';
import { count } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import { Aside, LACKS_MAPPING, type AsideCode } from '../../model/set-aside';
import type { Placement } from '../mapping/mapping';

/** Limits on the peaks that are used. Each is inclusive, and off where it is absent. */
export interface PeakFilters {
  readonly minHeight?: number;
  readonly minSize?: number;
  readonly maxSize?: number;
  /** The share of an allele's height below which a peak just in front of it is stutter. */
  readonly stutter?: number;
}

/** Sets aside the peaks that the filters exclude, and says how many. */
export function applyFilters(peaks: Peaks, { aside }: Placement, filters: PeakFilters): Problem[] {
  if (Object.values(filters).every((limit) => limit === undefined)) return [];
  const { minHeight = -Infinity, minSize = 0, maxSize = Infinity } = filters;
  let heightless = 0;
  for (let peak = 0; peak < peaks.count; peak++) {
    if (aside[peak] !== Aside.used && !LACKS_MAPPING.includes(aside[peak] as AsideCode)) continue;
    if (peaks.size[peak]! < minSize || peaks.size[peak]! > maxSize)
      aside[peak] = Aside.outsideRange;
    else if (peaks.height[peak]! < minHeight) aside[peak] = Aside.tooLow;
    else if (Number.isNaN(peaks.height[peak])) heightless++;
  }
  const reasons = peaksByReason(aside);
  const notices = (
    [
      [Aside.tooLow, 'height'],
      [Aside.outsideRange, 'size'],
    ] as const
  ).flatMap(([reason, filter]): Problem[] => {
    const chosen = reasons.get(reason);
    return chosen
      ? [
          {
            code: 'filtered',
            severity: 'notice',
            what: `Set aside by the ${filter} filter: ${rowsPhrase(peaks, chosen)}.`,
          },
        ]
      : [];
  });
  if (heightless === 0 || filters.minHeight === undefined) return notices;
  const what = `The height filter kept ${count(heightless, 'peak')} whose height is not known.`;
  return [...notices, { code: 'no-heights', severity: 'warning', what }];
}
