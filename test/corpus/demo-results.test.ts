import { METHODS } from '@core/model/distance-methods';
import { LINKAGES } from '@core/model/reference-set';
import { beforeEach, expect, test } from 'vitest';
import { fragmatic } from '../support/cli';
import {
  csvRows,
  demo,
  DEMO,
  expected,
  hasCorpus,
  NO_CORPUS,
  sortedColumns,
  withoutAbsentGroups,
} from '../support/corpus';
import { scratch } from '../support/scratch';

beforeEach(({ skip }) => skip(!hasCorpus, NO_CORPUS));

const KNOWNS_FILE = demo('knowns_data.csv');
const tramp = async (reference, ...flags) =>
  csvRows(
    (await fragmatic('compare', DEMO, '--rule', 'tramp', '--reference', reference, ...flags)).out,
  );
const KNOWN_COLUMNS = ['knowns.fk', 'primer', 'enzyme', 'size'];

test.each(
  ['maximum', 'manhattan', 'euclidian'].flatMap((method) => [
    [method, '1', '3'],
    [method, '1.5', '4'],
    [method, '2.5', '2'],
  ]),
)('TRAMPR’s matches by %s error below %s in %s value sets', async (method, error, least) => {
  const [, ...rows] = await tramp(
    KNOWNS_FILE,
    '--format',
    'matches',
    '--method',
    method,
    '--accept-error',
    error,
    '--min-comb',
    least,
  );
  const [, ...wanted] = expected(`matches_${method}_error${error}_min${least}.csv`);
  const errors = new Map(rows.map((row) => [[row[0], row[1], row[5]].join(), Number(row[7])]));
  expect([...errors.keys()].sort()).toEqual(wanted.map((row) => row.slice(0, 3).join()).sort());
  expect(wanted.length).toBeGreaterThan(50);
  for (const row of wanted)
    expect(errors.get(row.slice(0, 3).join())).toBeCloseTo(Number(row[3]), 5);
});

test.each(METHODS.flatMap((distance) => LINKAGES.map((linkage) => [distance, linkage])))(
  'its groups by %s distance and %s linkage',
  async (distance, linkage) => {
    const { out } = await fragmatic(
      'reference',
      'groups',
      KNOWNS_FILE,
      '--distance',
      distance,
      '--linkage',
      linkage,
    );
    expect(csvRows(out).slice(1)).toEqual(
      expected(`groups_${distance}_${linkage}_cut2.5.csv`).slice(1),
    );
  },
);

test('its presence by group, with NA where it writes an untested 0', async () => {
  const wanted = expected('presence_grouped.csv').slice(1);
  expect(
    (await tramp(KNOWNS_FILE, '--format', 'presence', '--grouped', '--na-as-zero')).slice(1),
  ).toEqual(wanted);
  expect(
    (await tramp(KNOWNS_FILE, '--format', 'presence', '--grouped'))
      .flat()
      .filter((cell) => cell === 'NA'),
  ).toHaveLength(5 * 24);
});

test('its built units, its added unit, and its presence by core with both', async () => {
  const at = scratch();
  for (const [name, file, flags] of [
    ['built', 'built_knowns_ratio3.csv', []],
    ['one', 'added_known_221.csv', ['--sample', '221']],
  ]) {
    await fragmatic('reference', 'build', DEMO, flags, '-o', at(`${name}.rss`));
    await fragmatic('reference', 'convert', at(`${name}.rss`), '--to', 'tramp', '-o', at(name));
    expect(sortedColumns(csvRows(at.read(`${name}_data.csv`)), KNOWN_COLUMNS)).toEqual(
      sortedColumns(expected(file), KNOWN_COLUMNS),
    );
  }
  await fragmatic(
    'reference',
    'convert',
    KNOWNS_FILE,
    at('built.rss'),
    at('one.rss'),
    '--sort',
    'id',
    '--to',
    'rss',
    '-o',
    at('all.rss'),
  );
  const rows = await tramp(
    at('all.rss'),
    '--format',
    'presence',
    '--grouped',
    '--by',
    'soilcore.fk',
    '--na-as-zero',
  );
  expect(rows[0]).toHaveLength(30);
  expect(withoutAbsentGroups(rows)).toEqual(expected('presence_by_core_after_additions.csv'));
});
