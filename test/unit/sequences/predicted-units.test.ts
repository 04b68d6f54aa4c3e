import { readFileSync, writeFileSync } from 'node:fs';
import { readRss } from '@core/formats/reference/read-rss';
import { writeRss } from '@core/formats/reference/write-rss';
import { boundAt, checkedBounds } from '@core/model/bounds';
import { seededRandom } from '@core/model/random';
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { valueOf } from '../../support/builders';
import { fragmatic } from '../../support/cli';
import { csvRecords, csvRows } from '../../support/corpus';
import { scratch } from '../../support/scratch';
import {
  ampliconWith,
  fastaOf,
  FORWARD,
  PRIMER_FLAGS,
  randomBases,
  REVERSE,
  reverseComplement,
  siteOf,
} from '../../support/sequences';

const ASSAY = [...PRIMER_FLAGS, '--enzyme', 'HhaI,MspI', '--labelled', 'forward'];
const fasta = (patterns) =>
  fastaOf(
    Object.fromEntries(
      Object.entries(patterns).map(([name, lengths]) => [name, ampliconWith(lengths)]),
    ),
  );

/** Samples as a TRAMPR data file, each given as its peaks under HhaI and under MspI. */
const samplesOf = (samples) =>
  `sample.fk,primer,enzyme,size,height\n${samples.flatMap((own, at) => ['HhaI', 'MspI'].flatMap((enzyme, place) => [own[place]].flat().map((size) => `${at + 1},27F,${enzyme},${size},1000\n`))).join('')}`;

const fullIn = (out) =>
  csvRecords(out)
    .filter(({ match }) => match === 'full')
    .map(({ sample, unit }) => `${sample} ${unit}`);

describe('predicted units', () => {
  const FILES = {
    'a.fasta': fasta({ A1: [80, 310], B1: [200, 700], C1: [200, 700], D1: [620, 700] }),
    's_data.csv': samplesOf([
      [74.5, 308],
      [198, 150],
      [120, 150],
    ]),
  };
  const compare = async (digestFlags, ...flags) => {
    const at = scratch(FILES);
    await fragmatic('digest', at('a.fasta'), ASSAY, digestFlags, '--save-set', at('set.rss'));
    return fragmatic('compare', at('s_data.csv'), '--reference', at('set.rss'), flags);
  };

  test('match within wider bounds, and by the fragments that the ladder covers', async () => {
    const { out, error } = await compare([], '--format', 'matches');
    expect(fullIn(out)).toEqual(['1 A1', '2 B1', '2 C1']);
    expect(error).toContain(
      '4 predicted fragments could run outside 50 to 500 bp, and are not tested. That leaves 1 unit with none',
    );
    expect(fullIn((await compare(['--size-range', '50-1000'], '--format', 'matches')).out)).toEqual(
      ['1 A1'],
    );
    expect(
      fullIn((await compare([], '--format', 'matches', '--size-range', '100-500')).out),
    ).toEqual(['1 A1', '2 B1', '2 C1']);
  });

  test.each([
    [['--rule', 'fragmatch']],
    [['--rule', 'mixture']],
    [['--rule', 'tramp', '--min-comb', '1']],
  ])('that lie wholly beyond the ladder are not testable, and not absent: %s', async (rule) => {
    const { out, error } = await compare([], '--format', 'presence', ...rule);
    expect(csvRecords(out).map((row) => row['D1 (predicted)'])).toEqual(['NA', 'NA', 'NA']);
    expect(error).toMatch(/^warning: .*1 unit with none, and so not testable/m);
    expect(error).not.toContain('Give it sizes');
  });

  test('whose sizes were deleted are named as empty, and not blamed on the ladder', async () => {
    const at = scratch(FILES);
    await fragmatic('digest', at('a.fasta'), ASSAY, '--save-set', at('set.rss'));
    const { set } = valueOf(readRss('set.rss', readFileSync(at('set.rss'))));
    const units = set.units.with(0, { ...set.units[0], fragments: [[], []] });
    writeFileSync(at('set.rss'), writeRss({ ...set, units }));
    const { error } = await fragmatic('compare', at('s_data.csv'), '--reference', at('set.rss'));
    expect(error).toContain('A unit with no fragments matches nothing: “A1 (predicted)”.');
    expect(error).toContain('That leaves 1 unit with none');
  });

  test('with one pattern become one that names them all', async () => {
    expect(fullIn((await compare(['--merge'], '--format', 'matches')).out)).toEqual([
      '1 A1',
      '2 B1 and C1',
    ]);
  });

  test.each([
    [['--format', 'matches'], /A1,full,.*predicted/],
    [['--format', 'text'], 'A1 (predicted)'],
    [['--format', 'presence'], 'A1 (predicted)'],
    [['--format', 'presence', '--grouped'], 'B1, C1 (predicted)'],
    [['--format', 'overview'], 'A1 (predicted)'],
    [['--format', 'heat-map'], 'predicted'],
    [['--format', 'json'], '"predicted"'],
    [['--format', 'report'], 'predicted from sequences and not measured'],
  ])('are marked in %s', async (flags, mark) => {
    expect((await compare([], ...flags)).out).toMatch(mark);
  });

  test('are not lost for their error under the mixture rule, and are warned of under TRAMPR’s', async () => {
    const [first] = csvRecords((await compare([], '--format', 'matches', '--rule', 'mixture')).out);
    expect([first.unit, Number(first.probability) > 0.5]).toEqual(['A1', true]);
    expect((await compare([], '--rule', 'tramp', '--min-comb', '1')).error).toContain(
      'predicted units get no more room',
    );
  });

  test('are listed for a peak that they could give', async () => {
    const at = scratch(FILES);
    const names = async (sizes) =>
      csvRecords((await fragmatic('digest', at('a.fasta'), ASSAY, '--find', sizes)).out).map(
        ({ name }) => name,
      );
    expect([
      await names('27F_HhaI=197.5'),
      await names('27F_HhaI=75,27F_MspI=309'),
      await names('27F_HhaI=75,27F_MspI=200'),
    ]).toEqual([['B1', 'C1'], ['A1'], []]);
  });
});

describe('beside measured units', () => {
  const BOTH_ENDS = [...PRIMER_FLAGS, '--enzyme', 'HhaI'];
  const WHOLE = ampliconWith([80, 310]);
  const added = async (records, ...flags) => {
    const at = scratch({
      'measured.csv': 'name,27F_HhaI\nCultura prima,79\n',
      'a.fasta': fastaOf(records),
    });
    const { error } = await fragmatic(
      'digest',
      at('a.fasta'),
      BOTH_ENDS,
      flags,
      '--reference',
      at('measured.csv'),
      '--save-set',
      at('set.rss'),
    );
    const table = async (command) =>
      csvRecords((await fragmatic('reference', command, at('set.rss'))).out);
    return { error, groups: await table('groups'), pairs: await table('pairs') };
  };

  test('a predicted look-alike is a group of its own', async () => {
    const { groups } = await added({ 'Nova prima': WHOLE });
    expect(groups.map(({ group_name }) => group_name)).toEqual([
      'Cultura prima',
      'Nova prima (predicted)',
    ]);
  });

  test('records that lack a fragment are warned of, or left out', async () => {
    const records = { 'Nova prima': WHOLE, 'Nova secunda': WHOLE.slice(0, 500) };
    const [all, whole] = [await added(records), await added(records, '--whole')];
    expect(all.error).toContain('1 lacks some, and will match many samples by chance');
    expect([all.groups.length, whole.groups.length]).toEqual([3, 2]);
  });

  test('a completed record is attached by its own fragments, or said to have none', async () => {
    const oneEnd = await added(
      { 'Nova prima': WHOLE, 'Cultura prima': WHOLE.slice(0, -30) },
      '--complete',
    );
    expect(oneEnd.pairs).toMatchObject([{ unit: 'Cultura prima', length: '80', measured: '79' }]);
    const neither = await added(
      { 'Nova prima': WHOLE, 'Cultura prima': WHOLE.slice(25, -30) },
      '--complete',
    );
    expect(neither.error).toContain('1 measured unit has a record with no fragment of its own');
    expect([neither.pairs.length, neither.groups.length]).toEqual([0, 2]);
  });
});

test('swapped primers, and a pair that gives no product, are remarked on', async () => {
  const at = scratch({ 'a.fasta': fasta({ A1: [80, 310] }) });
  const said = async (forward, reverse) =>
    (
      await fragmatic(
        'digest',
        at('a.fasta'),
        '--forward',
        forward,
        '--reverse',
        reverse,
        '--enzyme',
        'HhaI',
      )
    ).error;
  expect(await said('1492R', '27F')).toContain('1492R is a reverse primer');
  expect(await said('27F', 'ITS4')).toContain('None gives a whole product');
  expect(await said('27F', '1492R')).not.toMatch(/swapped|whole product/);
});

test('the correction is learned from measured units, past one that is misidentified', async () => {
  const random = seededRandom(3);
  const runAt = (length) =>
    Number((length - 8 + 2.5 * Math.log(length / 60) + (random() - 0.5) * 0.6).toFixed(2));
  const lengths = Object.fromEntries(
    range(8).map((at) => [`Cultura ${'abcdefgh'[at]}us`, [70 + 50 * at, 460 - 45 * at]]),
  );
  const rows = Object.entries(lengths).map(
    ([name, own], at) => `${name},${own.map((length) => runAt(length) + (at === 2 ? 40 : 0))}\n`,
  );
  const at = scratch({
    'measured.csv': `name,27F_HhaI,27F_MspI\n${rows.join('')}`,
    'a.fasta': fasta({ ...lengths, 'Nova prima': [130, 250], 'Nova secunda': [125, 246] }),
    's_data.csv': samplesOf([[runAt(130), runAt(250)]]),
  });
  const { error } = await fragmatic(
    'digest',
    at('a.fasta'),
    ASSAY,
    '--reference',
    at('measured.csv'),
    '--save-set',
    at('set.rss'),
  );
  expect(error).toMatch(/“Cultura cus” are far from those of the attached sequence/);
  expect(error).toMatch(
    /is 4\.\d\d bp as predicted, and 0\.[12]\d bp corrected.*2 new predicted units, and sequences for 8/s,
  );
  expect(
    csvRecords((await fragmatic('reference', 'pairs', at('set.rss'))).out)
      .filter(({ flag }) => flag)
      .map(({ unit }) => unit),
  ).toEqual(['Cultura cus', 'Cultura cus']);
  const compare = async (set) =>
    fullIn(
      (await fragmatic('compare', at('s_data.csv'), '--reference', at(set), '--format', 'matches'))
        .out,
    );
  await fragmatic('digest', at('a.fasta'), ASSAY, '--save-set', at('plain.rss'));
  await fragmatic('reference', 'convert', at('set.rss'), '--to', 'table', '-o', at('table.csv'));
  expect([
    await compare('plain.rss'),
    await compare('set.rss'),
    await compare('table.csv'),
  ]).toEqual([['1 Nova secunda'], ['1 Nova prima'], ['1 Nova prima']]);
});

test.each([1, 2, 3])(
  'enzymes, %i at a time, are ranked as comparing every two records does',
  async (size) => {
    const random = seededRandom(size);
    const ancestor = randomBases(450, random);
    const records = range(60).map((at) => [
      `id${at} Genus ${'abcdefghijklmnopqrstuvwxy'[at % 25]}ensis`,
      siteOf(FORWARD) +
        [...ancestor].map((base) => (random() < 0.12 ? randomBases(1, random) : base)).join('') +
        reverseComplement(siteOf(REVERSE)),
    ]);
    const at = scratch({ 'a.fasta': fastaOf(Object.fromEntries(records)) });
    const flags = [
      at('a.fasta'),
      ...PRIMER_FLAGS,
      '--enzyme',
      'HhaI,MspI,AluI,RsaI,TaqI',
      '--size-range',
      '35-500',
    ];
    const digested = csvRecords((await fragmatic('digest', flags)).out);
    const bound = (length) => boundAt(checkedBounds('100/7, 1000/4'), length);
    const confusedBy = (enzymes) => {
      const columns = enzymes.split(' ').flatMap((enzyme) => [`27F_${enzyme}`, `1492R_${enzyme}`]);
      const matches = (culture, unit) =>
        columns
          .map((column) => [Number(culture[column]), Number(unit[column])])
          .every(
            ([seen, own]) =>
              own - bound(own) < 35 || own + bound(own) > 500 || Math.abs(seen - own) <= bound(own),
          );
      return new Set(
        digested
          .filter((one) => digested.some((other) => other.name !== one.name && matches(one, other)))
          .map(({ name }) => name),
      );
    };
    const [header, ...rows] = csvRows(
      (await fragmatic('enzymes', flags, '--choose', String(size))).out,
    );
    expect([header, rows.length]).toEqual([['enzymes', 'taxa', 'told_apart'], size === 1 ? 5 : 10]);
    expect(rows).toEqual(
      rows
        .map(([enzymes]) => [enzymes, '25', String(25 - confusedBy(enzymes).size)])
        .sort((a, b) => b[2] - a[2]),
    );
    expect(
      new Set(
        csvRecords(
          (await fragmatic('enzymes', flags, '--choose', String(size), '--format', 'confused')).out,
        ).map(({ taxon }) => taxon),
      ),
    ).toEqual(confusedBy(rows[0][0]));
  },
);
