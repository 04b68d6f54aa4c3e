import type { Problem } from '@core/model/problem';
import { fileIdsOf, type Sample, type Study } from '@core/model/study';
import { problemsOfInputs } from '@core/project/engine/samples';
import { newComparison } from '@core/project/project';
import { newId } from '../new-id';
import { OpenProject } from '../open-project';
import { samplesInView } from '../state';
import { settleMappings } from './map-runs';
import { checkSetFields } from './save-set';

/** Of some problems, those that cast doubt on these files or on the whole. */
function doubtsAbout(fileIds: readonly string[], problems: readonly Problem[]): Problem[] {
  const ids = new Set(fileIds);
  return problems.filter(
    ({ severity, fileId }) => severity !== 'notice' && (fileId === undefined || ids.has(fileId)),
  );
}

/** Compares some samples of the files named, and opens the result. */
async function compareSamples(
  open: OpenProject,
  fileIds: readonly string[],
  choose: (study: Study) => readonly Sample[],
): Promise<void> {
  const signal = open.comparingSignal;
  if (!(await checkSetFields(open, 'The reference set has an invalid field'))) return;
  await settleMappings(open, fileIds);
  const samples = await open.samples();
  const { project } = open;
  if (!project.reference || project.files.length === 0 || signal.aborted) return;
  const doubts = doubtsAbout(fileIds, problemsOfInputs(project, samples));
  const chosen = choose(samples.study);
  if (chosen.length === 0) return open.tell('Nothing was compared', doubts);
  const spec = newComparison(newId(), project, project.reference, {
    all: samples.study.samples,
    chosen,
  });
  const made = await open.tasks.run(
    `Comparing ${spec.subject}`,
    (control) => open.engine.compare(project, spec, control),
    { signal },
  );
  if (!made?.ok) return made && open.tell('Nothing was compared', [made.problem, ...doubts]);
  open.amend((now) => ({ ...now, comparisons: [...now.comparisons, spec] }));
  await open.results();
}

/** Compares the sample in view, or those selected in the list. */
export async function compareInView(open: OpenProject): Promise<void> {
  const { view, samples } = open.state;
  const chosenIn = (study: Study): Sample[] =>
    samplesInView(view, study).map((at) => study.samples[at]!);
  if (!view.listing) return compareSamples(open, [view.fileId!], chosenIn);
  if (view.selection.length === 0)
    return open.tasks.announce('Select some samples in the list first');
  const fileIds = chosenIn(samples.study).flatMap((sample) => fileIdsOf(samples.study, sample));
  return compareSamples(open, fileIds, chosenIn);
}

/** Compares every open sample. */
export function compareAll(open: OpenProject): Promise<void> {
  return compareSamples(
    open,
    open.project.files.map(({ id }) => id),
    ({ samples }) => samples,
  );
}
