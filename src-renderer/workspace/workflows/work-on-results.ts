import { concerns, decisionOn, type Decision } from '@core/model/decision';
import { unitLabel, type ReferenceUnit } from '@core/model/reference-set';
import type { Sample } from '@core/model/study';
import { entryKey, type TextPart } from '@core/outputs/results/result-text';
import { withoutOrphans } from '@core/project/edits/file-edits';
import type { ComparisonSpec, Project } from '@core/project/project';
import { OpenProject } from '../open-project';
import type { ShownResult } from '../state';
import type { Change } from '../undo-history';
import { editSamples } from './clean-up';

function shownIn(open: OpenProject, window: string): ShownResult | undefined {
  return open.state.results.find((shown) => shown.window === window);
}

function editComparison(
  open: OpenProject,
  window: string,
  { label, topic }: Pick<Change, 'label' | 'topic'>,
  changesOf: (spec: ComparisonSpec) => Partial<ComparisonSpec>,
): void {
  const id = shownIn(open, window)?.spec.id;
  open.edit({ label, topic, subject: 'results' }, (project) => ({
    ...project,
    comparisons: project.comparisons.map((spec) =>
      spec.id === id ? { ...spec, ...changesOf(spec) } : spec,
    ),
  }));
}

/** Shows a block of a result's text. */
export function goToEntry(open: OpenProject, window: string, at: number): void {
  open.update({
    results: open.state.results.map((shown) =>
      shown.window === window
        ? { ...shown, at: Math.max(0, Math.min(at, shown.entries.length - 1)) }
        : shown,
    ),
  });
}

/** Deletes the block in view from a result's text. */
export function deleteEntry(open: OpenProject, window: string): void {
  const shown = shownIn(open, window);
  const entry = shown?.entries[shown.at];
  if (!entry) return;
  const key = entryKey(shown.result.comparison, entry);
  editComparison(open, window, { label: 'Deleting a result' }, ({ deleted }) => ({
    deleted: [...deleted.filter((other) => other !== key), key],
  }));
}

/** Brings back the block that was deleted last, also in a project that has been opened since. */
export function restoreEntry(open: OpenProject, window: string): void {
  editComparison(open, window, { label: 'Restoring a result' }, ({ deleted }) => ({
    deleted: deleted.slice(0, -1),
  }));
}

/** Gives one result another tolerance. */
export function setTolerance(
  open: OpenProject,
  window: string,
  tolerance: ComparisonSpec['tolerance'],
): void {
  editComparison(
    open,
    window,
    { label: 'Changing a result’s tolerance', topic: `tolerance ${window}` },
    () => ({ tolerance }),
  );
}

/** Accepts or rejects a pair, or with no verdict takes the decision back. Every open result follows. */
export function decide(
  open: OpenProject,
  sample: Sample,
  unit: ReferenceUnit,
  verdict?: Decision['verdict'],
  reason = '',
): void {
  const label = verdict
    ? `Deciding on ${unitLabel(unit)} in ${sample.name}`
    : 'Taking a decision back';
  // The keystrokes of a reason are undone together.
  const topic = verdict && `decision ${sample.id} ${unit.id}`;
  open.edit({ label, topic, subject: 'results' }, (project) => {
    const others = project.decisions.filter((decision) => !concerns(decision, sample, unit));
    return {
      ...project,
      decisions: verdict ? [...others, decisionOn(sample, unit, verdict, reason)] : others,
    };
  });
}

/** Changes how the presence matrix is laid out. */
export function layOutPresence(open: OpenProject, changes: Partial<Project['presence']>): void {
  open.edit({ label: 'Changing the presence matrix', subject: 'results' }, (project) => ({
    ...project,
    presence: { ...project.presence, ...changes },
  }));
}

/** Chooses the parts of the result text that are shown and saved. */
export function chooseTextParts(open: OpenProject, textParts: readonly TextPart[]): void {
  open.edit({ label: 'Choosing the parts of the text', subject: 'results' }, (project) => ({
    ...project,
    textParts,
  }));
}

/** Takes the comparison of a closed window out of the project. Undo brings back one that could not just be made again. */
export function closeResult(open: OpenProject, window: string): void {
  const id = shownIn(open, window)?.spec.id;
  const spec = open.project.comparisons.find((other) => other.id === id);
  if (!spec) return;
  const without = (project: Project): Project => ({
    ...project,
    comparisons: project.comparisons.filter((other) => other.id !== id),
  });
  const openIds = new Set(open.project.files.map((file) => file.id));
  const canBeMadeAgain =
    spec.deleted.length === 0 &&
    !spec.tolerance &&
    spec.inputs.reference.id === open.project.reference?.id &&
    spec.inputs.files.every((file) => openIds.has(file.id));
  if (canBeMadeAgain) return open.amend(without);
  editSamples(open, 'Closing a result', (project) => withoutOrphans(without(project)));
}
