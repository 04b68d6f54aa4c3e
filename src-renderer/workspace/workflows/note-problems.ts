import type { Problem } from '@core/model/problem';
import { OpenProject } from '../open-project';

/** Keeps problems for the panel. They replace earlier ones about the same files, or about those now `settled`. */
export function noteProblems(
  open: OpenProject,
  problems: readonly Problem[],
  settled: readonly string[] = [],
): void {
  const about = new Set([...problems.map(({ file }) => file), ...settled]);
  open.update({ notes: [...open.state.notes.filter(({ file }) => !about.has(file)), ...problems] });
}

/** Forgets the files that did not open, so that later results do not name them. */
export function forgetUnopened(open: OpenProject): void {
  open.update({ notes: [] });
  if (open.project.openingProblems.length > 0)
    open.edit(
      { label: 'Forgetting the files that did not open', subject: 'samples' },
      (project) => ({ ...project, openingProblems: [] }),
    );
}
