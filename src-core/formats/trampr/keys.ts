import { group as groupBy } from 'd3-array';
import { lineRanges, listedQuoted, quoted } from '../../model/phrases';
import { failure, type Problem } from '../../model/problem';
import type { ProblemCode } from '../../model/problem-codes';
import { isPositiveKey, keyOf } from '../../model/sample-info';

/** A key and the line that it stands on. */
export interface KeyedRow {
  readonly key: string;
  readonly line: number;
}

function refusal(
  code: ProblemCode,
  file: string,
  rows: readonly KeyedRow[],
  what: (where: string) => string,
  fix: string,
): Problem | undefined {
  if (!rows[0]) return undefined;
  const where = `${listedQuoted(new Set(rows.map(({ key }) => key)))} (${lineRanges(rows.map(({ line }) => line))})`;
  return failure({ code, file, line: rows[0].line, what: what(where), fix }).problem;
}

/** The error for keys that stand in more than one row. */
export function repeatedKeys(
  file: string,
  heading: string,
  rows: readonly KeyedRow[],
): Problem | undefined {
  if (new Set(rows.map(({ key }) => keyOf(key))).size === rows.length) return undefined;
  const groups = groupBy(rows, ({ key }) => keyOf(key));
  const repeated = rows.filter(({ key }) => groups.get(keyOf(key))!.length > 1);
  return refusal(
    'repeated-key',
    file,
    repeated,
    (where) => `${quoted(heading)} must be unique, but is repeated: ${where}.`,
    'Keep one row for each.',
  );
}

/** The error for keys that are not whole numbers from 1 up. */
export function unfitKeys(
  file: string,
  heading: string,
  rows: readonly KeyedRow[],
): Problem | undefined {
  const unfit = rows.filter(({ key }) => !isPositiveKey(key));
  return refusal(
    'unfit-key',
    file,
    unfit,
    (where) => `${quoted(heading)} must be a positive whole number, but is ${where}.`,
    'Renumber them in both files of the pair.',
  );
}

/** The error for peaks whose key has no row in the info file. */
export function orphanKeys(
  file: string,
  infoFile: string,
  rows: readonly KeyedRow[],
  known: readonly { key: string }[],
): Problem | undefined {
  const keys = new Set(known.map(({ key }) => keyOf(key)));
  const orphans = rows.filter(({ key }) => !keys.has(key) && !keys.has(keyOf(key)));
  return refusal(
    'orphan-peaks',
    file,
    orphans,
    (where) => `Orphan peaks: ${infoFile} has no row for ${where}.`,
    'Add those rows to it, or delete the peaks.',
  );
}
