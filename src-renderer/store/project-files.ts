import { baseName } from '@core/model/paths';
import { listedQuoted, quoted } from '@core/model/phrases';
import { projectParts } from '@core/project/project-parts';
import { inWorker } from '../worker/in-worker';
import { pause } from '../worker/pause';
import { request } from './bridge';
import * as files from './files';
import * as project from './project';
import { ask, confirm } from './questions';
import { readFile } from './reading';
import * as reference from './reference';
import * as referenceFiles from './reference-files';
import * as rereading from './rereading';
import * as saving from './saving';
import * as tasks from './tasks';

/** Writes the work in hand to the project's file, or to a new one. Returns whether it was saved. */
export async function save(underNewName = false): Promise<boolean> {
  const { home } = project.store.getState();
  const suggestion = home ? baseName(home.path) : 'study.fragmatic';
  const path = await saving.pathToSave('project', suggestion, underNewName ? undefined : home);
  if (!path) return false;
  await rereading.settled();
  const [marks, work] = [project.marks(), project.snapshot()];
  const written = await saving.writeMade(path, async (control) => {
    const parts = new Map<string, Blob>();
    for (const [name, make] of projectParts(work)) {
      await pause();
      parts.set(name, make());
    }
    return inWorker('writeProject', [baseName(path), parts], control);
  });
  if (!written) return false;
  // A set with no file of its own lives in the project.
  reference.update(({ path: own, saved }) => ({
    saved: own ? saved : (work.reference?.set ?? saved),
  }));
  project.markSaved({ path, stamp: await request('file.stamp', path) }, marks);
  await request('recent.add', path);
  return true;
}

/** Asks what to do with all that is unsaved. Returns whether the work may now be closed. */
export async function settleChanges(): Promise<boolean> {
  const { home, unsaved } = project.store.getState();
  if (unsaved) {
    const answer = await ask('choice', {
      title: home
        ? `Save the changes to ${quoted(baseName(home.path))}?`
        : 'Save this study as a project?',
      text: home
        ? 'The project has changes that are not in its file.'
        : 'What you entered for these samples is in no file yet. A project keeps it, with the samples, the reference set and the results.',
      choices: ['Save', 'Don’t save'],
    });
    if (answer === undefined || (answer === 'Save' && !(await save()))) return false;
  }
  const livesInProject =
    project.store.getState().home !== undefined &&
    reference.store.getState().active?.path === undefined;
  return livesInProject || referenceFiles.settleChanges();
}

/** Opens a project in place of the work in hand. */
export async function open(path: string): Promise<void> {
  if (!(await settleChanges())) return;
  const name = baseName(path);
  const stamp = await request('file.stamp', path);
  const read = await tasks.run(`Opening ${name}`, async (control) => {
    const bytes = await readFile(path);
    return bytes.ok ? inWorker('readProject', [name, bytes.value], control) : bytes;
  });
  if (read && !read.ok) return referenceFiles.tellUnopened(path, read.problem);
  if (!read || !(await project.restore(read.value, name))) return;
  project.markSaved({ path, stamp });
  await request('recent.add', path);
}

/** Asks for a project, and opens it. */
export async function chooseAndOpen(): Promise<void> {
  const [path] = (await request('file.chooseOpen', 'project')).files;
  if (path) await open(path);
}

/** Closes the project, to start afresh. */
export async function close(): Promise<void> {
  if (await settleChanges()) project.clear();
}

/** Closes sample files, after asking if what was entered for them would go too. */
export async function closeFiles(ids: readonly (string | undefined)[]): Promise<void> {
  const doomed = files.store.getState().files.filter(({ id }) => ids.includes(id));
  const entered = project.store.getState().unsaved
    ? doomed.filter(({ byHand }) => byHand).map(({ name }) => name)
    : [];
  if (
    entered.length > 0 &&
    !(await confirm(
      `Close ${listedQuoted(entered, 3)}?`,
      'What you entered for these samples goes with them. File ▸ Save Project keeps it.',
      'Close',
    ))
  )
    return;
  if (ids.length > 1) files.closeAll();
  else files.close(ids[0]);
}
