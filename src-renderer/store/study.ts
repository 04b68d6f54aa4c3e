import { buildStudy, type MappedStudy, type StudyOptions } from '@core/samples/build-study';
import type { Source } from '@core/samples/mapping/mapping';
import { createStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { inWorker } from '../worker/in-worker';
import * as files from './files';
import type { OpenFile } from './files';
import * as reference from './reference';
import * as studyOptions from './study-options';
import * as valueSets from './value-sets';

/** The samples of the open files, with the files that they were made from. */
export interface StudyState extends MappedStudy {
  readonly sources: readonly OpenFile[];
  readonly options: StudyOptions;
}

const NO_OPTIONS: StudyOptions = { valueSets: [] };

/** The latest study. It follows the files and the value sets after a moment. */
export const store = createStore<StudyState>(() => ({
  ...buildStudy([], NO_OPTIONS),
  sources: [],
  options: NO_OPTIONS,
}));

let pending:
  | {
      open: readonly OpenFile[];
      options: StudyOptions;
      controller: AbortController;
      done: Promise<void>;
    }
  | undefined;

/** A file as the core's mapping takes it. */
export function sourceOf({ id, name, table, mapping, info, namesakes }: OpenFile): Source {
  return { id, name, peaks: table.peaks, mapping, info, namesakes };
}

/** What, besides the files, decides the samples now. */
export function optionsInForce(): StudyOptions {
  return {
    valueSets: valueSets.inForce(),
    reference: reference.draft()?.set.valueSets,
    ...studyOptions.store.getState(),
  };
}

/** Starts mapping the files again, if anything that decides the samples has changed. */
export function refresh(): void {
  const open = files.store.getState().files;
  const options = optionsInForce();
  if (pending?.open === open && (open.length === 0 || shallow(pending.options, options))) return;
  pending?.controller.abort();
  const controller = new AbortController();
  const sources = open.filter(({ failure }) => !failure);
  const mapping =
    sources.length === 0
      ? Promise.resolve(buildStudy([], options))
      : inWorker('buildStudy', [sources.map(sourceOf), options], controller);
  const done = mapping.then(
    (mapped) => store.setState({ ...mapped, sources, options }),
    (error: unknown) => {
      if (controller.signal.aborted) return;
      pending = undefined;
      throw error;
    },
  );
  pending = { open, options, controller, done };
}

/** The study once it has caught up with every change. */
export async function current(): Promise<StudyState> {
  for (;;) {
    refresh();
    const awaited = pending!;
    await awaited.done;
    if (pending === awaited) return store.getState();
  }
}

/** The samples that a file feeds, as positions in the study. */
export function samplesOfFile(
  { study }: Pick<StudyState, 'study'>,
  fileId: string | undefined,
): number[] {
  const file = study.files.findIndex(({ id }) => id === fileId);
  return study.samples.flatMap((sample, at) => (sample.files.includes(file) ? [at] : []));
}

/** The sample in view among a file's samples: the one picked, else the first. */
export function pickedSample(
  { study }: Pick<StudyState, 'study'>,
  samples: readonly number[],
  id?: string,
): number | undefined {
  return samples.find((at) => study.samples[at]!.id === id) ?? samples[0];
}
