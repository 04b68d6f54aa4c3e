import { createHash } from 'node:crypto';
import { mixedColumnsNotice } from '@core/outputs/results/pools';
import { writeRss } from '@core/formats/reference/write-rss';
import { expect, test } from 'vitest';
import { kindOfProject } from '../../../src-renderer/workspace/project-kind';
import { setOf, tsv } from '../../support/builders';
import { appWithPlate, TRACES } from '../../support/lab';
import { PLATE } from '../../support/plate';
import { TestApp } from '../../support/workspace';

const TREES = 'tree.pk,age\ns1,300\ns2,40\ns3,7\n';
const answerOf = async (app) => app.workspace.current.answer(new AbortController().signal);
const infoOf = (app, column) =>
  app.state.samples.study.samples.map(({ name, info }) => [name, info[column]]);
const asProposed = ({ likely }) => likely;

test('a table that is opened like a sample file is joined, and serves the next plate too', async () => {
  const app = await appWithPlate({
    '/lab/trees.csv': TREES,
    '/lab/q.txt': PLATE.replaceAll('s1', 's3').replaceAll('s2', 's4'),
  });
  await app.open('/lab/trees.csv', asProposed);
  expect(infoOf(app, 'age')).toEqual([
    ['s1', '300'],
    ['s2', '40'],
  ]);
  await app.saveAs('/a.fragmatic');

  const next = new TestApp(app.disk);
  await next.open('/a.fragmatic');
  await next.open('/lab/q.txt', ({ draft }) => ({ draft, forOthers: false }));
  expect(infoOf(next, 'age').slice(2)).toEqual([
    ['s3', '7'],
    ['s4', ''],
  ]);
  expect(next.state.samples.study.valueSets).toHaveLength(4);
});

test('the report has a joined table’s checksum once, also after saving and after the plate has changed', async () => {
  const app = await appWithPlate({ '/lab/trees.csv': TREES });
  const checksum = createHash('sha256').update(TREES).digest('hex');
  const timesIn = async (own) =>
    (await own.exported(await own.compareAll(), 'report', 'r.html')).split(checksum).length - 1;
  await app.open('/lab/trees.csv', asProposed);
  await app.open('/lab/trees.csv', asProposed);
  await app.saveAs('/a.fragmatic');
  const next = new TestApp(app.disk);
  await next.open('/a.fragmatic');
  expect(await timesIn(next)).toBe(1);

  const path = `/lab/${app.project.files[0].name}`;
  app.put(path, `${PLATE}\n`);
  await app.open(path, 'Use the new version');
  expect(await timesIn(app)).toBe(1);
});

test('a join that is cancelled changes nothing, and one that is made is one step of Undo', async () => {
  const app = await appWithPlate({ '/lab/trees.csv': TREES });
  const before = app.project;
  await app.open('/lab/trees.csv', undefined);
  expect(app.project).toBe(before);
  await app.open('/lab/trees.csv', asProposed);
  app.workspace.history.undoOrRedo('undo');
  expect(app.project).toBe(before);
});

test('the main window’s result follows every change, also one made just before it is saved', async () => {
  const app = await appWithPlate();
  expect((await answerOf(app)).value.summary.identified).toEqual([0]);
  const [first] = app.state.samples.study.samples;
  void app.workspace.samples.editSheet([{ sampleId: first.id, text: 'oak' }]);
  expect(await app.exported({ window: 'main' }, 'presence')).toBe(
    'sample,site,Alpha\noak,north,1\ns2,valley,0\n',
  );
  app.workspace.samples.leaveOut([first.id], true);
  expect((await answerOf(app)).value.summary.identified).toEqual([]);
});

test('an invalid field of the set gives no answer, in place of one from its last valid value', async () => {
  const app = await appWithPlate();
  app.workspace.units.typeIntoField({ unitId: '7', part: 0 }, '1o0');
  expect((await answerOf(app)).problem.code).toBe('invalid-field');
});

test('a result’s bounds overrule the units’ own, hold in the next comparison, and end with the set', async () => {
  const set = setOf([[[100]]]);
  const app = new TestApp({
    '/set.rss': writeRss({ ...set, units: [{ ...set.units[0], bounds: '0.5' }] }),
    '/a.txt': tsv(['Label', 'Size'], ['A', 102]),
  });
  const isFull = ({ result }) => result.comparison.results[0].matches[0]?.kind === 'full';
  await app.open(['/set.rss', '/a.txt']);
  const { window } = await app.compareAll();
  app.workspace.results.setTolerance(window, { bounds: '2.5' });
  await app.compareAll();
  expect(app.state.results.map(isFull)).toEqual([true, true]);

  app.workspace.results.setTolerance(window, { bounds: undefined });
  await app.workspace.caughtUp();
  expect(app.state.results.map(isFull)).toEqual([false, true]);
  expect(app.state.results[1].title).toContain('(bounds 2.5)');

  app.workspace.results.setTolerance('main', { bounds: '2.5' });
  await app.open('/set.rss');
  expect(isFull(await app.compareAll())).toBe(false);
});

test('a result that is compared again keeps its window, its samples and its deletions', async () => {
  const app = await appWithPlate();
  const { window } = await app.compareAll();
  app.workspace.results.goToEntry(window, 1);
  app.workspace.results.deleteEntry(window);
  app.workspace.samples.limitPeaks({ minHeight: 100 });
  await app.answering([], () => app.workspace.results.compareAgain(window));
  expect(app.state.results.map((shown) => shown.window)).toEqual([window]);
  const text = await app.exported({ window }, 'text');
  expect(text).toContain('Partial (2 of 4)');
  expect(text).not.toContain('s2');
});

test('a sample that is left out cannot be compared, and the user is told why', async () => {
  const app = await appWithPlate();
  const { id } = app.state.samples.study.samples[0];
  app.workspace.samples.leaveOut([id], true);
  app.workspace.view.showPage('samples');
  app.workspace.view.selectSamples([id]);
  const [told] = await app.answering([undefined], app.workspace.results.compareInView);
  expect(told.problems[0].what).toContain('left out');
});

test('traces with no enzyme in their names ask for none, and leave the kind of project open', async () => {
  const bare = Object.fromEntries(
    Object.values(TRACES).map((bytes, at) => [`/runs/tree-${at}.fsa`, bytes]),
  );
  const app = new TestApp(bare);
  await app.open(Object.keys(bare));
  expect(kindOfProject(app.state)).toBeUndefined();
  app.workspace.settings.chooseKind('individuals');
  expect([kindOfProject(app.state), app.project.matching.rule]).toEqual([
    'individuals',
    'identity',
  ]);
});

test('unknown types are numbered on from those that the set has', async () => {
  const app = await appWithPlate();
  const pattern = [[102], [103], [202], [203]];
  app.workspace.units.addUnknownTypes([[[50], [], [], [60]]]);
  app.workspace.units.addUnknownTypes([pattern]);
  const { summary, taxa } = (await answerOf(app)).value;
  expect(summary.identified).toEqual([0, 1]);
  expect(app.project.reference.set.units.map(({ name }) => name)).toEqual([
    'Alpha',
    'Unknown type 1',
    'Unknown type 2',
  ]);
  expect(taxa.names.join()).toContain('Unknown type 2');
});

test('a sample that is moved to another site takes that site’s row, but keeps what was typed', async () => {
  const app = await appWithPlate({
    '/lab/sites.csv': 'site,soil,slope\nnorth,peat,5\nvalley,clay,0\n',
  });
  app.toOpen = ['/lab/sites.csv'];
  await app.answering([asProposed], app.workspace.samples.chooseAndJoin);
  const type = async (column, text) => {
    const sampleId = app.state.samples.study.samples[0].id;
    await app.answering([], () => app.workspace.samples.editSheet([{ sampleId, column, text }]));
  };
  await type('slope', '7');
  await type('site', 'valley');
  expect(app.state.samples.study.samples[0].info).toMatchObject({ soil: 'clay', slope: '7' });
  expect(mixedColumnsNotice((await answerOf(app)).value.result.comparison, 'site')).toMatchObject([
    { what: expect.stringContaining('“slope” (in valley)') },
  ]);
  await type('site', 'ridge');
  expect(infoOf(app, 'soil')[0]).toEqual(['s1', '']);
});

test('a group’s name that would join it to another is asked about first', async () => {
  const app = new TestApp({ '/set.rss': writeRss(setOf([[[100]], [[200]]])) });
  await app.open('/set.rss');
  const { project } = app;
  const name = (text, ...answers) =>
    app.answering(answers, () => app.workspace.units.nameGroup(['1'], text));
  expect(await name('U2', undefined)).toMatchObject([{ title: 'Join the two groups?' }]);
  expect(app.project).toBe(project);
  expect(await name('Oak')).toEqual([]);
  expect(app.project).not.toBe(project);
});

test('the report counts the rejection of two look-alikes once, and names the unknown types', async () => {
  const app = new TestApp({
    '/set.rss': writeRss(setOf([[[100]], [[100.2]]])),
    '/a.txt': tsv(['Label', 'Size'], ['A', 100]),
  });
  await app.open(['/set.rss', '/a.txt']);
  const { study, set } = (await answerOf(app)).value.result.comparison;
  app.workspace.results.decide(
    set.units.map((unit) => ({ sample: study.samples[0], unit, verdict: 'rejected', reason: '' })),
  );
  app.workspace.units.addUnknownTypes([[[300]]]);
  const report = await app.exported({ window: 'main' }, 'report');
  expect(report).toContain('0 matches were accepted and 1 rejected');
  expect(report).toContain('Of those units, 1 was an unknown type');
});
