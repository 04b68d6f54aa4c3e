import { parseBounds, STARTING_BOUNDS } from '../../model/bounds';
import { LIMITS } from '../../model/limits';
import { lineRanges, listedQuoted, quoted, withThousandsSeparators } from '../../model/phrases';
import { failure, ok, type Outcome, type Problem } from '../../model/problem';
import type { ProblemCode } from '../../model/problem-codes';
import { nextUnitNumber, type LoadedSet, type ReferenceUnit } from '../../model/reference-set';
import { parseSizes } from '../../model/sizes';
import { columnOf, otherColumns, withoutNa, type PlainTable } from '../tables/plain-table';
import { isMissing } from '../text/numbers';
import { SUMMARY_LABEL, type TextRecord } from '../text/records';
import { repeatedKeys } from '../trampr/keys';

const INFO = /^info\.(.+)$/;

/** Commas are decimal marks where no size has a point, and the separator or a `,5` shows it. */
function hasDecimalCommas({ rows, delimiter }: PlainTable, columns: readonly number[]): boolean {
  const some = (pattern: RegExp): boolean =>
    rows.some(({ cells }) => columns.some((at) => pattern.test(cells[at]!)));
  return !some(/\d\.\d/) && some(delimiter === ';' ? /\d,\d\d?(?!\d)/ : /\d,(?:0\d*|\d)(?!\d)/);
}

/** A cell such as `120,305` is two sizes or one, and only the rest of the table says which. */
function commaDoubts(table: PlainTable, columns: readonly number[], commas: boolean): Problem[] {
  const cellsOf = ({ cells }: TextRecord): string[] => columns.map((at) => cells[at]!);
  const isDoubtful = (cell: string): boolean => /^\d+,\d{3}$/.test(cell);
  const rows = table.rows.filter((row) => cellsOf(row).some(isDoubtful));
  if (!rows[0] || table.rows.some((row) => cellsOf(row).some((cell) => /\d\.\d/.test(cell))))
    return [];
  const what = `A cell such as ${quoted(cellsOf(rows[0]).find(isDoubtful)!)} could be one size or two, and was read as ${commas ? 'one' : 'two'} (${lineRanges(rows.map(({ line }) => line))}).`;
  const fix = 'Write one size with a decimal point, and two with a space between them.';
  return [
    { code: 'comma-unsure', severity: 'warning', file: table.file, line: rows[0].line, what, fix },
  ];
}

/** Makes a reference set from a table with a row for each unit and a column for each value set. */
export function readUnitTable(table: PlainTable): Outcome<LoadedSet> {
  const { file, header, headerLine, rows } = table;
  const [name, id, bounds] = [
    columnOf(table, 'name', 'species', 'unit', 'individual'),
    columnOf(table, 'id', 'unit_id'),
    columnOf(table, 'bounds', 'error bounds'),
  ];
  const others = otherColumns(table, [name, id, bounds]);
  const filled = (column: number): string[] =>
    rows.map(({ cells }) => cells[column]!).filter((cell) => !isMissing(cell));
  const texts = others.filter(
    (at) =>
      INFO.test(header[at]!) ||
      filled(at).filter((cell) => /^[\d.]/.test(cell) && !/\d[-/:]\d/.test(cell)).length * 2 <
        filled(at).length,
  );
  const columns = others.filter((at) => !texts.includes(at));
  const refuse = (
    code: ProblemCode,
    line: number,
    what: string,
    fix: string,
    column?: number,
  ): Outcome<never> =>
    failure({ code, file, line, column: column === undefined ? undefined : column + 1, what, fix });
  if (Math.max(name, id) < 0 || columns.length === 0) {
    return refuse(
      'not-a-reference-set',
      headerLine,
      'This is not a reference set or a table of units.',
      'A table needs a column headed name, and a column of sizes for each value set.',
    );
  }
  if (rows.length > LIMITS.units)
    return refuse(
      'too-many-units',
      headerLine,
      `The table has more than ${withThousandsSeparators(LIMITS.units)} units, which is the limit.`,
      'Split it.',
    );
  const twice = columns.find((at) => header.indexOf(header[at]!) !== at);
  if (twice !== undefined)
    return refuse(
      'repeated-column',
      headerLine,
      `Two columns are headed ${quoted(header[twice]!)}.`,
      'Put all the sizes of a value set in one cell.',
      twice,
    );
  const unheaded = header.findIndex(
    (heading, at) => at > 0 && heading === '' && filled(at).length > 0,
  );
  if (unheaded >= 0)
    return refuse(
      'unheaded-column',
      headerLine,
      'This column has no heading.',
      'Head it, or put its sizes in the cell of their value set.',
      unheaded,
    );
  const ids = rows.map(({ cells, line }) => ({ key: withoutNa(cells[id]), line }));
  const problem = repeatedKeys(
    file,
    'id',
    ids.filter(({ key }) => key !== ''),
  );
  if (problem) return { ok: false, problem };

  const commas = hasDecimalCommas(table, columns);
  let next = nextUnitNumber(ids.map(({ key }) => ({ id: key })));
  const units: ReferenceUnit[] = [];
  for (const { cells, line } of rows) {
    if (SUMMARY_LABEL.test(cells[name] ?? ''))
      return refuse(
        'summary-row',
        line,
        'This row is a total or an average, not a unit.',
        'Delete it.',
      );
    const fragments: number[][] = [];
    for (const at of columns) {
      const cell = isMissing(cells[at]!) ? '' : cells[at]!.normalize('NFKC');
      const pointed = commas ? cell.replace(/(\d),(?=\d)/g, '$1.') : cell;
      const sizes = parseSizes(
        /^[\d.]+e\+?\d+$/i.test(pointed) ? String(Number(pointed)) : pointed,
      );
      if (!sizes.ok) return refuse('bad-size', line, sizes.message, 'Correct the cell.', at);
      fragments.push(sizes.value);
    }
    const own = withoutNa(cells[bounds]).replace(/^(\d+),(\d+)$/, '$1.$2');
    const parsed = own === '' ? undefined : parseBounds(own);
    if (parsed && !parsed.ok)
      return refuse('bad-bounds', line, parsed.message, 'Correct the cell.', bounds);
    const info = texts
      .filter((at) => cells[at] !== '')
      .map((at) => [header[at]!.replace(INFO, '$1'), cells[at]!] as const);
    units.push({
      id: withoutNa(cells[id]) || String(next++),
      name: withoutNa(cells[name]),
      ...(own && { bounds: own }),
      fragments,
      ...(info.length > 0 && { info: Object.fromEntries(info) }),
    });
  }
  const unmarked = texts.map((at) => header[at]!).filter((heading) => !INFO.test(heading));
  const what = `These columns hold text, so they are kept as info and not as value sets: ${listedQuoted(unmarked)}.`;
  const problems: Problem[] = [
    ...table.problems,
    ...commaDoubts(table, columns, commas),
    ...(unmarked.length > 0
      ? [{ code: 'text-columns', severity: 'warning', file, what } as const]
      : []),
  ];
  return ok({
    set: {
      valueSets: columns.map((at) => ({ name: header[at]!, indicators: [] })),
      defaultBounds: STARTING_BOUNDS,
      units,
    },
    problems,
  });
}
