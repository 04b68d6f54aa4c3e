import { listed } from '@core/model/phrases';
import { fileIdsOf, type Study } from '@core/model/study';
import { handworkOn } from '@core/project/edits/handwork';
import { followMapping } from '@core/project/edits/successors';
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
    if (handworkOn(project, [], () => true).length === 0) return remapped;
    const unfiltered = async (of: Project): Promise<Study> =>
      (await open.engine.samples({ ...of, steps: {} })).study;
    const before = await unfiltered(project);
    const successors = await open.ports.run('successorsAfterMapping', [
      before,
      await unfiltered(remapped(project)),
    ]);
    const moved = before.samples.filter(({ id }) => successors.get(id) !== id);
    if (moved.length === 0) return remapped;
    const lost = handworkOn(
      project,
      [],
      (id) => successors.has(id) && successors.get(id) === undefined,
    );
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
