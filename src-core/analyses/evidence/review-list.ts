import type { Comparison } from '../../matching/comparison';
import type { Match } from '../../matching/matcher';
import { groupUnits } from '../../reference/grouping/groups';
import { evidenceFinder, type MatchEvidence, type SampleEvidence } from './evidence';

/** A listed match with its evidence, as one flat row to sort and filter. */
export interface ReviewItem extends Omit<MatchEvidence, 'fits'>, Omit<SampleEvidence, 'of'> {
  readonly sample: number;
  readonly match: Match;
}

/** Every listed match of a comparison, in its order. */
export function reviewList(comparison: Comparison): ReviewItem[] {
  const evidenceIn = evidenceFinder(comparison, groupUnits(comparison.set));
  return comparison.results.flatMap((result) => {
    const evidence = evidenceIn(result);
    const { expectedByChance, explainedHeight } = evidence;
    return result.matches.map((match) => {
      const { chance, flipsAt, ownPeaks, heightRatio, flags } = evidence.of(match);
      return {
        sample: result.sample,
        match,
        expectedByChance,
        explainedHeight,
        chance,
        flipsAt,
        ownPeaks,
        heightRatio,
        flags,
      };
    });
  });
}
