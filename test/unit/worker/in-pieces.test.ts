import { range } from 'd3-array';
import { expect, test } from 'vitest';
import { assemble, inPieces } from '../../../src-renderer/worker/in-pieces';

test.each([
  [range(600).map((at) => ({ at }))],
  [
    {
      text: 'ab'.repeat(2_500_000),
      lists: [range(30_000), []],
      info: JSON.parse('{"__proto__":"x"}'),
      sizes: Float64Array.of(1.5),
    },
  ],
  ['short'],
])('a value that crosses to a worker in pieces arrives whole (%#)', (value) => {
  const { outline, pieces } = inPieces(value);
  const arrived = assemble(
    structuredClone(outline),
    pieces.map((piece) => structuredClone(piece)),
  );
  expect(JSON.stringify(arrived)).toBe(JSON.stringify(value));
});

test('an object that is sent twice arrives as one', () => {
  const shared = { rows: range(300).map((at) => ({ at })) };
  const { outline, pieces } = inPieces([shared, shared]);
  const [one, other] = assemble(
    structuredClone(outline),
    pieces.map((piece) => structuredClone(piece)),
  );
  expect([one === other, one]).toEqual([true, shared]);
});
