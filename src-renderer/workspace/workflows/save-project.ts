import { baseName } from '@core/model/paths';
import { listed, quoted } from '@core/model/phrases';
import { projectToParts } from '@core/project/archive/project-to-parts';
import { pause } from '../../worker/pause';
import { OpenProject } from '../open-project';
import type { ProjectState } from '../state';
import { handworkInNoFile, isChangedSinceSaving, originOfSet } from '../unsaved';
import { makeAndWrite, pathToSave } from './save-files';
import { mayDropSetChanges } from './save-set';

const UNNAMED = 'study.fragmatic';
const AS_NEW = 'Save as a new project…';

/** Whether none of the sample files that the project was saved with is still open, as after Close All. */
function isAnotherStudy({ project, saved }: ProjectState): boolean {
  const origins = new Set(project.files.flatMap(({ origin, name }) => [origin, name]));
  return (
    saved !== undefined &&
    saved.files.length > 0 &&
    !saved.files.some(({ origin, name }) => origins.has(origin) || origins.has(name))
  );
}

/** Writes the project to its file, or to a new one. Returns whether it was saved. */
export function saveProject(open: OpenProject, underNewName = false): Promise<boolean> {
  return open.savingQueue.add(async () => {
    const { home } = open.state;
    let inPlace = underNewName ? undefined : home;
    let suggestion = home ? baseName(home.path) : UNNAMED;
    if (inPlace && isAnotherStudy(open.state)) {
      const answer = await open.ports.ask('choice', {
        title: `Save over ${quoted(suggestion)}?`,
        text: 'All the sample files that it was saved with have been closed. Saving over it removes them from it, with what you entered for them.',
        choices: [AS_NEW, 'Save over it'],
      });
      if (answer === undefined) return false;
      if (answer === AS_NEW) [inPlace, suggestion] = [undefined, UNNAMED];
    }
    const path = await pathToSave(open, 'project', suggestion, inPlace);
    if (!path) return false;
    const project = await open.editedProject();
    let checksum = '';
    const written = await makeAndWrite(open, path, async (control) => {
      const parts = new Map<string, Blob>();
      for (const [name, make] of projectToParts(project)) {
        await pause();
        parts.set(name, make());
      }
      const packed = await open.ports.run('packProject', [baseName(path), parts], control);
      if (packed.ok) checksum = await open.engine.checksum(packed.value, control);
      return packed;
    });
    if (!written) return false;
    open.update({ home: { path, checksum }, saved: project });
    await open.ports.profile.addRecent(path);
    return true;
  });
}

/** Asks what to do with all that is unsaved. Returns whether the project may now be closed. */
export async function mayCloseProject(open: OpenProject): Promise<boolean> {
  const { home } = open.state;
  const handwork = home ? [] : handworkInNoFile(open.state, open.services.settings);
  if (isChangedSinceSaving(open.state) || handwork.length > 0) {
    const answer = await open.ports.ask('choice', {
      title: home
        ? `Save the changes to ${quoted(baseName(home.path))}?`
        : 'Save this study as a project?',
      text: home
        ? 'The project has changes that are not in its file.'
        : `What you entered is in no file yet: ${listed(handwork, 10)}. A project keeps it, with the samples, the reference set and the results.`,
      choices: ['Save', 'Don’t save'],
    });
    if (answer === undefined || (answer === 'Save' && !(await saveProject(open)))) return false;
  }
  const setLivesInProject =
    open.state.home !== undefined && originOfSet(open.state).home === undefined;
  return setLivesInProject || mayDropSetChanges(open);
}
