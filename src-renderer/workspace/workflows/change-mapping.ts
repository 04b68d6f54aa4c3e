import { listed } from '@core/model/phrases';
import { fileIdsOf } from '@core/model/study';
import { hasHandworkOnSamples } from '@core/project/edits/handwork';
import { followMapping, handworkLeftBehind } from '@core/project/edits/successors';
import type { Project } from '@core/project/project';
import { newId } from '../new-id';
import { OpenProject } from '../open-project';

/**
 * Changes which samples the files' rows make. Decisions and drift corrections follow their samples,
 * and the user is asked where some cannot. Returns whether the change was made.
 */
export async function changeMapping(
  open: OpenProject,
  label: string,
  prepare: () => Promise<(project: Project) => Project>,
): Promise<boolean> {
  const newFileIds = new Map<string, string>();
  const viewed = open.state.view.fileId;
  const isChanged = await open.editSlowly({ label, subject: 'samples' }, async () => {
    const remapped = await prepare();
    const { project } = open;
    if (!hasHandworkOnSamples(project)) return remapped;

    const before = await open.engine.studyBeforeSteps(project);
    const successors = await open.ports.run('successorsAfterMapping', [
      before,
      await open.engine.studyBeforeSteps(remapped(project)),
    ]);
    const moved = before.samples.filter(({ id }) => successors.get(id) !== id);
    if (moved.length === 0) return remapped;
    const lost = handworkLeftBehind(project, successors);
    const text = `Some samples would be split up, merged or left out. What you entered for them would no longer apply: ${listed(lost)}. Undo brings it back.`;
    if (lost.length > 0 && !(await open.confirm('Change the samples?', text, 'Change them')))
      return undefined;
    for (const sample of moved)
      for (const id of fileIdsOf(before, sample)) newFileIds.set(id, newId());
    return (now) => followMapping(remapped(now), successors, newFileIds);
  });
  if (viewed !== undefined && newFileIds.has(viewed)) open.look({ fileId: newFileIds.get(viewed) });
  return isChanged;
}
