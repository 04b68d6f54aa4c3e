import { writeRss } from '@core/formats/reference/write-rss';
import { pairPaths } from '@core/formats/trampr/file-names';
import { baseName, isProjectPath } from '@core/model/paths';
import { quoted } from '@core/model/phrases';
import { ok, type Outcome, type Problem } from '@core/model/problem';
import { newReferenceSet, type LoadedSet } from '@core/model/reference-set';
import { isRss } from '@core/reference/read-reference';
import { draftProblems } from '@core/reference/reference-draft';
import { inWorker } from '../worker/in-worker';
import { request } from './bridge';
import { ask, tell } from './questions';
import { readFile } from './reading';
import * as reference from './reference';
import { pathToSave, write } from './saving';
import * as tasks from './tasks';
import * as valueSets from './value-sets';
import * as windows from './windows';

/** Whether every field is valid. If not, says which are not, and shows the first. */
export async function checkFields(title: string): Promise<boolean> {
  const draft = reference.draft()!;
  const problems = draftProblems(draft);
  if (problems.length === 0) return true;
  await tell(title, problems);
  reference.select(
    draft.typed.find(({ error }) => error)?.unitId ?? reference.store.getState().unitId,
  );
  windows.show('reference');
  return false;
}

/** Writes the active set to its file, or to a new one. Returns whether it was saved. */
export async function save(underNewName = false): Promise<boolean> {
  const { active } = reference.store.getState();
  if (!active || !(await checkFields('The reference set cannot be saved yet'))) return false;
  const suggestion = `${active.name.replace(/(?:_data|_info)?\.\w+$/, '')}.rss`;
  const path = await pathToSave('set', suggestion, underNewName ? undefined : active);
  const { set } = reference.draft()!;
  if (!path || !(await write(path, [writeRss(set)]))) return false;
  const stamp = await request('file.stamp', path);
  reference.endStep();
  reference.update((now) =>
    now.saved === active.saved
      ? { path, stamp, name: baseName(path), saved: set, problems: [] }
      : {},
  );
  await request('recent.add', path);
  return true;
}

/** Asks what to do with unsaved changes. Returns whether the set may now be replaced. */
export async function settleChanges(): Promise<boolean> {
  const { active } = reference.store.getState();
  if (!reference.isUnsaved(active)) return true;
  const answer = await ask('choice', {
    title: `Save the changes to ${quoted(active!.name)}?`,
    text: 'The reference set has changes that are not in a file.',
    choices: ['Save', 'Don’t save'],
  });
  return answer === 'Save' ? save() : answer !== undefined;
}

/** Starts a new set with the value sets in force, and opens it for editing. */
export async function create(): Promise<void> {
  if (!(await settleChanges())) return;
  reference.activate(newReferenceSet(await valueSets.forNewSet()), 'Untitled');
  windows.show('reference');
}

/** Reads a set in any format. Gives undefined where that was cancelled. */
export function read(path: string): Promise<Outcome<LoadedSet & { ours: boolean }> | undefined> {
  return tasks.run(`Loading ${baseName(path)}`, async (control) => {
    const bytes = await readFile(path);
    if (!bytes.ok) return bytes;
    const ours = isRss(path, bytes.value);
    const beside = new Map<string, Outcome<Uint8Array>>();
    for (const half of ours ? [] : Object.values(pairPaths(path)))
      beside.set(half, await readFile(half));
    const loaded = await inWorker('readReferenceFiles', [path, bytes.value, beside], control);
    return loaded.ok ? ok({ ...loaded.value, ours }) : loaded;
  });
}

/** Loads a set from a file. The active one stays if that fails. */
export async function load(path: string): Promise<void> {
  if (!(await settleChanges())) return;
  const name = baseName(path);
  const stamp = await request('file.stamp', path);
  const loaded = await read(path);
  if (!loaded?.ok) return loaded && tellUnopened(path, loaded.problem);
  const { set, problems, ours } = loaded.value;
  reference.activate(set, name, problems);
  // A set from another format is saved as a new `.rss`, never over its source.
  if (ours) reference.update(() => ({ path, stamp }));
  await request('recent.add', path);
}

/** Says why a set or a project did not open. One that is gone can be taken off the recent ones. */
export async function tellUnopened(path: string, problem: Problem): Promise<void> {
  const [name, kind] = [baseName(path), isProjectPath(path) ? 'project' : 'set'];
  if (problem.code !== 'not-found') return tell(`${name} was not loaded`, [problem]);
  const fix = `It may have been moved, renamed or deleted, or its drive may be disconnected. Find it with ${kind === 'set' ? 'Reference ▸ Load' : 'File ▸ Open Project'}.`;
  const problems = [{ ...problem, file: path, what: `The ${kind} is no longer there.`, fix }];
  if (
    await ask('choice', {
      title: `${name} was not found`,
      problems,
      choices: [`Remove from the recent ${kind}s`],
    })
  )
    await request('recent.remove', path);
}

/** Asks for a set, and loads it. */
export async function chooseAndLoad(): Promise<void> {
  const [path] = (await request('file.chooseOpen', 'set')).files;
  if (path) await load(path);
}
