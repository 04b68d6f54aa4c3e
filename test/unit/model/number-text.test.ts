import { remembering } from '@core/model/number-text';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('a remembered text is the one that its number has anyway', () => {
  const textOf = remembering(String);
  const round = fc.integer({ min: -33_000, max: 33_000 }).map((thousandths) => thousandths / 1000);
  const edges = fc.constantFrom(-32, -31.999, -0, 0, 0.0004, 0.0005, 0.1 + 0.2, 0.3, 31.999, 32);
  fc.assert(
    fc.property(fc.oneof(round, edges, fc.double()), (value) => {
      expect([textOf(value), textOf(value)]).toEqual([String(value), String(value)]);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
