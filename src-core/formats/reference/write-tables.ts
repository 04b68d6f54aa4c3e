import { STARTING_BOUNDS } from '../../model/bounds';
import { ownEntry } from '../../model/dictionary';
import { count, listed, listedQuoted } from '../../model/phrases';
import type { Problem } from '../../model/problem';
import { unitLabel, type ReferenceSet, type ReferenceUnit } from '../../model/reference-set';
import { isPositiveKey, keyOf } from '../../model/sample-info';
import { formatSizes } from '../../model/sizes';
import type { Cell } from '../../model/table';
import { primersAndEnzymes, withNa, type PairTables } from '../trampr/pair-tables';

function infoColumnsOf(units: readonly ReferenceUnit[]): string[] {
  return [...new Set(units.flatMap(({ info }) => Object.keys(info ?? {})))];
}

function infoCells({ info }: ReferenceUnit, columns: readonly string[]): Cell[] {
  return columns
    .map((column) => ownEntry(info, column))
    .map((value) => (typeof value === 'string' ? value : JSON.stringify(value)));
}

/** A notice of what a format loses of this set. `also` adds the format's own losses. */
function losses(set: ReferenceSet, format: string, also: readonly (string | false)[]): Problem[] {
  const lost = [
    set.valueSets.some(({ indicators }) => indicators.length > 0) && 'the value sets’ indicators',
    set.valueSets.some(({ range }) => range) && 'the dyes and size ranges of the loci',
    set.grouping !== undefined && 'the group settings',
    [set, ...set.valueSets, ...set.units].some(({ unknown }) => unknown) &&
      'the fields that other programs added',
    ...also,
  ].filter((item) => item !== false);
  return lost.length > 0
    ? [
        {
          code: 'not-held',
          severity: 'notice',
          what: `${format} cannot hold ${listed(lost)}.`,
          fix: 'Keep the .rss file too.',
        },
      ]
    : [];
}

/** A set as a plain table, with what that cannot hold. */
export function unitTable(set: ReferenceSet): { rows: Cell[][]; problems: Problem[] } {
  const columns = infoColumnsOf(set.units);
  const inherited = set.defaultBounds === STARTING_BOUNDS ? '' : set.defaultBounds;
  const header = [
    'name',
    'id',
    'bounds',
    ...set.valueSets.map(({ name }) => name),
    ...columns.map((column) => `info.${column}`),
  ];
  const rows = set.units.map((unit) => [
    unit.name,
    unit.id,
    unit.bounds ?? inherited,
    ...unit.fragments.map((sizes) => (sizes.length === 1 ? sizes[0] : formatSizes(sizes))),
    ...infoCells(unit, columns),
  ]);
  return {
    rows: [header, ...rows],
    problems: losses(set, 'A table', [
      inherited !== '' && 'the default bounds (each unit gets them as its own)',
    ]),
  };
}

/** A set as TRAMPR's knowns. Units that TRAMPR would refuse are left out, and named. */
export function knownsPair(set: ReferenceSet): PairTables {
  const isFit = ({ fragments }: ReferenceUnit): boolean =>
    fragments.some(({ length }) => length > 0) && fragments.every(({ length }) => length <= 1);
  const units = set.units.filter(isFit);
  const renumbered = !units.every(({ id }) => isPositiveKey(id) && keyOf(id) === id);
  const keys = units.map(({ id }, at) => (renumbered ? at + 1 : Number(id)));
  const columns = infoColumnsOf(units).filter(
    (column) => !['knowns.pk', 'species', ...(renumbered ? ['id'] : [])].includes(column),
  );
  const { pairs, problems } = primersAndEnzymes(set.valueSets);
  problems.push(
    ...losses(set, 'A TRAMPR pair', [
      (set.defaultBounds !== STARTING_BOUNDS || units.some(({ bounds }) => bounds)) &&
        'the error bounds',
      renumbered &&
        'ids that are not whole numbers (the units are numbered in order, with their ids in the column id)',
    ]),
  );
  const shapes = [
    ...new Set(units.map(({ fragments }) => fragments.map(({ length }) => length).join(''))),
  ];
  if (
    shapes
      .slice(0, 200)
      .some((one) =>
        shapes.some((other) => ![...one].some((has, at) => has === '1' && other[at] === '1')),
      )
  ) {
    problems.push({
      code: 'disjoint-units',
      severity: 'warning',
      what: 'Some units share no value set, and TRAMPR stops with an error when it groups those.',
      fix: 'Export them as separate sets.',
    });
  }
  const unfit = set.units.filter((unit) => !isFit(unit)).map(unitLabel);
  if (unfit.length > 0) {
    const what = `TRAMPR cannot hold a unit with several fragments in one value set, or with none at all. Left out: ${count(unfit.length, 'unit')}, ${listedQuoted(unfit)}.`;
    problems.push({
      code: 'units-left-out',
      severity: 'warning',
      what,
      fix: 'A table holds them.',
    });
  }
  return {
    info: [
      ['knowns.pk', 'species', ...columns, ...(renumbered ? ['id'] : [])],
      ...units.map((unit, at) =>
        withNa([
          keys[at],
          unit.name,
          ...infoCells(unit, columns),
          ...(renumbered ? [unit.id] : []),
        ]),
      ),
    ],
    data: [
      ['knowns.fk', 'primer', 'enzyme', 'size'],
      ...units.flatMap(({ fragments }, at) =>
        fragments.flatMap((sizes, valueSet) =>
          sizes.map((size) => [keys[at], ...pairs[valueSet]!, size]),
        ),
      ),
    ],
    problems,
  };
}
