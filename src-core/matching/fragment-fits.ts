import { boundAt } from '../model/bounds';
import { DECIMAL_SLACK, withoutFloatNoise } from '../model/sizes';
import { locateValueSets, peakSpan } from '../model/study';
import type { MatchInputs } from './comparison';
import { boundsOfUnits } from './fragment-index';
import { errorLimitOf } from './match-settings';
import { nearestPeak } from './sorted-sizes';

/** One reference fragment beside the nearest peak of a sample. */
export interface FragmentFit {
  readonly size: number;
  readonly bound: number;
  /** Absent where the sample has no peak in the value set. */
  readonly nearest?: { readonly peak: number; readonly size: number; readonly distance: number };
  readonly matched: boolean;
}

/** A unit's fragments in one value set. */
export interface ValueSetFit {
  readonly name: string;
  /** Its positions in the reference set and in the study; the second may be -1. */
  readonly inSet: number;
  readonly inStudy: number;
  readonly fragments: readonly FragmentFit[];
}

/** Makes the lookup of how a unit's fragments fit a sample, in the value sets that it uses. */
export function fragmentFits({
  study,
  set,
  settings,
}: MatchInputs): (sample: number, unit: number) => ValueSetFit[] {
  const places = locateValueSets(study, set.valueSets);
  const boundsOf = boundsOfUnits(set);
  const limit = errorLimitOf(settings);
  return (sample, position) => {
    const unit = set.units[position]!;
    const bounds = boundsOf(unit);
    const fits: ValueSetFit[] = [];
    for (let inSet = 0; inSet < places.length; inSet++) {
      const inStudy = places[inSet]!;
      const span = peakSpan(study, sample, inStudy);
      const fragments: FragmentFit[] = [];
      for (const size of unit.fragments[inSet]!) {
        const bound = limit ?? boundAt(bounds, size);
        const peak = nearestPeak(study.size, size, span[0], span[1]);
        const distance = peak < 0 ? Infinity : study.size[peak]! - size;
        const nearest =
          peak < 0
            ? undefined
            : { peak, size: study.size[peak]!, distance: withoutFloatNoise(distance) };
        fragments.push({
          size,
          bound,
          nearest,
          matched:
            limit !== undefined
              ? Math.abs(distance) < bound
              : Math.abs(distance) <= bound + DECIMAL_SLACK,
        });
      }
      if (fragments.length > 0)
        fits.push({ name: set.valueSets[inSet]!.name, inSet, inStudy, fragments });
    }
    return fits;
  };
}
