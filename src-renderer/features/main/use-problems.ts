import type { Problem } from '@core/model/problem';
import { draftProblems } from '@core/reference/reference-draft';
import { useMemo } from 'react';
import { useStore } from 'zustand';
import { app } from '../../store/app';

/** Every problem there is now: of opening, of the set, of reading and of mapping. */
export function useProblems(): readonly Problem[] {
  const noted = useStore(app.problems.store, ({ noted }) => noted);
  const active = useStore(app.reference.store, ({ active }) => active);
  const files = useStore(app.files.store, ({ files }) => files);
  const mapping = useStore(app.study.store, ({ problems }) => problems);
  return useMemo(
    () => [
      ...noted,
      ...(active ? [...active.problems, ...draftProblems(active.history.present)] : []),
      ...files.flatMap(app.problems.ofFile),
      ...mapping,
    ],
    [noted, active, files, mapping],
  );
}
