import { listedQuoted } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import type { Cell, Rows } from '../../model/table';
import { splitPair, type ValueSetName } from '../../model/value-set';

/** The two tables of a TRAMPR pair, with what the format could not hold as it was. */
export interface PairTables {
  readonly info: Rows;
  readonly data: Rows;
  readonly problems: readonly Problem[];
}

/** A row with R's `NA` in its blank cells. */
export function withNa(cells: readonly Cell[]): Cell[] {
  return cells.map((cell) =>
    cell === undefined || cell === '' || Number.isNaN(cell) ? 'NA' : cell,
  );
}

/** The primer and enzyme of each value set. TRAMPR needs both, so a lone name gets `none`. */
export function primersAndEnzymes(valueSets: readonly ValueSetName[]): {
  pairs: [string, string][];
  problems: Problem[];
} {
  const split = valueSets.map(splitPair);
  const lone = split.filter(({ enzyme }) => enzyme === undefined).map(({ name }) => name);
  const what = `TRAMPR needs a primer and an enzyme for every value set, so ${listedQuoted(lone)} went out as the primer, with the enzyme “none”.`;
  return {
    pairs: split.map(({ name, primer = name, enzyme = 'none' }) => [primer, enzyme]),
    problems: lone.length > 0 ? [{ code: 'no-enzyme-name', severity: 'notice', what }] : [],
  };
}
