import type { ValueSetName } from '@core/model/value-set';

// From Okabe and Ito's and Tol's colour-blind-safe palettes: those that show on white and on dark.
const PALETTE = [
  '#1f86c9',
  '#009e73',
  '#e0900b',
  '#cc79a7',
  '#d55e00',
  '#56b4e9',
  '#999933',
  '#8877cc',
];

/** The colour of peaks that belong to no value set. */
export const NEUTRAL = '#8b949e';

/** The colour of the value set, or of anything else, at a position in its list. */
export function colourAt(position: number): string {
  return position < 0 ? NEUTRAL : PALETTE[position % PALETTE.length]!;
}

/** Colours by name: the set's value sets in its order, then those that only the samples have. */
export function valueSetColours(
  ofSet: readonly ValueSetName[],
  ofStudy: readonly ValueSetName[],
): (name: string) => string {
  const names = [...new Set([...ofSet, ...ofStudy].map(({ name }) => name))];
  return (name) => colourAt(names.indexOf(name));
}
