import { withDecisions } from '@core/analyses/decisions';
import type { Comparison } from '@core/matching/comparison';
import { matchSettingsOf } from '@core/matching/match-settings';
import { range } from '@core/model/dictionary';
import { count } from '@core/model/phrases';
import type { Problem } from '@core/model/problem';
import type { Study } from '@core/model/study';
import type { Tuning } from '@core/project/project';
import { requestOf } from '@core/project/rerun';
import { inWorker } from '../worker/in-worker';
import * as files from './files';
import type { OpenFile } from './files';
import { settleMappings } from './mapping-questions';
import * as problems from './problems';
import { ask, tell } from './questions';
import * as reference from './reference';
import { checkFields } from './reference-files';
import * as rereading from './rereading';
import * as results from './results';
import type { ResultInputs } from './results';
import * as review from './review';
import * as settings from './settings';
import * as study from './study';
import type { StudyState } from './study';
import * as studyOptions from './study-options';
import * as tasks from './tasks';

const NOT_COMPARED = 'Nothing was compared';

/** What is in doubt about some files and their samples. */
export function doubtsAbout(involved: readonly OpenFile[], mapping: readonly Problem[]): Problem[] {
  const ids = new Set(involved.map(({ id }) => id));
  return [...involved.flatMap(problems.ofFile), ...mapping].filter(
    ({ severity, fileId }) => severity !== 'notice' && (fileId === undefined || ids.has(fileId)),
  );
}

/** Makes a comparison from its inputs, or says why not. */
export async function make(
  inputs: ResultInputs,
  of: Study,
  doubts: readonly Problem[],
  controller?: AbortController,
): Promise<Comparison | undefined> {
  const job = requestOf(inputs, of);
  const outcome = await tasks.run(
    `Comparing ${inputs.subject}`,
    (control) => inWorker('compare', [job], control),
    controller,
  );
  if (outcome && !outcome.ok) await tell(NOT_COMPARED, [outcome.problem, ...doubts]);
  return outcome?.ok
    ? withDecisions(
        { ...job, ...outcome.value, problems: [...outcome.value.problems, ...doubts] },
        review.store.getState().decisions,
      )
    : undefined;
}

/** Compares some samples of the files named, and opens the result. */
export async function compareSamples(
  fileIds: readonly string[],
  choose: (state: StudyState) => readonly number[],
): Promise<void> {
  if (!(await checkFields('The reference set has an invalid field'))) return;
  await rereading.settled();
  await settleMappings(fileIds);
  const state = await study.current();
  const { name: setName, history, saved, stamp } = reference.store.getState().active!;
  const samples = choose(state).map((sample) => state.study.samples[sample]!);
  const involved = new Set(fileIds);
  const doubts = doubtsAbout(
    files.store.getState().files.filter(({ id }) => involved.has(id)),
    state.problems,
  );
  if (samples.length === 0) return tell(NOT_COMPARED, doubts);
  const inputs: ResultInputs = {
    subject: `${samples.length === 1 ? samples[0]!.name : count(samples.length, 'sample')} against ${setName}`,
    time: Date.now(),
    files: state.sources,
    options: state.options,
    samples: samples.map(({ id }) => id),
    setName,
    setChecksum: (saved === history.present.set && stamp) || undefined,
    set: history.present.set,
    settings: matchSettingsOf(settings.store.getState().settings),
    deleted: [],
  };
  const comparison = await make(inputs, state.study, doubts);
  if (comparison) results.open(inputs, comparison, doubts);
}

const tunings = new Map<string, AbortController>();

/** Compares a result's own samples and units again, with another tolerance. */
export async function retune(window: string, tuning: Tuning): Promise<void> {
  const result = results.store.getState().results.find((other) => other.window === window)!;
  const inputs = { ...results.inputsOf(result), tuning };
  tunings.get(window)?.abort();
  tunings.set(window, new AbortController());
  const comparison = await make(
    inputs,
    result.comparison.study,
    result.doubts,
    tunings.get(window),
  );
  if (comparison) results.replace(window, inputs, comparison);
}

async function compareSelection(): Promise<void> {
  const chosen = new Set(files.store.getState().selection);
  if (chosen.size === 0) return tasks.announce('Select some samples in the list first');
  const { samples, files: all } = study.store.getState().study;
  const fileIds = samples.flatMap((sample) =>
    chosen.has(sample.id) ? sample.files.map((file) => all[file]!.id) : [],
  );
  return compareSamples(fileIds, (state) =>
    state.study.samples.flatMap(({ id }, at) => (chosen.has(id) ? [at] : [])),
  );
}

/** Compares the sample in view, or those selected in the list. */
export function compareOne(): Promise<void> {
  const { activeId, sampleId, listing } = files.store.getState();
  if (listing) return compareSelection();
  return compareSamples([activeId!], (state) => {
    const sample = study.pickedSample(state, study.samplesOfFile(state, activeId), sampleId);
    return sample === undefined ? [] : [sample];
  });
}

/** Compares every open sample. */
export function compareAll(): Promise<void> {
  const ids = files.store.getState().files.map(({ id }) => id);
  return compareSamples(ids, ({ study }) => range(study.samples.length));
}

/** Shows the drift of the open samples against the set, and corrects it on request. */
export async function checkDrift(): Promise<void> {
  if (!(await checkFields('The reference set has an invalid field'))) return;
  await settleMappings(files.store.getState().files.map(({ id }) => id));
  const { sources, options, study: open } = await study.current();
  const corrections = await ask(
    'drift',
    { files: sources, options, set: reference.draft()!.set, columns: open.infoColumns },
    'main',
  );
  if (corrections) studyOptions.correct(corrections);
}
