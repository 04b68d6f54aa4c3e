import { parseJson } from '@core/formats/text/json';
import { baseName } from '@core/model/paths';
import { numberPartsAfter, projectParts, type PartMakers } from '@core/project/project-parts';
import { MANIFEST } from '@core/project/project-schema';
import { shallow } from 'zustand/shallow';
import { inWorker } from '../worker/in-worker';
import { pause } from '../worker/pause';
import { request } from './bridge';
import * as problems from './problems';
import * as project from './project';
import type { ProjectHome } from './project';
import { ask, tell } from './questions';
import { readFile } from './reading';
import * as reference from './reference';
import * as saving from './saving';

/** Where the set and the project are saved, which a project itself does not hold. */
interface Homes {
  readonly project?: ProjectHome;
  readonly set?: {
    readonly path?: string;
    readonly stamp?: string | null;
    readonly unsaved: boolean;
  };
}

const HOMES = 'homes.json';
const DELAY = 400;

const written = new Set<string>();
let copied: readonly unknown[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;
let queue: Promise<unknown> = Promise.resolve();
let state: 'waiting' | 'on' | 'failed' = 'waiting';

async function copyWork(): Promise<void> {
  const { active } = reference.store.getState();
  const homes: Homes = {
    project: project.store.getState().home,
    set: active && { path: active.path, stamp: active.stamp, unsaved: reference.isUnsaved(active) },
  };
  const marks = [...project.marks(), JSON.stringify(homes)];
  if (shallow(marks, copied)) return;
  const work = project.snapshot();
  const worthKeeping = work.files.length + work.comparisons.length > 0 || homes.set?.unsaved;
  const parts: PartMakers = new Map(
    worthKeeping ? [...projectParts(work), [HOMES, () => new Blob([JSON.stringify(homes)])]] : [],
  );
  for (const [name, make] of parts) {
    if (written.has(name) && name !== MANIFEST && name !== HOMES) continue;
    await pause();
    const outcome = await saving.stream(await request('recovery.path', name), [make()]);
    if (!outcome.ok) {
      const what = 'No copy of your work can be kept for the event of a crash, so save often.';
      if (state === 'on')
        problems.note([
          { ...outcome.problem, severity: 'warning', what: `${what} ${outcome.problem.what}` },
        ]);
      return void (state = 'failed');
    }
    written.add(name);
  }
  await request('recovery.keepOnly', [...parts.keys()]);
  for (const name of written) if (!parts.has(name)) written.delete(name);
  copied = marks;
}

/** Copies the work to the recovery folder soon. Only the parts that changed are written. */
export function schedule(): void {
  if (state === 'waiting') return;
  timer ??= setTimeout(() => {
    timer = undefined;
    queue = queue.then(copyWork, copyWork);
  }, DELAY);
}

/** Whether the work of an earlier run has yet to be restored or discarded. */
export function onOffer(): boolean {
  return state === 'waiting';
}

/** Stops copying, and deletes the copy. For a quit in which the user has had their say. */
export async function discard(): Promise<void> {
  state = 'waiting';
  clearTimeout(timer);
  await queue.catch(() => undefined);
  await request('recovery.keepOnly', []);
}

async function restoreFrom(paths: readonly string[]): Promise<boolean> {
  const parts = new Map<string, Uint8Array>();
  for (const path of paths) {
    const read = await readFile(path);
    if (read.ok) parts.set(baseName(path), read.value);
  }
  const work = await inWorker('projectFromParts', ['The recovery copy', parts]);
  if (!work.ok) await tell('The work could not be restored', [work.problem]);
  if (!work.ok || !(await project.restore(work.value, 'the unsaved work'))) return false;
  const json = parseJson(HOMES, new TextDecoder().decode(parts.get(HOMES)));
  const { project: home, set = { unsaved: true } } = (json.ok ? json.value : {}) as Homes;
  reference.update(({ saved }) => ({
    path: set.path,
    stamp: set.stamp,
    saved: set.unsaved ? { ...saved } : saved,
  }));
  project.markSaved(home, []);
  return true;
}

/** Offers back the work of a run that did not end properly, and then starts keeping a copy. */
export async function offer(): Promise<void> {
  const paths = await request('recovery.list');
  // Parts are numbered anew in each run, so none of the old ones may be mistaken for a new one.
  numberPartsAfter(paths.map(baseName));
  while (paths.some((path) => baseName(path) === MANIFEST)) {
    const answer = await ask(
      'choice',
      {
        title: 'Restore your work?',
        text: 'Fragmatic did not close properly. It kept a copy of the samples, the reference set and the results that were open, with any unsaved changes.',
        choices: ['Restore', 'Discard it'],
        insist: true,
      },
      'main',
    );
    if (answer !== 'Restore' || (await restoreFrom(paths))) break;
  }
  state = 'on';
  schedule();
}
