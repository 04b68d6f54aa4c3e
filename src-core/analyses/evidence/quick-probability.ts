import type { Comparison, SampleResult } from '../../matching/comparison';
import type { FragmentFit } from '../../matching/fragment-fits';
import { samplePeakSpan } from '../../model/study';
import type { Groups } from '../../reference/grouping/groups';

/** What the estimate needs to know of a match. */
export interface FittedMatch {
  readonly fits: readonly FragmentFit[];
  /** That an unrelated unit would match as well. */
  readonly chance: number;
}

/** A full match's claim on some peaks, which are numbered from its sample's first. */
interface Claim {
  readonly peaks: number[];
  /** By peak: how much better than by luck its size fits. */
  readonly closeness: number[];
  /** How often the sample has a peak for an unrelated fragment. */
  readonly hitShare: number;
  probability: number;
}

/** A bound is taken to be so many standard deviations of the sizes' error. */
const DEVIATIONS_IN_BOUND = 3;
/** The closeness of a fragment that lies on its peak, which makes the mean within a bound 1. */
const CLOSEST = 2.4;
const LEAST_CLOSENESS = 0.05;
/** For each fragment, the odds of an unknown relative that has all the others. */
const RELATIVE_ODDS = 0.04;
/** A claim is taken off its peaks by dividing by one less its probability, which must not be 0. */
const MOST_PROBABLE = 0.999;
const ROUNDS = 3;

function claimOf({ fits, chance }: FittedMatch, firstPeak: number): Claim {
  const peaks: number[] = [];
  const closeness: number[] = [];
  for (let at = 0; at < fits.length; at++) {
    const { peak, distance, bound } = fits[at]!;
    if (peak < 0) continue;
    const deviations = (DEVIATIONS_IN_BOUND * distance) / bound || 0;
    peaks.push(peak - firstPeak);
    closeness.push(CLOSEST * Math.exp((-deviations * deviations) / 2) + LEAST_CLOSENESS);
  }
  return { peaks, closeness, hitShare: chance ** (1 / peaks.length), probability: 0.5 };
}

/** A peak speaks for a match as far as it is rare, and as no other match explains it. */
function weigh({ peaks, closeness, hitShare }: Claim, prior: number, free: number[]): number {
  let odds = prior;
  let ofRelatives = 0;
  for (let at = 0; at < peaks.length; at++) {
    const own = Math.min(1, free[peaks[at]!]!);
    const ratio = (own * closeness[at]!) / hitShare + (1 - own) * Math.min(1, closeness[at]!);
    odds *= ratio;
    ofRelatives += RELATIVE_ODDS / ratio;
  }
  return Math.min(MOST_PROBABLE, 1 / (1 + 1 / odds + ofRelatives));
}

/** Multiplies the probability that each of a claim's peaks is free. */
function scaleFree(free: number[], { peaks }: Claim, factor: number): void {
  for (let at = 0; at < peaks.length; at++) free[peaks[at]!]! *= factor;
}

/** Weighs each group's claims in turn against the others', a few times over. */
function settle(groups: readonly (readonly Claim[])[], free: number[], unitCount: number): void {
  for (let at = 0; at < groups.length; at++)
    scaleFree(free, groups[at]![0]!, 1 - groups[at]![0]!.probability);
  let present = groups.length / 2;
  for (let round = 0; round < ROUNDS; round++) {
    const prior = present / unitCount;
    present = 0;
    for (let at = 0; at < groups.length; at++) {
      const members = groups[at]!;
      const best = members[0]!;
      scaleFree(free, best, 1 / (1 - best.probability));
      for (let member = 0; member < members.length; member++)
        members[member]!.probability = weigh(members[member]!, prior, free);
      scaleFree(free, best, 1 - best.probability);
      present += best.probability;
    }
  }
}

/**
 * Rough probabilities of a sample's matches, from their sizes alone; NaN for a partial one. They
 * serve only to flag a list that is too long for the mixture model to be fitted unasked.
 */
export function quickProbabilities(
  { study, set }: Comparison,
  groups: Groups,
  { sample, matches }: SampleResult,
  fitted: readonly FittedMatch[],
): number[] {
  const [firstPeak, end] = samplePeakSpan(study, sample);
  // By peak: the probability that no match has made it.
  const free = new Array<number>(end - firstPeak).fill(1);
  // Look-alikes are not rivals, so the best of each group claims peaks for all of it.
  const byGroup = new Map<number, Claim[]>();
  const claims: (Claim | undefined)[] = [];
  for (let at = 0; at < matches.length; at++) {
    const { unit, kind } = matches[at]!;
    const claim = kind === 'full' ? claimOf(fitted[at]!, firstPeak) : undefined;
    claims.push(claim);
    if (!claim) continue;
    const members = byGroup.get(groups.group[unit]!);
    if (members) members.push(claim);
    else byGroup.set(groups.group[unit]!, [claim]);
  }
  settle([...byGroup.values()], free, set.units.length);
  return claims.map((claim) => claim?.probability ?? NaN);
}
