import { baseName, isProjectPath } from '@core/model/paths';
import type { Problem } from '@core/model/problem';
import { OpenProject } from '../open-project';

/** Says why a set or a project did not open. One that is gone can be taken off the recent ones. */
export async function tellUnopened(
  open: OpenProject,
  path: string,
  problem: Problem,
): Promise<void> {
  const [name, kind] = [baseName(path), isProjectPath(path) ? 'project' : 'set'];
  if (problem.code !== 'not-found') return open.tell(`${name} was not loaded`, [problem]);
  const fix = `It may have been moved, renamed or deleted, or its drive may be disconnected. Find it with ${kind === 'set' ? 'Reference ▸ Load' : 'File ▸ Open Project'}.`;
  const problems = [{ ...problem, file: path, what: `The ${kind} is no longer there.`, fix }];
  const choices = [`Remove from the recent ${kind}s`];
  if (await open.ports.ask('choice', { title: `${name} was not found`, problems, choices }))
    await open.ports.profile.removeRecent(path);
}
