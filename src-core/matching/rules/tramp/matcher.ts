import { range } from 'd3-array';
import type { Method } from '../../../model/distance-methods';
import { withoutFloatNoise } from '../../../model/sizes';
import { locateValueSets } from '../../../model/study';
import { Reached, usedValueSets } from '../../fragment-index';
import { bestFirst, type Match, type Matcher, type RuleInputs } from '../../matcher';
import { Sieve } from '../../sieve';
import { distanceToNearest } from '../../sorted-sizes';

/** The options of the `tramp` rule. */
export interface TrampOptions {
  /** A match needs an error below this, in bp. */
  readonly acceptError: number;
  /** How many value sets a sample and a unit must share to be tested. */
  readonly minComb: number | 'all';
  readonly method: Method;
}

/** What the units share with samples that have peaks in the same value sets. */
interface Overlap {
  readonly testable: Uint8Array;
  /** How many of each unit's fragments are compared. */
  readonly compared: Uint32Array;
  /** The value sets to look for candidates in, and how far from a peak. */
  readonly searched: readonly number[];
  readonly reach: number;
}

const MOST_OVERLAPS = 64;

/** How many value sets a pair must share. */
export function neededValueSets({ settings, index }: RuleInputs<TrampOptions>): number {
  return settings.minComb === 'all' ? usedValueSets(index).length : settings.minComb;
}

/** The `tramp` rule: the error over the shared value sets is below a limit, in plain doubles. */
export class TrampMatcher implements Matcher {
  private readonly places: number[];
  private readonly overlaps = new Map<string, Overlap>();
  /** The current sample's peaks in each of the set's value sets. */
  private readonly from: Uint32Array;
  private readonly to: Uint32Array;
  private readonly seenIn: Uint32Array;
  private readonly sieve: Sieve | undefined;
  private readonly reached: Reached;
  private overlap: Overlap | undefined;
  private visits = 0;
  private inside = 0;

  constructor(private readonly inputs: RuleInputs<TrampOptions>) {
    this.places = locateValueSets(inputs.study, inputs.set.valueSets);
    this.from = new Uint32Array(this.places.length);
    this.to = new Uint32Array(this.places.length);
    this.sieve =
      inputs.settings.method === 'maximum'
        ? new Sieve(inputs.index, inputs.settings.acceptError)
        : undefined;
    this.reached = new Reached(inputs.index);
    this.seenIn = new Uint32Array(inputs.index.totals.length);
  }

  listed(sample: number): Match[] {
    const overlap = this.turnTo(sample);
    const units =
      this.sieve?.candidates(overlap.searched, this.inputs.study.size, this.from, this.to) ??
      this.withinReach(overlap);
    const full: Match[] = [];
    for (let at = 0; at < units.length; at++) this.tryUnit(units[at]!, overlap, full);
    return full.sort(bestFirst);
  }

  row(sample: number, from: number, to: number): Match[] {
    const overlap = this.turnTo(sample);
    return range(to - from).map((offset) => this.matchOf(from + offset, overlap));
  }

  testable(sample: number): Uint8Array {
    return this.turnTo(sample).testable;
  }

  /** The units that have some fragment within reach of a peak. */
  private withinReach({ searched, reach }: Overlap): number[] {
    const { reached, seenIn, from, to } = this;
    const { index, study } = this.inputs;
    const units: number[] = [];
    this.visits++;
    for (const valueSet of searched) {
      const sorted = index.byValueSet[valueSet]!;
      const found = reached.find(sorted, reach, study.size, from[valueSet]!, to[valueSet]!);
      for (let at = 0; at < found; at++) {
        const unit = sorted.unit[reached.fragment[at]!]!;
        if (seenIn[unit] !== this.visits) units.push(unit);
        seenIn[unit] = this.visits;
      }
    }
    return units;
  }

  private tryUnit(unit: number, overlap: Overlap, full: Match[]): void {
    if (overlap.testable[unit] === 0) return;
    const limit = this.inputs.settings.acceptError;
    const total = overlap.compared[unit]!;
    const error = this.errorOf(unit, total, limit);
    if (error < limit)
      full.push({
        unit,
        kind: 'full',
        testable: true,
        matched: total,
        total,
        score: total,
        error: withoutFloatNoise(error),
      });
  }

  private turnTo(sample: number): Overlap {
    const { start, valueSets } = this.inputs.study;
    const { places, from, to } = this;
    let same = this.overlap !== undefined;
    for (let at = 0; at < places.length; at++) {
      const cell = sample * valueSets.length + places[at]!;
      const wasFed = to[at]! > from[at]!;
      from[at] = places[at]! < 0 ? 0 : start[cell]!;
      to[at] = places[at]! < 0 ? 0 : start[cell + 1]!;
      if (wasFed !== to[at]! > from[at]!) same = false;
    }
    if (same) return this.overlap!;
    const fed = range(places.length).filter((at) => to[at]! > from[at]!);
    if (this.overlaps.size >= MOST_OVERLAPS) this.overlaps.clear();
    this.overlap = this.overlaps.get(fed.join()) ?? this.overlapOf(fed);
    this.overlaps.set(fed.join(), this.overlap);
    return this.overlap;
  }

  private overlapOf(fed: readonly number[]): Overlap {
    const { index, settings } = this.inputs;
    const needed = neededValueSets(this.inputs);
    const compared = new Uint32Array(index.totals.length);
    const testable = new Uint8Array(compared.length);
    const firsts = new Set<number>();
    let most = 1;
    for (let unit = 0; unit < compared.length; unit++) {
      let shared = 0;
      let first = -1;
      for (let at = fed.length - 1; at >= 0; at--) {
        const fragments = index.byValueSet[fed[at]!]!.perUnit[unit]!;
        if (fragments === 0) continue;
        compared[unit]! += fragments;
        first = fed[at]!;
        shared++;
      }
      if (shared < needed || shared === 0) continue;
      testable[unit] = 1;
      firsts.add(first);
      most = Math.max(most, compared[unit]!);
    }
    // Under `maximum` every fragment of a match is near a peak, so one value set finds it. Otherwise
    // only its best fragment need be: within the limit, or √n times that under `euclidean`.
    const reach =
      settings.acceptError * (settings.method === 'euclidean' ? Math.sqrt(most) : 1) + 1e-6;
    return {
      testable,
      compared,
      reach,
      searched: settings.method === 'maximum' ? [...firsts] : fed,
    };
  }

  /** A unit's error; or Infinity as soon as it is sure to pass `giveUpAt`. */
  private errorOf(unit: number, compared: number, giveUpAt: number): number {
    const { from, to } = this;
    const { index, study, settings } = this.inputs;
    const { method, acceptError } = settings;
    const { start, size } = index.byUnit;
    const most =
      (method === 'maximum'
        ? giveUpAt
        : method === 'manhattan'
          ? giveUpAt * compared
          : (giveUpAt * compared) ** 2) + 1e-6;
    let sum = 0;
    let inside = 0;
    // Last to first, because a candidate was found by its first value set and is likely to fit there.
    for (let valueSet = from.length - 1; valueSet >= 0; valueSet--) {
      const cell = unit * from.length + valueSet;
      const first = from[valueSet]!;
      const end = to[valueSet]!;
      for (let at = start[cell]!; first < end && at < start[cell + 1]!; at++) {
        const distance = distanceToNearest(study.size, size[at]!, first, end);
        sum =
          method === 'maximum'
            ? Math.max(sum, distance)
            : sum + (method === 'manhattan' ? distance : distance * distance);
        if (sum > most) return Infinity;
        if (distance < acceptError) inside++;
      }
    }
    this.inside = inside;
    return method === 'maximum' ? sum : (method === 'manhattan' ? sum : Math.sqrt(sum)) / compared;
  }

  private matchOf(unit: number, overlap: Overlap): Match {
    const total = overlap.compared[unit]!;
    const testable = overlap.testable[unit] === 1;
    const error = this.errorOf(unit, total, Infinity);
    const full = testable && error < this.inputs.settings.acceptError;
    const matched = full ? total : this.inside;
    return {
      unit,
      kind: full ? 'full' : matched > 0 ? 'partial' : 'none',
      testable,
      matched,
      total,
      score: matched,
      error: total > 0 ? withoutFloatNoise(error) : NaN,
    };
  }
}
