import type { Sizing } from '@core/model/sizing';
import { changeFiles, withSizing } from '@core/project/edits/file-edits';
import type { LoadedFile } from '@core/project/engine/samples';
import { OpenProject } from '../open-project';
import { editSamples } from './clean-up';
import { showFile } from './navigate';

/** Corrects one run. */
export function correctTrace(
  open: OpenProject,
  fileId: string,
  label: string,
  change: (sizing: Sizing) => Sizing,
): void {
  editSamples(open, label, (project) =>
    changeFiles(project, ({ id, sizing = {} }) =>
      id === fileId ? { sizing: change(sizing) } : undefined,
    ),
  );
}

async function openTraces(open: OpenProject): Promise<LoadedFile[]> {
  return (await open.samples()).sources.filter(({ table }) => table.run);
}

/** Asks how traces are to be sized, and sizes this one or all of them that way. */
export async function chooseSizing(open: OpenProject, fileId: string): Promise<void> {
  const traces = await openTraces(open);
  const file = traces.find(({ id }) => id === fileId);
  if (!file) return;
  const others = traces.filter((other) => other !== file);
  const answer = await open.ports.ask(
    'sizing',
    {
      sizing: file.sizing ?? {},
      dyes: file.table.run!.dyes,
      others: others.length,
      othersCorrected: others.filter(({ sizing }) => sizing?.ladder).length,
    },
    'main',
  );
  if (answer)
    editSamples(open, 'Changing the sizing', (project) =>
      withSizing(project, fileId, answer.settings, answer.forAll),
    );
}

/** Shows the sizing quality of the open traces, well by well. */
export async function showPlate(open: OpenProject): Promise<void> {
  const fileId = await open.ports.ask('plate', { files: await openTraces(open) }, 'main');
  if (fileId) showFile(open, fileId);
}
