import { writeRss } from '@core/formats/reference/write-rss';
import { writeWorkbook } from '@core/formats/tables/write-workbook';
import { range } from 'd3-array';
import readWorkbook from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { setOf, tsv } from '../../support/builders';
import { fragmatic } from '../../support/cli';
import { DYE_FLAGS, KNOWNS, PLATE, TEMPLATE } from '../../support/plate';
import { scratch } from '../../support/scratch';

const SET = {
  ...setOf(
    [
      {
        name: '=1+1',
        bounds: '250/2, 300/3',
        fragments: [[120.5, 305], [88]],
        info: { voucher: 'A-17' },
      },
      { id: 'x', name: '', fragments: [[], [90.25]] },
    ],
    '1000/1.5',
    ['P_E', 'Q_E'],
  ),
};
const convert = (at, from, to, out, ...flags) =>
  fragmatic('reference', 'convert', [from].flat().map(at), '--to', to, '-o', at(out), ...flags);
const unitsIn = (at, name) => JSON.parse(at.read(name)).units;

test.each(['t.csv', 't.xlsx'])('a set comes back whole from %s', async (name) => {
  const at = scratch({ 'a.rss': writeRss(SET) });
  await convert(at, 'a.rss', 'table', name);
  await convert(at, name, 'rss', 'b.rss');
  expect(at.read('b.rss')).toBe(at.read('a.rss'));
});

test('a table with semicolons and decimal commas is read, and a doubtful comma is not', async () => {
  const at = scratch({
    'de.csv': 'Name;A\nx;120,5 305\ny;88,25\n',
    'bad.txt': 'name\tA\nx\t120.5\ny\t120,85\n',
  });
  await convert(at, 'de.csv', 'rss', 'a.rss');
  expect(unitsIn(at, 'a.rss')).toMatchObject([
    { id: '1', fragments: { A: [120.5, 305] } },
    { id: '2', fragments: { A: [88.25] } },
  ]);
  expect(await convert(at, 'bad.txt', 'rss', 'b.rss')).toMatchObject({
    code: 1,
    error: expect.stringContaining('bad.txt, line 3, column 2: Is 120,85 one size or two?'),
  });
});

test('a TRAMPR pair says what it cannot hold', async () => {
  const at = scratch({ 'a.rss': writeRss({ ...SET, defaultBounds: '2' }) });
  expect((await convert(at, 'a.rss', 'tramp', 'k')).error).toMatch(
    /cannot hold the error bounds and ids[^]*Left out: 1 unit, “=1\+1”/,
  );
  expect([at.read('k_info.csv'), at.read('k_data.csv')]).toEqual([
    'knowns.pk,species,id\n1,NA,x\n',
    'knowns.fk,primer,enzyme,size\n1,Q,E,90.25\n',
  ]);
});

test.each([
  ['renumber', ['1 U1', '10 late', '11 new']],
  ['skip', ['1 U1', '10 late']],
  ['replace', ['1 new', '10 late']],
])('a clashing id is settled by %s, and added units keep their bounds', async (how, wanted) => {
  const other = setOf(
    [
      { name: 'new', fragments: [[5]] },
      { id: '10', name: 'late', fragments: [[6]] },
    ],
    '3',
    ['D'],
  );
  const at = scratch({ 'a.rss': writeRss(setOf([[[100]]])), 'b.rss': writeRss(other) });
  expect(
    (await convert(at, ['a.rss', 'b.rss'], 'rss', 'c.rss', '--on-clash', how, '--sort', 'id'))
      .error,
  ).toContain('ids were in use');
  expect(unitsIn(at, 'c.rss').map(({ id, name }) => `${id} ${name}`)).toEqual(wanted);
  expect(unitsIn(at, 'c.rss')[1]).toMatchObject({ bounds: '3', fragments: { D: [6] } });
});

test('a ratio must be exceeded, and a missing digest counts against a sample', async () => {
  const rows = [
    [1, 'E', 100, 300],
    [1, 'E', 110, 100],
    [1, 'F', 50, 9],
    [2, 'E', 100, 301],
    [2, 'E', 110, 100],
    [2, 'F', 60, 9],
    [3, 'F', 70, 9],
  ];
  const at = scratch({
    's_data.csv': tsv(
      ['sample.fk', 'enzyme', 'size', 'height', 'primer'],
      ...rows.map((row) => [...row, 'P']),
    ),
    's_info.csv': 'sample.pk,species\n1,NA\n2,NA\n3,oak\n',
  });
  const built = async (...flags) => (
    await fragmatic('reference', 'build', at('s_data.csv'), '-o', at('a.rss'), ...flags),
    unitsIn(at, 'a.rss')
  );
  expect(await built()).toEqual([{ id: '2', name: '', fragments: { P_E: [100], P_F: [60] } }]);
  expect(await built('--min-comb', '1', '--named-only')).toEqual([
    { id: '3', name: 'oak', fragments: { P_F: [70] } },
  ]);
});

describe('results', () => {
  const run = (at, ...flags) =>
    fragmatic(
      'compare',
      at('p.txt'),
      ...DYE_FLAGS,
      '--reference',
      at('k_data.csv'),
      '--rule',
      'tramp',
      ...flags,
    );
  const files = { 'p.txt': PLATE, 'p_template.csv': TEMPLATE, ...KNOWNS };

  test('JSON has the settings, the matches and their fragments', async () => {
    const result = JSON.parse(
      (await run(scratch(files), '--format', 'json', '--grouped', '--min-height', '5')).out,
    );
    expect(result).toMatchObject({
      format: 'fragmatic-result',
      version: 1,
      settings: { rule: 'tramp', acceptError: 1.5, cut: 2.5 },
      inputs: [
        ['reference', 'k_data.csv'],
        ['min-height', '5'],
      ],
      pools: [{ name: '1', present: [1] }, { present: [] }],
    });
    expect(result.samples[0].matches[0].fragments[0]).toEqual({
      valueSet: 'ITS1F_BsuRI',
      size: 100,
      bound: 1.5,
      peak: 100,
      distance: 0,
      matched: true,
    });
  });

  test('a workbook has the settings on their own sheet', async () => {
    const at = scratch(files);
    await run(at, '--format', 'presence', '-o', at('m.xlsx'));
    const [presence, , settings] = await readWorkbook(at('m.xlsx'));
    expect(presence.data).toEqual([
      ['sample', 'Alpha'],
      ['1', 1],
      ['2', 0],
    ]);
    expect(settings.data).toContainEqual(['accept-error', 1.5]);
  });

  test('a workbook is refused past Excel’s last column', async () => {
    expect((await writeWorkbook('m.xlsx', { A: [range(16_384)] })).ok).toBe(true);
    expect((await writeWorkbook('m.xlsx', { A: [range(16_385)] })).problem.what).toContain(
      '16,384',
    );
  });

  test('an unknown pool column, and a flag of another rule, are named', async () => {
    expect(await run(scratch(files), '--by', 'site', '--weight', '2')).toMatchObject({
      code: 1,
      error: expect.stringMatching(/does not use --weight[^]*no info column “site”/),
    });
  });
});

test.each([
  ['a news feed', '<?xml version="1.0"?><rss/>'],
  ['a newer set', '{"format":"fragmatic-reference-set","version":2}'],
])('%s is not overwritten', async (_, content) => {
  const at = scratch({ 'u.csv': 'name,A\nX,120\n', 'out.rss': content });
  const convert = (name) =>
    fragmatic('reference', 'convert', at('u.csv'), '--to', 'rss', '-o', at(name));
  expect(await convert('out')).toMatchObject({
    code: 1,
    error: expect.stringContaining('was not replaced'),
  });
  expect(at.read('out.rss')).toBe(content);
  await convert('own.rss');
  expect((await convert('own.rss')).code).toBe(0);
});

test('two outputs of one command do not share a file', async () => {
  const at = scratch({ 'a.csv': 'id,A,B\nx,1/3,5/7\n' });
  const { code } = await fragmatic(
    'individuals',
    at('a.csv'),
    '--save-set',
    at('o.rss'),
    '-o',
    at('o.rss'),
  );
  expect(code).toBe(1);
  expect(JSON.parse(at.read('o.rss')).units).toHaveLength(1);
});

test('in a folder, the reference set and tables of units are no samples', async () => {
  const at = scratch({
    'known.csv': 'id,A,B\nK,1/3,5/7\n',
    'new.csv': 'id,A,B\nS,1/3,5/7\n',
    'units.csv': 'name,id,bounds,A\nX,1,,120\n',
  });
  expect(
    await fragmatic(
      'compare',
      at('.'),
      '--reference',
      at('known.csv'),
      '--rule',
      'identity',
      '--format',
      'presence',
    ),
  ).toMatchObject({ code: 0, out: 'sample,K\nS,1\n' });
});
