import { listed, listedQuoted } from '@core/model/phrases';
import {
  replacementOf,
  withReplacements,
  type Replacement,
  type Revision,
} from '@core/project/edits/changed-files';
import { hasHandworkOnSamples } from '@core/project/edits/handwork';
import {
  followSuccessors,
  handworkLeftBehind,
  successorsAfterUpdate,
} from '@core/project/edits/successors';
import type { Control } from '@core/project/engine/stages';
import type { Project, ProjectFile } from '@core/project/project';
import { OpenProject } from '../open-project';
import { changedFields } from '../undo-history';

/** Where what was said about the samples goes. Working that out is skipped where nothing was said. */
async function successorsAfter(
  { engine }: OpenProject,
  project: Project,
  replacements: readonly Replacement[],
  control: Control,
): Promise<Map<string, string | undefined>> {
  if (!hasHandworkOnSamples(project)) return new Map();

  return successorsAfterUpdate(
    await engine.studyBeforeSteps(project, control),
    await engine.studyBeforeSteps(withReplacements(project, replacements), control),
    replacements,
  );
}

function describeChange(
  project: Project,
  revisions: readonly Revision[],
  replacements: readonly Replacement[],
  successors: ReadonlyMap<string, string | undefined>,
): string {
  const dropped = [
    ...new Set(replacements.flatMap((replacement) => replacement.dropped)),
    ...handworkLeftBehind(project, successors).map(
      (phrase) => `${phrase} on samples whose peaks have changed`,
    ),
  ];
  return [
    revisions.every(({ sameContent }) => sameContent) &&
      'The peaks are the same, but a template or an info file beside them has changed.',
    dropped.length > 0
      ? `The new version keeps what you entered, except ${listed(dropped, 10)}.`
      : 'The new version keeps all that you entered.',
    'Undo brings the old one back.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** Asks whether to take the new versions of changed files, and keeps what still applies. Returns the files taken. */
export async function updateChangedFiles(
  open: OpenProject,
  revisions: readonly Revision[],
): Promise<ProjectFile[]> {
  for (;;) {
    const { project } = open;
    const current = revisions.flatMap((revision) => {
      const before = project.files.find(({ id }) => id === revision.before.id);
      return before ? [{ ...revision, before }] : [];
    });
    if (current.length === 0) return [];
    const replacements = current.map(replacementOf);
    const successors = await open.tasks.run('Looking for changes', (control) =>
      successorsAfter(open, project, replacements, control),
    );
    const names = listedQuoted(
      current.map(({ before }) => before.name),
      3,
    );
    const title = `${names} ${current.length === 1 ? 'has changed since it was' : 'have changed since they were'} opened`;
    if (
      !successors ||
      !(await open.confirm(
        title,
        describeChange(project, current, replacements, successors),
        'Use the new version',
      ))
    )
      return [];
    // Work that was done in another window meanwhile was not part of the question.
    if (
      changedFields(project, open.project).some((field) =>
        ['files', 'decisions', 'steps'].includes(field),
      )
    )
      continue;
    open.edit({ label: `Updating ${names}`, subject: 'samples' }, (now) =>
      followSuccessors(withReplacements(now, replacements), successors),
    );
    return replacements.map(({ after }) => after);
  }
}
