import { nearlySame } from '@core/model/known-names';
import { expect, test } from 'vitest';

test.each([
  ['HinfI', 'hinf-I', true],
  ['HinfI', 'Hinf1', true],
  ['HinfI', 'HifI', true],
  ['HinfI', 'HnifI', true],
  ['HinfI', 'Hnif1', false],
  ['HaeIII', 'HaeI', false],
  ['L1', 'L2', false],
])('%s and %s are nearly the same: %s', (a, b, wanted) => {
  expect([nearlySame(a, b), nearlySame(b, a)]).toEqual([wanted, wanted]);
});
