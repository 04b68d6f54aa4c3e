import type { Decision } from '../model/decision';
import type { Problem } from '../model/problem';
import type { ReferenceSet } from '../model/reference-set';
import type { Study } from '../model/study';
import type { FragmentIndex } from './fragment-index';
import type { MatchSettings } from './match-settings';

/** How one sample and one unit compare. */
export interface Match {
  /** The unit's position in the set. */
  readonly unit: number;
  readonly kind: 'full' | 'partial' | 'none';
  /** False where the sample lacks data that the rule needs, so absence cannot be told. */
  readonly testable: boolean;
  readonly matched: number;
  readonly total: number;
  /** Under `identity`: how many loci are mismatches, and the score is Tanabe's similarity. */
  readonly mismatches?: number;
  readonly score: number;
  /** The rule's error, else the largest distance among the matched fragments, in bp. */
  readonly error: number;
}

/** What a comparison is made from. */
export interface MatchInputs {
  readonly study: Study;
  readonly set: ReferenceSet;
  readonly index: FragmentIndex;
  readonly settings: MatchSettings;
}

/** A rule at work on one study and one set. */
export interface Matcher {
  /** A sample's matches for the detailed view, best first. */
  listed(sample: number): Match[];
  /** A sample against the units from position `from` up to `to`. */
  row(sample: number, from: number, to: number): Match[];
  /** For each unit, how many fragments matched. Only where that alone makes an overview cell. */
  matchedCounts?(sample: number): Uint32Array;
  /** For each unit, 1 if the sample can be tested against it. */
  testable(sample: number): Uint8Array;
}

/** A sample that was compared, as a position in the study, with its listed matches. */
export interface SampleResult {
  readonly sample: number;
  readonly matches: readonly Match[];
}

/** The result of comparing: a snapshot that later edits do not touch. */
export interface Comparison extends MatchInputs {
  /** When it was made, in milliseconds since 1970. */
  readonly time: number;
  /** What else shaped it, for the record: the set's name, filters and renames. */
  readonly provenance: readonly (readonly [name: string, value: string])[];
  readonly results: readonly SampleResult[];
  /** What the user decided, by the positions of the sample and then the unit. */
  readonly decisions?: ReadonlyMap<number, ReadonlyMap<number, Decision>>;
  readonly problems: readonly Problem[];
}

/** Higher score, then fewer unmatched fragments, then the smaller error, then the set's order. */
export function bestFirst(a: Match, b: Match): number {
  return (
    b.score - a.score ||
    a.total - a.matched - (b.total - b.matched) ||
    a.error - b.error ||
    a.unit - b.unit
  );
}

/** What the user decided about a pair, if anything. */
export function decisionOf(
  { decisions }: Comparison,
  sample: number,
  unit: number,
): Decision | undefined {
  return decisions?.get(sample)?.get(unit);
}

/** A sample's matches that count as present: the full ones, unless the user decided otherwise. */
export function presentMatches(
  { decisions }: Comparison,
  { sample, matches }: SampleResult,
): Match[] {
  const own = decisions?.get(sample);
  return matches.filter(({ unit, kind }) =>
    own?.has(unit) ? own.get(unit)!.verdict === 'accepted' : kind === 'full',
  );
}
