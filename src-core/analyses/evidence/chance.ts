import { group as groupBy } from 'd3-array';
import { matcherFor } from '../../matching/compare';
import { isCandidate, type Comparison, type SampleResult } from '../../matching/comparison';
import type { SortedFragments } from '../../matching/fragment-index';
import { errorLimitOf, ruleOf, type MatchSettings } from '../../matching/match-settings';
import type { Match } from '../../matching/matcher';
import { hasProbabilities } from '../../matching/probabilities';
import { SizeRanks } from '../../matching/sorted-sizes';
import { unitShapes, type Shape } from '../../matching/unit-shapes';
import { count } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import { DECIMAL_SLACK } from '../../model/sizes';
import { locateValueSets, peakSpan } from '../../model/study';
import { chanceOfAtLeast } from './at-least';

/** The probability that an unrelated unit, with fragments in the same value sets, would match at least as many. */
export type Chance = (match: Match) => number;

/** With fewer unmatched units than this to learn from, the figures are rough. */
const ENOUGH_UNITS = 30;
/** The share of false matches is worked out again until it grows by less than this. */
const SETTLED = 0.002;
const MOST_ROUNDS = 8;

/** Whether the chance of a match is defined under some settings. */
export function hasChance(settings: MatchSettings): boolean {
  return hasProbabilities(settings) && ruleOf(settings).obstacleToChance?.(settings) === undefined;
}

/** Some of a value set's sizes, which have one bound. */
interface SizesWithin {
  readonly reach: number;
  readonly ranks: SizeRanks;
}

/** A value set’s sizes by their bound. */
function byBound(
  { size, bound, reach }: SortedFragments,
  limit: number | undefined,
): SizesWithin[] {
  if (limit !== undefined) return [{ reach: limit - DECIMAL_SLACK, ranks: new SizeRanks(size) }];
  if (!bound.some((other) => other !== reach))
    return [{ reach: reach + DECIMAL_SLACK, ranks: new SizeRanks(size) }];
  return Array.from(
    groupBy(size, (_, at) => bound[at]! + DECIMAL_SLACK),
    ([own, sizes]) => ({ reach: own, ranks: new SizeRanks(new Float64Array(sizes)) }),
  );
}

function countHits(
  { reach, ranks }: SizesWithin,
  peaks: Float64Array,
  from: number,
  to: number,
): number {
  let hits = 0;
  for (let peak = from, counted = 0; peak < to; peak++) {
    const first = Math.max(counted, ranks.below(peaks[peak]! - reach));
    counted = Math.max(first, ranks.below(peaks[peak]! + reach));
    hits += counted - first;
  }
  return hits;
}

/** One value set of one sample: the fragments of its full matches, and the other units' that it hits. */
interface Tally {
  /** How many fragments each unit has in it; undefined where the sample has no peaks there. */
  readonly perUnit: Uint32Array | undefined;
  readonly matched: number;
  readonly others: number;
  readonly hits: number;
  /** The share of absent units' fragments that it hits. */
  share: number;
}

/** The chance that a unit of some shape matches fully. */
function chanceOfFull({ units, valueSets }: Shape, tallies: readonly Tally[]): number {
  let chance = 1;
  for (let at = 0; at < valueSets.length; at++) {
    const { perUnit, share } = tallies[valueSets[at]!]!;
    if (perUnit) chance *= share ** perUnit[units[0]!]!;
  }
  return chance;
}

/** Makes the estimate for each sample, from how often it hits the fragments of the units that it does not match. */
export function chanceEstimator(comparison: Comparison): (result: SampleResult) => Chance {
  const { study, set, index, settings } = comparison;
  const places = locateValueSets(study, set.valueSets);
  const matcher = matcherFor(comparison);
  const byValueSet = index.byValueSet.map((sorted) => byBound(sorted, errorLimitOf(settings)));
  const { shapes, shapeOf } = unitShapes(index);

  const tallyOf = (sample: number, valueSet: number, full: readonly Match[]): Tally => {
    const { size, perUnit } = index.byValueSet[valueSet]!;
    const [from, to] = peakSpan(study, sample, places[valueSet]!);
    let matched = 0;
    for (let at = 0; at < full.length; at++) matched += perUnit[full[at]!.unit]!;
    let hits = -matched;
    for (const sizes of byValueSet[valueSet]!) hits += countHits(sizes, study.size, from, to);
    const others = size.length - matched;
    return { perUnit: to > from ? perUnit : undefined, matched, others, hits, share: NaN };
  };

  return ({ sample, matches }) => {
    const full = matches.filter(isCandidate);
    const testable = matcher.testable(sample);
    const tallies: Tally[] = [];
    for (let valueSet = 0; valueSet < places.length; valueSet++)
      tallies.push(tallyOf(sample, valueSet, full));
    const matchedByShape = new Array<number>(shapes.length).fill(0);
    for (const { unit } of full) matchedByShape[shapeOf[unit]!]!++;
    // The false matches are absent units too, so their share of the matches is counted back in.
    for (let round = 0, falseShare = 0; round < MOST_ROUNDS; round++) {
      for (const tally of tallies) {
        const falseHits = falseShare * tally.matched;
        tally.share = Math.max(0.5, tally.hits + falseHits) / Math.max(1, tally.others + falseHits);
      }
      let expected = 0;
      for (let at = 0; at < shapes.length; at++) {
        const { units, valueSets } = shapes[at]!;
        const absent = units.length - matchedByShape[at]! + falseShare * matchedByShape[at]!;
        if (valueSets.length > 0 && testable[units[0]!])
          expected += absent * chanceOfFull(shapes[at]!, tallies);
      }
      const before = falseShare;
      falseShare = full.length > 0 ? Math.min(1, expected / full.length) : 0;
      if (falseShare - before < SETTLED) break;
    }
    const ofFull: number[] = [];
    return ({ unit, matched, total }) => {
      const shape = shapeOf[unit]!;
      if (matched === total) return (ofFull[shape] ??= chanceOfFull(shapes[shape]!, tallies));
      const tries = shapes[shape]!.valueSets.flatMap((at) => {
        const { perUnit, share } = tallies[at]!;
        return perUnit ? { count: perUnit[unit]!, share } : [];
      });
      return chanceOfAtLeast(matched, tries);
    };
  };
}

/** Says where the probabilities and the chance figures mean little. */
export function smallSetNotice({ settings, index, results }: Comparison): Problem[] {
  if (!hasProbabilities(settings)) return [];
  const units = index.totals.filter(Boolean).length;
  const rough = results.filter(
    ({ matches }) => units - matches.filter(isCandidate).length < ENOUGH_UNITS,
  ).length;
  const what = `The set is too small for the probabilities and chance figures to be more than rough in ${count(rough, 'sample')}: they rest on fewer than ${ENOUGH_UNITS} unmatched units.`;
  return rough > 0 ? [{ code: 'small-set', severity: 'notice', what }] : [];
}

/** Says where the chance of a match is missing or means little. */
export function chanceProblems(comparison: Comparison): Problem[] {
  const { settings } = comparison;
  const obstacle = ruleOf(settings).obstacleToChance?.(settings);
  const what = `The chance of a match is not defined under ${obstacle}, and is left blank.`;
  return obstacle ? [{ code: 'no-chance', severity: 'notice', what }] : smallSetNotice(comparison);
}
