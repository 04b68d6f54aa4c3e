import type { Facts } from '@contract/commands';
import type { WorkspaceState } from './state';

/** Which needs of the commands are met. */
export function factsOf({ project, history, home, tasks }: WorkspaceState): Facts {
  const { files, reference, comparisons } = project;
  return {
    file: files.length > 0,
    set: reference !== undefined,
    work:
      files.length + comparisons.length + history.past.length > 0 ||
      reference !== undefined ||
      home !== undefined,
    trace: files.some(({ sizing }) => sizing),
    idle: !tasks.some(({ cancel }) => cancel),
  };
}
