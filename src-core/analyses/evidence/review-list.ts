import { group as groupBy, least, sort } from 'd3-array';
import { decisionOf, isCandidate, type Comparison } from '../../matching/comparison';
import type { Match } from '../../matching/matcher';
import { componentsByUnit, mixturesOf } from '../../matching/probabilities';
import type { Decision } from '../../model/decision';
import { negativeControls } from '../../model/roles';
import type { Groups } from '../../reference/grouping/groups';
import type { Taxa } from '../taxa';
import { evidenceFinder, type MatchEvidence, type SampleEvidence } from './evidence';
import { SURE } from './flags';

/** One taxon in one sample, with the evidence of its likeliest match, as one flat row to sort. */
export interface Call
  extends
    Omit<MatchEvidence, 'fits'>,
    Pick<SampleEvidence, 'expectedByChance' | 'explainedHeight'> {
  readonly sample: number;
  readonly taxon: number;
  readonly match: Match;
  /** The units that a decision on it is about: its candidates and those decided on, else the best partial match. */
  readonly units: readonly number[];
}

/** Which calls to list: the uncertain ones, all that match fully, or also the partial ones. */
export type CallKind = 'doubtful' | 'full' | 'all';

/** What the user has decided on a call. It is rejected only once all of its units are. */
export function decisionOnCall(
  comparison: Comparison,
  { sample, units }: Pick<Call, 'sample' | 'units'>,
): Decision | undefined {
  const decisions = units.map((unit) => decisionOf(comparison, sample, unit));
  return (
    decisions.find((decision) => decision?.verdict === 'accepted') ??
    (decisions.every(Boolean) ? decisions[0] : undefined)
  );
}

/** The probability that the rule is right about a call. It is 1 where the call has none. */
function sureness({ match, probability }: Pick<Call, 'match' | 'probability'>): number {
  if (Number.isNaN(probability)) return 1;
  return match.kind === 'full' ? probability : Number((1 - probability).toFixed(6));
}

/** Whether a call wants a look. No probability allows for a run whose sizing failed, or for contamination. */
export function isUncertain(call: Call): boolean {
  return (
    sureness(call) < SURE || call.flags.includes('failed-run') || call.flags.includes('in-control')
  );
}

/** The calls of a kind, and those that were decided on, in the comparison's order. */
export function* callsOf(
  comparison: Comparison,
  groups: Groups,
  { taxonOf }: Taxa,
  kind: CallKind,
): Generator<Call> {
  const { study } = comparison;
  const mixtures = mixturesOf(comparison);
  const evidenceIn = evidenceFinder({ ...comparison, mixtures, decisions: undefined }, groups);
  const hasControls = negativeControls(study.samples).length > 0;
  for (const result of comparison.results) {
    const { sample, matches } = result;
    const verdictOn = ({ unit }: Match): string | undefined =>
      decisionOf(comparison, sample, unit)?.verdict;
    const counts = (match: Match): boolean =>
      (kind === 'full' ? match.kind === 'full' : isCandidate(match)) ||
      verdictOn(match) !== undefined;
    const components = componentsByUnit(mixtures, sample);
    const probabilityOf = ({ unit }: Match): number => components.get(unit)?.probability ?? NaN;
    const hasFailedRun = study.samples[sample]!.files.some((file) => study.files[file]!.accepted);
    let evidence: SampleEvidence | undefined;
    for (const [taxon, own] of groupBy(
      kind === 'all' ? matches : matches.filter(counts),
      ({ unit }) => taxonOf[unit]!,
    )) {
      const members = own.some(counts) ? own.filter(counts) : own.slice(0, 1);
      const standing = members.filter((match) => verdictOn(match) !== 'rejected');
      const match = least(
        standing.length > 0 ? standing : members,
        (one) => -probabilityOf(one) || 0,
      )!;
      const isListed = kind !== 'doubtful' || members.some(verdictOn);
      // Most calls are sure, and their evidence takes long to gather.
      if (
        !isListed &&
        !hasFailedRun &&
        !hasControls &&
        sureness({ match, probability: probabilityOf(match) }) >= SURE
      )
        continue;
      evidence ??= evidenceIn(result);
      const { expectedByChance, explainedHeight } = evidence;
      const { probability, flipsAt, ownPeaks, heightRatio, flags } = evidence.of(match);
      const units = members.map(({ unit }) => unit);
      const call = {
        sample,
        taxon,
        match,
        units,
        expectedByChance,
        explainedHeight,
        probability,
        flipsAt,
        ownPeaks,
        heightRatio,
        flags,
      };
      if (isListed || isUncertain(call)) yield call;
    }
  }
}

/** More rows than this would make a sortable list slow. */
const MOST_LISTED = 1000;

/** The calls whose sample, taxon or flags have some words, the least sure first. Of too many, the undecided come first. */
export function reviewList(
  comparison: Comparison,
  groups: Groups,
  taxa: Taxa,
  kind: CallKind,
  search: string,
): { calls: Call[]; total: number } {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const found = sort(callsOf(comparison, groups, taxa, kind), sureness).filter(
    ({ sample, taxon, flags }) => {
      const text = [comparison.study.samples[sample]!.name, taxa.names[taxon], ...flags]
        .join(' ')
        .toLowerCase();
      return words.every((word) => text.includes(word));
    },
  );
  const isDecided = (call: Call): number => Number(decisionOnCall(comparison, call) !== undefined);
  if (found.length > MOST_LISTED) found.sort((a, b) => isDecided(a) - isDecided(b));
  return { calls: found.slice(0, MOST_LISTED), total: found.length };
}
