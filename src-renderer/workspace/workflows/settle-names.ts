import { changeFiles } from '@core/project/edits/file-edits';
import type { Project } from '@core/project/project';
import { OpenProject } from '../open-project';
import { changeMapping } from './change-mapping';

const SAME = 'The same samples';

const DIFFERENT = 'Different samples';

/** Asks whether these files' samples are the same as their namesakes in earlier files. */
export async function settleNames(open: OpenProject, fileIds: readonly string[]): Promise<void> {
  const { problems } = await open.samples();
  const clashes = problems.filter(
    ({ code, fileId }) => code === 'name-clash' && fileIds.includes(fileId!),
  );
  if (clashes.length === 0) return;
  const joined = clashes.every(({ remedy }) => remedy?.kind === 'settle-names' && remedy.joined);
  const answer = await open.ports.ask(
    'choice',
    {
      title: 'Are samples of the same name the same sample?',
      text: `“${SAME}” puts their peaks together, and “${DIFFERENT}” keeps them apart. Until you choose:`,
      problems: clashes.map((problem) => ({ ...problem, fix: undefined })),
      choices: joined ? [SAME, DIFFERENT] : [DIFFERENT, SAME],
    },
    'main',
  );
  if (!answer) return;
  const namesakes = answer === SAME ? 'join' : 'apart';
  const settled = (project: Project): Project =>
    changeFiles(project, ({ id }) =>
      clashes.some(({ fileId }) => fileId === id) ? { namesakes } : undefined,
    );
  await changeMapping(open, 'Settling the samples of the same name', () =>
    Promise.resolve(settled),
  );
}
