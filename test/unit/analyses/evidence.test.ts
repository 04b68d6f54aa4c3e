import { describeDistances } from '@core/analyses/evidence/fit-figures';
import { createHash } from 'node:crypto';
import { withDecisions } from '@core/analyses/decisions';
import { estimateDrift } from '@core/analyses/drift/estimate-drift';
import { chanceEstimator, chanceProblems } from '@core/analyses/evidence/chance';
import { evidenceFinder } from '@core/analyses/evidence/evidence';
import { proposeSpecies } from '@core/analyses/missing-species';
import { decisionOn } from '@core/model/decision';
import { matchFigures } from '@core/outputs/results/match-figures';
import { presenceMatrix, presenceRows } from '@core/outputs/results/presence';
import { overviewRows } from '@core/outputs/results/result-tables';
import { resultEntries, resultText } from '@core/outputs/results/result-text';
import { groupUnits } from '@core/reference/grouping/groups';
import { range } from 'd3-array';
import { describe, expect, test } from 'vitest';
import { compared, setOf, studyOf } from '../../support/builders';
import { calibrate } from '../../support/calibration';
import { fragmatic } from '../../support/cli';
import { csvRecords } from '../../support/corpus';
import { DYE_FLAGS, KNOWNS, PLATE, TEMPLATE } from '../../support/plate';
import { scratch } from '../../support/scratch';
import { simulateStudy, tramprFiles } from '../../support/simulate';

const evidenceOf = (sample, units, settings?) => {
  const comparison = compared([sample], setOf(units), settings);
  const evidence = evidenceFinder(comparison, groupUnits(comparison.set))(comparison.results[0]);
  return {
    ...evidence,
    matches: comparison.results[0].matches.toSorted((a, b) => a.unit - b.unit).map(evidence.of),
  };
};

test.each([
  { clusters: 0, units: 1000, species: 40 },
  { clusters: 30, units: 60, species: 40 },
  { clusters: 30, units: 200, species: 10 },
])(
  'the expected false matches are calibrated with $units units, $species species and $clusters clusters',
  (setting) => {
    const { predicted, observed } = calibrate(setting, setting.units === 1000 ? 10 : 50);
    expect(observed).toBeGreaterThan(50);
    expect(predicted / observed).toBeGreaterThan(0.67);
    expect(predicted / observed).toBeLessThan(1.5);
  },
);

test('the chance is the product of the shares of unmatched units that each value set hits', () => {
  const others = range(100).map((at) => [[at < 10 ? 100 : 300], [at >= 98 ? 200 : 400]]);
  const chanceOfFirst = (units) => {
    const comparison = compared([[[100], [200]]], setOf(units));
    const [result] = comparison.results;
    return chanceEstimator(comparison)(result)(result.matches[0]);
  };
  expect(chanceOfFirst([[[100], [200]], ...others]) / (0.1 * 0.02)).toBeCloseTo(1.13, 1);
  // One of two fragments: all but the chance that both miss.
  expect(chanceOfFirst(others)).toBeCloseTo(1 - 0.9 * 0.98, 6);
});

test('the evidence of a match does not grow with its look-alikes, which are listed on demand', () => {
  const twins = range(1000).map(() => [[100], [200]]);
  const { matches, lookAlikesOf } = evidenceOf([[100], [200]], twins);
  expect(JSON.stringify(matches[0]).length).toBeLessThan(1000);
  expect(lookAlikesOf({ unit: 0 }).toSorted((a, b) => a - b)).toEqual(range(1, 1000));
});

test('it is blank under a rule for which it is not defined, and a small set is named', () => {
  const settings = { rule: 'tramp', minComb: 1, method: 'manhattan' };
  const comparison = compared([[[100]]], setOf([[[100]]]), settings);
  const [result] = comparison.results;
  expect(matchFigures(comparison, false)(result)(result.matches[0]).chance).toBeNaN();
  expect(chanceProblems(comparison)).toMatchObject([{ code: 'no-chance' }]);
  expect(chanceProblems(compared([[[100]]], setOf([[[100]]])))).toMatchObject([
    { code: 'small-set' },
  ]);
});

test('distances, the flip, own peaks, heights and the explained share', () => {
  const sample = [
    [
      [100.2, 2000],
      [150, 900],
    ],
    [
      [198.6, 100],
      [300, 1000],
    ],
  ];
  const { matches, explainedHeight } = evidenceOf(sample, [
    [[100], [200]],
    [[100], [300]],
  ]);
  expect(explainedHeight).toBe(3100 / 4000);
  expect(describeDistances(matches[0].fits)).toBe('A +0.2; B -1.4');
  expect(matches[0]).toMatchObject({
    flipsAt: 1.4,
    ownPeaks: 1,
    heightRatio: 20,
    flags: expect.arrayContaining(['near-limit', 'uneven-heights']),
  });
  expect(matches[1].flags).toEqual([]);
});

test('units of one group do not take each other’s peaks, and split or uncut peaks are flagged', () => {
  const { matches } = evidenceOf(
    [[700, 700.8], [705]],
    [
      [[700], [705]],
      [[700.2], [705]],
    ],
  );
  expect(matches[0]).toMatchObject({
    ownPeaks: 2,
    flags: expect.arrayContaining(['split-peak', 'uncut']),
  });
});

describe('drift', () => {
  test.each([
    [-2.4, 0],
    [0, 30],
    [1.3, 30],
  ])('of %s bp is found', (drift, clusters) => {
    const { set, lists } = simulateStudy({ samples: 20, units: 200, drift, clusters });
    expect(estimateDrift(studyOf(lists, set), set)[0].offset).toBeCloseTo(drift, 1);
  });

  /** A simulated study in one value set, whose units have `fragments` sizes each. */
  function inOneValueSet(fragments, options, isUnrelated = false) {
    const simulated = (seed) =>
      simulateStudy({ samples: 30, units: 30, species: 5, peaks: 7, ...options, seed });
    const join = (lists) => [lists.slice(0, fragments).flat()];
    const { units } = simulated(options.seed + (isUnrelated ? 100 : 0)).set;
    const set = setOf(
      units.map((unit) => join(unit.fragments)),
      '1',
      ['A'],
    );
    return estimateDrift(studyOf(simulated(options.seed).lists.map(join), set), set)[0].offset;
  }

  test.each([1, 2, 4])('is found in one value set, with %s fragments to a unit', (fragments) => {
    for (const drift of [2, -1.2, 0])
      expect(inOneValueSet(fragments, { drift, seed: 1 })).toBeCloseTo(drift, 1);
  });

  test('is not found in one value set of unrelated units, or where they lie a repeat apart', () => {
    expect(range(20).map((seed) => inOneValueSet(1 + (seed % 4), { seed }, true))).toEqual(
      Array(20).fill(undefined),
    );
    const set = setOf(
      range(30).map((at) => [[100 + 2 * at]]),
      '0.5',
      ['A'],
    );
    const lists = range(60).map((at) => [[121 + 2 * (at % 10)]]);
    expect(estimateDrift(studyOf(lists, set), set)[0].offset).toBeUndefined();
  });

  test('is not found in unrelated data, or beyond the search', () => {
    for (const seed of range(30)) {
      const { set, lists } = simulateStudy({
        samples: 40,
        units: 200,
        clusters: seed % 2 ? 30 : 0,
        seed,
        species: seed < 4 ? 5 : 0,
        drift: seed < 4 ? 4.5 : 0,
      });
      expect([seed, estimateDrift(studyOf(lists, set), set)[0].offset]).toEqual([seed, undefined]);
    }
  });

  test('is printed for each batch, and recorded where it is corrected', async () => {
    const [early, late] = [0, 2].map((drift) => simulateStudy({ samples: 12, units: 80, drift }));
    const files = tramprFiles({
      set: early.set,
      lists: [...early.lists, ...late.lists, [[[70, 5]]]],
    });
    const at = scratch({
      ...files,
      'samples_info.csv': `sample.pk,plate\n${range(25)
        .map((n) => `${n + 1},${'abc'[Math.floor(n / 12)]}\n`)
        .join('')}`,
    });
    const run = async (command, ...flags) =>
      (
        await fragmatic(
          command,
          at('samples_data.csv'),
          '--reference',
          at('knowns_data.csv'),
          ...flags,
        )
      ).out;
    expect(
      csvRecords(await run('drift', '--by', 'plate')).map(({ batch, offset }) => [
        batch,
        offset && Math.abs(Math.round(offset * 5) / 5),
      ]),
    ).toEqual([
      ['a', 0],
      ['b', 2],
      ['c', ''],
    ]);
    const rows = csvRecords(await run('compare', '--drift-by', 'plate', '--format', 'samples'));
    expect(rows.slice(12, 24).every((row) => row.full_matches >= 10 && row.drift > 1.9)).toBe(true);
    expect(await run('compare', '--drift-by', 'plate')).toMatch(
      /Drift Corrected: [\d.]+ bp subtracted/,
    );
  });
});

test('a species that is never alone in a sample is proposed', () => {
  const { set, lists } = simulateStudy({ samples: 30, units: 20, species: 5, peaks: 9 });
  const [first] = proposeSpecies(compared(lists, { ...set, units: set.units.slice(1) }));
  first.fragments.forEach(([size], at) =>
    expect(Math.abs(size - set.units[0].fragments[at][0])).toBeLessThan(0.5),
  );
});

test('decisions follow their sample and unit into another comparison, and into its exports', () => {
  const samples = [
    [[100], [200]],
    [[100], [250]],
  ];
  const before = compared(samples, setOf([[[100], [200]]]));
  const [one, two] = before.study.samples;
  const decisions = [
    decisionOn(one, before.set.units[0], 'rejected', 'bleed'),
    decisionOn(two, before.set.units[0], 'accepted', 'sequenced'),
  ];
  const grown = setOf([
    { id: '9', name: 'New', fragments: [[100]] },
    { id: '1', name: 'Renamed', fragments: [[100], [200]] },
  ]);
  const after = withDecisions(compared(samples, grown), decisions);
  expect([...presenceRows(presenceMatrix(after, {}))].slice(1)).toEqual([
    ['S1', 1, 0],
    ['S2', 1, 1],
  ]);
  expect([...overviewRows(after)].slice(1)).toEqual([
    ['S1', '1_1', '2_2 rejected'],
    ['S2', '1_1', '1_2 accepted'],
  ]);
  expect(
    [...resultText(after, resultEntries(after), [], '\n')].join('').match(/Decision.*/g),
  ).toEqual(['Decision: rejected (bleed)', 'Decision: accepted (sequenced)']);
  expect(
    withDecisions(compared(samples, setOf([{ name: 'Other', fragments: [[100]] }])), decisions)
      .decisions.size,
  ).toBe(0);
});

test('the report has the checksums, the rows set aside and the methods, with names as text', async () => {
  const plate = `${PLATE}"B,9"\ts1_TaqI.fsa\t\t5\t\n`;
  const at = scratch({
    'p.txt': plate,
    'p_template.csv': TEMPLATE,
    ...KNOWNS,
    'k_info.csv': 'knowns.pk,species\n7,<b>Alpha\n',
  });
  const { out } = await fragmatic(
    'compare',
    at('p.txt'),
    ...DYE_FLAGS,
    '--reference',
    at('k_data.csv'),
    '--format',
    'report',
  );
  for (const part of [
    createHash('sha256').update(plate).digest('hex'),
    '<td>no size</td><td>1</td><td>line 10</td>',
    '<td colspan="20">distances: ',
    'from 2 samples were compared with 1 reference unit',
    '&#60;b&#62;Alpha',
  ])
    expect(out).toContain(part);
  expect(out).not.toMatch(/<b>|src=|href=/);
});
