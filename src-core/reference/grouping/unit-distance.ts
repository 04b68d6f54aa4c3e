import { usedValueSets, type FragmentIndex } from '../../matching/fragment-index';
import { distanceToNearest, firstAtLeast } from '../../matching/sorted-sizes';
import type { Method } from '../../model/distance-methods';

/** A value set to look for neighbours in. */
interface Searched {
  readonly valueSet: number;
  /** A few of the other value sets. */
  readonly checked: readonly number[];
  /** For each fragment, its unit's smallest size in those, which rules most out without a jump in memory. */
  readonly smallest: Float64Array;
}

const MOST_CHECKED = 3;

/** Distances between a set's units, and the search for those that are near one. */
export class UnitDistances {
  private readonly used: number[];
  /** One value set that every unit with fragments has, else all. */
  private readonly searched: Searched[];
  private readonly seenIn: Uint32Array;
  private searches = 0;

  constructor(
    private readonly index: FragmentIndex,
    private readonly method: Method,
  ) {
    const { byValueSet, totals } = index;
    this.used = usedValueSets(index);
    const common = this.used.find((valueSet) =>
      totals.every((total, unit) => total === 0 || byValueSet[valueSet]!.perUnit[unit]! > 0),
    );
    this.searched = (common === undefined ? this.used : [common]).map((valueSet) => {
      const checked = this.used.filter((other) => other !== valueSet).slice(0, MOST_CHECKED);
      const owners = byValueSet[valueSet]!.unit;
      const smallest = new Float64Array(owners.length * checked.length).map((_, at) =>
        this.smallestOf(owners[Math.floor(at / checked.length)]!, checked[at % checked.length]!),
      );
      return { valueSet, checked, smallest };
    });
    this.seenIn = new Uint32Array(totals.length);
  }

  /** As R's `dist`. Infinity for units that share no value set, or as soon as it passes `giveUpAt`. */
  between(a: number, b: number, giveUpAt = Infinity): number {
    const { method, used } = this;
    const { start, size } = this.index.byUnit;
    const width = this.index.byValueSet.length;
    let sum = 0;
    let shared = 0;
    for (let at = 0; at < used.length; at++) {
      const fromA = start[a * width + used[at]!]!;
      const toA = start[a * width + used[at]! + 1]!;
      const fromB = start[b * width + used[at]!]!;
      const toB = start[b * width + used[at]! + 1]!;
      if (fromA === toA || fromB === toB) continue;
      // The smallest sizes are never further apart than the Hausdorff distance of the two lists.
      let gap = Math.abs(size[fromA]! - size[fromB]!);
      if (toA - fromA + toB - fromB > 2) {
        for (let own = fromA; own < toA; own++)
          gap = Math.max(gap, distanceToNearest(size, size[own]!, fromB, toB));
        for (let own = fromB; own < toB; own++)
          gap = Math.max(gap, distanceToNearest(size, size[own]!, fromA, toA));
      }
      if (gap > giveUpAt) return Infinity;
      sum =
        method === 'maximum'
          ? Math.max(sum, gap)
          : sum + (method === 'manhattan' ? gap : gap * gap);
      shared++;
    }
    if (shared === 0) return Infinity;
    if (method === 'maximum') return sum;
    sum /= shared / used.length;
    return method === 'manhattan' ? sum : Math.sqrt(sum);
  }

  /** The other units within a distance of one. Each has a fragment that near to its smallest. */
  neighbours(unit: number, within: number): number[] {
    const found: number[] = [];
    const search = (this.seenIn[unit] = ++this.searches);
    const reach = within + 1e-6;
    for (const { valueSet, checked, smallest } of this.searched) {
      const { size, unit: owners, perUnit } = this.index.byValueSet[valueSet]!;
      if (perUnit[unit] === 0) continue;
      const middle = this.smallestOf(unit, valueSet);
      const own = checked.map((other) => this.smallestOf(unit, other));
      const from = firstAtLeast(size, middle - reach, 0, size.length);
      for (let at = from; at < size.length && size[at]! <= middle + reach; at++) {
        let far = false;
        for (let next = 0; !far && next < own.length; next++)
          far = Math.abs(smallest[at * own.length + next]! - own[next]!) > reach;
        const other = owners[at]!;
        if (far || this.seenIn[other] === search) continue;
        this.seenIn[other] = search;
        if (this.between(unit, other, within) <= within) found.push(other);
      }
    }
    return found;
  }

  /** NaN where the unit has no fragment there, which is then far from nothing. */
  private smallestOf(unit: number, valueSet: number): number {
    const { start, size } = this.index.byUnit;
    const cell = unit * this.index.byValueSet.length + valueSet;
    return start[cell + 1]! > start[cell]! ? size[start[cell]!]! : NaN;
  }
}
