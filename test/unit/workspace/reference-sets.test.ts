import { readRss } from '@core/formats/reference/read-rss';
import { writeRss } from '@core/formats/reference/write-rss';
import { nextUnitNumber } from '@core/model/reference-set';
import { expect, test } from 'vitest';
import { isSetUnsaved, originOfSet } from '../../../src-renderer/workspace/unsaved';
import { setOf, tsv, valueOf, valueSetsOf } from '../../support/builders';
import { appWithPlate, LAB } from '../../support/lab';
import { TestApp } from '../../support/workspace';

const SETS = { '/one.rss': writeRss(setOf([[[100]]])), '/two.rss': writeRss(setOf([[[200]]])) };
const names = ({ units }) => units.map(({ name }) => name);
const namesAt = (app, path) => names(valueOf(readRss(path, app.disk.get(path))).set);

function addNamedUnit({ workspace: { units }, project }, name) {
  units.addUnit();
  units.renameUnit(String(nextUnitNumber(project.reference.set.units)), name);
}

test.each([
  ['just saved', false],
  ['opened again', true],
])(
  'units that are only in a project that was %s are asked about before another set is loaded',
  async (_, reopened) => {
    const app = await appWithPlate(SETS);
    addNamedUnit(app, 'Only here');
    await app.saveAs('/A.fragmatic');
    if (reopened) await app.open('/A.fragmatic');
    const load = (answer) =>
      app.answering([answer], () => app.workspace.set.loadSet('/lab/k_data.csv'));
    const [question] = await load(undefined);
    expect(question.text).toMatch(/1 unit that the new set lacks.*“Only here”/);
    expect(names(app.project.reference.set)).toEqual(['Alpha', 'Only here']);

    app.toSave = ['/kept.rss'];
    await load('Save the set first…');
    expect([namesAt(app, '/kept.rss'), names(app.project.reference.set)]).toEqual([
      ['Alpha', 'Only here'],
      ['Alpha'],
    ]);
  },
);

test('a set that loses no unit is loaded without a question', async () => {
  const app = await appWithPlate();
  await app.saveAs('/A.fragmatic');
  await app.open('/A.fragmatic');
  const { id } = app.project.reference;
  await app.open('/lab/k_data.csv');
  expect(app.project.reference.id).not.toBe(id);
});

test('TRAMPR’s knowns keep the indicators of value sets of the same name, and are saved with them', async () => {
  const app = new TestApp({
    ...LAB,
    '/a.txt': tsv(['Label', 'Size'], ['a', 100], ['b', 101], ['c', 200], ['d', 201]),
  });
  const valueSets = valueSetsOf({
    ITS1F_BsuRI: 'a',
    ITS1F_TaqI: 'b',
    ITS4_BsuRI: 'c',
    ITS4_TaqI: 'd',
  });
  app.workspace.valueSets.acceptOfferedValueSets(valueSets);
  await app.open(['/a.txt', '/lab/k_info.csv']);
  expect(await app.exported(await app.compareAll(), 'presence')).toBe('sample,Alpha\na.txt,1\n');
  app.toSave = ['/k.rss'];
  await app.workspace.set.saveSet();
  expect(JSON.parse(app.text('/k.rss')).valueSets).toMatchObject(valueSets);
});

test('a set that Undo brings back is saved to its own file', async () => {
  const app = new TestApp(SETS);
  await app.open('/one.rss');
  addNamedUnit(app, 'Added');
  await app.open('/two.rss', 'Don’t save');
  app.workspace.history.undoOrRedo('undo');
  await app.workspace.set.saveSet();
  expect([namesAt(app, '/one.rss'), namesAt(app, '/two.rss')]).toEqual([['U1', 'Added'], ['U1']]);
  expect(isSetUnsaved(app.state)).toBe(false);
});

test('a set that is loaded while another is being saved does not take its file', async () => {
  const app = new TestApp(SETS);
  await app.open('/one.rss');
  app.toSave = ['/copy.rss'];
  const write = app.hold('write', '/copy.rss');
  const saving = app.workspace.set.saveSet(true);
  await write.reached;
  await app.open('/two.rss');
  write.release(false);
  await saving;
  expect([app.project.reference.name, originOfSet(app.state).home.path]).toEqual([
    'two.rss',
    '/two.rss',
  ]);
});

test('Undo in the reference window passes over later changes to other things', async () => {
  const app = await appWithPlate();
  const { units, samples, history } = app.workspace;
  units.renameUnit('7', 'Renamed');
  samples.limitPeaks({ minHeight: 100 });
  const now = () => [app.project.reference.set.units[0].name, app.project.steps.limits?.minHeight];
  history.undoOrRedo('undo', ['set']);
  history.undoOrRedo('undo', ['set']);
  expect(now()).toEqual(['Alpha', 100]);
  history.undoOrRedo('undo');
  expect(now()).toEqual(['Alpha', undefined]);
  history.undoOrRedo('redo');
  history.undoOrRedo('redo');
  expect(now()).toEqual(['Renamed', 100]);
});

test('loading a set asks before it replaces a typed panel', async () => {
  const app = new TestApp(SETS);
  app.workspace.valueSets.addValueSet();
  app.workspace.valueSets.changeValueSet(0, {
    name: 'K241',
    range: { dye: 'B', min: 152, max: 211 },
  });
  const [question] = await app.open('/one.rss', undefined);
  expect([question.text, app.project.reference]).toEqual([
    expect.stringContaining('“K241”'),
    undefined,
  ]);
});
