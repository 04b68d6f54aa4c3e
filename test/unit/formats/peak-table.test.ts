import { cellsOfRow } from '@core/formats/peaks/sheet-cells';
import { delimitedLines } from '@core/formats/text/delimited-writer';
import { ASIDE_REASONS } from '@core/model/set-aside';
import { describe, expect, test } from 'vitest';
import { read, tsv, usedPeaks, valueOf } from '../../support/builders';

const sizes = (content, options?) =>
  usedPeaks(valueOf(read(content, options))).map(([, size]) => size);
const fates = (content) => {
  const { peaks } = valueOf(read(content));
  return [...peaks.line].map((line, at) => [
    line,
    ASIDE_REASONS[peaks.aside[at]] || peaks.size[at],
  ]);
};

describe('the size column', () => {
  const headerless = tsv(['HinfI', '"B,1"', 120.5, 900], ['TaqI', '"B,1"', 88, 700]);

  test('without a header or a number, the user is asked, with a preview', () => {
    const outcome = read(headerless);
    expect(outcome.problem).toMatchObject({ code: 'size-column-unknown', file: 'a.txt', line: 1 });
    expect(outcome.preview.rows[0]).toEqual(['HinfI', 'B,1', '120.5', '900']);
  });

  test('a number finds it, with no header or an unknown one', () => {
    expect(sizes(headerless, { sizeColumn: 3 })).toEqual([120.5, 88]);
    expect(fates(tsv(['Enzym', 'Size'], ['H', 5]))).toEqual([[2, 5]]);
    expect(valueOf(read(tsv(['Enzym', 'Länge'], ['H', 5]), { sizeColumn: 2 })).sheet.rowCount).toBe(
      1,
    );
  });

  test('a number that contradicts the header is obeyed, and the header’s column offered', () => {
    const table = valueOf(
      read(tsv(['Dye', 'Size', 'Height'], ['B', 120.5, 900]), { sizeColumn: 3 }),
    );
    expect(table.peaks.size[0]).toBe(900);
    expect(table.problems).toMatchObject([
      { severity: 'warning', remedy: { kind: 'use-size-column', column: 2 } },
    ]);
  });

  test('a number that finds no sizes is an error', () => {
    expect(read(headerless, { sizeColumn: 9 }).problem.code).toBe('no-sizes');
    expect(read(tsv(['Dye', 'Size'], ['B', 1]), { sizeColumn: 1 }).problem.remedy.column).toBe(2);
  });

  test('a first column inserted without a heading does not shift the sizes', () => {
    expect(
      sizes(tsv(['Dye/Sample Peak', 'Size', 'Height'], ['HinfI', '"B,1"', 120.5, 900])),
    ).toEqual([120.5]);
  });
});

describe('damaged rows', () => {
  test('each is set aside with its line and reason', () => {
    const rows = ['', 'abc', '0x10', 'Infinity', -1, 'NA', 99].map((size) => ['B', size]);
    expect(fates(tsv(['Dye', 'Size'], ...rows, ['Total', 99]))).toEqual([
      [2, 'no size'],
      [3, 'size is not a number'],
      [4, 'size is not a number'],
      [5, 'size is not a number'],
      [6, 'no size'],
      [7, 'no size'],
      [8, 99],
      [9, 'total or average'],
    ]);
  });

  test('a stray quote does not swallow the rows after it', () => {
    expect(sizes('Dye\tSize\tNote\nB\t1\t"oops\nB\t2\t\n"B,3"\t3\t\n')).toEqual([1, 2, 3]);
    expect(sizes('Dye\tSize\tNote\nB\t1\t"\nB\t2\tx\nB\t3\t"\n')).toEqual([1, 2, 3]);
    expect(sizes(`Dye\tSize\n${'"B\t7\n'.repeat(5000)}`)).toHaveLength(5000);
  });

  test('a quoted line break is one row, and later lines keep their numbers', () => {
    expect(fates('Dye\tSize\tNote\nB\t1\t"two\nlines"\nB\t2\t\n')).toEqual([
      [2, 1],
      [4, 2],
    ]);
  });

  test('a size cut off by the end of the file is not used', () => {
    expect(fates('Dye\tSize\tHeight\nB\t120.5\t900\nB\t22')).toEqual([
      [2, 120.5],
      [3, 'row is cut off'],
    ]);
  });

  test('an unquoted comma in a CSV does not shift a number into the size', () => {
    expect(fates('Dye,Size,Height\n"B,1",120.5,900\nB,2,305,800\n')[1]).toEqual([
      3,
      'more cells than the header',
    ]);
  });

  test('1,034 follows the file’s other numbers, and is set aside where they do not tell', () => {
    const file = (other) => tsv(['Dye', 'Size'], ['B', '1,034'], ['B', other]);
    expect([sizes(file('99.5'))[0], sizes(file('99,5'))[0]]).toEqual([1034, 1.034]);
    expect(fates(file('99'))[0]).toEqual([2, 'size is ambiguous']);
  });

  test('so does 1.034, and a height among whole numbers has thousands', () => {
    const file = (other) =>
      tsv(['Dye', 'Size', 'Height'], ['B', '1.034', 5], ['B', other, '2.500']);
    expect([sizes(file('99.5'))[0], sizes(file('99,5'))[0]]).toEqual([1.034, 1034]);
    expect(fates(file('99'))[0]).toEqual([2, 'size is ambiguous']);
    expect(valueOf(read(file('99'))).peaks.height[1]).toBe(2500);
  });

  test('of a row of alleles, the warning quotes just the one in doubt', () => {
    const { problems } = valueOf(read('id;L1a;L1b;L2a;L2b\nA;101;-99;998;1.012\n'));
    expect(problems.find(({ code }) => code === 'ambiguous-size').what).toContain('in “1.012” may');
  });
});

test('files pasted together may have their columns in different orders', () => {
  const table = valueOf(
    read(
      tsv(
        ['Dye', 'Size', 'Height'],
        ['B', 1, 10],
        ['Dye', 'Height', 'Size', 'Note'],
        ['G', 20, 2, 'x'],
      ),
    ),
  );
  expect(usedPeaks(table)).toEqual([
    ['B', 1, 10],
    ['G', 2, 20],
  ]);
  expect(cellsOfRow(table.sheet, 1)).toEqual(['G', '2', '20', 'x']);
});

describe('the size standard', () => {
  const ladder = [35, 50, 75, 100, 139, 150, 160, 200, 246.8, 300, 340, 350];
  const table = (rows) => valueOf(read(tsv(['Dye/Sample Peak', 'Size'], ...rows)));

  test('starred rows go, and so does the rest of their dye', () => {
    const { peaks } = table([
      ['B,1', 99.1],
      ['R,1*', 100],
      ['R,2', 101.3],
    ]);
    expect([peaks.ladderDye, [...peaks.aside].map((aside) => ASIDE_REASONS[aside])]).toEqual([
      'R',
      ['', 'size standard', 'size standard’s dye'],
    ]);
  });

  test('an unmarked ladder is known by its sizes, in any dye', () => {
    expect(table([['R,1', 99.1], ...ladder.map((size) => ['O,1', size])]).peaks.ladderDye).toBe(
      'O',
    );
  });

  test('neither a stray star nor round sizes make a sample dye the ladder', () => {
    const round = [50, 100, 150, 200, 250, 300, 350, 400, 450].map((size) => ['B,1', size]);
    expect(usedPeaks(table([...round, ['B,2', '*60.00'], ['G,1', 70]]))).toHaveLength(10);
  });
});

test.each([
  ['', 'empty-file'],
  [new Uint8Array([1, 2, 3, 0, 0, 0, 9, 9, 200, 7]), 'not-text'],
  ['just some words\nand more\n', 'not-a-table'],
  [`Dye\tSize\n${'x'.repeat(1_000_001)}`, 'line-too-long'],
])('an unusable file is refused with its name and a way out (%#)', (content, code) => {
  expect(read(content).problem).toMatchObject({ code, file: 'a.txt', fix: expect.any(String) });
});

test('a header with no peaks is a sample without data', () => {
  expect(valueOf(read('Dye\tSize\n')).problems).toMatchObject([{ code: 'no-peaks' }]);
});

test('text that a spreadsheet would run is written as text, and reads back unchanged', () => {
  const labels = ['=1+1', '@x', '-a', '+', "'=a", "'plain", '-5', 'a,"b"', '#1'];
  const csv = [...delimitedLines([['Label', 'Size'], ...labels.map((label) => [label, 1])])].join(
    '',
  );
  expect(csv).toContain("\n'=1+1,1\n'@x,1\n'-a,1\n");
  expect(usedPeaks(valueOf(read(csv))).map(([label]) => label)).toEqual(labels);
});

test.each([
  ['12O.5', 'bad-size'],
  ['', 'blank-size'],
  ['NA', 'blank-size'],
])('with no header, a first row whose size is %j is counted', (size, code) => {
  const table = valueOf(read(`HinfI\tx\t${size}\nTaqI\tx\t130.5\n`, { sizeColumn: 3 }));
  expect(table.sheet.rowCount).toBe(2);
  expect(table.problems).toMatchObject([{ code, line: 1 }]);
});

test('a pasted table with another separator is named as such', () => {
  const { problems } = valueOf(
    read('Dye\tSize\tHeight\nB\t120.5\t100\nDye;Size;Height\nG;88,5;100\n'),
  );
  expect(problems).toMatchObject([{ code: 'other-separator', severity: 'warning', line: 3 }]);
});
