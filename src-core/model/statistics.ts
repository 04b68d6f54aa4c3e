import { range } from 'd3-array';

/** At most so many items, spread evenly over a list. */
export function evenlyChosen<T>(items: readonly T[], most: number): readonly T[] {
  return items.length <= most
    ? items
    : range(most).map((at) => items[Math.floor((at * items.length) / most)]!);
}
