import { boundAt, describeBounds, formatBounds, parseBounds } from '@core/model/bounds';
import { parseSizes } from '@core/model/sizes';
import { draftProblems, fieldState, typeInto } from '@core/reference/reference-draft';
import { describe, expect, test } from 'vitest';
import { record, startHistory, undoOrRedo } from '../../../src-renderer/ui/draft-history';
import { setOf, valueOf } from '../../support/builders';

const marked = (text, { from, to }) => text.slice(from, to);

describe('error bounds', () => {
  test.each(['250/2, 300/3', '300/3;250/2', ' 250 / 2 ,300/ 3,'])(
    '%j is read and ordered',
    (text) => {
      const bounds = valueOf(parseBounds(text));
      expect([250, 250.5, 300, 412].map((size) => boundAt(bounds, size))).toEqual([2, 3, 3, 3]);
      expect(formatBounds(bounds)).toBe('250/2, 300/3');
      expect(describeBounds(bounds)).toBe('±2 up to 250, ±3 above');
    },
  );

  test('a bare number applies everywhere', () => {
    expect(boundAt(valueOf(parseBounds('1.5')), 5000)).toBe(1.5);
  });

  test.each([
    ['250/2, 300/-3', '300/-3', /negative/],
    ['250/, 300/3', '250/', /missing/],
    ['250/2, 300', '300', /half of a pair/],
    ['250/2, 250.0/3', '250.0/3', /twice/],
    ['250/two', '250/two', /not a number/],
    ['250/1,5', '1,5', /decimal comma/],
    ['1,5', '1,5', /decimal comma/],
    ['250/2 300/3', '250/2 300/3', /comma between/],
  ])('%j is refused at %j', (text, place, message) => {
    const parsed = parseBounds(text);
    expect(parsed.message).toMatch(message);
    expect(marked(text, parsed)).toBe(place);
  });
});

describe('typed sizes', () => {
  test.each(['120.5, 305, 88', '120.5 305\n88', '120.5,305, 88;', '120.5\t305\r\n88\r\n'])(
    '%j',
    (text) => {
      expect(valueOf(parseSizes(text))).toEqual([120.5, 305, 88]);
    },
  );

  test.each([
    ['120,5', [[120.5], [120, 5]]],
    [
      '99 120,85',
      [
        [99, 120.85],
        [99, 120, 85],
      ],
    ],
    ['1,200', [[1200], [1, 200]]],
  ])('%j is questioned, with both readings on offer', (text, readings) => {
    expect(parseSizes(text).choices.map((choice) => valueOf(parseSizes(choice.text)))).toEqual(
      readings,
    );
  });

  test.each(['-5', '0', '12x', '1e3', '1.2.3', '9'.repeat(400)])('%j is no size', (word) => {
    expect(marked(`100 ${word}`, parseSizes(`100 ${word}`))).toBe(word);
  });
});

test('an invalid text stays in its field and out of the set, while other fields are edited', () => {
  const field = { unitId: '1', part: 0 };
  let draft = typeInto({ set: setOf([[[100]], [[200]]]), typed: [] }, field, '100, x');
  draft = typeInto(draft, { unitId: '2', part: 'bounds' }, '250/2');
  expect(draft.set.units.map(({ fragments, bounds }) => [fragments[0], bounds])).toEqual([
    [[100], undefined],
    [[200], '250/2'],
  ]);
  expect(fieldState(draft, field).text).toBe('100, x');
  expect(draftProblems(draft)[0].what).toContain('Unit “U1”, A');
  expect(draftProblems(typeInto(draft, field, '100, 101'))).toEqual([]);
});

test('changes to one topic are undone together, and a new change ends redoing', () => {
  const history = record(record(record(startHistory(0), 1, 'a'), 2, 'a'), 3, 'b');
  const undone = undoOrRedo(undoOrRedo(history, 'undo'), 'undo');
  expect([
    undoOrRedo(history, 'undo').present,
    undone.present,
    undoOrRedo(undone, 'redo').present,
  ]).toEqual([2, 0, 2]);
  expect(undoOrRedo(record(undone, 9), 'redo').present).toBe(9);
});
