import { pairOf, type ValueSetName } from '../model/value-set';

/** Reads a primer's, an enzyme's or a value set's name in the samples as another. */
export interface Rename {
  readonly from: string;
  readonly to: string;
}

/** A value set of the samples after the renames, under the reference set's name for its pair. */
export function withRenames(
  valueSet: ValueSetName,
  renames: readonly Rename[],
  known: readonly ValueSetName[],
): ValueSetName {
  const read = (name: string): string =>
    renames.reduce((now, { from, to }) => (now === from ? to : now), name);
  const { primer, enzyme } = valueSet;
  const pair = primer && enzyme ? pairOf(read(primer), read(enzyme)) : valueSet;
  const name = read(pair.name);
  const samePair = (other: ValueSetName): boolean =>
    name === pair.name &&
    pair.primer !== undefined &&
    other.primer === pair.primer &&
    other.enzyme === pair.enzyme;
  const target = known.find((other) => other.name === name) ?? known.find(samePair);
  return {
    name: target?.name ?? name,
    primer: target?.primer ?? pair.primer,
    enzyme: target?.enzyme ?? pair.enzyme,
  };
}
