import { decodeText } from '@core/formats/text/decode';
import { describe, expect, test } from 'vitest';
import { valueOf } from '../../support/builders';

const decoded = (...parts) => valueOf(decodeText('x', Uint8Array.from(Buffer.concat(parts))));
const latin1 = (text) => Buffer.from(text, 'latin1');
const LONG = 'a.fsa\t120.5\n'.repeat(100_000);

test.each([
  ['UTF-8', Buffer.from('é\n')],
  ['Windows-1252', latin1('é\n')],
])('the only accent of a large %s file may come last', (_, end) => {
  expect(decoded(latin1(LONG), end).slice(LONG.length)).toBe('é\n');
});

test('a last byte that would begin a UTF-8 character is Windows-1252', () => {
  expect(decoded(latin1('José'))).toBe('José');
});

test('Windows-1252 has the characters that Latin-1 lacks', () => {
  expect(decoded(latin1('\x80 \x93\x8a\x94 \x96 \x81'))).toBe('€ “Š” – \x81');
});

test('Windows-1252 keeps its accents after a UTF-8 byte-order mark', () => {
  expect(decoded(Buffer.from('\ufeffName\n'), latin1('Müller\n'))).toMatch(/\nMüller\n$/);
});

describe.each([
  ['little-endian', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian', (text) => Buffer.from(text, 'utf16le').swap16()],
])('%s UTF-16', (_, encode) => {
  test.each(['Size\tµ\n', '一号\t1\n', '样品'])('reads %j after a mark', (text) => {
    expect(decoded(encode(`\ufeff${text}`))).toBe(text);
  });

  test.each(['Size\tµ\n', 'Проба\tSize\n1\t120.5\n', '一号\tSize\n1\t120.5\n'])(
    'reads %j without a mark',
    (text) => {
      expect(decoded(encode(text))).toBe(text);
    },
  );
});

test.each([0, 9])('a zero byte after %d rows is refused on its line', (rows) => {
  const { problem } = decodeText('x', latin1(`${'a.fsa\t120.5\n'.repeat(rows)}a.fsa\0\t88.25\n`));
  expect(problem).toMatchObject({ code: 'not-text', line: rows + 1 });
});
