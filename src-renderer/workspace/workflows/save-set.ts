import { writeRss } from '@core/formats/reference/write-rss';
import { knownsPair, unitTable } from '@core/formats/reference/write-tables';
import { blobOf } from '@core/model/bytes';
import { baseName } from '@core/model/paths';
import { quoted } from '@core/model/phrases';
import { editReference } from '@core/project/edits/set-edits';
import type { ProjectReference } from '@core/project/project';
import { draftProblems } from '@core/reference/reference-draft';
import { OpenProject } from '../open-project';
import type { Home } from '../state';
import { isSetUnsaved } from '../unsaved';
import { showUnit } from './navigate';
import { pathToSave, writeFile } from './save-files';
import { saveSheet, saveTramprPair } from './save-tables';
import { endUndoStep } from './undo';

/** Whether the set's every field is valid. If not, says which are not, and shows the first. */
export async function checkSetFields(open: OpenProject, title: string): Promise<boolean> {
  const { reference } = open.project;
  const problems = reference ? draftProblems(reference) : [];
  if (problems.length === 0) return true;
  await open.tell(title, problems);
  showUnit(open, reference!.typed.find(({ error }) => error)?.unitId ?? open.state.view.unitId);
  open.ports.showWindow('reference');
  return false;
}

/** A set's name without its ending, to name its exports by. */
function stemOf({ name }: ProjectReference): string {
  return name.replace(/(?:_data|_info)?\.\w+$/, '');
}

/** Notes that a file now holds a set. Undo does not take a set's name and file back. */
function noteSaved(open: OpenProject, { id, set }: ProjectReference, home: Home): void {
  const name = baseName(home.path);
  const renamed = new Map<ProjectReference, ProjectReference>();
  open.update({ setOrigins: new Map(open.state.setOrigins).set(id, { home, set }) });
  open.amend((project) => {
    const { reference } = project;
    if (reference?.id !== id) return project;
    const readFrom =
      reference.set === set ? [{ name, checksum: home.checksum }] : reference.readFrom;
    if (reference.name === name && JSON.stringify(reference.readFrom) === JSON.stringify(readFrom))
      return project;
    if (!renamed.has(reference))
      renamed.set(reference, { ...reference, name, readFrom, problems: [] });
    return { ...project, reference: renamed.get(reference) };
  });
}

/** Writes the set to its file, or to a new one. Returns whether it was saved. */
export function saveSet(open: OpenProject, underNewName = false): Promise<boolean> {
  const id = open.project.reference?.id;
  return open.savingQueue.add(async () => {
    const isStillActive = (): boolean => id !== undefined && open.project.reference?.id === id;
    if (!isStillActive() || !(await checkSetFields(open, 'The reference set cannot be saved yet')))
      return false;
    const home = underNewName ? undefined : open.state.setOrigins.get(id!)?.home;
    const path =
      isStillActive() &&
      (await pathToSave(open, 'set', `${stemOf(open.project.reference!)}.rss`, home));
    if (!path || !isStillActive()) return false;
    if (open.project.valueSets)
      open.edit({ label: 'Giving the set its indicators', subject: 'set' }, (project) =>
        editReference(project, () => ({})),
      );
    endUndoStep(open);
    const reference = open.project.reference!;
    const text = writeRss(reference.set);
    const checksum = await open.engine.checksum(blobOf(text));
    if (!(await writeFile(open, path, [text]))) return false;
    noteSaved(open, reference, { path, checksum });
    await open.ports.profile.addRecent(path);
    return true;
  });
}

/** Asks what to do with the set's unsaved changes. Returns whether they may now go. */
export async function mayDropSetChanges(open: OpenProject): Promise<boolean> {
  if (!isSetUnsaved(open.state)) return true;
  const answer = await open.ports.ask('choice', {
    title: `Save the changes to ${quoted(open.project.reference!.name)}?`,
    text: 'The reference set has changes that are not in a file.',
    choices: ['Save', 'Don’t save'],
  });
  return answer === 'Save' ? saveSet(open) : answer !== undefined;
}

async function setToExport(open: OpenProject): Promise<ProjectReference | undefined> {
  return (await checkSetFields(open, 'The set cannot be exported yet'))
    ? open.project.reference
    : undefined;
}

/** Saves the units as a plain table. */
export async function exportUnitTable(open: OpenProject): Promise<void> {
  const reference = await setToExport(open);
  if (reference)
    await saveSheet(open, 'units', `${stemOf(reference)}-units.csv`, unitTable(reference.set));
}

/** Saves the units as TRAMPR's knowns. */
export async function exportKnowns(open: OpenProject): Promise<void> {
  const reference = await setToExport(open);
  if (reference)
    await saveTramprPair(open, `${stemOf(reference)}-knowns.csv`, knownsPair(reference.set));
}
