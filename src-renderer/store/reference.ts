import type { Problem } from '@core/model/problem';
import type { ReferenceSet } from '@core/model/reference-set';
import { record, startHistory, undoOrRedo, type History } from '@core/project/history';
import type { ReferenceDraft } from '@core/reference/reference-draft';
import { createStore } from 'zustand';

/** A state of the set, with the unit that its last change was to and the one in view before it. */
type Step = ReferenceDraft & { readonly changedUnit?: string; readonly shownBefore?: string };

/** The active reference set. */
export interface ActiveSet {
  /** Absent until the set has been saved. */
  readonly path?: string;
  /** What its file held when it was loaded or last saved. */
  readonly stamp?: string | null;
  readonly name: string;
  readonly history: History<Step>;
  /** The set as it was loaded or last saved. */
  readonly saved: ReferenceSet;
  /** What was noticed on loading. */
  readonly problems: readonly Problem[];
}

/** The active set, if there is one, and the unit in view. */
export const store = createStore(() => ({
  active: undefined as ActiveSet | undefined,
  unitId: undefined as string | undefined,
}));

/** The active set with its typed texts. */
export function draft(): ReferenceDraft | undefined {
  return store.getState().active?.history.present;
}

/** Whether a set has changes that are not in its file. */
export function isUnsaved(active: ActiveSet | undefined): boolean {
  if (!active) return false;
  const { set, typed } = active.history.present;
  return set !== active.saved || typed.some(({ error }) => error);
}

/** Makes a set the active one. */
export function activate(set: ReferenceSet, name: string, problems: readonly Problem[] = []): void {
  const history = startHistory<Step>({ set, typed: [] });
  store.setState({
    active: { name, history, saved: set, problems },
    unitId: set.units[0]?.id,
  });
}

/** Changes the active set's record. */
export function update(changes: (active: ActiveSet) => Partial<ActiveSet>): void {
  const { active } = store.getState();
  if (active) store.setState({ active: { ...active, ...changes(active) } });
}

/** Makes an undoable change. Changes in a row with one `topic` are undone together. */
export function edit(
  change: (draft: ReferenceDraft) => Partial<ReferenceDraft>,
  { topic, changedUnit }: { topic?: string; changedUnit?: string } = {},
): void {
  const shownBefore = store.getState().unitId;
  update(({ history }) => ({
    history: record(
      history,
      { ...history.present, ...change(history.present), changedUnit, shownBefore },
      topic,
    ),
  }));
}

/** Ends the run of changes that would be undone together. */
export function endStep(): void {
  if (store.getState().active?.history.topic === undefined) return;
  update(({ history }) => ({ history: { ...history, topic: undefined } }));
}

/** Shows a unit in the form. */
export function select(unitId: string | undefined): void {
  endStep();
  store.setState({ unitId });
}

/** Undoes or redoes a change, and shows the unit that it was to. */
export function travel(direction: 'undo' | 'redo'): void {
  const { active, unitId } = store.getState();
  if (!active) return;
  const history = undoOrRedo(active.history, direction);
  if (history === active.history) return;
  const { changedUnit, shownBefore } = (direction === 'undo' ? active.history : history).present;
  const { units } = history.present.set;
  const wanted = [changedUnit, shownBefore, unitId, units[0]?.id];
  store.setState({
    active: { ...active, history },
    unitId: wanted.find((id) => units.some((unit) => unit.id === id)),
  });
}
