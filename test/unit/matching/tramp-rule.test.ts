import { METHODS } from '@core/model/distance-methods';
import { presenceMatrix, presenceRows } from '@core/outputs/results/presence';
import { overviewRows } from '@core/outputs/results/result-tables';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compared, SEED, setOf, tryCompare } from '../../support/builders';

const listedUnits = (samples, units, settings) =>
  compared(samples, setOf(units), { rule: 'tramp', minComb: 1, ...settings }).results.map(
    ({ matches }) => matches.map(({ unit }) => unit),
  );

test('the limit itself is outside', () => {
  expect(listedUnits([[[101.5]], [[101.49]]], [[[100]]], {})).toEqual([[], [0]]);
});

test('a mean error lets one fragment lie far out, and the euclidean error lets all', () => {
  const unit = [[100], [200], [300]];
  expect(listedUnits([[[104.4], [200], [300]]], [unit], { method: 'manhattan' })).toEqual([[0]]);
  expect(listedUnits([[[102.5], [202.5], [302.5]]], [unit], { method: 'euclidean' })).toEqual([
    [0],
  ]);
  expect(listedUnits([[[102.5], [202.5], [302.5]]], [unit], { method: 'manhattan' })).toEqual([[]]);
});

test('with too few shared value sets a pair is NA, and with none testable the setting is named', () => {
  const set = setOf([[[100], [200]]]);
  const comparison = compared([[[100], [200]], [[100]]], set, { rule: 'tramp', minComb: 'all' });
  expect([...presenceRows(presenceMatrix(comparison, {}))].slice(1)).toEqual([
    ['S1', 1],
    ['S2', 'NA'],
  ]);
  expect([...overviewRows(comparison)].slice(1)).toEqual([
    ['S1', '2_2'],
    ['S2', 'NA'],
  ]);
  expect(tryCompare([[[100], [200]]], set, { rule: 'tramp' }).problem).toMatchObject({
    code: 'nothing-testable',
    fix: expect.stringContaining('min-comb'),
  });
});

test('the index finds what brute force finds', () => {
  const sizes = (most) =>
    fc.array(
      fc.array(
        fc.integer({ min: 400, max: 440 }).map((n) => n / 4),
        { maxLength: most },
      ),
      { minLength: 3, maxLength: 3 },
    );
  const settings = fc.record({
    method: fc.constantFrom(...METHODS),
    acceptError: fc.constantFrom(0.5, 1, 1.5),
    minComb: fc.integer({ min: 1, max: 3 }),
  });
  let found = 0;
  fc.assert(
    fc.property(
      fc.array(sizes(3), { maxLength: 4 }),
      fc.array(sizes(2), { maxLength: 8 }),
      settings,
      (others, more, chosen) => {
        const [samples, units] = [others, more].map((lists) => [[[100], [100], [100]], ...lists]);
        const wanted = samples.map((sample) =>
          units.flatMap((unit, at) => {
            const shared = [0, 1, 2].filter(
              (valueSet) => sample[valueSet].length > 0 && unit[valueSet].length > 0,
            );
            const gaps = shared.flatMap((valueSet) =>
              unit[valueSet].map((size) =>
                Math.min(...sample[valueSet].map((peak) => Math.abs(peak - size))),
              ),
            );
            const sum = (power) => gaps.reduce((total, gap) => total + gap ** power, 0);
            const error = {
              maximum: Math.max(...gaps),
              manhattan: sum(1) / gaps.length,
              euclidean: Math.sqrt(sum(2)) / gaps.length,
            }[chosen.method];
            return shared.length >= chosen.minComb && error < chosen.acceptError ? [at] : [];
          }),
        );
        found += wanted.flat().length - 1;
        expect(
          listedUnits(samples, units, chosen).map((list) => list.sort((a, b) => a - b)),
        ).toEqual(wanted);
      },
    ),
    { ...SEED, numRuns: 500 },
  );
  expect(found).toBeGreaterThan(300);
});
