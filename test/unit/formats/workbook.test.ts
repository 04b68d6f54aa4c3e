import { readFileSync } from 'node:fs';
import { workbookSheets } from '@core/formats/tables/workbook';
import { readReference } from '@core/reference/read-reference';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { valueOf } from '../../support/builders';

const fixture = (name) => Uint8Array.from(readFileSync(`test/fixtures/faults/${name}`));
const SHEET = 'xl/worksheets/sheet1.xml';

/** The workbook of units, with a part of its sheet's XML replaced. */
function unitsWith(from, to) {
  const parts = unzipSync(fixture('units-ref-error.xlsx'));
  return zipSync({ ...parts, [SHEET]: strToU8(strFromU8(parts[SHEET]).replace(from, to)) });
}
const withCell = (xml) => unitsWith('<c r="B2" t="e"><v>#REF!</v></c>', xml);
const withRows = (xml) => unitsWith('</sheetData>', `${xml}</sheetData>`);
const textOf = async (bytes) => valueOf(await workbookSheets('x', bytes))[0].text;
const refusalOf = async (bytes) => (await workbookSheets('x', bytes)).problem.code;

test('a workbook with one flipped bit is refused', async () => {
  expect(await textOf(fixture('peaks-intact.xlsx'))).toContain('120.52');
  expect(await refusalOf(fixture('peaks-flipped.xlsx'))).toBe('bad-workbook');
});

test('an error cell is refused as it is in a CSV', async () => {
  const { problem } = await readReference('x', fixture('units-ref-error.xlsx'));
  expect(problem.what).toContain('#REF!');
  expect(problem).toEqual((await readReference('x', fixture('units-ref-error.csv'))).problem);
});

test('a formula with no value is refused at its cell', async () => {
  const { problem } = await readReference('x', withCell('<c r="B2"><f>D2+D3</f><v/></c>'));
  expect(problem).toMatchObject({ line: 2, what: expect.stringContaining('=D2+D3') });
});

test.each([
  ['<c r="B2"><f>100+20.5</f><v>120.5</v></c>', '120.5'],
  ['<c r="B2" t="str"><f>""</f><v></v></c>', ''],
  ['<c r="B2" t="inlineStr"><is><t> two\nlines </t></is></c>', 'two lines'],
])('%j is read as %j', async (xml, text) => {
  expect(await textOf(withCell(xml))).toContain(`\nAlpha\t${text}\t88\n`);
});

test('formatting far below a table changes nothing', async () => {
  const bytes = withRows('<row r="1048576"><c r="Z1048576" s="0"/></row>');
  expect(await textOf(bytes)).toBe('name\tITS1F\tITS4\nAlpha\t#REF!\t88\nBeta\t200\t300\n');
});

test('a far-off value is refused before it fills the memory', async () => {
  const bytes = withRows('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>');
  expect(await refusalOf(bytes)).toBe('workbook-too-large');
});

test.each([
  [600e6, 'workbook-too-large'],
  [0, 'bad-workbook'],
])('a part that claims to unpack to %d bytes gives %s', async (size, code) => {
  const bytes = Buffer.from(zipSync(unzipSync(fixture('peaks-intact.xlsx')), { level: 0 }));
  // The unpacked size stands 24 bytes into an entry of the archive's directory.
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  expect(await refusalOf(bytes)).toBe(code);
});
