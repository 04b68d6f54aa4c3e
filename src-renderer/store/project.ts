import { ok, type Outcome } from '@core/model/problem';
import { isCorrected } from '@core/model/sizing';
import type { Project, ProjectFile } from '@core/project/project';
import { matchSettingsSchema } from '@core/project/settings-schema';
import { typeInto } from '@core/reference/reference-draft';
import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { inWorker, type JobControl } from '../worker/in-worker';
import * as comparing from './comparing';
import { doubtsAbout } from './comparing';
import * as files from './files';
import type { OpenFile } from './files';
import * as problems from './problems';
import { tell } from './questions';
import * as reference from './reference';
import * as results from './results';
import * as review from './review';
import * as settings from './settings';
import * as study from './study';
import * as studyOptions from './study-options';
import * as tasks from './tasks';
import * as valueSets from './value-sets';
import * as windows from './windows';

/** The project's file, once it has one. */
export interface ProjectHome {
  readonly path: string;
  /** What the file held when it was opened or last saved. */
  readonly stamp: string | null;
}

/** The project's file, and the work as it was when that was last written. */
export const store = createStore(() => ({
  home: undefined as ProjectHome | undefined,
  saved: [] as readonly unknown[],
  unsaved: false,
}));

/** Objects of which one is replaced by every change that a project records. */
export function marks(): unknown[] {
  const draft = reference.draft();
  return [
    files.store.getState().files,
    studyOptions.store.getState(),
    review.store.getState().decisions,
    JSON.stringify(settings.store.getState().settings),
    draft?.set,
    JSON.stringify(draft?.typed.filter(({ error }) => error)),
    ...results.store.getState().results.flatMap(({ inputs, entries }) => [inputs, entries.present]),
  ];
}

/** Whether there is work that opening the same files again would not bring back. */
function hasHandwork(): boolean {
  const { files: open } = files.store.getState();
  const corrected = Boolean(studyOptions.store.getState().corrections?.length);
  return (
    open.some(({ byHand }) => byHand) ||
    corrected ||
    (open.length + results.store.getState().results.length > 0 &&
      review.store.getState().decisions.length > 0)
  );
}

/** Works out again whether the project has unsaved changes. */
export function refresh(): void {
  const { home, saved, unsaved } = store.getState();
  const now = home ? !shallow(marks(), saved) : hasHandwork();
  if (now !== unsaved) store.setState({ unsaved: now });
}

/** Notes that the work in hand is what a file holds. */
export function markSaved(
  home: ProjectHome | undefined,
  saved: readonly unknown[] = marks(),
): void {
  store.setState({ home, saved });
  refresh();
}

/** The work in hand. */
export function snapshot(): Project {
  const { active } = reference.store.getState();
  const { settings: now } = settings.store.getState();
  const draft = active?.history.present;
  return {
    files: files.store.getState().files,
    options: { ...studyOptions.store.getState(), valueSets: valueSets.inForce() },
    settings: { ...matchSettingsSchema.parse(now, { jitless: true }), sizeColumn: now.sizeColumn },
    reference: draft && {
      name: active.name,
      set: draft.set,
      invalid: draft.typed
        .filter(({ error }) => error)
        .map(({ unitId, part, text }) => ({ unitId, part, text })),
    },
    decisions: review.store.getState().decisions,
    comparisons: results.store.getState().results.map(results.inputsOf),
  };
}

/** Closes the files, the results and the set. */
export function clear(): void {
  for (const { window } of results.store.getState().results) windows.close(window);
  windows.close('reference');
  results.store.setState({ results: [] });
  files.closeAll();
  studyOptions.reset();
  problems.clear();
  review.store.setState({ decisions: [] });
  reference.store.setState({ active: undefined, unitId: undefined });
  markSaved(undefined);
}

async function readAll(
  project: Project,
  { signal, progress }: Required<JobControl>,
): Promise<Outcome<Map<number | undefined, OpenFile>>> {
  const all = new Map(
    [project, ...project.comparisons]
      .flatMap((part) => part.files)
      .map((file) => [file.place, file]),
  );
  const opened = new Map<number | undefined, OpenFile>();
  for (const file of all.values()) {
    const { name, content, columns, sizeColumn, sizing } = file;
    const read = await inWorker(
      'readProjectFile',
      [{ name, content, columns, sizeColumn, sizing }],
      {
        signal,
      },
    );
    if (!read.ok) return read;
    opened.set(file.place, {
      ...file,
      path: name,
      table: read.value,
      byHand: file.mapping.by === 'template' || isCorrected(sizing),
    });
    progress(opened.size / all.size);
  }
  return ok(opened);
}

/** Puts a project in place of the work in hand. Returns false, with nothing changed, if that fails. */
export async function restore(project: Project, name: string): Promise<boolean> {
  const read = await tasks.run(`Opening ${name}`, (control) => readAll(project, control));
  if (read && !read.ok) await tell(`${name} was not opened`, [read.problem]);
  if (!read?.ok) return false;
  const opened = (stored: readonly ProjectFile[]): OpenFile[] =>
    stored.map((file) => read.value.get(file.place)!);
  const { valueSets, ...options } = project.options;
  clear();
  settings.change({ ...project.settings, ...(!project.reference && { valueSets }) });
  studyOptions.store.setState(options);
  review.store.setState({ decisions: project.decisions });
  if (project.reference) {
    const { set, invalid } = project.reference;
    reference.activate(set, project.reference.name);
    if (invalid.length > 0)
      reference.edit((draft) =>
        invalid.reduce((now, { text, ...field }) => typeInto(now, field, text), draft),
      );
  }
  files.store.setState({ files: opened(project.files), activeId: project.files[0]?.id });

  for (const saved of project.comparisons) {
    const inputs = { ...saved, files: opened(saved.files) };
    const mapped = await tasks.run(`Opening ${name}`, (control) =>
      inWorker('buildStudy', [inputs.files.map(study.sourceOf), inputs.options], control),
    );
    const doubts = doubtsAbout(inputs.files, mapped?.problems ?? []);
    const comparison = mapped && (await comparing.make(inputs, mapped.study, doubts));
    if (comparison) results.open(inputs, comparison, doubts);
  }
  return true;
}
