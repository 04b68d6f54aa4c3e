import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readRss } from '@core/formats/reference/read-rss';
import { writeRss } from '@core/formats/reference/write-rss';
import { projectFromParts, readParts } from '@core/project/archive/project-from-parts';
import { expect, test } from 'vitest';
import { bytesOf, valueOf } from '../../support/builders';
import { fragmatic } from '../../support/cli';
import { csvRows } from '../../support/corpus';

// The files in test/fixtures were saved by a release. They are never changed: every later version must open them.
const fixture = (name) => join('test/fixtures/v1', name);

test('a version 1 set opens whole, and is saved the same', () => {
  const text = readFileSync(fixture('set.rss'), 'utf8');
  const { set } = valueOf(readRss('set.rss', bytesOf(text)));
  expect(set.units[0]).toMatchObject({
    id: '7',
    name: 'Alpha',
    bounds: '250/2, 300/3',
    fragments: [[100], [101], [200], [201]],
    info: { voucher: 'A-17' },
  });
  expect(JSON.parse(writeRss(set))).toEqual(JSON.parse(text));
});

test('a version 1 project gives the results that it gave', async () => {
  const { out } = await fragmatic('run', fixture('study.fragmatic'), '--format', 'matches');
  const wanted = csvRows(readFileSync(fixture('study-matches.csv'), 'utf8'));
  expect(csvRows(out).map((row) => row.slice(0, wanted[0].length))).toEqual(wanted);
});

test('a project from a newer version is refused as such', () => {
  const parts = new Map([['project.json', bytesOf('{"format":"fragmatic-project","version":99}')]]);
  expect(projectFromParts('a', readParts(parts)).problem.code).toBe('newer-version');
});
