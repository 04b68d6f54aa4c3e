/** A value with its earlier and its undone states. */
export interface History<T> {
  readonly past: readonly T[];
  readonly present: T;
  readonly future: readonly T[];
  /** What the last change was to. Further changes to the same thing join it as one step. */
  readonly topic?: string;
}

const MOST_STEPS = 1000;

/** A history with nothing to undo. */
export function startHistory<T>(present: T): History<T> {
  return { past: [], present, future: [] };
}

/** The history after a change. */
export function record<T>(history: History<T>, present: T, topic?: string): History<T> {
  const joins = topic !== undefined && topic === history.topic;
  const past = joins ? history.past : [...history.past.slice(1 - MOST_STEPS), history.present];
  return { past, present, future: [], topic };
}

/** The history one step back (`undo`) or forward (`redo`), where there is such a step. */
export function undoOrRedo<T>(history: History<T>, direction: 'undo' | 'redo'): History<T> {
  const { past, present, future } = history;
  if (direction === 'undo') {
    if (past.length === 0) return history;
    return { past: past.slice(0, -1), present: past.at(-1)!, future: [present, ...future] };
  }
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0]!, future: future.slice(1) };
}
