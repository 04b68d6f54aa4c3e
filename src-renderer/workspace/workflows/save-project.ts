import { baseName } from '@core/model/paths';
import { listed, quoted } from '@core/model/phrases';
import { projectToParts } from '@core/project/archive/project-to-parts';
import { pause } from '../../worker/pause';
import { OpenProject } from '../open-project';
import { handworkInNoFile, isChangedSinceSaving, originOfSet } from '../unsaved';
import { makeAndWrite, pathToSave } from './save-files';
import { mayDropSetChanges } from './save-set';

/** Writes the project to its file, or to a new one. Returns whether it was saved. */
export function saveProject(open: OpenProject, underNewName = false): Promise<boolean> {
  return open.savingQueue.add(async () => {
    const { home } = open.state;
    const suggestion = home ? baseName(home.path) : 'study.fragmatic';
    const path = await pathToSave(open, 'project', suggestion, underNewName ? undefined : home);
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
