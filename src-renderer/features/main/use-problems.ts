import type { Problem } from '@core/model/problem';
import { problemsOfInputs } from '@core/project/engine/samples';
import { draftProblems } from '@core/reference/reference-draft';
import { useMemo } from 'react';
import { useProject, useWorkspace } from '../../ui/use-workspace';

/** Every problem there is now: of opening, of the set, of reading and of mapping. */
export function useProblems(): readonly Problem[] {
  const notes = useWorkspace(({ notes }) => notes);
  const project = useProject((whole) => whole);
  const samples = useWorkspace(({ samples }) => samples);
  return useMemo(
    () => [
      ...notes,
      ...(project.reference ? draftProblems(project.reference) : []),
      ...problemsOfInputs(project, samples),
    ],
    [notes, project, samples],
  );
}
