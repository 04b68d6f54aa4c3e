import { record, startHistory, undoOrRedo, type History } from '@core/project/history';
import { useCallback, useEffect, useState } from 'react';

/** A dialog's value with its undo, which Edit ▸ Undo reaches too. */
export function useDialogHistory<T>(first: T): {
  history: History<T>;
  change: (next: T, topic?: string) => void;
  travel: (direction: 'undo' | 'redo') => void;
} {
  const [history, setHistory] = useState(() => startHistory(first));
  const travel = useCallback(
    (direction: 'undo' | 'redo') => setHistory((now) => undoOrRedo(now, direction)),
    [],
  );
  useEffect(() => {
    const listener = (event: Event): void => travel((event as CustomEvent<'undo' | 'redo'>).detail);
    window.addEventListener('dialog-travel', listener);
    return () => window.removeEventListener('dialog-travel', listener);
  }, [travel]);
  return {
    history,
    travel,
    change: (next, topic) => setHistory((now) => record(now, next, topic)),
  };
}
