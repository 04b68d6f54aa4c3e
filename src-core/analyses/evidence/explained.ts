import { presentMatches, type Comparison, type SampleResult } from '../../matching/comparison';
import { errorLimitOf } from '../../matching/match-settings';
import { firstAtLeast } from '../../matching/sorted-sizes';
import { DECIMAL_SLACK } from '../../model/sizes';
import { locateValueSets, peakSpan, samplePeakSpan, type Study } from '../../model/study';

/** Whether a peak of one sample, given by its position in the study, is explained. */
type IsExplained = (peak: number) => boolean;

/** Makes the lookup of the peaks that lie within the bounds of a unit that is present. */
export function explainedPeaks(comparison: Comparison): (result: SampleResult) => IsExplained {
  const { study, set, index, settings } = comparison;
  const { byUnit, asListed } = index;
  const places = locateValueSets(study, set.valueSets);
  const limit = errorLimitOf(settings);
  return (result) => {
    const [firstPeak, end] = samplePeakSpan(study, result.sample);
    const present = presentMatches(comparison, result);
    // By peak: the end of the furthest stretch of explained peaks that begins at or before it.
    const explainedUpTo = new Array<number>(end - firstPeak + 1).fill(0);
    places.forEach((place, valueSet) => {
      const [from, to] = peakSpan(study, result.sample, place);
      for (let match = 0; from < to && match < present.length; match++) {
        const cell = present[match]!.unit * places.length + valueSet;
        for (let at = byUnit.start[cell]!; at < byUnit.start[cell + 1]!; at++) {
          const size = asListed.size[at]!;
          const reach =
            limit !== undefined ? limit - DECIMAL_SLACK : asListed.bound[at]! + DECIMAL_SLACK;
          const first = firstAtLeast(study.size, size - reach, from, to);
          const last = firstAtLeast(study.size, size + reach, first, to);
          explainedUpTo[first - firstPeak] = Math.max(explainedUpTo[first - firstPeak]!, last);
        }
      }
    });
    for (let at = 1; at < explainedUpTo.length; at++)
      explainedUpTo[at] = Math.max(explainedUpTo[at]!, explainedUpTo[at - 1]!);
    return (peak) => peak < explainedUpTo[peak - firstPeak]!;
  };
}

/** The share of a sample's peak height that is explained; NaN where it has no heights. */
export function heightShare(study: Study, sample: number, isExplained: IsExplained): number {
  const [from, to] = samplePeakSpan(study, sample);
  let all = 0;
  let explained = 0;
  for (let peak = from; peak < to; peak++) {
    const height = study.height[peak] || 0;
    all += height;
    if (isExplained(peak)) explained += height;
  }
  return explained / all;
}
