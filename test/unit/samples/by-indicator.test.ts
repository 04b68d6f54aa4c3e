import { distinctFileNames } from '@core/model/paths';
import { buildStudy } from '@core/samples/build-study';
import { indicatorTest } from '@core/samples/mapping/indicators';
import { countRowsByIndicator, distinctLabels } from '@core/samples/mapping/label-matches';
import { expect, test } from 'vitest';
import { samplesOf, sourceOf, tsv, valueSetsOf } from '../../support/builders';

const map = (text, indicators, mapping?) =>
  buildStudy([sourceOf('a.txt', text, mapping)], { valueSets: valueSetsOf(indicators) });
const codes = ({ problems }) => problems.map(({ code }) => code);

test.each([
  ['g', 'ITS4', false],
  ['"Y,3"', 'ITS4', false],
  ['its4', 'ITS4', false],
  ['Hin 7', 'Hinf', false],
  ['HinfI-B', 'Hinf', true],
  ['HaeIII', 'Other', true],
  ['xxGxx', 'ITS4', true],
])('the label %s goes to %s', (label, name, loose) => {
  const valueSets = valueSetsOf({ ITS4: ['G', 'Y'], Hinf: 'Hin', Other: 'H' });
  const hit = indicatorTest(valueSets)(label);
  expect([valueSets[hit.valueSet].name, hit.loose]).toEqual([name, loose]);
});

test('case counts only between indicators that differ in nothing else', () => {
  const caught = indicatorTest(valueSetsOf({ one: 'b', two: 'B', three: 'G' }));
  expect(['b', 'B', 'g'].map((label) => caught(label).valueSet)).toEqual([0, 1, 2]);
});

test('loose hits, missed rows and doubtful rows are each reported with their labels', () => {
  const mapped = map(tsv(['Label', 'Size'], ['HinfI', 1], ['HaeIII', 2], ['Z', 3], ['xHxG', 4]), {
    one: 'H',
    two: 'G',
  });
  expect(samplesOf(mapped)).toEqual({ 'a.txt': { one: [1, 2] } });
  expect(mapped.problems.map(({ what }) => what)).toEqual([
    expect.stringContaining('“HinfI” and “HaeIII”'),
    expect.stringContaining('“Z”: 1 row (line 4)'),
    expect.stringContaining('“xHxG”: 1 row (line 5)'),
  ]);
});

test('the dye column serves only when no cell of column 1 matches', () => {
  const text = tsv(['Enzyme', 'Dye/Sample Peak', 'Size'], ['MspI', 'B,1', 1], ['RsaI', 'G,1', 2]);
  expect(samplesOf(map(text, { one: 'MspI', two: 'G' }))['a.txt']).toEqual({ one: [1] });
  expect(samplesOf(map(text, { one: 'B', two: 'G' }))['a.txt']).toEqual({ one: [1], two: [2] });
});

test('Y does not catch Peak Scanner’s “Analyzed”', () => {
  const text = tsv(
    ['Status', 'Dye/Sample Peak', 'Size'],
    ['Analyzed', 'B, 1', 1],
    ['Analyzed', 'Y, 1', 2],
  );
  expect(samplesOf(map(text, { one: 'Y' }))['a.txt']).toEqual({ one: [2] });
  expect(distinctLabels(sourceOf('a', text).peaks)).toEqual(['B', 'Y']);
});

test('the ladder’s dye is used only where an indicator means that dye, and either way it is said', () => {
  const text = tsv(
    ['Enzyme', 'Dye/Sample Peak', 'Size'],
    ['MspI', 'B,1', 1],
    ['MspI', 'O,1*', 2],
    ['MspI', 'O,2', 3],
  );
  const [byEnzyme, byDye] = [map(text, { one: 'MspI' }), map(text, { one: 'O' })];
  expect([samplesOf(byEnzyme)['a.txt'], samplesOf(byDye)['a.txt']]).toEqual([
    { one: [1] },
    { one: [3] },
  ]);
  for (const mapped of [byEnzyme, byDye]) expect(codes(mapped)).toContain('ladder-indicator');
});

test('two runs in one value set are never guessed at', () => {
  const plate = tsv(
    ['Dye/Sample Peak', 'Sample File Name', 'Size'],
    ['B,1', 'x.fsa', 2],
    ['B,1', 'y.fsa', 1],
  );
  const by = (samplesBy) => map(plate, { one: 'B' }, { by: 'indicator', samplesBy });
  expect([samplesOf(by(undefined)), codes(by(undefined))]).toEqual([{}, ['several-runs']]);
  expect(samplesOf(by('file'))).toEqual({ 'a.txt': { one: [1, 2] } });
  expect(samplesOf(by('run'))).toEqual({ 'x.fsa': { one: [2] }, 'y.fsa': { one: [1] } });
});

test('rows are counted by indicator', () => {
  const { peaks } = sourceOf('a', tsv(['Dye', 'Size'], ['G', 1], ['Y', 2], ['Y', 3]));
  expect(countRowsByIndicator(peaks, valueSetsOf({ one: ['G', 'Y'], two: 'B' }))).toEqual([
    new Map([
      ['G', 1],
      ['Y', 2],
    ]),
    new Map(),
  ]);
});

test('files of one name are told apart by their folders', () => {
  expect(distinctFileNames(['/x/p1/A01.txt', 'C:\\x\\p2\\A01.txt', '/x/B.txt'])).toEqual([
    'p1/A01.txt',
    'p2/A01.txt',
    'B.txt',
  ]);
});
