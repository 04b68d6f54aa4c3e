import type { Project } from '@core/project/project';
import { shallow } from 'zustand/shallow';

/** What a change is to. A window other than the main one undoes only changes to what it shows. */
export type Subject = 'samples' | 'set' | 'settings' | 'results';

/** A change, as Undo knows it. */
export interface Change {
  /** What was done, such as `Removing a peak`. */
  readonly label: string;
  readonly subject: Subject;
  /** Changes in a row with one topic, such as keystrokes in a field, are undone together. */
  readonly topic?: string;
  /** The units to show when it is undone or redone, the first choice first. */
  readonly unitIds?: readonly (string | undefined)[];
}

/** A change with the project on its other side: before it in the past, after it in the future. */
interface UndoStep extends Change {
  readonly project: Project;
}

/** A project with its earlier and its undone states. The nearest of each is the last. */
export interface UndoHistory {
  readonly past: readonly UndoStep[];
  readonly present: Project;
  readonly future: readonly UndoStep[];
  /** The topic of the last change, while further changes may join it. */
  readonly openTopic?: string;
}

/** A way through a history. */
export type Direction = 'undo' | 'redo';

const MOST_STEPS = 1000;

/** The history after a change. */
export function withChange(
  { past, present, openTopic }: UndoHistory,
  project: Project,
  change: Change,
): UndoHistory {
  const joins = change.topic !== undefined && change.topic === openTopic;
  return {
    past: joins ? past : [...past.slice(1 - MOST_STEPS), { ...change, project: present }],
    present: project,
    future: [],
    openTopic: change.topic,
  };
}

/** The history with a change made to every project in it, so that Undo does not take that back. */
export function withAmendment(
  history: UndoHistory,
  amend: (project: Project) => Project,
): UndoHistory {
  const amended = (steps: readonly UndoStep[]): UndoStep[] =>
    steps.map((step) => ({ ...step, project: amend(step.project) }));
  return {
    ...history,
    past: amended(history.past),
    present: amend(history.present),
    future: amended(history.future),
  };
}

/** The fields in which two projects differ. */
export function changedFields(one: Project, other: Project): (keyof Project)[] {
  const fields = new Set([...Object.keys(one), ...Object.keys(other)] as (keyof Project)[]);
  // Opening a result and closing it again leaves a new list of the same comparisons.
  return [...fields].filter((field) =>
    field === 'comparisons' ? !shallow(one[field], other[field]) : one[field] !== other[field],
  );
}

/** The history with an earlier change made the last; undefined where a later one builds on it. */
function withChangeLast(history: UndoHistory, at: number): UndoHistory | undefined {
  const { past, present } = history;
  const projects = [...past.slice(at).map(({ project }) => project), present];
  const [own, ...later] = projects
    .slice(1)
    .map((after, step) => changedFields(projects[step]!, after));
  if (later.flat().some((field) => own!.includes(field))) return undefined;
  const before = Object.fromEntries(own!.map((field) => [field, projects[0]![field]]));
  const without = (step: UndoStep, project = step.project): UndoStep => ({
    ...step,
    project: { ...project, ...before },
  });
  return {
    ...history,
    past: [
      ...past.slice(0, at),
      ...past.slice(at + 1).map((step) => without(step)),
      without(past[at]!, present),
    ],
  };
}

/** The place of the change that Undo or Redo would take, among those to some subjects; or -1. */
export function nextChange(
  { past, future }: UndoHistory,
  direction: Direction,
  subjects?: readonly Subject[],
): number {
  const isOwn = ({ subject }: UndoStep): boolean => subjects?.includes(subject) ?? true;
  if (direction === 'undo') return past.findLastIndex(isOwn);
  return future.length > 0 && isOwn(future.at(-1)!) ? future.length - 1 : -1;
}

/** The history with the change at a place undone; undefined where a later change builds on it. */
export function afterUndo(history: UndoHistory, at: number): UndoHistory | undefined {
  const ordered = at === history.past.length - 1 ? history : withChangeLast(history, at);
  if (!ordered) return undefined;
  const { past, present, future } = ordered;
  const step = past.at(-1)!;
  return {
    past: past.slice(0, -1),
    present: step.project,
    future: [...future, { ...step, project: present }],
  };
}

/** The history with the last undone change made again. */
export function afterRedo({ past, present, future }: UndoHistory): UndoHistory {
  const step = future.at(-1)!;
  return {
    past: [...past, { ...step, project: present }],
    present: step.project,
    future: future.slice(0, -1),
  };
}
