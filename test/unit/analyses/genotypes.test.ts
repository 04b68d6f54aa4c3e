import { identityDetails } from '@core/matching/rules/identity/locus-by-locus';
import { LADDERS } from '@core/model/ladders';
import { presenceMatrix, presenceRows } from '@core/outputs/results/presence';
import { abifFile, ladderPeaks, simulatedTags } from '@core/simulation/simulated-trace';
import { describe, expect, test } from 'vitest';
import { compared, setOf } from '../../support/builders';
import { fragmatic } from '../../support/cli';
import { scratch } from '../../support/scratch';

describe('the identity rule', () => {
  const identity = (sample, units, settings = {}) =>
    compared([sample], setOf(units, '0.5'), { rule: 'identity', ...settings });
  const HETEROZYGOTE = [[100, 104], [200, 202], [300]];

  test('a homozygote is no full match for a heterozygote, and dropouts rank before mismatches', () => {
    const units = [
      [[100, 106], [200, 202], [300]],
      [
        [100, 100],
        [200, 200],
        [300, 300],
      ],
      [[102], [204], [302]],
    ];
    expect(identity(HETEROZYGOTE, units).results[0].matches).toMatchObject([
      { unit: 1, kind: 'partial', matched: 1, total: 3, mismatches: 0, score: 0.75 },
      { unit: 0, kind: 'partial', matched: 2, total: 3, mismatches: 1, score: 0.8 },
    ]);
  });

  test('close sizes are one allele, at their mean, and the bound counts as inside', () => {
    expect(
      identity([[100.2, 100.6, 104], [200.5, 202], [300]], [HETEROZYGOTE]).results[0].matches,
    ).toMatchObject([{ kind: 'full', error: 0.5 }]);
  });

  test('as many alleles as possible are paired where the bound shrinks with size', () => {
    const set = setOf([[[249.9, 250.2]]], '250/1, 300/0.2', ['A']);
    expect(
      compared([[[250.2, 250.8]]], set, { rule: 'identity' }).results[0].matches,
    ).toMatchObject([{ kind: 'full', score: 1 }]);
  });

  test('a pair with too few loci is not testable', () => {
    const comparison = identity(HETEROZYGOTE, [HETEROZYGOTE, HETEROZYGOTE.slice(0, 2)]);
    expect([...presenceRows(presenceMatrix(comparison, {}))][1]).toEqual(['S1', 1, 'NA']);
    expect(
      identity(HETEROZYGOTE, [HETEROZYGOTE, HETEROZYGOTE.slice(0, 2)], { minLoci: 2 }).results[0]
        .matches,
    ).toHaveLength(2);
  });

  test('PID and PIDsib come from the set’s allele frequencies at the compared loci', () => {
    const comparison = identity(
      [[100, 104], [200]],
      [
        [
          [100, 104],
          [200, 200],
          [300, 302],
        ],
        [
          [100, 104],
          [200, 202],
          [300, 302],
        ],
      ],
      { minLoci: 1 },
    );
    const { pid, pidSib } = identityDetails(comparison)(0, 0);
    // Frequencies of ½ and ½ give 0.375 and 0.59375; ¾ and ¼ give 0.4609375 and 0.677734375.
    expect(pid).toBeCloseTo(0.375 * 0.4609375, 12);
    expect(pidSib).toBeCloseTo(0.59375 * 0.677734375, 12);
  });
});

const individuals = (at) =>
  fragmatic('individuals', at('a.csv'), '--min-loci', '2', '--save-set', at('s.rss'));

test('a sample that fits two individuals is flagged, and does not chain them', async () => {
  const at = scratch({
    'a.csv':
      'id,A,B,C\nboth,1/3,5/7,0\none,1/3,5/7,11/13\ntwo,1/3,5/7,15/17\nagain,1/1,5/7,15/17\npoor,0,0,11/13\n',
  });
  const { out } = await individuals(at);
  expect(out).toBe(
    'sample,individual,flag,fits\nboth,1,ambiguous,2 3\none,2,,\ntwo,3,,\nagain,3,,\npoor,4,too few loci,\n',
  );
  expect(JSON.parse(at.read('s.rss'))).toMatchObject({
    defaultBounds: '0.5',
    units: [{ id: '2' }, { id: '3', fragments: { A: [1, 3] } }],
  });
});

test('the most complete sample is flagged too where it fits two individuals, and lends them no allele', async () => {
  const at = scratch({ 'a.csv': 'id,A,B,C\none,1/3,5/7,0\ntwo,1/9,5/7,0\nboth,1/1,5/7,11/13\n' });
  const { out } = await individuals(at);
  expect(out).toBe('sample,individual,flag,fits\none,1,,\ntwo,2,,\nboth,3,ambiguous,1 2\n');
  expect(JSON.parse(at.read('s.rss')).units.map(({ fragments }) => fragments.C ?? [])).toEqual([
    [],
    [],
  ]);
});

test('a panel maps a raw trace to loci, stutter is flagged until it is filtered, and GenAlEx gets both copies', async () => {
  const peaks = [
    [
      [118, 900],
      [120, 3000],
      [126, 2600],
      [210, 4000],
      [300, 500],
    ],
    [[150, 3000]],
    [],
    ladderPeaks(LADDERS[0]),
  ];
  const at = scratch({ 'a.fsa': abifFile(simulatedTags({ peaks })) });
  const panel = ['L1=B:100-140', 'L2=B:190-230', 'L3=G:140-160'].flatMap((locus) => [
    '--locus',
    locus,
  ]);
  expect(await fragmatic('summary', at('a.fsa'), panel)).toMatchObject({
    out: 'sample,L1,L2,L3\na.fsa,3,1,1\n',
    error: expect.stringContaining('more than 2 alleles at “L1”'),
  });
  const { error } = await fragmatic(
    'convert',
    at('a.fsa'),
    panel,
    '--stutter',
    '0.4',
    '--to',
    'genalex',
    '-o',
    at('g.csv'),
  );
  expect(error).not.toContain('more than 2');
  expect(at.read('g.csv')).toContain('\na.fsa,Pop1,120,126,210,210,150,150\n');
});
