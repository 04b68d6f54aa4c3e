import { max, range } from 'd3-array';
import { boundAt, checkedBounds, type Bounds } from '../model/bounds';
import type { ReferenceSet, ReferenceUnit } from '../model/reference-set';
import { firstAtLeast } from './sorted-sizes';
import { predictionOf } from '../model/predicted';

/** One value set's reference fragments by ascending size, each with its unit and its bound. */
export interface SortedFragments {
  readonly size: Float64Array;
  readonly unit: Uint32Array;
  readonly bound: Float64Array;
  /** The widest bound. */
  readonly reach: number;
  /** How many fragments each unit has in this value set. */
  readonly perUnit: Uint32Array;
}

/** A reference set arranged for matching. */
export interface FragmentIndex {
  readonly byValueSet: readonly SortedFragments[];
  /** How many fragments each unit has in all. */
  readonly totals: Uint32Array;
  /** The sizes of cell `unit * byValueSet.length + valueSet` run from its `start` to the next, ascending. */
  readonly byUnit: { readonly start: Uint32Array; readonly size: Float64Array };
  /** The same cells' sizes in the order in which the units list them, each with its bound. */
  readonly asListed: { readonly size: Float64Array; readonly bound: Float64Array };
  /** Where some units are predicted: for each size of `byUnit`, the standard deviation of its prediction. */
  readonly predictionError?: Float64Array;
}

/** Makes the lookup of the bounds that apply to a unit. */
export function boundsOfUnits(set: ReferenceSet): (unit: ReferenceUnit) => Bounds {
  const parsed = new Map<string, Bounds>();
  return ({ bounds: text = set.defaultBounds }) => {
    if (!parsed.has(text)) parsed.set(text, checkedBounds(text));
    return parsed.get(text)!;
  };
}

/** Packs the sizes by unit. */
function packUnits(set: ReferenceSet): Omit<FragmentIndex, 'byValueSet'> {
  const { units, valueSets } = set;
  const boundsOf = boundsOfUnits(set);
  const start = new Uint32Array(units.length * valueSets.length + 1);
  const totals = new Uint32Array(units.length);
  const sizes: number[] = [];
  const bounds: number[] = [];
  for (let unit = 0, cell = 0; unit < units.length; unit++) {
    const { fragments } = units[unit]!;
    const own = boundsOf(units[unit]!);
    for (let valueSet = 0; valueSet < fragments.length; valueSet++) {
      const listed = fragments[valueSet]!;
      for (let at = 0; at < listed.length; at++) {
        sizes.push(listed[at]!);
        bounds.push(boundAt(own, listed[at]!));
      }
      totals[unit]! += listed.length;
      start[++cell] = sizes.length;
    }
  }
  const asListed = { size: new Float64Array(sizes), bound: new Float64Array(bounds) };
  const size = asListed.size.slice();
  for (let cell = 0; cell + 1 < start.length; cell++)
    if (start[cell + 1]! - start[cell]! > 1) size.subarray(start[cell], start[cell + 1]).sort();
  return { totals, asListed, byUnit: { start, size } };
}

function sortFragments(
  { byUnit: { start }, asListed, totals }: Omit<FragmentIndex, 'byValueSet'>,
  valueSet: number,
  width: number,
): SortedFragments {
  const perUnit = new Uint32Array(totals.length);
  const places: number[] = [];
  const owners: number[] = [];
  for (let owner = 0, cell = valueSet; owner < totals.length; owner++, cell += width) {
    for (let at = start[cell]!; at < start[cell + 1]!; at++) {
      places.push(at);
      owners.push(owner);
      perUnit[owner]!++;
    }
  }
  const size = new Float64Array(places.length);
  for (let at = 0; at < size.length; at++) size[at] = asListed.size[places[at]!]!;
  size.sort();
  const unit = new Uint32Array(size.length);
  const bound = new Float64Array(size.length);
  // Equal sizes share a first place; this counts how many of them have been placed.
  const taken = new Uint32Array(size.length);
  let reach = 0;
  for (let next = 0; next < size.length; next++) {
    const first = firstAtLeast(size, asListed.size[places[next]!]!, 0, size.length);
    const at = first + taken[first]!++;
    unit[at] = owners[next]!;
    reach = Math.max(reach, (bound[at] = asListed.bound[places[next]!]!));
  }
  return { size, unit, bound, reach, perUnit };
}

/** A predicted unit's bound is about so many standard deviations of its error. */
const DEVIATIONS_IN_BOUND = 2;

/** Sorts a set's fragments once, so that a peak need visit only those within its reach. */
export function indexFragments(set: ReferenceSet): FragmentIndex {
  const packed = packUnits(set);
  const width = set.valueSets.length;
  const byValueSet = set.valueSets.map((_, valueSet) => sortFragments(packed, valueSet, width));
  if (!set.units.some(predictionOf)) return { ...packed, byValueSet };
  const { byUnit } = packed;
  const boundsOf = boundsOfUnits(set);
  const predictionError = new Float64Array(byUnit.size.length);
  set.units.forEach((unit, at) => {
    for (
      let place = byUnit.start[at * width]!;
      predictionOf(unit) && place < byUnit.start[(at + 1) * width]!;
      place++
    )
      predictionError[place] = boundAt(boundsOf(unit), byUnit.size[place]!) / DEVIATIONS_IN_BOUND;
  });
  return { ...packed, byValueSet, predictionError };
}

/** The positions of the value sets in which some unit has a fragment. */
export function usedValueSets({ byValueSet }: FragmentIndex): number[] {
  return range(byValueSet.length).filter((valueSet) => byValueSet[valueSet]!.size.length > 0);
}

/** The fragments that one sample's peaks reach, each once, with its distance to the nearest. */
export class Reached {
  readonly fragment: Uint32Array;
  readonly distance: Float64Array;

  constructor({ byValueSet }: FragmentIndex) {
    const most = max(byValueSet, ({ size }) => size.length) ?? 0;
    this.fragment = new Uint32Array(most);
    this.distance = new Float64Array(most);
  }

  /** Fills the arrays from the peaks between `from` and `to`, and returns how many there are. */
  find(
    { size }: SortedFragments,
    reach: number,
    peaks: Float64Array,
    from: number,
    to: number,
  ): number {
    const { fragment, distance } = this;
    let found = 0;
    let at = 0;
    for (let peak = from; peak < to; peak++) {
      const here = peaks[peak]!;
      const halfway = peak + 1 < to ? (here + peaks[peak + 1]!) / 2 : Infinity;
      const last = Math.min(here + reach, halfway);
      at = firstAtLeast(size, here - reach, at, size.length);
      for (; at < size.length && size[at]! <= last; at++) {
        fragment[found] = at;
        distance[found++] = Math.abs(size[at]! - here);
      }
    }
    return found;
  }
}
