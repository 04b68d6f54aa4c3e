import { DEFAULT_SETTINGS } from '@contract/settings';
import { writeRss } from '@core/formats/reference/write-rss';
import { DEFAULT_MATCH_SETTINGS } from '@core/matching/match-settings';
import { readProject } from '@core/project/archive/project-file';
import { expect, test, vi } from 'vitest';
import { isChangedSinceSaving } from '../../../src-renderer/workspace/unsaved';
import { setOf, tsv, valueOf } from '../../support/builders';
import { csvRecords } from '../../support/corpus';
import { appWithPlate, appWithTraces, LAB, TRACES } from '../../support/lab';
import { mapping, TestApp } from '../../support/workspace';

const DONT_SAVE = 'Don’t save';
const projectAt = (app, path) => valueOf(readProject(path, app.disk.get(path)));
const fileNames = ({ files }) => files.map(({ name }) => name);
const OTHER = {
  '/b.txt': tsv(['Label', 'Size'], ['A', 100]),
  '/b.rss': writeRss(setOf([[[100]]])),
};

/** The app in a saved project A with a result, beside a saved project B with one. */
async function appInProjectA() {
  const other = new TestApp({ ...LAB, ...OTHER });
  await other.open(['/b.rss', '/b.txt']);
  await other.compareAll();
  await other.saveAs('/B.fragmatic');
  const app = new TestApp(other.disk);
  await app.open(['/lab/k_data.csv', '/lab/p.txt'], mapping());
  await app.compareAll();
  await app.saveAs('/A.fragmatic');
  return app;
}

test('a project that is opened during a save waits for it, and each file keeps its own project', async () => {
  const app = await appInProjectA();
  app.workspace.units.renameUnit('7', 'Edited');
  const write = app.hold('write', '/A.fragmatic');
  const saving = app.workspace.projects.saveProject();
  await write.reached;
  const opening = app.open('/B.fragmatic');
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect([app.state.home.path, fileNames(app.project)]).toEqual(['/A.fragmatic', ['p.txt']]);
  write.release(false);
  await Promise.all([saving, opening]);

  expect([app.state.home.path, fileNames(app.project)]).toEqual(['/B.fragmatic', ['b.txt']]);
  app.workspace.units.renameUnit('1', 'In B');
  await app.workspace.projects.saveProject();
  expect(
    ['/A.fragmatic', '/B.fragmatic'].map(
      (path) => projectAt(app, path).reference.set.units[0].name,
    ),
  ).toEqual(['Edited', 'In B']);
});

test('where that save fails, the changes are asked about before the project goes', async () => {
  const app = await appInProjectA();
  app.workspace.units.renameUnit('7', 'Edited');
  const write = app.hold('write', '/A.fragmatic');
  const asked = await app.answering([undefined, undefined], async () => {
    const both = [
      app.workspace.projects.saveProject(),
      app.workspace.projects.openProject('/B.fragmatic'),
    ];
    await write.reached;
    write.release(true);
    await Promise.all(both);
  });
  expect(asked.map(({ title }) => title)).toEqual([
    'A.fragmatic was not saved',
    'Save the changes to “A.fragmatic”?',
  ]);
  expect(app.project.reference.set.units[0].name).toBe('Edited');
});

test('an edit during a save leaves the project marked as changed', async () => {
  const app = await appInProjectA();
  const write = app.hold('write', '/A.fragmatic');
  const saving = app.workspace.projects.saveProject();
  await write.reached;
  app.workspace.units.renameUnit('7', 'Later');
  write.release(false);
  await saving;
  expect(isChangedSinceSaving(app.state)).toBe(true);
  app.workspace.history.undoOrRedo('undo');
  expect(isChangedSinceSaving(app.state)).toBe(false);
});

test.each([
  ['/B.fragmatic', 'U1'],
  ['/A.fragmatic', 'Typed meanwhile'],
])(
  'edits typed while %s is opening are asked about, and saved to their own project',
  async (path, shown) => {
    const app = await appInProjectA();
    const unpacking = app.hold('job', 'unpackProjectFile');
    const opening = app.open(path, 'Save');
    await unpacking.reached;
    app.workspace.units.renameUnit('7', 'Typed meanwhile');
    unpacking.release();
    await opening;
    expect(projectAt(app, '/A.fragmatic').reference.set.units[0].name).toBe('Typed meanwhile');
    expect([app.state.home.path, app.project.reference.set.units[0].name]).toEqual([path, shown]);
  },
);

test.each([
  ['read', '/B.fragmatic'],
  ['job', 'readFile'],
  ['job', 'buildStudy'],
  ['job', 'match'],
])(
  'Cancel while a project opens (%s %s) leaves the open one as it was, and the other whole',
  async (what, subject) => {
    const app = await appInProjectA();
    const { project, home } = app.state;
    const step = app.hold(what, subject);
    const opening = app.open('/B.fragmatic');
    await step.reached;
    app.state.tasks.at(-1).cancel();
    step.release(false);
    await opening;
    expect(app.project).toBe(project);
    expect([app.state.home, app.state.results.length]).toEqual([home, 1]);
    await app.open('/B.fragmatic');
    expect(app.state.results.map(({ spec }) => spec.subject)).toEqual(['b.txt against b.rss']);
  },
);

test('the example is a project of its own', async () => {
  const app = await appInProjectA();
  const saved = app.disk.get('/A.fragmatic');
  app.workspace.units.renameUnit('7', 'Edited');
  const { project } = app;
  await app.answering([undefined], app.workspace.projects.openExample);
  expect(app.project).toBe(project);

  await app.answering([DONT_SAVE], app.workspace.projects.openExample);
  expect(fileNames(app.project).filter((name) => !name.startsWith('simulated-'))).toEqual([]);
  expect([app.state.home, app.state.results.length]).toEqual([undefined, 1]);
  expect(await app.workspace.projects.saveProject()).toBe(false);
  expect(app.disk.get('/A.fragmatic')).toBe(saved);
});

test('the example neither closes open files unawares, nor mixes with those opened after it', async () => {
  const app = new TestApp(OTHER);
  await app.open(['/b.rss', '/b.txt']);
  await app.answering(['Close them, and open it'], app.workspace.projects.openExample);
  await app.open('/b.txt', 'Close the example');
  expect([fileNames(app.project), app.project.reference, app.state.results]).toEqual([
    ['b.txt'],
    undefined,
    [],
  ]);
});

test('after Close Project nothing but the settings is left', async () => {
  const app = await appWithTraces();
  const { settings, valueSets, traces, samples, results, projects } = app.workspace;
  settings.changeMatching({ rule: 'identity' });
  settings.changeMatching({ maxDifferences: 0 });
  settings.changeMatching({ weight: 2 });
  valueSets.changeValueSet(0, { indicators: ['B'] });
  valueSets.changeValueSet(0, { range: { dye: 'B', min: 100, max: 160 } });
  samples.limitPeaks({ minHeight: 100 });
  samples.setPloidy(4);
  results.layOutPresence({ by: 'site', grouped: true });
  await app.answering(
    [{ forAll: true, settings: { standard: '400HD', thresholds: { B: 9000 } } }],
    () => traces.chooseSizing(app.project.files[0].id),
  );
  await app.saveAs('/A.fragmatic');
  await app.answering([DONT_SAVE], projects.closeProject);

  const withWeight = { ...DEFAULT_MATCH_SETTINGS, weight: 2 };
  expect(app.storedSettings).toEqual({ ...DEFAULT_SETTINGS, matching: withWeight });
  const fresh = { ...new TestApp({}, app.storedSettings).state, openingId: '', announcement: '' };
  expect({ ...app.state, openingId: '', announcement: '', samples: fresh.samples }).toEqual(fresh);

  await app.open('/A.fragmatic');
  await app.answering([], projects.closeProject);
  await app.open(['/example.rss', ...Object.keys(TRACES)], mapping());
  expect(
    csvRecords(await app.exported(await app.compareAll(), 'matches')).map(({ match }) => match),
  ).toEqual(Array(5).fill('full'));
});

test('a rule reaches new projects only on request, and only those of its kind', async () => {
  const genotypes = 'id,La,Lb,Ma,Mb\na,120,124,200,202\nc,122,126,204,204\n';
  const app = new TestApp({ ...LAB, '/animals.csv': genotypes });
  const { settings, projects, set } = app.workspace;
  settings.changeMatching({ rule: 'tramp', acceptError: 2 });
  settings.preferRule();
  await projects.closeProject();
  expect(app.project.matching).toMatchObject({ rule: 'tramp', acceptError: 2 });
  await set.loadSet('/animals.csv');
  expect(app.project.matching.rule).toBe('identity');
  await set.loadSet('/lab/k_data.csv');
  expect(app.project.matching.rule).toBe('tramp');
  settings.changeMatching({ rule: 'fragmatch' });
  await set.loadSet('/animals.csv');
  expect(app.project.matching.rule).toBe('fragmatch');
});

test('after a crash the work comes back with its own file, and marked as changed', async () => {
  const app = await appInProjectA();
  await app.workspace.recovery.offer();
  await app.open('/B.fragmatic');
  app.workspace.units.renameUnit('1', 'Unsaved');
  await vi.waitFor(() => expect([...app.disk.keys()]).toContain('/recovery/project.json'), 5000);

  const next = new TestApp(app.disk);
  await next.answering(['Restore'], () => next.workspace.recovery.offer());
  expect([
    next.state.home.path,
    isChangedSinceSaving(next.state),
    next.state.results.length,
  ]).toEqual(['/B.fragmatic', true, 1]);
  await next.workspace.projects.saveProject();
  expect(projectAt(next, '/B.fragmatic').reference.set.units[0].name).toBe('Unsaved');
});

test('after Close All, Save does not put another study in the project’s file unasked', async () => {
  const app = await appWithPlate(OTHER);
  await app.saveAs('/A.fragmatic');
  await app.answering(['Close'], () => app.workspace.files.closeFiles([app.project.files[0].id]));
  await app.open('/b.txt');
  app.toSave = ['/new.fragmatic'];
  await app.answering(['Save as a new project…'], app.workspace.projects.saveProject);
  expect(['/A.fragmatic', '/new.fragmatic'].map((path) => fileNames(projectAt(app, path)))).toEqual(
    [['p.txt'], ['b.txt']],
  );
});

test('value sets that a file offered, its announcements and its result numbers stay with their project', async () => {
  const app = await appWithPlate(OTHER);
  await app.compareAll();
  app.workspace.valueSets.acceptOfferedValueSets([{ name: 'R', indicators: ['R'] }]);
  await app.saveAs('/A.fragmatic');
  await app.answering([], app.workspace.projects.closeProject);
  expect([app.project.valueSets, app.state.announcement]).toEqual([[], '']);
  await app.open(['/b.rss', '/b.txt']);
  expect((await app.compareAll()).title).toMatch(/^Results 1:/);
});
