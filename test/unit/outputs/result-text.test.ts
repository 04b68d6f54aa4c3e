import { ALL_PARTS, resultEntries, resultText } from '@core/outputs/results/result-text';
import { expect, test } from 'vitest';
import { compared, setOf } from '../../support/builders';

const set = setOf([{ name: 'Species3', bounds: '300/3;250/2', fragments: [[120.5, 305], [88]] }]);
const textOf = (comparison, parts = ALL_PARTS) =>
  [...resultText(comparison, resultEntries(comparison), parts, '\r\n')].join('');

test('a block has every part, with the nearest peak starred where it does not match', () => {
  expect(
    textOf(compared([[[121.02, 311.4], [87.61]]], set, { weight: 1.1 })).split('\r\n'),
  ).toEqual([
    'Date: 2026-03-02 14:05',
    'Sample file: S1',
    'Matching Reference: Species3',
    'Match type: Partial (2 of 3)',
    'Weight Used In Comparison: 1.1',
    'A',
    '  Value Tested: 120.5    Match Found: 121.02',
    '  Value Tested: 305.0    Match Found: *311.4',
    'B',
    '  Value Tested: 88.0    Match Found: 87.61',
    'Error Bounds Used: 250/2, 300/3',
    '',
  ]);
});

test('only the ticked parts are written, and no data is never called no match', () => {
  const comparison = compared([[[120.5, 305]], [[50], [50]], [[50]]], set);
  expect(textOf(comparison, ['sample', 'type', 'weight', 'found']).split('\r\n\r\n')).toEqual([
    'Sample file: S1\r\nMatch type: Partial (2 of 3), not testable\r\nA\r\n  Match Found: 120.5\r\n  Match Found: 305.0\r\nB\r\n  Match Found: no data for this value set',
    'Sample file: S2\r\nNo match',
    'Sample file: S3\r\nNot testable (no data for B)\r\n',
  ]);
});
