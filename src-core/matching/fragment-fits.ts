import { group as groupBy } from 'd3-array';
import { DECIMAL_SLACK, withoutFloatNoise } from '../model/sizes';
import { locateValueSets, peakSpan } from '../model/study';
import type { MatchInputs } from './comparison';
import { errorLimitOf } from './match-settings';
import { nearestPeak } from './sorted-sizes';

/** A value set, with its positions in the reference set and in the study; the second may be -1. */
export interface ComparedValueSet {
  readonly name: string;
  readonly inSet: number;
  readonly inStudy: number;
}

/** One reference fragment beside the nearest peak of a sample. */
export interface FragmentFit {
  readonly valueSet: ComparedValueSet;
  readonly size: number;
  readonly bound: number;
  /** That peak's position in the study; -1 where the sample has none in the value set. */
  readonly peak: number;
  /** The peak's size less the fragment's; NaN without a peak. */
  readonly distance: number;
  readonly matched: boolean;
}

/** A unit's fragments in one value set. */
export interface ValueSetFit extends ComparedValueSet {
  readonly fragments: readonly FragmentFit[];
}

/** Makes the lookup of how a unit's fragments fit a sample, in the order of their value sets. */
export function fragmentFits({
  study,
  set,
  index: { byUnit, asListed },
  settings,
}: MatchInputs): (sample: number, unit: number) => FragmentFit[] {
  const valueSets = locateValueSets(study, set.valueSets).map(
    (inStudy, inSet): ComparedValueSet => ({ name: set.valueSets[inSet]!.name, inSet, inStudy }),
  );
  const limit = errorLimitOf(settings);
  return (sample, unit) => {
    const fits: FragmentFit[] = [];
    for (let inSet = 0; inSet < valueSets.length; inSet++) {
      const valueSet = valueSets[inSet]!;
      const span = peakSpan(study, sample, valueSet.inStudy);
      const cell = unit * valueSets.length + inSet;
      for (let at = byUnit.start[cell]!; at < byUnit.start[cell + 1]!; at++) {
        const size = asListed.size[at]!;
        const bound = limit ?? asListed.bound[at]!;
        const peak = nearestPeak(study.size, size, span[0], span[1]);
        const distance = peak < 0 ? NaN : study.size[peak]! - size;
        const matched =
          limit !== undefined
            ? Math.abs(distance) < bound
            : Math.abs(distance) <= bound + DECIMAL_SLACK;
        fits.push({ valueSet, size, bound, peak, distance: withoutFloatNoise(distance), matched });
      }
    }
    return fits;
  };
}

/** A unit's fits in each value set that it uses. */
export function byValueSet(fits: readonly FragmentFit[]): ValueSetFit[] {
  return Array.from(
    groupBy(fits, ({ valueSet }) => valueSet),
    ([valueSet, fragments]) => ({ ...valueSet, fragments }),
  );
}
