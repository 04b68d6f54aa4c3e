import { useCallback, useEffect, useState } from 'react';
import type { Direction } from '../workspace/undo-history';
import { record, startHistory, undoOrRedo } from './draft-history';

/** A dialog's value with its undo, which Edit ▸ Undo reaches too. */
export function useDialogHistory<T>(first: T): {
  value: T;
  change: (next: T, topic?: string) => void;
  canGo: (direction: Direction) => boolean;
  go: (direction: Direction) => void;
} {
  const [history, setHistory] = useState(() => startHistory(first));
  const go = useCallback(
    (direction: Direction) => setHistory((now) => undoOrRedo(now, direction)),
    [],
  );
  useEffect(() => {
    const listener = (event: Event): void => go((event as CustomEvent<Direction>).detail);
    window.addEventListener('dialog-undo', listener);
    return () => window.removeEventListener('dialog-undo', listener);
  }, [go]);
  return {
    value: history.present,
    change: (next, topic) => setHistory((now) => record(now, next, topic)),
    canGo: (direction) => (direction === 'undo' ? history.past : history.future).length > 0,
    go,
  };
}
