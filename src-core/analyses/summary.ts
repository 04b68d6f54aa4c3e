import { group as groupBy, sum } from 'd3-array';
import { decisionOf, presentMatches, type Comparison } from '../matching/comparison';
import { leastProbabilityOf } from '../matching/match-settings';
import { componentsByUnit, mixturesOf, withMixtures } from '../matching/probabilities';
import { count, withThousandsSeparators } from '../model/phrases';
import type { Groups } from '../reference/grouping/groups';
import { LIKELY } from './evidence/flags';
import { callsOf, decisionOnCall, isUncertain } from './evidence/review-list';
import { taxaPresent, testableTaxa, type Taxa } from './taxa';

/** A taxon with the samples that it is present in, as positions in the study. */
export interface FoundTaxon {
  readonly taxon: number;
  readonly samples: readonly number[];
}

/** A comparison's answer in a few figures. Its lists are of positions in the study. */
export interface Summary {
  readonly identified: readonly number[];
  /** All others, whether they could be tested or not. */
  readonly unidentified: readonly number[];
  /** The samples that could be tested for no taxon, and those that could for only some. */
  readonly untested: readonly number[];
  readonly partlyTested: readonly number[];
  /** The most frequent first. */
  readonly found: readonly FoundTaxon[];
  /** How many times a taxon is present in a sample, and how many of those are probably false and undecided. */
  readonly calls: number;
  readonly improbableCalls: number;
  /** The undecided calls that want a look, whether they count or not. */
  readonly doubtfulCalls: number;
}

/** The taxa that are present in any sample, the most frequent first. */
export function foundTaxa(comparison: Comparison, taxa: Taxa): FoundTaxon[] {
  const samplesOf = taxa.names.map((): number[] => []);
  for (const result of comparison.results)
    for (const taxon of taxaPresent(comparison, result, taxa))
      samplesOf[taxon]!.push(result.sample);
  return samplesOf
    .map((samples, taxon) => ({ taxon, samples }))
    .filter(({ samples }) => samples.length > 0)
    .sort((a, b) => b.samples.length - a.samples.length);
}

/** How many taxa are present in a sample only by undecided matches that are probably false. */
function countImprobable(comparison: Comparison, taxa: Taxa): number {
  const mixtures = mixturesOf(comparison);
  return sum(comparison.results, (result) => {
    const components = componentsByUnit(mixtures, result.sample);
    const isImprobable = ({ unit }: { unit: number }): boolean =>
      (components.get(unit)?.probability ?? 1) < LIKELY &&
      !decisionOf(comparison, result.sample, unit);
    const byTaxon = groupBy(presentMatches(comparison, result), ({ unit }) => taxa.taxonOf[unit]);
    return sum(byTaxon.values(), (matches) => Number(matches.every(isImprobable)));
  });
}

/** The mixture rule is suggested where it would drop at least this many calls, and this share of all. */
const MANY_CALLS = { count: 5, share: 0.1 };

/** Says that the mixture rule would change many calls, where it would. */
export function mixtureAdvice(
  comparison: Comparison,
  { calls, improbableCalls }: Summary,
): string | undefined {
  const areMany = improbableCalls >= Math.max(MANY_CALLS.count, MANY_CALLS.share * calls);
  if (!areMany || leastProbabilityOf(comparison.settings) !== undefined) return undefined;
  const listed = sum(comparison.results, (result) => presentMatches(comparison, result).length);
  const counting = listed > calls ? ', with look-alikes counted as one' : '';
  return `${withThousandsSeparators(improbableCalls)} of the ${count(calls, 'match', 'matches')} are probably false${counting}: chance or other organisms explain their peaks better. The mixture rule leaves such matches out.`;
}

/** Sums a comparison up. The groups are needed for the flags, also where the taxa are units. */
export function summarise(given: Comparison, groups: Groups, taxa: Taxa): Summary {
  const comparison = withMixtures(given);
  const all = comparison.results.map(({ sample }) => sample);
  const found = foundTaxa(comparison, taxa);
  const identified = new Set(found.flatMap(({ samples }) => samples));

  const testableIn = testableTaxa(comparison, taxa);
  const withFragments = new Set(
    taxa.taxonOf.filter((_, unit) => comparison.index.totals[unit]! > 0),
  );
  const untested: number[] = [];
  const partlyTested: number[] = [];
  for (const [testable, samples] of groupBy(all, testableIn)) {
    const tested = sum(testable);
    if (tested === withFragments.size) continue;
    for (const sample of samples)
      (tested > 0 || identified.has(sample) ? partlyTested : untested).push(sample);
  }

  let doubtfulCalls = 0;
  for (const call of callsOf(comparison, groups, taxa, 'doubtful'))
    if (isUncertain(call) && !decisionOnCall(comparison, call)) doubtfulCalls++;
  return {
    identified: all.filter((sample) => identified.has(sample)),
    unidentified: all.filter((sample) => !identified.has(sample)),
    untested: untested.sort((a, b) => a - b),
    partlyTested: partlyTested.sort((a, b) => a - b),
    found,
    calls: sum(found, ({ samples }) => samples.length),
    improbableCalls: countImprobable(comparison, taxa),
    doubtfulCalls,
  };
}
