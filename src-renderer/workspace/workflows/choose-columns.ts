import { previewTable } from '@core/formats/peaks/read-peak-table';
import { changeFiles } from '@core/project/edits/file-edits';
import { OpenProject } from '../open-project';
import { setSizeColumn } from './change-settings';

/** Lets the user point at the columns of an open file. */
export async function chooseColumns(open: OpenProject, fileId: string): Promise<void> {
  const file = open.project.files.find(({ id }) => id === fileId);
  if (!file) return;
  const read = await open.engine.read(file);
  const preview = read.ok ? previewTable(read.value) : read.preview;
  if (!read.ok && !preview)
    return open.tell(`${file.name} has no columns to choose from`, [read.problem]);
  const answer = await open.ports.ask('columns', {
    file: file.name,
    preview: preview!,
    othersWaiting: false,
  });
  if (!answer) return;
  if (answer.remember) setSizeColumn(open, answer.columns.size + 1);
  open.edit({ label: 'Choosing the columns', subject: 'samples' }, (project) =>
    changeFiles(project, ({ id }) => (id === fileId ? { columns: answer.columns } : undefined)),
  );
}
